package org.mcondg.internal.data.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.mcondg.internal.data.csv.CsvLine;

/**
 * A folder with a manifest and CSV tables: versioned, checksummed, and replaced as a whole or not
 * at all. No file is overwritten or deleted unless an earlier save wrote it and it is unchanged.
 *
 * <p>A foreign, damaged or newer file gets an {@link IllegalArgumentException} that names it.
 */
public final class Save {
  private final Path folder;
  private final Manifest manifest;

  private Save(Path folder, Manifest manifest) {
    this.folder = folder;
    this.manifest = manifest;
  }

  /**
   * A table to write.
   *
   * @param file a name in lower case, such as {@code points.csv}
   * @param rows each of text, numbers, and {@code double[]}s that fill a cell with each number
   */
  public record CsvFile(String file, List<String> header, List<? extends List<?>> rows) {}

  /** Writes a save, in place of any earlier one of this kind. The folder is made if need be. */
  public static void write(
      Path folder, String kind, int version, Map<String, String> settings, List<CsvFile> tables) {
    write(folder, kind, version, version, settings, tables);
  }

  /** Writes in a version that may be older than the last known, which it may still replace. */
  public static void write(
      Path folder,
      String kind,
      int version,
      int known,
      Map<String, String> settings,
      List<CsvFile> tables) {
    List<String> files = tables.stream().map(CsvFile::file).toList();
    requireWritable(folder, kind, known, files);
    try (Staging staging = new Staging(folder)) {
      Map<String, String> checksums = new LinkedHashMap<>();
      for (CsvFile table : tables) {
        Stream<List<?>> rows = Stream.concat(Stream.of(table.header()), table.rows().stream());
        checksums.put(table.file(), staging.write(table.file(), rows.map(CsvLine::line)));
      }
      staging.write(
          Manifest.FILE, Stream.of(new Manifest(settings, checksums).text(kind, version)));
      Save earlier = earlier(folder, kind, known);
      staging.commit();
      earlier.deleteTablesBut(files);
    } catch (IOException e) {
      throw failure("write", folder, e);
    }
  }

  /** Throws unless these tables can be saved here. Call it before long work begins. */
  public static void requireWritable(Path folder, String kind, int version, List<String> files) {
    requireNoFile(folder);
    Save earlier = earlier(folder, kind, version);
    for (String name : files) {
      Path file = Staging.current(folder, name);
      if (Files.exists(file, NOFOLLOW_LINKS) && !earlier.isIntact(name)) {
        throw new IllegalArgumentException(
            file
                + " was not saved by mcondg, or has been changed since, so it will not be"
                + " overwritten. Move it, or save to another folder.");
      }
    }
  }

  /** Whether the folder has a manifest, even a damaged one. */
  public static boolean exists(Path folder) {
    return Files.exists(Staging.current(folder, Manifest.FILE), NOFOLLOW_LINKS);
  }

  /** Opens a save of this kind and at most this version. Each table is checked as it is read. */
  public static Save read(Path folder, String kind, int version) {
    requireNoFile(folder);
    if (!exists(folder)) {
      throw new IllegalArgumentException(
          folder.resolve(Manifest.FILE) + " is missing. Give the folder of a saved " + kind + ".");
    }
    try {
      return new Save(folder, Manifest.read(Staging.current(folder, Manifest.FILE), kind, version));
    } catch (IOException e) {
      throw failure("read", folder, e);
    }
  }

  /** The version of the format that the save was written in. */
  public int version() {
    return Integer.parseInt(setting(Manifest.VERSION));
  }

  /** The value of a setting. */
  public String setting(String key) {
    String value = manifest.settings().get(key);
    if (value == null) {
      throw Manifest.damaged(folder.resolve(Manifest.FILE), "it lacks the setting " + key);
    }
    return value;
  }

  /** Passes each row of a table to the action, numbered from 0, and checks their number. */
  public void rows(String name, long expected, ObjIntConsumer<CsvLine> action) {
    Path file = Staging.current(folder, name);
    if (!isIntact(name)) {
      throw Manifest.damaged(
          file, Files.exists(file) ? "it does not match its checksum" : "it is missing");
    }
    int[] next = {-1};
    try (Reader reader = Channels.newReader(FileChannel.open(file), UTF_8)) {
      CsvLine.read(
          reader,
          line -> {
            int row = next[0]++;
            if (0 <= row && row < expected) {
              action.accept(line, row);
            }
          });
    } catch (IOException e) {
      throw failure("read", file, e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw Manifest.damaged(file, "row " + next[0] + " cannot be read (" + e.getMessage() + ")");
    }
    if (next[0] != expected) {
      throw Manifest.damaged(file, "it has " + next[0] + " rows, not " + expected);
    }
  }

  /** Deletes the save's own files, and the folder if nothing else is in it. */
  public void delete() {
    try {
      Staging.finishCommit(folder);
      deleteTablesBut(List.of());
      Files.delete(folder.resolve(Manifest.FILE));
      if (Staging.list(folder).isEmpty()) {
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw failure("delete", folder, e);
    }
  }

  /** The entries of a folder in order, or none if there is no such folder. */
  public static List<Path> entries(Path folder) {
    try {
      return Staging.list(folder);
    } catch (IOException e) {
      throw failure("read", folder, e);
    }
  }

  private static void requireNoFile(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IllegalArgumentException(folder + " is a file, but a save needs a folder.");
    }
  }

  private static Save earlier(Path folder, String kind, int version) {
    return exists(folder)
        ? read(folder, kind, version)
        : new Save(folder, new Manifest(Map.of(), Map.of()));
  }

  private void deleteTablesBut(List<String> kept) throws IOException {
    for (String name : manifest.checksums().keySet()) {
      if (!kept.contains(name) && isIntact(name)) {
        Files.delete(folder.resolve(name));
      }
    }
  }

  private boolean isIntact(String name) {
    Path file = Staging.current(folder, name);
    if (!manifest.checksums().containsKey(name) || !Files.isRegularFile(file)) {
      return false;
    }
    MessageDigest digest = Manifest.digest();
    try (InputStream in = Channels.newInputStream(FileChannel.open(file));
        OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
      in.transferTo(out);
    } catch (IOException e) {
      throw failure("read", file, e);
    }
    return HexFormat.of().formatHex(digest.digest()).equals(manifest.checksums().get(name));
  }

  static RuntimeException failure(String verb, Path path, IOException cause) {
    return cause instanceof ClosedByInterruptException
        ? new CancellationException("Interrupted before it could " + verb + " " + path + ".")
        : new UncheckedIOException("Could not " + verb + " " + path + ": " + cause, cause);
  }
}
