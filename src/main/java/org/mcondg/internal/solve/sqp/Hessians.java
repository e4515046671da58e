package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.ConvexSet;

/**
 * The Hessian of each function at one point, from differences of gradients, in units of the scales.
 * Their weighted sum is made positive definite by a multiple of the identity (Nocedal and Wright
 * 2006, section 3.4).
 */
final class Hessians {
  /** A difference spans this share of its variable's scale, and a hundredth as much of its size. */
  private static final double SPACING = 1e-5;

  /** The least curvature in any direction, as a share of the largest. */
  private static final double RIDGE = 1e-12;

  private final double[] scales;

  /** Row j of each function's Hessian. */
  private final double[][][] rows;

  private final double[][] lagrangian;
  private double ridge;

  /** Costs a Jacobian for each variable. */
  Hessians(Program program, ConvexSet set, double[] x, double[][] jacobian) {
    int n = program.n;
    scales = program.scales.clone();
    rows = new double[n][program.size][n];
    lagrangian = new double[n][];
    double[][] there = new double[program.size][n];
    for (int j = 0; j < n; j++) {
      double[] probe = x.clone();
      double move = SPACING * (scales[j] + Math.abs(x[j]) / 100);
      probe[j] = set.clip(j, set.room(x, j, 1) > move ? x[j] + move : x[j] - move);
      program.functions.jacobian(probe, there);
      for (int i = 0; i < program.size; i++) {
        for (int k = 0; k < n; k++) {
          double entry = (there[i][k] - jacobian[i][k]) * scales[k] * scales[j] / (probe[j] - x[j]);
          double half = Double.isFinite(entry) ? entry / 2 : 0;
          rows[j][i][k] += half;
          rows[k][i][j] += half;
        }
      }
    }
  }

  /**
   * Sums the Hessians with these multipliers, and writes the inverse of the sum's diagonal.
   *
   * @param least the curvature to assume where the functions are straight
   */
  void weigh(double[] multipliers, double least, double[] inverseDiagonal) {
    ridge = least;
    for (int j = 0; j < rows.length; j++) {
      lagrangian[j] = Vectors.combination(multipliers, rows[j]);
      ridge = Math.max(ridge, RIDGE * Math.abs(lagrangian[j][j]));
    }
    Arrays.setAll(
        inverseDiagonal, j -> scales[j] * scales[j] / (Math.abs(lagrangian[j][j]) + ridge));
  }

  /** The inverse of the sum on some variables, for vectors that hold only those. */
  UnaryOperator<double[]> inverseOn(int[] free) {
    RealVector lengths =
        new ArrayRealVector(Arrays.stream(free).mapToDouble(j -> scales[j]).toArray());
    for (double shift = ridge;
        free.length > 0 && 0 < shift && Double.isFinite(shift);
        shift *= 10) {
      RealMatrix part = new Array2DRowRealMatrix(lagrangian, false).getSubMatrix(free, free);
      for (int k = 0; k < free.length; k++) {
        part.addToEntry(k, k, shift);
      }
      try {
        DecompositionSolver solver = new CholeskyDecomposition(part, 0, shift / 2).getSolver();
        return vector ->
            solver
                .solve(lengths.ebeMultiply(new ArrayRealVector(vector, false)))
                .ebeMultiply(lengths)
                .toArray();
      } catch (MathIllegalArgumentException indefinite) {
        // Try a larger shift.
      }
    }
    return vector -> new double[free.length];
  }
}
