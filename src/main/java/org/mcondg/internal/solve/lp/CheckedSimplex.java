package org.mcondg.internal.solve.lp;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.base.Vectors;

/**
 * Runs {@link DualSimplex}, checks its answer against freshly computed slopes, and solves again if
 * rounding has spoilt it. It also rescales Jacobians near the limits of a double.
 */
final class CheckedSimplex {
  /** A slope may exceed τ by this share of the smallest objective's terms. */
  static final double GAP = 1e-10;

  /** Rows that differ in size by more than this would cost a tie four digits or more. */
  private static final double FAR_APART = 1e4;

  /** Beyond this size of the rows, or its inverse, ratios of costs could overflow or underflow. */
  private static final double EXTREME = 0x1p800;

  private static final double RESCALE = 0x1p300;

  /** No weights can balance rows this far apart, so the smallest counts as 0, and with it θ. */
  private static final double OUT_OF_RANGE = 1e300;

  /** The dual weights of the last answer. */
  final double[] weights;

  private final DualSimplex lp;
  private final double[] lower;
  private final double[] upper;
  private final double[] d;
  private final double[] terms;
  private final double[] polished;
  private final double[] polishedSlopes;

  CheckedSimplex(double[] lower, double[] upper, int m) {
    Heap.require(
        (m + BoxProgram.VECTORS) * (lower.length + m),
        "The subproblem on this many objectives and variables");
    this.lower = lower;
    this.upper = upper;
    lp = new DualSimplex(lower, upper, m);
    d = new double[lower.length];
    terms = new double[m];
    weights = new double[m];
    polished = new double[lower.length];
    polishedSlopes = new double[m];
  }

  /** As {@link BoxProgram#solve}. */
  double solve(double[][] jacobian, double[] x, double[] target, double[] slopes) {
    double size = lp.measure(jacobian);
    if (!Double.isFinite(size)) {
      return Double.NaN;
    }
    if (lp.sizes.differBy(OUT_OF_RANGE)) {
      double[][] cleared = jacobian.clone();
      cleared[lp.sizes.smallest] = new double[x.length];
      return solve(cleared, x, target, slopes);
    }
    if (size > EXTREME || (lp.sizes.anyBelow(1 / EXTREME) && size < EXTREME / RESCALE)) {
      return solveRescaled(size > EXTREME ? 1 / RESCALE : RESCALE, jacobian, x, target, slopes);
    }
    lp.solve(jacobian, x);
    lp.answer(target, d);
    lp.weights(weights);
    Vectors.times(jacobian, d, slopes);
    double theta = Vectors.max(slopes);
    // A cheap, sufficient form of the test below: each row's terms lie between |θ| and the size.
    if (Math.abs(theta - lp.tau()) + Math.ulp(1.0) * size < -GAP * theta) {
      return theta;
    }
    Vectors.terms(jacobian, d, terms);
    double noise = GAP * terms[lp.sizes.smallest];
    boolean farApart = lp.sizes.differBy(FAR_APART);
    double worstCase = worstWithRounding(slopes, terms);
    if (worstCase - lp.tau() > noise || lp.tau() - theta > noise) {
      polish(jacobian, target, worstCase, slopes);
      theta = Vectors.max(slopes);
    }
    if (theta < 0) {
      return theta;
    }
    boolean sound =
        !(farApart || lp.sizes.anyRises(jacobian, target, slopes, GAP))
            || breakTiesAtZero(jacobian, x, target, slopes);
    // Every slope at d = 0 is 0, so stay at x unless the target does better.
    if (!sound || Vectors.sum(slopes) >= -noise) {
      System.arraycopy(x, 0, target, 0, x.length);
      Arrays.fill(slopes, 0);
    }
    return 0;
  }

  /** Scaling by a power of 2 is exact, and leaves the target unchanged. */
  private double solveRescaled(
      double factor, double[][] jacobian, double[] x, double[] target, double[] slopes) {
    double[][] rescaled = new double[jacobian.length][x.length];
    for (int i = 0; i < jacobian.length; i++) {
      for (int j = 0; j < x.length; j++) {
        rescaled[i][j] = lower[j] < upper[j] ? factor * jacobian[i][j] : 0;
      }
    }
    double theta = solve(rescaled, x, target, slopes);
    MathArrays.scaleInPlace(1 / factor, slopes);
    return theta / factor;
  }

  /** Whether the last answer was the only solution. */
  boolean wasUnique() {
    return lp.isUnique();
  }

  /** Makes the next start a cold one. */
  void forget() {
    lp.forget();
  }

  void boundsChanged() {
    lp.setBounds(lower, upper);
  }

  /** The largest that any of these slopes might be, had its terms been summed another way. */
  static double worstWithRounding(double[] slopes, double[] terms) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < slopes.length; i++) {
      worst = Math.max(worst, slopes[i] + Math.ulp(1.0) * terms[i]);
    }
    return worst;
  }

  /**
   * Solves again where the rounding of large terms swamps a small θ, and keeps the better answer.
   */
  private void polish(double[][] jacobian, double[] target, double worstCase, double[] slopes) {
    lp.polish(jacobian, terms);
    refinedAnswer(lp, jacobian, polished, polishedSlopes);
    if (Vectors.max(polishedSlopes) < Math.min(0, worstCase)) {
      System.arraycopy(polished, 0, target, 0, target.length);
      System.arraycopy(polishedSlopes, 0, slopes, 0, slopes.length);
      lp.weights(weights);
    }
  }

  /**
   * Breaks the ties at θ = 0 again with a row of zeros added. That row fixes τ at exactly 0, where
   * the real rows do so only up to rounding. Returns whether no slope of the new answer is
   * positive.
   */
  private boolean breakTiesAtZero(
      double[][] jacobian, double[] x, double[] target, double[] slopes) {
    double[][] padded = Arrays.copyOf(jacobian, jacobian.length + 1);
    padded[jacobian.length] = new double[x.length];
    DualSimplex wider = new DualSimplex(lower, upper, padded.length);
    wider.measure(padded);
    wider.solve(padded, x);
    double[] paddedSlopes = new double[padded.length];
    refinedAnswer(wider, padded, target, paddedSlopes);
    System.arraycopy(paddedSlopes, 0, slopes, 0, slopes.length);
    return !wider.sizes.anyRises(jacobian, target, slopes, GAP);
  }

  private void refinedAnswer(
      DualSimplex solved, double[][] jacobian, double[] target, double[] slopes) {
    solved.answer(target, d);
    Vectors.times(jacobian, d, slopes);
    solved.refine(slopes);
    solved.answer(target, d);
    Vectors.times(jacobian, d, slopes);
  }
}
