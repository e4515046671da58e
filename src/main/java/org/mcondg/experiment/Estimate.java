package org.mcondg.experiment;

import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.moment.Mean;
import org.hipparchus.stat.descriptive.moment.Variance;

/**
 * A value and its two-sided confidence interval. The interval for a mean of fewer than two numbers
 * is unbounded, and the mean of no numbers is NaN.
 *
 * @param level the confidence, such as 0.95
 */
public record Estimate(double value, double lower, double upper, double level) {
  /** Hipparchus finds quantiles to 10⁻⁹ by default, too coarse for a share of a million runs. */
  private static final double QUANTILE_ACCURACY = 1e-14;

  static Estimate ofMean(DoubleStream sample, double level) {
    double tail = tail(level);
    Mean mean = new Mean();
    Variance variance = new Variance();
    sample.forEach(mean.andThen(variance));
    double value = mean.getResult();
    if (mean.getN() < 2) {
      return new Estimate(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, level);
    }
    double t = new TDistribution(mean.getN() - 1.0).inverseCumulativeProbability(1 - tail);
    double margin = t * Math.sqrt(variance.getResult() / (double) mean.getN());
    return new Estimate(value, value - margin, value + margin, level);
  }

  static Estimate ofShare(int count, int total, double level) {
    double tail = tail(level);
    return new Estimate(
        (double) count / total,
        leastShare(count, total, tail),
        1 - leastShare(total - count, total, tail),
        level);
  }

  /** The lower Clopper–Pearson limit. */
  private static double leastShare(int count, int total, double tail) {
    return count == 0
        ? 0
        : new BetaDistribution(count, total - count + 1.0, QUANTILE_ACCURACY)
            .inverseCumulativeProbability(tail);
  }

  private static double tail(double level) {
    if (!(0 < level && level < 1)) {
      throw new IllegalArgumentException(
          "The confidence level is " + level + ". Give one between 0 and 1, such as 0.95.");
    }
    return (1 - level) / 2;
  }
}
