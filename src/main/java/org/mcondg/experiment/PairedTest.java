package org.mcondg.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.mcondg.internal.base.SignedRanks;

/**
 * Whether one method costs less than another, from pairs: the starts of an experiment, or the
 * problems of a study. Converging beats failing by more than any difference in cost, and two
 * failures tie. The p-values are two-sided, and not corrected for making several comparisons.
 */
public final class PairedTest {
  private final String first;
  private final String second;
  private final Cost cost;

  /**
   * The first cost minus the second. It is infinite where only one failed, and NaN where both did.
   */
  private final double[] differences;

  private final double[] logRatios;

  private PairedTest(
      String first, String second, Cost cost, double[] differences, double[] logRatios) {
    this.first = first;
    this.second = second;
    this.cost = cost;
    this.differences = differences;
    this.logRatios = logRatios;
  }

  /** One pair for each start. */
  static PairedTest byStart(Runs first, Runs second, Cost cost) {
    List<Trial> a = first.trials();
    List<Trial> b = second.trials();
    ResultAllocator.requireHeap(80.0 * a.size(), "The ranks", a.size());
    double[] differences = new double[a.size()];
    Arrays.setAll(
        differences, k -> costOrInfinity(a.get(k), cost) - costOrInfinity(b.get(k), cost));
    double[] logRatios =
        bothConverged(a, b)
            .mapToDouble(k -> logRatio(cost.of(a.get(k)), cost.of(b.get(k)), cost))
            .toArray();
    return new PairedTest(first.method(), second.method(), cost, differences, logRatios);
  }

  /**
   * One pair for each problem, since runs on one problem are not independent evidence about
   * problems. Fewer failures win; otherwise the total costs on the starts that both solved are
   * compared by their ratio, which does not depend on the problem's scale.
   */
  static PairedTest byProblem(List<Runs> first, List<Runs> second, Cost cost) {
    double[] differences = new double[first.size()];
    double[] logRatios = new double[first.size()];
    for (int p = 0; p < differences.length; p++) {
      List<Trial> a = first.get(p).trials();
      List<Trial> b = second.get(p).trials();
      int[] solved = bothConverged(a, b).toArray();
      logRatios[p] =
          solved.length == 0
              ? Double.NaN
              : logRatio(total(a, solved, cost), total(b, solved, cost), cost);
      double moreFailures = first.get(p).failedShare() - second.get(p).failedShare();
      differences[p] = moreFailures == 0 ? logRatios[p] : moreFailures * Double.POSITIVE_INFINITY;
    }
    return new PairedTest(
        first.get(0).method(), second.get(0).method(), cost, differences, logRatios);
  }

  private static double costOrInfinity(Trial trial, Cost cost) {
    return trial.converged() ? cost.of(trial) : Double.POSITIVE_INFINITY;
  }

  private static IntStream bothConverged(List<Trial> a, List<Trial> b) {
    return IntStream.range(0, a.size()).filter(k -> a.get(k).converged() && b.get(k).converged());
  }

  private static double total(List<Trial> trials, int[] chosen, Cost cost) {
    return Arrays.stream(chosen).mapToDouble(k -> cost.of(trials.get(k))).sum();
  }

  /**
   * The logarithm of a ratio. The larger is always divided by the smaller, so that reciprocal
   * ratios have exactly the same size and tie in rank.
   */
  private static double logRatio(double a, double b, Cost cost) {
    return a < b ? -logRatio(b, a, cost) : Math.log(cost.positive(a) / cost.positive(b));
  }

  /** The name of the first method. */
  public String first() {
    return first;
  }

  /** The name of the second method. */
  public String second() {
    return second;
  }

  /** What was compared. */
  public Cost cost() {
    return cost;
  }

  /** The pairs in which the first method did better. */
  public int wins() {
    return count(difference -> difference < 0);
  }

  /** The pairs in which the second method did better. */
  public int losses() {
    return count(difference -> difference > 0);
  }

  /** The pairs in which the costs were equal, or both failed. Neither test uses them. */
  public int ties() {
    return differences.length - wins() - losses();
  }

  /** The p-value of the exact sign test on the wins and losses. */
  public double signP() {
    if (wins() == losses()) {
      return 1;
    }
    BinomialDistribution binomial = new BinomialDistribution(wins() + losses(), 0.5);
    // Summed term by term: Hipparchus computes this tail as 1 − x, which loses small p-values.
    double tail =
        IntStream.rangeClosed(0, Math.min(wins(), losses()))
            .mapToDouble(binomial::probability)
            .sum();
    return Math.min(1, 2 * tail);
  }

  /** The p-value of Wilcoxon's signed-rank test, exact up to 200 pairs that are not ties. */
  public double wilcoxonP() {
    return SignedRanks.pValue(Arrays.stream(differences).filter(d -> !Double.isNaN(d)).toArray());
  }

  /**
   * The geometric mean of the first method's cost over the second's, where both converged, with
   * Student's t interval at a level such as 0.95. A cost of 0 counts as half a unit.
   */
  public Estimate ratio(double level) {
    Estimate log = Estimate.ofMean(Arrays.stream(logRatios).filter(Double::isFinite), level);
    return new Estimate(Math.exp(log.value()), Math.exp(log.lower()), Math.exp(log.upper()), level);
  }

  private int count(DoublePredicate test) {
    return (int) Arrays.stream(differences).filter(test).count();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s against %s by %s: %d wins, %d losses, %d ties; Wilcoxon p = %.2g",
        first,
        second,
        cost.label(),
        wins(),
        losses(),
        ties(),
        wilcoxonP());
  }
}
