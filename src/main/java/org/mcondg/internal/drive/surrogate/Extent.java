package org.mcondg.internal.drive.surrogate;

import java.util.Arrays;

/** The box around some designs. It gives each variable a centre and a unit of length. */
final class Extent {
  private final double[] least;
  private final double[] most;
  private final double[] centre;

  /** The size of a large move in each variable. It is 0 for a fixed one. */
  final double[] widths;

  /** The inverse of each width, or 0. */
  final double[] inverses;

  Extent(double[] x) {
    this(x, x);
  }

  private Extent(double[] least, double[] most) {
    this.least = least;
    this.most = most;
    int n = least.length;
    centre = new double[n];
    widths = new double[n];
    inverses = new double[n];
    for (int j = 0; j < n; j++) {
      widths[j] = most[j] - least[j];
      centre[j] = least[j] + widths[j] / 2;
      inverses[j] = widths[j] > 0 ? 1 / widths[j] : 0;
    }
  }

  Extent including(double[] x) {
    double[] lower = new double[x.length];
    double[] upper = new double[x.length];
    Arrays.setAll(lower, j -> Math.min(least[j], x[j]));
    Arrays.setAll(upper, j -> Math.max(most[j], x[j]));
    return new Extent(lower, upper);
  }

  /** The coordinates of x in widths from the centre. */
  double[] scaled(double[] x) {
    double[] scaled = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      scaled[j] = (x[j] - centre[j]) * inverses[j];
    }
    return scaled;
  }

  double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      double step = (a[j] - b[j]) * inverses[j];
      sum += step * step;
    }
    return sum;
  }
}
