package org.mcondg.internal.form;

import org.mcondg.internal.base.SparseVector;

/**
 * What it means for a constraint to hold and to bind. Both compare its value with the size of its
 * terms, Σⱼ |zⱼ ∂ⱼc|, so neither depends on units.
 */
public final class Feasibility {
  private static final double HOLDS = 1e-10;
  private static final double BINDS = 1e-6;

  /**
   * A variable near 0 counts as this share of its scale, so that rounding in it is tolerated, but
   * it is never taken to be off by more than itself.
   */
  private static final double NEAR_ZERO = 1e-6;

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
    for (int k = 0; k < gradient.count(); k++) {
      int j = gradient.position(k);
      double size = Math.abs(z[j]);
      if (size > 0) {
        double loosened = size + Math.min(NEAR_ZERO * scales[j], size * (1 / HOLDS));
        double term = Math.abs(gradient.value(k)) * Math.min(loosened, scales[j] + OFFSET * size);
        terms += Double.isFinite(term) ? term : 0;
      }
    }
    return HOLDS * terms;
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
