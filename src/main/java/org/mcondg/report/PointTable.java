package org.mcondg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;
import tech.tablesaw.api.Table;

/** A table with a row for each point: some facts, then its objectives, then its variables. */
record PointTable(
    String title, List<String> facts, List<Objective> objectives, List<Variable> variables) {
  /** Tablesaw checks each new column against all the others, so very wide tables are slow. */
  private static final int MOST_VARIABLES = 1000;

  /** What a cell takes while the table is built: a boxed number, its reference and its copy. */
  private static final long BYTES_PER_CELL = 40;

  Table of(
      int count,
      IntFunction<? extends List<? extends @Nullable Object>> fact,
      IntFunction<double[]> values,
      IntFunction<double[]> point) {
    int shown = Math.min(variables.size(), MOST_VARIABLES);
    List<String> names = new ArrayList<>(facts);
    objectives.forEach(objective -> names.add(objective.label()));
    variables.subList(0, shown).forEach(variable -> names.add(variable.label()));
    long room = Runtime.getRuntime().maxMemory() / BYTES_PER_CELL;
    if ((long) count * names.size() > room) {
      throw new IllegalArgumentException(
          "A table of "
              + Digits.count(count)
              + " rows and "
              + names.size()
              + " columns is past the "
              + Digits.count(room)
              + " cells that fit in this heap. Tabulate a part, or raise -Xmx.");
    }
    String cut =
        shown < variables.size()
            ? " (the first "
                + Digits.count(shown)
                + " of "
                + Digits.count(variables.size())
                + " variables)"
            : "";
    Rows rows = Rows.of(title + cut, names);
    for (int k = 0; k < count; k++) {
      List<@Nullable Object> row = new ArrayList<>(fact.apply(k));
      Arrays.stream(values.apply(k), 0, objectives.size()).forEach(row::add);
      Arrays.stream(point.apply(k), 0, shown).forEach(row::add);
      rows.add(row.toArray());
    }
    return rows.table();
  }
}
