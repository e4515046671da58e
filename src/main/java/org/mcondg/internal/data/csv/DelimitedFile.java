package org.mcondg.internal.data.csv;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import com.univocity.parsers.csv.UnescapedQuoteHandling;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A delimited text file. Its delimiter and header row are those under which most of the wanted
 * names appear. A row is refused if its cells may be misaligned, if an unclosed quotation hides it,
 * or if it holds numbers but is commented out.
 */
final class DelimitedFile {
  private static final int MOST_COLUMNS = 16_384;
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  /** Characters that the Windows code pages encode alike, so that a wrong guess is harmless. */
  private static final Pattern PORTABLE = Pattern.compile("[\\p{ASCII}°µ±·²³]*");

  /** What a spreadsheet writes for a formula that failed. It does not start a comment. */
  private static final Pattern ERROR_VALUE = Pattern.compile("#(N/A|NV|[\\p{Lu}/0]+[!?])");

  private final String name;
  private final byte[] bytes;

  /** A row's cells as they were written, and trimmed. */
  private record Row(int line, List<String> raw, List<String> cells) {
    /** The number of cells up to the last that is not empty. */
    int used() {
      int used = cells.size();
      while (used > 0 && cells.get(used - 1).isEmpty()) {
        used--;
      }
      return used;
    }

    boolean isCommentedOut() {
      return cells.get(0).startsWith("#") && !ERROR_VALUE.matcher(cells.get(0)).matches();
    }
  }

  DelimitedFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Picks the named columns. The charset applies if the file has no byte-order mark. */
  RawColumns columns(List<String> names, @Nullable Charset charset) {
    DecodedText text = DecodedText.decode(name, bytes, charset);
    char delimiter = ',';
    Row top = null;
    long best = 0;
    for (char candidate : DELIMITERS) {
      for (Row row : rows(text.text(), candidate, Header.WITHIN_ROWS)) {
        long score = new Header(row.cells(), names).score();
        if (score > best) {
          best = score;
          top = row;
          delimiter = candidate;
        }
      }
    }
    if (top == null) {
      throw new IllegalArgumentException(name + " is empty. It needs a header row and the runs.");
    }
    Header header = new Header(top.cells(), names);
    requireHeader(header, top, text.guessed(), names.size());
    int headerLine = top.line();
    List<Row> body =
        rows(text.text(), delimiter, Integer.MAX_VALUE).stream()
            .filter(row -> row.line() > headerLine)
            .toList();
    RawColumns raw =
        RawColumns.of(name, header, runs(body, top, header, delimiter), delimiter == ',');
    if (text.guessed() && !isPortable(raw.unitsShown())) {
      throw new IllegalArgumentException(
          "The units " + raw.unitsShown() + " may be garbled. " + encodingDoubt());
    }
    return raw;
  }

  private String encodingDoubt() {
    return name + " is not UTF-8, and was read as Windows-1252. " + DecodedText.ADVICE;
  }

  private void requireHeader(Header header, Row top, boolean guessed, int wanted) {
    String where = "line " + top.line() + " of " + name;
    if (header.found() < wanted && guessed && !isPortable(top.cells())) {
      throw new IllegalArgumentException(
          "Not every name is among the headings "
              + top.cells()
              + " in "
              + where
              + ". "
              + encodingDoubt());
    }
    if (header.found() < wanted && top.used() == 1) {
      throw new IllegalArgumentException(
          "No header row with the wanted names was found in "
              + name
              + ". Separate its cells with commas, semicolons, tabs or bars.");
    }
    header.require(where);
  }

  private static boolean isPortable(List<String> texts) {
    return texts.stream().allMatch(PORTABLE.asMatchPredicate());
  }

