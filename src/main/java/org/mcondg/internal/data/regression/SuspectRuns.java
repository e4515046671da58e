package org.mcondg.internal.data.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.special.Beta;
import org.hipparchus.util.MathArrays;

/**
 * Names the rows that may not be what they seem: a slip of the pen, a code such as −999, or a
 * summary under the runs. They are still fitted, since only the user can tell.
 */
public final class SuspectRuns {
  /** The chance that sound runs get a note on an outlier. */
  private static final double FALSE_ALARMS = 1e-3;

  /** A setting is far if it is beyond all the others by this many times their range. */
  private static final double FAR = 2;

  private SuspectRuns() {}

  /** A sentence for each factor of which one run alone sets most of the range. */
  static List<String> farSettings(List<String> factors, double[][] runs, List<String> places) {
    List<String> notes = new ArrayList<>();
    int last = runs.length - 1;
    for (int j = 0; j < factors.size(); j++) {
      int factor = j;
      double[] sorted = Arrays.stream(runs).mapToDouble(run -> run[factor]).sorted().toArray();
      // The extreme, its neighbour and the other extreme, from each end.
      for (int[] end : new int[][] {{0, 1, last}, {last, last - 1, 0}}) {
        double extreme = sorted[end[0]];
        double range = Math.abs(sorted[end[1]] - sorted[end[2]]);
        if (range > 0 && Math.abs(extreme - sorted[end[1]]) > FAR * range) {
          int run =
              IntStream.rangeClosed(0, last)
                  .filter(r -> runs[r][factor] == extreme)
                  .min()
                  .orElseThrow();
          notes.add(
              "%s has %s for '%s', far from every other run. Check that row."
                  .formatted(places.get(run), extreme, factors.get(j)));
        }
      }
    }
    return notes;
  }

  /**
   * A sentence on the run with the largest externally studentized residual, if Bonferroni's test
   * finds it an outlier.
   *
   * @param variation the norm of the response's deviations from its mean
   */
  public static Optional<String> outlier(
      MeasuredRuns.Sample sample, double[] residuals, double variation) {
    int freedom = residuals.length - sample.design.terms.size() - 1;
    double error = MathArrays.safeNorm(residuals);
    if (freedom < 1 || error <= 1e-10 * variation) {
      return Optional.empty();
    }
    // The share of the squared error that goes if a run is left out.
    double[] shares = new double[residuals.length];
    double[] free = Arrays.stream(sample.design.leverages).map(leverage -> 1 - leverage).toArray();
    Arrays.setAll(shares, r -> free[r] > 1e-9 ? Math.pow(residuals[r] / error, 2) / free[r] : 0);
    int worst =
        IntStream.range(0, shares.length)
            .boxed()
            .max(Comparator.comparingDouble(r -> shares[r]))
            .orElseThrow();
    double p = Beta.regularizedBeta(Math.max(0, 1 - shares[worst]), freedom / 2.0, 0.5);
    if (p * shares.length >= FALSE_ALARMS) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s is an outlier: it has %s, where the other runs predict %.4g. Check that row.",
            sample.places.get(worst),
            sample.observed[worst],
            sample.observed[worst] - residuals[worst] / free[worst]));
  }
}
