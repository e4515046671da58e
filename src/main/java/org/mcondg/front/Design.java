package org.mcondg.front;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

/** One point of a front, in the user's own names, signs and units. It is immutable. */
public final class Design {
  private final FrontColumns columns;
  private final double[] row;
  private final @Nullable String warning;

  private final Function<double[], Optional<double[]>> multipliers;

  /** Computed on first use. Threads that race compute equal ones. */
  private volatile @Nullable Sensitivity sensitivity;

  Design(FrontColumns columns, double[] row, Function<double[], Optional<double[]>> multipliers) {
    this(columns, row, multipliers, null);
  }

  /** Takes ownership of the row. The function gives the numbers of a {@link Sensitivity} at x. */
  Design(
      FrontColumns columns,
      double[] row,
      Function<double[], Optional<double[]>> multipliers,
      @Nullable String warning) {
    this.warning = warning;
    this.multipliers = multipliers;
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

  /**
   * The stationarity gap, the trade-off rates, and the constraints and bounds that bind with their
   * prices. The first request evaluates F and the Jacobian once. It is empty for a black box, whose
   * calls are never spent unasked, and for a front that was saved without it.
   */
  public Optional<Sensitivity> sensitivity() {
    if (sensitivity == null) {
      sensitivity =
          multipliers
              .apply(x())
              .map(numbers -> new Sensitivity(columns, row, numbers))
              .orElse(null);
    }
    return Optional.ofNullable(sensitivity);
  }

  /**
   * Why this design's objectives should be doubted, as {@link org.mcondg.problem.Problem#warning}
   * says.
   */
  public Optional<String> warning() {
    return Optional.ofNullable(warning);
  }

  /** Another design of the same problem, which gets its sensitivity as this one does. */
  Design sibling(Design other) {
    return new Design(columns, other.row, multipliers, other.warning);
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
        && columns.hasSameNames(design.columns);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(row);
  }

  @Override
  public String toString() {
    int n = columns.variables().size();
    int shown = Math.min(n, 12);
    return describe(n, row.length)
        + " at "
        + describe(0, shown)
        + (shown < n ? ", …" : "")
        + (warning == null ? "" : " (" + warning + ")");
  }

  private String describe(int from, int to) {
    List<String> names = columns.names();
    return IntStream.range(from, to)
        .mapToObj(k -> String.format(Locale.ROOT, "%s = %.6g", names.get(k), row[k]))
        .collect(Collectors.joining(", "));
  }
}
