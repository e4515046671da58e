package org.mcondg.internal.data.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces several files of a folder as one step. They are written in a hidden folder, and one
 * rename of that folder commits them all. Then they are moved to their places; until that is done,
 * {@link #current} finds them where they are.
 */
final class Staging implements AutoCloseable {
  private static final String COMMITTED = ".mcondg-committed";
  private static final String WRITING = ".mcondg-writing-";
  private static final Pattern WRITER = Pattern.compile("\\" + WRITING + "(\\d{1,18})-[-\\w]{36}");

  private final Path folder;
  private final Path draft;

  Staging(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    draft = folder.resolve(WRITING + ProcessHandle.current().pid() + "-" + UUID.randomUUID());
    for (Path entry : list(folder)) {
      Matcher writer = WRITER.matcher(entry.getFileName().toString());
      if (writer.matches() && ProcessHandle.of(Long.parseLong(writer.group(1))).isEmpty()) {
        // Left by a killed process. It is renamed before it is emptied: if its writer is in fact
        // alive on another host, that writer's commit fails instead of committing half a save.
        Files.move(entry, draft, ATOMIC_MOVE);
        close();
      }
    }
    Files.createDirectory(draft);
  }

  /** Where the last committed file of this name is. */
  static Path current(Path folder, String name) {
    Path waiting = folder.resolve(COMMITTED).resolve(name);
    return Files.exists(waiting) ? waiting : folder.resolve(name);
  }

  /** Moves committed files out of the hidden folder. */
  static void finishCommit(Path folder) throws IOException {
    Path committed = folder.resolve(COMMITTED);
    for (Path file : list(committed)) {
      Files.move(file, folder.resolve(file.getFileName()), ATOMIC_MOVE);
    }
    Files.deleteIfExists(committed);
  }

  /** Writes a file, forces it to the disk, and returns its checksum. */
  String write(String name, Stream<String> lines) throws IOException {
    MessageDigest digest = Manifest.digest();
    try (FileChannel file = FileChannel.open(draft.resolve(name), CREATE_NEW, WRITE);
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(
                    new DigestOutputStream(Channels.newOutputStream(file), digest),
                    UTF_8.newEncoder()))) {
      for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
        out.write(each.next());
      }
      out.flush();
      file.force(true);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  void commit() throws IOException {
    finishCommit(folder);
    Files.move(draft, folder.resolve(COMMITTED), ATOMIC_MOVE);
    finishCommit(folder);
  }

  /** Discards whatever was not committed. */
  @Override
  public void close() throws IOException {
    for (Path file : list(draft)) {
      Files.delete(file);
    }
    Files.deleteIfExists(draft);
  }

  static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
