package org.mcondg.internal.data.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mcondg.internal.data.csv.CsvLine;

/**
 * The file that describes a save: its kind and version, its settings, a checksum of each table, and
 * last a checksum of the lines above.
 *
 * @param checksums by file name
 */
record Manifest(Map<String, String> settings, Map<String, String> checksums) {
  static final String FILE = "manifest.csv";

  private static final String HEADER = CsvLine.line(List.of("key", "value"));
  private static final String FORMAT = "format";
  static final String VERSION = "format_version";
  private static final String PREFIX = "mcondg ";
  private static final String CHECKSUM = "sha256:";

  /** The names that a table may have. None of them leads outside the folder. */
  private static final Pattern TABLE = Pattern.compile("[a-z][a-z0-9-]*\\.csv");

  /** Far above the size of any manifest. A larger file of this name is not read into memory. */
  private static final long MOST_BYTES = 1 << 28;

  String text(String kind, int version) {
    StringBuilder text = new StringBuilder(HEADER);
    text.append(CsvLine.line(List.of(FORMAT, PREFIX + kind)));
    text.append(CsvLine.line(List.of(VERSION, version)));
    settings.forEach((key, value) -> text.append(CsvLine.line(List.of(key, value))));
    checksums.forEach((file, sum) -> text.append(CsvLine.line(List.of(CHECKSUM + file, sum))));
    return text + checksumLine(text.toString());
  }

  static Manifest read(Path file, String kind, int version) throws IOException {
    String text = Files.size(file) > MOST_BYTES ? "" : new String(Files.readAllBytes(file), UTF_8);
    if (text.startsWith(HEADER.replace("\n", "\r\n"))) {
      throw new IllegalArgumentException(
          file
              + " is damaged: its line ends have become CRLF, as git makes them on Windows. Mark"
              + " the folder's files -text in .gitattributes, and check them out again.");
    }
    Map<String, String> settings = new LinkedHashMap<>();
    Map<String, String> checksums = new LinkedHashMap<>();
    CsvLine.read(
        new StringReader(text),
        line -> {
          String key = line.text(0);
          String value = line.text(line.size() - 1);
          if (!key.startsWith(CHECKSUM)) {
            settings.put(key, value);
          } else if (TABLE.matcher(key.substring(CHECKSUM.length())).matches()) {
            checksums.put(key.substring(CHECKSUM.length()), value);
          }
        });
    String format = settings.getOrDefault(FORMAT, "");
    if (!format.startsWith(PREFIX)) {
      throw new IllegalArgumentException(
          file + " is damaged, or was not written by mcondg. Restore it, or use another folder.");
    }
    requireKnownVersion(file, settings.getOrDefault(VERSION, ""), version);
    String body = text.substring(0, text.lastIndexOf('\n', text.length() - 2) + 1);
    if (!text.equals(body + checksumLine(body))) {
      throw damaged(file, "it does not match its checksum");
    }
    if (!format.equals(PREFIX + kind)) {
      throw new IllegalArgumentException(
          file + " is of an " + format + ", not an " + PREFIX + kind + ". Use another folder.");
    }
    List.of("key", FORMAT).forEach(settings::remove);
    checksums.remove(FILE);
    return new Manifest(settings, checksums);
  }

  /** Checked before the checksum, which a later version may compute differently. */
  private static void requireKnownVersion(Path file, String found, int known) {
    if (found.matches("\\d{1,18}") && Long.parseLong(found) > known) {
      throw new IllegalArgumentException(
          file
              + " has format version "
              + found
              + ", which is newer than version "
              + known
              + ", the last that this release knows. Upgrade mcondg.");
    }
  }

  static IllegalArgumentException damaged(Path file, String how) {
    return new IllegalArgumentException(
        file + " is damaged: " + how + ". Restore it from a copy, or run again in another folder.");
  }

  private static String checksumLine(String body) {
    String sum = HexFormat.of().formatHex(digest().digest(body.getBytes(UTF_8)));
    return CsvLine.line(List.of(CHECKSUM + FILE, sum));
  }

  static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform must have SHA-256.", e);
    }
  }
}
