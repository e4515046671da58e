package org.mcondg.internal.solve.lp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * Minimises ½ λᵀGλ − bᵀλ over weights λ ≥ 0 that sum to 1, by Wolfe's active-set method (1976).
 * Hipparchus's quadratic solver is iterative, and stops far short of the digits needed here.
 */
public final class MinNormWeights {
  /** Added to the diagonal, as a share of it, since parallel gradients make G singular. */
  private static final double RIDGE = 1e-15;

  private MinNormWeights() {}

  /** The weights; still feasible, if not optimal, where rounding defeats the method. */
  public static double[] minimize(double[][] gram, double[] linear) {
    int m = linear.length;
    double[] weights = new double[m];
    boolean[] active = new boolean[m];
    weights[0] = 1;
    active[0] = true;
    for (int round = 0; round < 5 * m; round++) {
      int entering = steepest(gram, linear, weights);
      if (active[entering]) {
        break;
      }
      active[entering] = true;
      boolean blocked = true;
      while (blocked) {
        blocked = descend(gram, linear, weights, active);
      }
      if (!active[entering]) {
        break;
      }
    }
    return weights;
  }

  private static int steepest(double[][] gram, double[] linear, double[] weights) {
    int steepest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < weights.length; i++) {
      double slope = -linear[i];
      for (int j = 0; j < weights.length; j++) {
        slope += gram[i][j] * weights[j];
      }
      if (slope < least) {
        steepest = i;
        least = slope;
      }
    }
    return steepest;
  }

  /** Moves towards the best weights on the active set, and tells whether one reached 0 first. */
  private static boolean descend(
      double[][] gram, double[] linear, double[] weights, boolean[] active) {
    int[] rows = IntStream.range(0, weights.length).filter(i -> active[i]).toArray();
    int k = rows.length;
    double[][] system = new double[k + 1][k + 1];
    double[] right = new double[k + 1];
    for (int a = 0; a < k; a++) {
      for (int b = 0; b < k; b++) {
        system[a][b] = gram[rows[a]][rows[b]] * (a == b ? 1 + RIDGE : 1);
      }
      system[a][k] = 1;
      system[k][a] = 1;
      right[a] = linear[rows[a]];
    }
    right[k] = 1;
    DecompositionSolver solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(system), Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      return false;
    }
    double[] best = solver.solve(new ArrayRealVector(right, false)).toArray();
    if (!Arrays.stream(best).allMatch(Double::isFinite)) {
      return false;
    }
    double t = 1;
    int leaving = -1;
    for (int a = 0; a < k; a++) {
      double weight = weights[rows[a]];
      if (best[a] < 0 && weight / (weight - best[a]) <= t) {
        t = weight / (weight - best[a]);
        leaving = rows[a];
      }
    }
    for (int a = 0; a < k; a++) {
      weights[rows[a]] = Math.max(0, weights[rows[a]] + t * (best[a] - weights[rows[a]]));
    }
    if (leaving >= 0) {
      weights[leaving] = 0;
      active[leaving] = false;
    }
    return leaving >= 0;
  }
}
