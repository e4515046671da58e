package org.mcondg.metric;

/** The squared distance from a target to the region that a point dominates, as IGD+ uses it. */
final class Shortfall {
  private Shortfall() {}

  static double squared(double[] point, double[] target) {
    double sum = 0;
    for (int i = 0; i < target.length; i++) {
      sum += term(point[i], target[i]);
    }
    return sum;
  }

  /** One objective's part of the square. */
  static double term(double value, double target) {
    double shortfall = Math.max(0, value - target);
    return shortfall * shortfall;
  }

  /**
   * How much a term grows between two values. Comparing points by this, not by their squares, keeps
   * a large shortfall that they share from hiding a small difference.
   */
  static double change(double from, double to, double target) {
    double before = Math.max(from, target);
    double after = Math.max(to, target);
    return (after - before) * ((after - target) + (before - target));
  }
}
