package org.mcondg.metric;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Γ and Δ of a set. {@link PaperMetrics} and {@link CustodioMetrics} differ only in its arguments.
 */
record Spread(double gamma, double delta) {
  /** Measures the gaps between points, out to the least and greatest values of a second set. */
  static Spread of(double[][] points, double[][] ends) {
    if (points.length == 0) {
      return new Spread(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double gamma = 0;
    double delta = Double.NEGATIVE_INFINITY;
    int last = points.length - 1;
    for (int i = 0; i < points[0].length; i++) {
      double[] values = column(points, i);
      Arrays.sort(values);
      DoubleSummaryStatistics range = Arrays.stream(column(ends, i)).summaryStatistics();
      double before = values[0] - range.getMin();
      double after = range.getMax() - values[last];
      double meanGap = (values[last] - values[0]) / Math.max(1, last);
      double unevenness = before + after;
      gamma = Math.max(gamma, Math.max(before, after));
      for (int k = 0; k < last; k++) {
        double gap = values[k + 1] - values[k];
        gamma = Math.max(gamma, gap);
        unevenness += Math.abs(gap - meanGap);
      }
      // Δ's denominator is the sum of all gaps, which is the distance between the ends.
      if (range.getMax() > range.getMin()) {
        delta = Math.max(delta, unevenness / (range.getMax() - range.getMin()));
      }
    }
    return new Spread(gamma, delta == Double.NEGATIVE_INFINITY ? 0 : delta);
  }

  private static double[] column(double[][] points, int i) {
    return Arrays.stream(points).mapToDouble(point -> point[i]).toArray();
  }
}
