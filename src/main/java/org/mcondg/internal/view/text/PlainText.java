package org.mcondg.internal.view.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcondg.internal.data.csv.CsvLine;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A table as aligned text, as Markdown and as CSV. */
public final class PlainText {
  /** Includes semicolons and tabs, which separate fields in some locales' spreadsheets. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^\\s|\\s$");

  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|~$]");

  private PlainText() {}

  public static String aligned(Cells cells) {
    List<List<String>> rows = new ArrayList<>(List.of(cells.names));
    rows.addAll(cells.aligned(' ', ' '));
    int[] widths =
        IntStream.range(0, cells.names.size())
            .map(c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    List<String> lines = new ArrayList<>(List.of(cells.title));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String text = row.get(c).replaceAll("\\p{Cntrl}", " ");
        String pad = " ".repeat(widths[c] - text.length());
        line.append(cells.numeric.get(c) ? pad + text : text + pad).append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    lines.add(cells.note);
    return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
  }

  public static String markdown(Cells cells) {
    StringBuilder text = new StringBuilder(markdownRow(cells.names));
    cells.numeric.forEach(number -> text.append(number ? "| ---: " : "| :--- "));
    text.append("|\n");
    cells.rows.forEach(row -> text.append(markdownRow(row)));
    return text.toString();
  }

  private static String markdownRow(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .map(cell -> MARKUP.matcher(cell).replaceAll("\\\\$0").replaceAll("\\R", "<br>"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  public static void csv(Table table, Writer out) throws IOException {
    out.write(csvRow(table.columnNames().stream().map(PlainText::csvText).toList()));
    for (int row = 0; row < table.rowCount(); row++) {
      int at = row;
      out.write(csvRow(table.columns().stream().map(column -> csvField(column, at)).toList()));
    }
  }

  /** Readers skip an empty line, so a lone missing value is written as an empty string. */
  private static String csvRow(List<String> fields) {
    String line = String.join(",", fields);
    return (line.isEmpty() ? "\"\"" : line) + "\n";
  }

  /** Numbers keep every digit, and infinity is spelt as pandas and R read it. */
  private static String csvField(Column<?> column, int row) {
    Object value = column.isMissing(row) ? "" : column.get(row);
    return value instanceof Number number ? CsvLine.spelt(number) : csvText(String.valueOf(value));
  }

  private static String csvText(String text) {
    String inert = CsvLine.inert(text);
    return NEEDS_QUOTES.matcher(inert).find() ? CsvLine.quoted(inert) : inert;
  }
}
