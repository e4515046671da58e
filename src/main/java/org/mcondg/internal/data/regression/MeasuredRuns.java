package org.mcondg.internal.data.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.data.csv.NumericColumns;
import org.mcondg.region.Box;

/** The rows of an experiment, checked, and sorted into the runs that each response is fitted to. */
public final class MeasuredRuns {
  private static final int PLACES_NAMED = 5;

  /** What a response is fitted to, and what the user should know about that choice. */
  public static final class Sample {
    public final QuadraticDesign design;
    public final double[] observed;
    public final List<String> notes;

    /** Where each run stands in the file. */
    final List<String> places;

    private Sample(
        QuadraticDesign design, double[] observed, List<String> notes, List<String> places) {
      this.places = places;
      this.design = design;
      this.observed = observed;
      this.notes = notes;
    }
  }

  public final FactorSpace factors;

  private final List<String> names;
  private final NumericColumns columns;
  private final int n;

  /** The rows in which some response was measured. A run that was only planned sets no range. */
  private final List<Integer> measured;

  private final List<String> notes = new ArrayList<>();
  private final Map<List<Integer>, QuadraticDesign> designs = new HashMap<>();

  /**
   * Checks the runs, and settles whether some factors form a mixture.
   *
   * @param names the factors, one for each range, and then the responses
   * @param ranges the stated range of each factor, or null
   * @param components the factors that are stated to form a mixture
   */
  public MeasuredRuns(
      List<String> names,
      NumericColumns columns,
      List<@Nullable Box> ranges,
      List<Integer> components) {
    this.names = names;
    this.columns = columns;
    n = ranges.size();
    measured =
        IntStream.range(0, columns.places.size())
            .filter(row -> IntStream.range(n, names.size()).anyMatch(k -> has(k, row)))
            .boxed()
            .toList();
    // A mixture needs one run fewer, and whether there is one is not yet known.
    QuadraticDesign.checkSize(measured.size(), n, true);
    checkFactorsVary(measured);
    double[][] runs = runs(measured, Mixture.NONE);
    Mixture mixture =
        components.isEmpty() ? foundMixture(ranges, runs) : statedMixture(components, runs);
    factors = new FactorSpace(names.subList(0, n), ranges, mixture, runs(measured, mixture));
    if (!mixture.components().isEmpty()) {
      notes.add(describe(mixture) + ", so they are fitted as a mixture, by Scheffé's model.");
    }
  }

  /**
   * Sums that vary enough to support the ordinary quadratic are not taken for a mixture unasked.
   */
  private Mixture foundMixture(List<@Nullable Box> ranges, double[][] runs) {
    Optional<Mixture> found = Mixture.find(runs);
    if (found.isPresent()
        && supportsQuadratic(
            new FactorSpace(names.subList(0, n), ranges, Mixture.NONE, runs), runs)) {
      notes.add(
          describe(found.get())
              + " only roughly, so they are fitted as free factors. If they are shares, name them in mixture(...).");
      return Mixture.NONE;
    }
    return found.orElse(Mixture.NONE);
  }

  private static boolean supportsQuadratic(FactorSpace factors, double[][] runs) {
    try {
      return runs.length > runs[0].length + 1 && new QuadraticDesign(factors, runs).isFull();
    } catch (IllegalArgumentException collinear) {
      return false;
    }
  }

  private Mixture statedMixture(List<Integer> components, double[][] runs) {
    Mixture mixture = Mixture.of(components, runs);
    for (int r = 0; r < runs.length; r++) {
      if (!mixture.holds(runs[r])) {
        double[] run = runs[r];
        throw new IllegalArgumentException(
            columns.places.get(measured.get(r))
                + " has the shares "
                + components.stream().map(j -> run[j]).toList()
                + ". The shares of a mixture must not be negative, and must have the same positive sum in every run, here "
                + mixture.total()
                + ".");
      }
    }
    return mixture;
  }

  private String describe(Mixture mixture) {
    return "The factors "
        + mixture.components().stream().map(names::get).collect(Collectors.joining(", "))
        + " sum to "
        + String.valueOf(mixture.total()).replaceFirst("\\.0$", "");
  }

  /** The sample of the response in this column. */
  public Sample sample(int column) {
    List<Integer> rows = measured.stream().filter(row -> has(column, row)).toList();
    QuadraticDesign design;
    try {
      design = designs.computeIfAbsent(rows, this::design);
    } catch (IllegalArgumentException e) {
      if (rows.size() == measured.size()) {
        throw e;
      }
      throw new IllegalArgumentException(
          "Only "
              + rows.size()
              + " of "
              + measured.size()
              + " runs have a value for '"
              + names.get(column)
              + "'. "
              + e.getMessage(),
          e);
    }
    checkVaries(column, rows, "there is nothing to optimise");
    List<String> all = new ArrayList<>(notes);
    gapNote(column).ifPresent(all::add);
    List<String> places = rows.stream().map(columns.places::get).toList();
    all.addAll(SuspectRuns.farSettings(factors.names, runs(rows, Mixture.NONE), places));
    return new Sample(design, values(column, rows), all, places);
  }

  private QuadraticDesign design(List<Integer> rows) {
    QuadraticDesign.checkSize(rows.size(), n, !factors.mixture.components().isEmpty());
    checkFactorsVary(rows);
    return new QuadraticDesign(factors, runs(rows, factors.mixture));
  }

  private Optional<String> gapNote(int column) {
    List<String> gaps =
        IntStream.range(0, columns.places.size())
            .filter(row -> !has(column, row))
            .mapToObj(columns.places::get)
            .toList();
    if (gaps.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "Fitted without "
            + gaps.size()
            + (gaps.size() == 1 ? " run whose value is" : " runs whose values are")
            + " missing: "
            + gaps.stream().limit(PLACES_NAMED).collect(Collectors.joining("; "))
            + (gaps.size() > PLACES_NAMED ? "; and others." : "."));
  }

  private void checkFactorsVary(List<Integer> rows) {
    IntStream.range(0, n).forEach(j -> checkVaries(j, rows, "its effect is unknown"));
  }

  private void checkVaries(int column, List<Integer> rows, String consequence) {
    double[] values = values(column, rows);
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw new IllegalArgumentException(
          "The column '"
              + names.get(column)
              + "' is constant at "
              + values[0]
              + ", so "
              + consequence
              + ". Leave it out.");
    }
  }

  private boolean has(int column, int row) {
    return !Double.isNaN(columns.values[column][row]);
  }

  private double[] values(int column, List<Integer> rows) {
    return rows.stream().mapToDouble(row -> columns.values[column][row]).toArray();
  }

  private double[][] runs(List<Integer> rows, Mixture mixture) {
    return rows.stream()
        .map(row -> IntStream.range(0, n).mapToDouble(j -> columns.values[j][row]).toArray())
        .map(mixture::normalized)
        .toArray(double[][]::new);
  }
}