  private List<RawColumns.Run> runs(List<Row> body, Row top, Header header, char delimiter) {
    body.forEach(row -> refuseUnclosedQuotation(row, top, delimiter));
    List<Row> rows =
        RawColumns.withoutFootnotes(body, Row::cells).stream()
            .filter(row -> header.hasData(row.cells()) || isTruncated(row, top))
            .filter(
                row -> !row.isCommentedOut() || row.cells().stream().anyMatch(Numerals::isNumber))
            .toList();
    // A row of units need not be as wide as the runs.
    Row units =
        rows.isEmpty()
                || isTruncated(rows.get(0), top)
                || !Units.isRow(header.pick(rows.get(0).cells()))
            ? null
            : rows.get(0);
    List<RawColumns.Run> runs = new ArrayList<>();
    if (units != null) {
      runs.add(RawColumns.run(place(units), units.cells(), header));
      rows = rows.stream().filter(row -> !row.cells().equals(units.cells())).toList();
    }
    boolean allCommentedOut = rows.stream().allMatch(Row::isCommentedOut);
    boolean even = rows.stream().map(row -> row.cells().size()).distinct().count() == 1;
    int numeric = Math.min(top.used(), numericWidth(rows));
    for (Row row : rows) {
      if (row.isCommentedOut() && !allCommentedOut) {
        throw new IllegalArgumentException(
            place(row) + " starts with #, but holds numbers. Delete the # or the row.");
      }
      int size = row.cells().size();
      // An unquoted decimal comma shifts cells right, perhaps only into an empty last column.
      boolean shifted =
          delimiter == ',' && !even && size > top.cells().size() && row.used() > numeric;
      if (row.used() > top.cells().size() || shifted || size < numeric) {
        throw new IllegalArgumentException(
            place(row)
                + " has "
                + size
                + (size == 1 ? " cell" : " cells")
                + ", but the header has "
                + top.cells().size()
                + (size < numeric
                    ? ". Fill in the missing value, or delete the row if it is not a run."
                    : ". Give each column a heading, and quote a cell that holds the delimiter,"
                        + " such as a number with a decimal comma."));
      }
      runs.add(RawColumns.run(place(row), row.cells(), header));
    }
    return runs;
  }

  /** Whether a row holds numbers but stops short, as at the end of a file that was cut off. */
  private static boolean isTruncated(Row row, Row top) {
    return row.cells().size() < top.used() && Numerals.isNumber(row.cells().get(0));
  }

  /** The width up to the last column that most rows fill with a number. Notes may follow it. */
  private static int numericWidth(List<Row> rows) {
    int[] widths = new int[rows.size()];
    for (int r = 0; r < widths.length; r++) {
      List<String> cells = rows.get(r).cells();
      widths[r] = cells.size();
      while (widths[r] > 0 && !Numerals.isNumber(cells.get(widths[r] - 1))) {
        widths[r]--;
      }
    }
    return Arrays.stream(widths).sorted().skip(widths.length / 2).findFirst().orElse(0);
  }

  private void refuseUnclosedQuotation(Row row, Row top, char delimiter) {
    for (String cell : row.raw()) {
      if (cell.contains("\n")
          && cell.chars().filter(c -> c == delimiter).count() >= top.used() - 1
          && Arrays.stream(cell.split("[\n" + delimiter + "]", -1))
              .anyMatch(part -> Numerals.isNumber(part.strip()))) {
        throw new IllegalArgumentException(
            place(row) + " opens a quotation that runs on into later rows. Close or delete it.");
      }
    }
  }

  private String place(Row row) {
    return "Line " + row.line() + " of " + name;
  }

  /** The first rows that are not empty. */
  private List<Row> rows(String text, char delimiter, int most) {
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(delimiter);
    settings.getFormat().setLineSeparator("\n");
    settings.setCommentProcessingEnabled(false);
    settings.setSkipEmptyLines(false);
    settings.setNullValue("");
    settings.setEmptyValue("");
    settings.setMaxCharsPerColumn(-1);
    settings.setMaxColumns(MOST_COLUMNS);
    settings.setReadInputOnSeparateThread(false);
    settings.setUnescapedQuoteHandling(UnescapedQuoteHandling.STOP_AT_DELIMITER);
    CsvParser parser = new CsvParser(settings);
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try {
      parser.beginParsing(new StringReader(text));
      for (String[] raw; rows.size() < most && (raw = parser.parseNext()) != null; ) {
        List<String> cells = Arrays.stream(raw).map(cell -> cell == null ? "" : cell).toList();
        Row row = new Row(line, cells, cells.stream().map(Header::trim).toList());
        if (row.used() > 0) {
          rows.add(row);
        }
        line += 1 + (int) String.join("", cells).chars().filter(c -> c == '\n').count();
      }
    } catch (TextParsingException e) {
      throw new IllegalArgumentException(
          "Line " + line + " of " + name + " is over the limit of " + MOST_COLUMNS + " cells.", e);
    }
    return rows;
  }
}
