package org.mcondg.region;

import java.util.Arrays;
import org.mcondg.internal.base.Vectors;

/**
 * The direction subproblem in a form that does not depend on the gradients' scales: with sᵢ the
 * range of slope i and s the least of them, maximise t subject to slopeᵢ/sᵢ + (s/sᵢ) t ≤ 0. Then θ
 * = −s t. Every built-in set but the box solves it in this form.
 */
final class Minimax {
  /**
   * The subproblem is solved again if the target's true θ is worse than reported by this share of
   * s.
   */
  private static final double GAP = 1e-13;

  private static final int RETRIES = 3;

  private Minimax() {}

  /** How a set maximises t subject to rowsᵢ · z + sharesᵢ t ≤ 0, where z stands for p − x. */
  @FunctionalInterface
  interface Solver {
    /** Returns t, and writes the target and each row's multiplier. */
    double solve(double[] shares, double[] target, double[] multipliers);
  }

  /** Divides each row by its range, in place, and solves. */
  static Direction direction(
      double[][] jacobian, double[] x, double[][] rows, double[] ranges, Solver solver) {
    if (!Double.isFinite(Vectors.max(ranges))) {
      throw new IllegalArgumentException(
          "A gradient times the width of the set overflows. Scale the objectives down.");
    }
    int m = ranges.length;
    double least = Arrays.stream(ranges).min().orElseThrow();
    double[] weights = new double[m];
    Direction best = Direction.toward(x, jacobian, x);
    if (least == 0) {
      Arrays.setAll(weights, i -> ranges[i] == 0 ? 1 : 0);
      return best.certifiedBy(Vectors.proportions(weights));
    }
    double[] shares = new double[m];
    for (int i = 0; i < m; i++) {
      shares[i] = least / ranges[i];
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] /= ranges[i];
      }
    }
    double[] target = new double[x.length];
    double t = solver.solve(shares, target, weights);
    Arrays.setAll(weights, i -> Math.max(0, weights[i]) * shares[i]);
    for (int retry = 0; t > 0; retry++) {
      Direction found = Direction.toward(target, jacobian, x);
      best = found.theta() < best.theta() ? found : best;
      double[] slopes = found.slopes();
      double promised = -t * least;
      if (retry == RETRIES || Vectors.max(slopes) <= promised + GAP * least) {
        break;
      }
      // The rounding of a steep objective's slope has swamped θ, so require a margin on that slope.
      for (int i = 0; i < m; i++) {
        double rounding = Math.ulp(Vectors.absoluteDot(jacobian[i], target) + ranges[i]);
        shares[i] += 2 * (Math.max(0, slopes[i] - promised) + rounding) / ranges[i] / t;
      }
      t = solver.solve(shares, target, new double[m]);
    }
    return best.certifiedBy(Vectors.proportions(weights));
  }
}
