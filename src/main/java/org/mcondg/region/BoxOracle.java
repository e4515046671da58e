package org.mcondg.region;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The direction subproblem over a box: minimise τ subject to J d ≤ τ, where d = p − x.
 *
 * <p>Far from the Pareto set one objective alone sets θ, and the vertex that is best for it is the
 * answer. Otherwise {@link DualSimplex} finds it.
 */
final class BoxOracle implements Region.Oracle {
  /** A slope may exceed τ by this share of the smallest objective's terms before we polish. */
  private static final double GAP = 1e-10;

  /** Rows that differ in size by more than this would cost a tie four digits or more. */
  private static final double FAR_APART = 1e4;

  private final double[] lower;
  private final double[] upper;
  private final double[] width;
  private final double[] d;
  private final int m;
  private @Nullable DualSimplex simplex;

  /** The objective that alone set θ last time, or −1. */
  private int leader;

  BoxOracle(double[] lower, double[] upper, double[] width, int m) {
    this.lower = lower;
    this.upper = upper;
    this.width = width;
    this.m = m;
    d = new double[lower.length];
  }

  @Override
  public double solve(double[][] jacobian, double[] x, double[] target, double[] slopes) {
    if (leader >= 0 && leadersVertex(jacobian[leader], x, target)) {
      Vectors.times(jacobian, d, slopes);
      if (leaderIsLargest(slopes)) {
        return slopes[leader];
      }
    }
    if (simplex == null) {
      simplex = new DualSimplex(lower, upper, width, m);
    }
    return solveBy(simplex, jacobian, x, target, slopes);
  }

  /** Forgets the last answer, so that the next depends on its arguments alone. */
  void forget() {
    leader = -1;
    if (simplex != null) {
      simplex.forget();
    }
  }

  boolean fits(int objectives) {
    return m == objectives;
  }

  /** The dual weights of an answer found after {@link #forget}, which is always by the simplex. */
  double[] weights() {
    double[] weights = new double[m];
    Objects.requireNonNull(simplex).weights(weights);
    return weights;
  }

  /**
   * Writes the vertex that is best for one gradient, and tells whether it is the only such point.
   */
  private boolean leadersVertex(double[] gradient, double[] x, double[] target) {
    boolean unique = true;
    for (int j = 0; j < d.length; j++) {
      target[j] = Vectors.bySign(gradient[j], upper[j], lower[j]);
      d[j] = target[j] - x[j];
      unique &= gradient[j] != 0;
    }
    return unique;
  }

  private boolean leaderIsLargest(double[] slopes) {
    for (double slope : slopes) {
      if (!(slope <= slopes[leader] && Double.isFinite(slope))) {
        return false;
      }
    }
    return true;
  }

  private double solveBy(
      DualSimplex lp, double[][] jacobian, double[] x, double[] target, double[] slopes) {
    if (!lp.solve(jacobian, x)) {
      return Double.NaN;
    }
    leader = lp.soleRow();
    lp.target(target);
    double theta = slopesToward(target, jacobian, x, slopes);
    double noise = GAP * Vectors.absoluteDot(jacobian[lp.smallestRow()], d);
    boolean farApart = lp.rowsDifferBy(FAR_APART);
    double doubted = lp.worstWithRounding(slopes);
    if (doubted - lp.tau() > noise || lp.tau() - theta > noise) {
      polish(lp, jacobian, x, target, doubted, slopes);
      theta = slopesToward(target, jacobian, x, slopes);
    }
    if (theta >= 0 && farApart) {
      breakTiesAtZero(jacobian, x, target);
      slopesToward(target, jacobian, x, slopes);
    }
    // Every slope at d = 0 is 0, so a target that does no better than that loses to staying.
    if (theta >= 0 && sum(slopes) >= -noise) {
      System.arraycopy(x, 0, target, 0, x.length);
      Arrays.fill(slopes, 0);
    }
    return Math.min(0, theta);
  }

  /**
   * Solves again where the rounding of large terms swamps a small θ, and keeps the better answer.
   */
  private void polish(
      DualSimplex lp,
      double[][] jacobian,
      double[] x,
      double[] target,
      double toBeat,
      double[] slopes) {
    lp.polish(d);
    double[] polished = new double[x.length];
    lp.target(polished);
    if (slopesToward(polished, jacobian, x, slopes) < Math.min(0, toBeat)) {
      System.arraycopy(polished, 0, target, 0, x.length);
    }
  }

  /**
   * Where large rows hold θ at 0, their rounding swamps the small ones. A row of zeros adds none.
   */
  private void breakTiesAtZero(double[][] jacobian, double[] x, double[] target) {
    double[][] padded = Arrays.copyOf(jacobian, m + 1);
    padded[m] = new double[x.length];
    DualSimplex lp = new DualSimplex(lower, upper, width, m + 1);
    lp.solve(padded, x);
    lp.target(target);
  }

  private double slopesToward(double[] target, double[][] jacobian, double[] x, double[] slopes) {
    for (int j = 0; j < d.length; j++) {
      d[j] = target[j] - x[j];
    }
    Vectors.times(jacobian, d, slopes);
    return Vectors.max(slopes);
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
