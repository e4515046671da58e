package org.mcondg.experiment;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mcondg.internal.base.Range;
import org.mcondg.internal.data.store.LazyLists;

/** The runs of one method in an experiment. A mean over no runs is NaN. */
public final class Runs {
  private final String method;
  private final RunColumns columns;
  private final Range range;

  Runs(String method, RunColumns columns, Range range) {
    this.method = method;
    this.columns = columns;
    this.range = range;
  }

  /** The name of the method. */
  public String method() {
    return method;
  }

  /** Every run, in the order of the starts. */
  public List<Trial> trials() {
    return LazyLists.of(range.size(), i -> new Trial(method, columns, range.from() + i));
  }

  /** The final points, one in each row, of the runs that ended on a feasible one. */
  public double[][] points() {
    return rows(Trial::x, columns.spec.variables().size());
  }

  /** The objectives at those points, in the user's own sign. */
  public double[][] objectives() {
    return rows(Trial::objectives, columns.spec.objectives().size());
  }

  /** The paper's Stp: the sum of all steps over their number, pooled across the starts. */
  public double meanStep() {
    return returned().mapToDouble(Trial::stepSum).sum()
        / returned().mapToLong(Trial::iterations).sum();
  }

  /** The paper's Iter: the mean over all starts, where any failed run counts as the limit. */
  public double meanIterations() {
    long limit = columns.spec.number(Settings.MAX_ITERATIONS);
    return trials().stream()
        .mapToLong(trial -> trial.converged() ? trial.iterations() : limit)
        .average()
        .orElseThrow();
  }

  /** What a run spent on average, converged or not. Runs that threw are left out. */
  public double mean(Cost cost) {
    return returned().mapToDouble(cost::of).average().orElse(Double.NaN);
  }

  /** That mean with Student's t interval, at a confidence level such as 0.95. */
  public Estimate estimate(Cost cost, double level) {
    return Estimate.ofMean(returned().mapToDouble(cost::of), level);
  }

  /** The share of runs that did not converge, those that threw included. */
  public double failedShare() {
    return (double) failed() / range.size();
  }

  /** That share with the exact interval of Clopper and Pearson, at a level such as 0.95. */
  public Estimate estimateFailedShare(double level) {
    return Estimate.ofShare(failed(), range.size(), level);
  }

  /** The runs that threw. */
  public List<Trial> thrown() {
    return trials().stream().filter(Trial::threw).toList();
  }

  private int failed() {
    return (int) trials().stream().filter(trial -> !trial.converged()).count();
  }

  /** The runs that did not throw. */
  private Stream<Trial> returned() {
    return trials().stream().filter(trial -> !trial.threw());
  }

  private double[][] rows(Function<Trial, double[]> row, int width) {
    ResultAllocator.requireHeap(range.size() * (24.0 + 8.0 * width), "The arrays", range.size());
    return trials().stream().filter(Trial::isFeasible).map(row).toArray(double[][]::new);
  }

  @Override
  public String toString() {
    return String.format(
            Locale.ROOT,
            "%s: %d of %d converged, Iter %.2f, Stp %.4e",
            method,
            range.size() - failed(),
            range.size(),
            meanIterations(),
            meanStep())
        + describe(Trial::threw, "threw")
        + describe(trial -> !trial.threw() && !trial.isFeasible(), "found no feasible point");
  }

  private String describe(Predicate<Trial> kind, String what) {
    long count = trials().stream().filter(kind).count();
    return trials().stream()
        .filter(kind)
        .findFirst()
        .map(first -> "; " + count + " " + what + ", first " + first.cause())
        .orElse("");
  }
}
