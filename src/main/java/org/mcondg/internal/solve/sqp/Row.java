package org.mcondg.internal.solve.sqp;

import org.mcondg.internal.base.Vectors;

/**
 * A linear constraint a · d ≤ b or a · d = b on a step d, with its multiplier. A finite penalty
 * makes it elastic: it may be violated at that price, which is also the limit of its multiplier.
 */
final class Row {
  /** A residual this small, as a share of the terms that it comes from, is rounding. */
  private static final double ROUNDING = 2e-15;

  final double[] a;
  final double least;
  final double most;
  double b;
  double multiplier;

  /** The size of the terms from which b was computed, which bounds its rounding error. */
  double terms;

  Row(double[] a, double b, boolean equality, double penalty) {
    this.a = a;
    this.b = b;
    least = equality ? -penalty : 0;
    most = penalty;
  }

  /** A row that is never violated. */
  static Row hard(double[] a, double b, boolean equality) {
    return new Row(a, b, equality, Double.POSITIVE_INFINITY);
  }

  void setMultiplier(double value) {
    multiplier = Math.max(least, Math.min(most, value));
  }

  double residual(double[] d) {
    return Vectors.dot(a, d) - b;
  }

  /** The residual if a change of the multiplier could reduce it, and otherwise 0. */
  double optimalityError(double[] d) {
    double residual = residual(d);
    boolean movable = residual > 0 ? multiplier < most : multiplier > least;
    return movable && Math.abs(residual) > ROUNDING * (terms + Vectors.absoluteDot(a, d))
        ? residual
        : 0;
  }
}
