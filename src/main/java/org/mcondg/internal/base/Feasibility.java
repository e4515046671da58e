package org.mcondg.internal.base;

/**
 * What it means for a constraint to hold and to bind. Both compare its value with the size of its
 * terms, Σⱼ |zⱼ ∂ⱼc|, so neither depends on units.
 */
public final class Feasibility {
  /** The share of its terms by which any constraint, or any built-in set, may be missed. */
  public static final double HOLDS = 1e-10;

  private static final double BINDS = 1e-6;

  /**
   * Terms may be mere rounding if they are below this share of what a variable does over its scale.
   */
  private static final double NEAR_ZERO = 1e-16;

  /**
   * A variable beyond its scale counts as this share of itself, so that an offset loosens little.
   */
  private static final double OFFSET = 1e-4;

  private Feasibility() {}

  /** By how much a value breaks its constraint. */
  public static double violation(double value, boolean equality) {
    return equality ? Math.abs(value) : Math.max(0, value);
  }

  /** The violation that counts as none, for a constraint with this gradient at z. */
  public static double tolerance(SparseVector gradient, double[] z, double[] scales) {
    double terms = 0;
    double leastEffect = Double.POSITIVE_INFINITY;
    for (int k = 0; k < gradient.count(); k++) {
      int j = gradient.position(k);
      double size = Math.abs(z[j]);
      double slope = Math.abs(gradient.value(k));
      if (size > 0 && slope > 0 && slope < Double.POSITIVE_INFINITY) {
        double far = scales[j] + OFFSET * size;
        terms += slope * (size < far ? size : far);
        leastEffect = slope * scales[j] < leastEffect ? slope * scales[j] : leastEffect;
      }
    }
    return HOLDS * terms + Math.min(terms, NEAR_ZERO * leastEffect);
  }

  /** Whether a constraint with this value and gradient at z is met. */
  public static boolean holds(
      double value, boolean equality, SparseVector gradient, double[] z, double[] scales) {
    double violation = violation(value, equality);
    return violation == 0 || violation <= tolerance(gradient, z, scales);
  }

  /** Whether it is met with equality. */
  public static boolean binds(double value, SparseVector gradient, double[] z, double[] scales) {
    return Math.abs(value) <= BINDS / HOLDS * tolerance(gradient, z, scales);
  }
}
