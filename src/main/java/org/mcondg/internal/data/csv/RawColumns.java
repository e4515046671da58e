package org.mcondg.internal.data.csv;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/**
 * The wanted columns of a file or table, still as text.
 *
 * @param units the unit of each column, from its heading or from a row of units
 * @param pointIsUsual whether to read the point in 1.234 as decimal when no other cell settles it
 */
record RawColumns(
    String title, Header header, List<String> units, List<Run> runs, boolean pointIsUsual) {

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand |sub-?)?totals?|sum|summe|gesamt|mean|mittelwert|moyenne|average|avg|median"
              + "|std\\.?( ?dev\\.?)?|stdev");

  /** One row's wanted cells, and its position as an error message names it. */
  record Run(String place, List<String> cells) {}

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

  /** Drops the rows after the last that has a number or a spreadsheet error: they are footnotes. */
  static <R> List<R> withoutFootnotes(List<R> rows, Function<R, List<String>> cells) {
    for (int end = rows.size(); end > 0; end--) {
      if (cells.apply(rows.get(end - 1)).stream()
          .anyMatch(c -> Numerals.isQuantity(c) || c.startsWith("#"))) {
        return rows.subList(0, end);
      }
    }
    return rows;
  }

  /** Takes the first of the rows as units if it has no number, and the others as runs. */
  static RawColumns of(String title, Header header, List<Run> rows, boolean pointIsUsual) {
    if (rows.isEmpty() || !Units.isRow(rows.get(0).cells())) {
      return new RawColumns(title, header, header.units(), rows, pointIsUsual);
    }
    List<String> first = rows.get(0).cells();
    List<String> units = new ArrayList<>(header.units());
    for (int k = 0; k < units.size(); k++) {
      units.set(k, Units.agreed(header.names().get(k), units.get(k), Units.inRow(first.get(k))));
    }
    List<Run> runs = rows.stream().filter(row -> !row.cells().equals(first)).toList();
    return new RawColumns(title, header, units, runs, pointIsUsual);
  }

  /** Picks the named columns of a table. */
  static RawColumns of(Table table, List<String> names) {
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
    return of(title.isBlank() ? "Measurements" : title, header, runs, true);
  }

  /** The unit to show beside each column's name: none where the name includes it already. */
  List<String> unitsShown() {
    List<String> shown = new ArrayList<>();
    for (int k = 0; k < units.size(); k++) {
      String unit = Units.agreed(header.names().get(k), units.get(k), unitInCells(k));
      shown.add(header.nameHasUnit(k) ? "" : unit);
    }
    return shown;
  }

  /** The unit beside the first number of a column. */
  String unitInCells(int column) {
    return runs.stream()
        .map(run -> run.cells().get(column))
        .filter(Numerals::isQuantity)
        .findFirst()
        .map(cell -> Units.split(cell).unit())
        .orElse("");
  }

  private static String text(Column<?> column, int row) {
    if (column.isMissing(row)) {
      return "";
    }
    if (column instanceof NumericColumn<?> numbers && Double.isFinite(numbers.getDouble(row))) {
      BigDecimal value =
          column instanceof FloatColumn floats
              ? new BigDecimal(Float.toString(floats.getFloat(row)))
              : BigDecimal.valueOf(numbers.getDouble(row));
      return Numerals.withoutMark(value);
    }
    return Header.trim(column.getString(row));
  }
}
