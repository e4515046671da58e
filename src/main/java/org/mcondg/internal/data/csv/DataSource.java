package org.mcondg.internal.data.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * A snapshot of a user's text file, workbook or table, from which numeric columns are read by name.
 */
public final class DataSource {
  private static final int MEGABYTES = 16;

  /**
   * What the user has stated about the data. Whatever is null is inferred.
   *
   * @param charset the encoding of a text file that has no byte-order mark
   */
  public record Format(
      @Nullable Charset charset, @Nullable Character decimalMark, @Nullable String sheet) {}

  private final BiFunction<List<String>, Format, RawColumns> picker;
  private final boolean hasSheets;

  private DataSource(BiFunction<List<String>, Format, RawColumns> picker, boolean hasSheets) {
    this.picker = picker;
    this.hasSheets = hasSheets;
  }

  /** Loads a file. Its content, not its name, tells a workbook from text. */
  public static DataSource of(Path file) {
    String name = String.valueOf(file.getFileName());
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes((MEGABYTES << 20) + 1);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read " + file.toAbsolutePath() + ". Check that it is a file, and readable.", e);
    }
    if (bytes.length > MEGABYTES << 20) {
      throw new IllegalArgumentException(
          name + " is over the limit of " + MEGABYTES + " MB. Pass a table of the wanted columns.");
    }
    if (Workbook.isZip(bytes)) {
      return new DataSource(
          (names, format) -> new Workbook(name, bytes).columns(names, format.sheet()), true);
    }
    return new DataSource(
        (names, format) -> new DelimitedFile(name, bytes).columns(names, format.charset()), false);
  }

  /** Copies a table. */
  public static DataSource of(Table table) {
    Table copy = table.copy();
    return new DataSource((names, format) -> RawColumns.of(copy, names), false);
  }

  /**
   * Reads the named columns.
   *
   * @param complete how many of the first columns must have a value in every row
   */
  public NumericColumns read(List<String> names, int complete, Format format) {
    if (format.sheet() != null && !hasSheets) {
      throw new IllegalArgumentException(
          "The sheet '"
              + format.sheet()
              + "' is asked for, but the data is not a workbook. Leave out sheet(...).");
    }
    return Numerals.read(picker.apply(names, format), complete, format.decimalMark());
  }
}
