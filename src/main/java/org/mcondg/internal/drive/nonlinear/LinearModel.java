package org.mcondg.internal.drive.nonlinear;

import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;
import org.mcondg.problem.Model;
import org.mcondg.region.Region;

/** Linear objectives and then linear constraints, on which SQP can run without an evaluation. */
final class LinearModel implements Model {
  private final double[] origin;
  private final double[] offsets;
  private final double[][] gradients;
  private final boolean[] equalities;

  /** Takes the functions' values at the origin, and says which constraints are equalities. */
  LinearModel(double[] origin, double[] offsets, double[][] gradients, boolean[] equalities) {
    this.origin = origin;
    this.offsets = offsets;
    this.gradients = gradients;
    this.equalities = equalities;
  }

  /** Descends from the origin. With no steps, it gives the multipliers there. */
  Solution solve(Region region, double[] scales, Scalarization goal, int steps) {
    int[] taken = {0};
    return ScalarSolver.of(region, scales, this, offsets.length - equalities.length, equalities)
        .solve(
            goal,
            origin,
            offsets,
            steps == 0 ? Double.POSITIVE_INFINITY : 1e-12,
            (z, values) -> ++taken[0] < steps);
  }

  @Override
  public void values(double[] z, double[] values) {
    double[] step = z.clone();
    Vectors.addScaled(step, -1, origin);
    for (int i = 0; i < offsets.length; i++) {
      values[i] = offsets[i] + Vectors.dot(gradients[i], step);
    }
  }

  @Override
  public void jacobian(double[] z, double[][] jacobian) {
    for (int i = 0; i < offsets.length; i++) {
      System.arraycopy(gradients[i], 0, jacobian[i], 0, z.length);
    }
  }
}
