package org.mcondg.internal.solve.lp;

import org.mcondg.internal.base.Vectors;

/** The size of the terms in each objective's slope, against which its rounding is judged. */
final class RowSizes {
  final double[] scale;

  /** The row that varies least over the box, which bounds |θ|. */
  int smallest;

  RowSizes(int m) {
    scale = new double[m];
  }

  /** Measures how much each row can vary over a box of these widths. */
  void measure(double[][] jacobian, double[] width) {
    Vectors.terms(jacobian, width, scale);
    int least = 0;
    for (int i = 1; i < scale.length; i++) {
      least = scale[i] < scale[least] ? i : least;
    }
    smallest = least;
  }

  /** Whether the largest row is more than this many times the smallest, and that is not zero. */
  boolean differBy(double factor) {
    return scale[smallest] > 0 && Vectors.max(scale) > factor * scale[smallest];
  }

  /** Whether a row that is not zero is smaller than this. */
  boolean anyBelow(double size) {
    for (double row : scale) {
      if (0 < row && row < size) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether some slope is NaN, or positive by more than this share of its row's size plus the error
   * of rounding the target.
   */
  boolean anyRises(double[][] jacobian, double[] target, double[] slopes, double share) {
    for (int i = 0; i < slopes.length; i++) {
      double excess = slopes[i] - share * scale[i];
      if (!(excess <= 0 || excess <= Math.ulp(1.0) * Vectors.absoluteDot(jacobian[i], target))) {
        return true;
      }
    }
    return false;
  }
}
