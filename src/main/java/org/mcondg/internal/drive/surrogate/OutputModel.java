package org.mcondg.internal.drive.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A model of one output. It is a Gaussian process of the output or, where that is more likely, of
 * its logarithm, which suits the products and powers of engineering. While the output has had only
 * one value, so has the model.
 */
final class OutputModel {
  /** The kernel is fitted again when the points have grown by this factor. */
  private static final double GROWTH = 1.25;

  /** The same, once there are too many to fit it to all. */
  private static final double LATE_GROWTH = 2;

  /** The kernel is fitted to at most this many points, since the cost grows with their cube. */
  private static final int MAX_FITTED = 100;

  /** The logarithm of a value below this share of the range, often a rounded 0, is an outlier. */
  private static final double NEARLY_ZERO = 1e-6;

  private final List<double[]> points = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private final KernelFit plainFit;
  private final KernelFit logFit;
  private int fittedAt;

  // The process maps x, scaled by the extent, to (u − origin) / unit, for the output or its log u.
  private GaussianProcess process;
  private Extent extent;
  private boolean logarithmic;
  private double origin;
  private double unit;

  OutputModel(int n) {
    plainFit = new KernelFit(n);
    logFit = new KernelFit(n);
    process = plainFit.process();
    extent = new Extent(new double[n]);
  }

  /** Notes a value, unless it is not finite. */
  void add(double[] x, double value) {
    if (Double.isFinite(value)) {
      points.add(x);
      values.add(value);
    }
  }

  /** Takes in the values noted. */
  void fit(Extent current) {
    double[] y = values.stream().mapToDouble(Double::doubleValue).toArray();
    if (range(y) == 0) {
      origin = y.length > 0 ? y[0] : 0;
      return;
    }
    double least = NEARLY_ZERO * range(y);
    boolean positive = Arrays.stream(y).allMatch(value -> value > least);
    boolean isDue = y.length >= (y.length > MAX_FITTED ? LATE_GROWTH : GROWTH) * fittedAt;
    if (isDue || (logarithmic && !positive)) {
      extent = current;
      double plain = misfit(plainFit, y);
      logarithmic = positive && logMisfit(logs(y)) < plain;
      process = (logarithmic ? logFit : plainFit).process();
      fittedAt = y.length;
    }
    double[] u = logarithmic ? logs(y) : y;
    origin = u[0];
    unit = range(u);
    process.fit(points.stream().map(extent::scaled).toList(), normalized(u));
  }

  /** The sum of the logarithms is the change of variables in the density. */
  private double logMisfit(double[] logs) {
    return misfit(logFit, logs) + fitted().mapToDouble(k -> logs[k]).sum();
  }

  private double misfit(KernelFit fit, double[] u) {
    double[] some = fitted().mapToDouble(k -> u[k]).toArray();
    if (range(some) == 0) {
      return Double.POSITIVE_INFINITY;
    }
    List<double[]> where = fitted().mapToObj(points::get).map(extent::scaled).toList();
    return fit.improve(where, normalized(some)) + some.length * StrictMath.log(range(some));
  }

  /** Indices that are spread evenly over the history of the search. */
  private IntStream fitted() {
    int count = Math.min(points.size(), MAX_FITTED);
    return IntStream.range(0, count).map(k -> k * points.size() / count);
  }

  private static double[] logs(double[] y) {
    return Arrays.stream(y).map(StrictMath::log).toArray();
  }

  /** The largest distance from the first value. */
  private static double range(double[] u) {
    return Arrays.stream(u).map(value -> Math.abs(value - u[0])).max().orElse(0);
  }

  private static double[] normalized(double[] u) {
    double range = range(u);
    return Arrays.stream(u).map(value -> (value - u[0]) / range).toArray();
  }

  /** The predictions at x that lie so many standard deviations above the median. */
  double[] quantiles(double[] x, double[] deviations) {
    double[] scaled = extent.scaled(x);
    double mean = process.mean(scaled);
    double deviation = process.deviation(scaled);
    double[] quantiles = new double[deviations.length];
    for (int s = 0; s < quantiles.length; s++) {
      quantiles[s] = output(mean + deviations[s] * deviation);
    }
    return quantiles;
  }

  double median(double[] x) {
    return output(process.mean(extent.scaled(x)));
  }

  /** Writes the gradient of the median, and returns the median. */
  double linearize(double[] x, double[] gradient) {
    double median = output(process.linearize(extent.scaled(x), gradient));
    for (int j = 0; j < gradient.length; j++) {
      gradient[j] *= extent.inverses[j] * (logarithmic ? unit * median : unit);
    }
    return median;
  }

  private double output(double normalized) {
    double u = origin + unit * normalized;
    return logarithmic ? StrictMath.exp(u) : u;
  }
}
