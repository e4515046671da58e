package org.mcondg.front;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

/** One point of a front, in the user's own names, signs and units. It is immutable. */
public final class Design {
  private final Columns columns;
  private final double[] row;

  /** Takes ownership of the row. */
  Design(Columns columns, double[] row) {
    this.columns = columns;
    this.row = row;
  }

  /** The values of the variables. */
  public double[] x() {
    return Arrays.copyOf(row, columns.variables().size());
  }

  /** The values of the objectives. */
  public double[] objectives() {
    return Arrays.copyOfRange(row, columns.variables().size(), row.length);
  }

  /** The value of the variable or objective with this name. */
  public double value(String name) {
    return row[columns.column(name)];
  }

  /** What the entries of {@link #x} are called. */
  public List<Variable> variableColumns() {
    return columns.variables();
  }

  /** What the entries of {@link #objectives} are called, and which way is better. */
  public List<Objective> objectiveColumns() {
    return columns.objectives();
  }

  double at(int column) {
    return row[column];
  }

  double[] minimized() {
    double[] values = objectives();
    Arrays.setAll(values, i -> columns.objectives().get(i).sign() * values[i]);
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Design design
        && Arrays.equals(row, design.row)
        && columns.equals(design.columns);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(row);
  }

  @Override
  public String toString() {
    int n = columns.variables().size();
    int shown = Math.min(n, 12);
    return describe(n, row.length) + " at " + describe(0, shown) + (shown < n ? ", …" : "");
  }

  private String describe(int from, int to) {
    List<String> names = columns.names();
    return IntStream.range(from, to)
        .mapToObj(k -> String.format(Locale.ROOT, "%s = %.6g", names.get(k), row[k]))
        .collect(Collectors.joining(", "));
  }
}
