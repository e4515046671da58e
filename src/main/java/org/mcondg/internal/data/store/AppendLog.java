package org.mcondg.internal.data.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.data.csv.CsvLine;

/**
 * A CSV table that grows a row at a time and survives a crash, in a folder with a manifest that
 * says what it belongs to. Each row is one line that ends with its checksum. The folder is locked
 * while the log is open.
 */
public final class AppendLog implements AutoCloseable {
  private final Path path;
  private final FolderLock lock;
  private final byte[] header;

  /** Not a channel, which would refuse to write on an interrupted thread. */
  private final RandomAccessFile file;

  private AppendLog(Path path, FolderLock lock, List<String> columns) throws IOException {
    this.path = path;
    this.lock = lock;
    header =
        (line(Stream.concat(columns.stream(), Stream.of("crc32")).toList()) + "\n").getBytes(UTF_8);
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /**
   * Opens the table {@code KIND.csv} in a folder, or begins one.
   *
   * @param subject what the rows belong to, by named aspects
   * @throws IllegalArgumentException naming the aspect, if there are rows of another subject
   * @throws IllegalStateException if the folder is in use
   */
  public static AppendLog open(
      Path folder, String kind, int version, Map<String, String> subject, List<String> columns) {
    Path path = folder.resolve(kind + ".csv");
    try {
      FolderLock lock = new FolderLock(folder);
      try {
        if (!Save.exists(folder)) {
          Save.requireWritable(folder, kind, version, List.of(kind + ".csv"));
        }
        if (hasRows(path)) {
          requireSame(Save.read(folder, kind, version), subject, path);
        } else {
          Save.write(folder, kind, version, subject, List.of());
          Files.deleteIfExists(path);
        }
        return new AppendLog(path, lock, columns);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw Save.failure("open", path, e);
    }
  }

  private static boolean hasRows(Path path) throws IOException {
    if (!Files.exists(path)) {
      return false;
    }
    try (Stream<String> lines = Files.lines(path, ISO_8859_1)) {
      return lines.skip(1).findAny().isPresent();
    }
  }

  private static void requireSame(Save saved, Map<String, String> subject, Path path) {
    subject.forEach(
        (aspect, value) -> {
          if (!saved.setting(aspect).equals(value)) {
            throw new IllegalArgumentException(
                path
                    + " belongs to another problem, which differs in its "
                    + aspect
                    + ": "
                    + saved.setting(aspect)
                    + " against "
                    + value
                    + ". Resume with the same problem, or give another folder.");
          }
        });
  }

  /** Reads the rows, and removes a last one that a crash cut short. Call it before appending. */
  public synchronized List<CsvLine> recover() {
    try {
      if (file.length() == 0) {
        file.write(header);
        return List.of();
      }
      Heap.requireBytes(8.0 * file.length(), "Reading " + path, "Begin another folder");
      byte[] bytes = new byte[Math.toIntExact(file.length())];
      file.readFully(bytes);
      if (!new String(bytes, 0, Math.min(bytes.length, header.length), UTF_8)
          .equals(new String(header, UTF_8))) {
        throw Manifest.damaged(path, "its header or its line ends were changed");
      }
      List<CsvLine> rows = new ArrayList<>();
      int start = header.length;
      for (int i = start; i < bytes.length; i++) {
        if (bytes[i] == '\n') {
          String line = new String(bytes, start, i + 1 - start, UTF_8);
          if (!line.equals(withChecksum(line.substring(0, Math.max(0, line.lastIndexOf(',')))))) {
            throw new IllegalArgumentException(
                path
                    + " is damaged: line "
                    + (rows.size() + 2)
                    + " does not match its checksum. Restore the file, or delete that line.");
          }
          CsvLine.read(new StringReader(line), rows::add);
          start = i + 1;
        }
      }
      file.setLength(start);
      return rows;
    } catch (IOException e) {
      throw Save.failure("read", path, e);
    }
  }

  /** Adds a row, and returns when it is on the disk. Several threads may call it at once. */
  public void append(List<?> row) {
    byte[] bytes = withChecksum(line(row)).getBytes(UTF_8);
    try {
      synchronized (this) {
        file.write(bytes);
      }
      file.getFD().sync();
    } catch (IOException e) {
      throw Save.failure("write", path, e);
    }
  }

  /** Removes every row. */
  public synchronized void clear() {
    try {
      file.setLength(header.length);
    } catch (IOException e) {
      throw Save.failure("write", path, e);
    }
  }

  private static String line(List<?> cells) {
    return CsvLine.line(cells).stripTrailing().replaceAll("[\r\n]", " ");
  }

  private static String withChecksum(String line) {
    CRC32 sum = new CRC32();
    sum.update(line.getBytes(UTF_8));
    return line + ",\"" + HexFormat.of().toHexDigits((int) sum.getValue()) + "\"\n";
  }

  @Override
  public synchronized void close() {
    try (lock) {
      file.close();
    } catch (IOException e) {
      throw Save.failure("close", path, e);
    }
  }
}
