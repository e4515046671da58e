package org.mcondg.internal.solve.sqp;

import org.mcondg.internal.base.SparseVector;

/**
 * A linear constraint a · d ≤ b or a · d = b on a step d, with its multiplier. A finite penalty
 * makes it elastic: it may be violated at that price, which is also the limit of its multiplier.
 */
final class Row {
  /** A residual this small, as a share of the terms that it comes from, is rounding. */
  private static final double ROUNDING = 2e-15;

  final SparseVector a;
  final double least;
  final double most;
  double b;
  double multiplier;

  /** The size of the terms from which b was computed, which bounds its rounding error. */
  double terms;

  Row(SparseVector a, double b, boolean equality, double penalty) {
    this.a = a;
    this.b = b;
    least = equality ? -penalty : 0;
    most = penalty;
  }

  /** A row that is never violated. */
  static Row hard(SparseVector a, double b, boolean equality) {
    return new Row(a, b, equality, Double.POSITIVE_INFINITY);
  }

  /** The row that a step from x must meet, for x plus the step to meet a · z ≤ b or a · z = b. */
  static Row from(double[] x, SparseVector a, double b, boolean equality) {
    Row row = hard(a, b - a.dot(x), equality);
    row.terms = Math.abs(b) + a.absoluteDot(x);
    return row;
  }

  /**
   * Lets the step 0 meet the row. Mending the rounding of x could cost more than a step gains, and
   * rows that are redundant but for rounding would contradict each other.
   */
  Row shiftedToHold() {
    b = least < 0 ? 0 : Math.max(0, b);
    return this;
  }

  void setMultiplier(double value) {
    multiplier = Math.max(least, Math.min(most, value));
  }

  double residual(double[] d) {
    return a.dot(d) - b;
  }

  /** The residual if a change of the multiplier could reduce it, and otherwise 0. */
  double optimalityError(double[] d) {
    double residual = residual(d);
    boolean movable = residual > 0 ? multiplier < most : multiplier > least;
    return movable && Math.abs(residual) > ROUNDING * (terms + a.absoluteDot(d)) ? residual : 0;
  }
}
