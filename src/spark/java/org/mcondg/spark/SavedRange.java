package org.mcondg.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.mcondg.experiment.StudyResult;
import org.mcondg.internal.data.store.Save;

/** The results of a range of starts on their way from a worker: the files of a save, by name. */
record SavedRange(Map<String, byte[]> files) implements Serializable {
  static SavedRange of(Consumer<Path> save) {
    return inTemporaryFolder(
        folder -> {
          save.accept(folder);
          Map<String, byte[]> files = new HashMap<>();
          for (Path file : Save.entries(folder)) {
            files.put(file.getFileName().toString(), Files.readAllBytes(file));
          }
          return new SavedRange(files);
        });
  }

  StudyResult load() {
    return inTemporaryFolder(
        folder -> {
          for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
          }
          return StudyResult.load(folder);
        });
  }

  private interface FolderWork<T> {
    T in(Path folder) throws IOException;
  }

  private static <T> T inTemporaryFolder(FolderWork<T> work) {
    try {
      Path folder = Files.createTempDirectory("mcondg");
      try {
        return work.in(folder);
      } finally {
        for (Path file : Save.entries(folder)) {
          Files.delete(file);
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Could not pass results through a temporary folder.", e);
    }
  }
}
