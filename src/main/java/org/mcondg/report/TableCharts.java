package org.mcondg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mcondg.internal.view.text.Digits;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Figures straight from the columns of a table. */
final class TableCharts {
  private static final int MOST_SERIES = 64;

  private TableCharts() {}

  static Figure draw(Table table, String x, String y, IntFunction<String> series, boolean joined) {
    if (!(column(table, y) instanceof NumericColumn<?> heights)) {
      throw new IllegalArgumentException(
          "Column '" + y + "' is not numeric. Plot it as x instead.");
    }
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      groups.computeIfAbsent(series.apply(row), name -> new ArrayList<>()).add(row);
    }
    if (groups.size() > MOST_SERIES) {
      throw new IllegalArgumentException(
          "That makes %s series. Group by a column with at most %s values."
              .formatted(groups.size(), MOST_SERIES));
    }
    Map<String, Integer> categories = new LinkedHashMap<>();
    Column<?> across = column(table, x);
    IntToDoubleFunction place =
        across instanceof NumericColumn<?> numbers
            ? numbers::getDouble
            : row -> categories.computeIfAbsent(across.getString(row), name -> categories.size());
    double[] places = IntStream.range(0, table.rowCount()).mapToDouble(place).toArray();
    Figure figure =
        Figure.of(table.name() == null ? "" : table.name())
            .axes(x, y)
            .categories(List.copyOf(categories.keySet()));
    for (var group : groups.entrySet()) {
      double[] xs = group.getValue().stream().mapToDouble(row -> places[row]).toArray();
      double[] ys = group.getValue().stream().mapToDouble(heights::getDouble).toArray();
      if (joined) {
        figure = figure.line(group.getKey(), xs, ys);
      }
      if (!joined || xs.length <= Charts.MARKED) {
        figure = figure.points(group.getKey(), xs, ys);
      }
    }
    return figure;
  }

  /** Names each row's series: by its text, so that a method keeps its colour, or as "m = 2". */
  static IntFunction<String> names(Table table, String by) {
    Column<?> column = column(table, by);
    if (!(column instanceof NumericColumn<?> numbers)) {
      return column::getString;
    }
    // Tablesaw would print in the default locale. Values that round alike must stay apart.
    double[] values = Arrays.stream(numbers.asDoubleArray()).distinct().toArray();
    boolean brief =
        Arrays.stream(values).mapToObj(Digits::brief).distinct().count() == values.length;
    DoubleFunction<String> format = brief ? Digits::brief : Double::toString;
    return row -> by + " = " + (column.isMissing(row) ? "" : format.apply(numbers.getDouble(row)));
  }

  private static Column<?> column(Table table, String name) {
    if (!table.containsColumn(name)) {
      throw new IllegalArgumentException(
          "The table has no column '" + name + "'. Choose from " + table.columnNames() + ".");
    }
    return table.column(name);
  }
}
