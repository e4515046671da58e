package org.mcondg.internal.csv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * The wanted columns of a file or table, still as text.
 *
 * @param pointIsUsual whether to read the point in 1.234 as decimal when no other cell settles it
 */
public record RawColumns(
    String title, List<String> names, List<String> units, List<Run> runs, boolean pointIsUsual) {

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand |sub-?)?totals?|sum|summe|gesamt|mean|mittelwert|moyenne|average|avg|median"
              + "|std\\.?( ?dev\\.?)?|stdev");

  /** One row's wanted cells, and its position as an error message names it. */
  public record Run(String place, List<String> cells) {}

  /** Picks the wanted cells, and refuses a row of totals or means. */
  static Run run(String place, List<String> row, Header header) {
    List<String> cells = header.pick(row);
    String label = row.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    if (SUMMARY.matcher(label.toLowerCase(Locale.ROOT).replace(":", "")).matches()) {
      throw new IllegalArgumentException(
          place + " is labelled '" + label + "', so it is not a run. Delete that row.");
    }
    return new Run(place, cells);
  }

  /** Picks the named columns of a table. */
  public static RawColumns of(Table table, List<String> names) {
    Header header = new Header(table.columnNames(), names);
    header.require("the table");
    List<Run> runs = new ArrayList<>();
    for (int r : IntStream.range(0, table.rowCount()).toArray()) {
      List<String> row = table.columns().stream().map(column -> text(column, r)).toList();
      if (!header.pick(row).stream().allMatch(String::isEmpty)) {
        runs.add(run("Row " + (r + 1) + " of the table", row, header));
      }
    }
    String title = Objects.requireNonNullElse(table.name(), "");
    return new RawColumns(
        title.isBlank() ? "Measurements" : title, names, header.units(), runs, true);
  }

  /** Writes a number without a decimal mark, so that it does not sway the mark of text cells. */
  private static String text(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    if (column instanceof NumericColumn<?> numbers && Double.isFinite(numbers.getDouble(row))) {
      BigDecimal value =
          column instanceof FloatColumn floats
              ? new BigDecimal(Float.toString(floats.getFloat(row)))
              : BigDecimal.valueOf(numbers.getDouble(row));
      return value.unscaledValue() + "e" + -value.scale();
    }
    return Header.trim(column.getString(row));
  }
}
