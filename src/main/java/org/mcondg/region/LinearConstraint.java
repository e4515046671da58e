package org.mcondg.region;

import org.mcondg.internal.base.Vectors;

/** a · x ≤ b, or a · x = b. */
final class LinearConstraint {
  final double[] a;
  final double b;
  final boolean equality;

  LinearConstraint(double[] a, double b, boolean equality) {
    this.a = a;
    this.b = b;
    this.equality = equality;
  }

  double slack(double[] x) {
    return b - Vectors.dot(a, x);
  }

  /** By how much x violates the constraint; not positive if it does not. */
  double violation(double[] x) {
    return equality ? Math.abs(slack(x)) : -slack(x);
  }

  /** The size against which the rounding of the slack is judged. */
  double terms(double[] x) {
    return Math.abs(b) + Vectors.absoluteDot(a, x);
  }

  /** How much a · x varies over a box. */
  double range(Box box) {
    double range = 0;
    for (int j = 0; j < a.length; j++) {
      range += Math.abs(a[j]) * box.width(j);
    }
    return range;
  }
}
