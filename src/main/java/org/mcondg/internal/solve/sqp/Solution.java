package org.mcondg.internal.solve.sqp;

import org.mcondg.internal.base.Vectors;

/** Where the solve of a scalarization ended. Objectives come before constraints in each array. */
public final class Solution {
  /** The last point. It is the very array that the functions were given. */
  public final double[] x;

  public final double[] values;

  /** The gradients at x. The next solve overwrites them. */
  public final double[][] jacobian;

  /** The weight of each function in the Lagrangian that is stationary at a solution. */
  public final double[] multipliers;

  /** Whether each constraint holds, to 10⁻¹⁰ of the size of its terms. */
  public final boolean feasible;

  /** An estimate of how far the scalarization could still fall; infinite if x is infeasible. */
  public final double error;

  /**
   * A bound on the conditional gradient gap of the Lagrangian, plus the slack in the constraints.
   * If the problem is convex, the weighted sum of objectives can fall by no more than this.
   */
  public final double gap;

  Solution(
      double[] x,
      double[] values,
      double[][] jacobian,
      double[] multipliers,
      boolean feasible,
      double error,
      double gap) {
    this.gap = gap;
    this.x = x;
    this.values = values;
    this.jacobian = jacobian;
    this.multipliers = multipliers;
    this.feasible = feasible;
    this.error = feasible ? error : Double.POSITIVE_INFINITY;
  }

  /** The gradient of the Lagrangian at x. */
  public double[] lagrangianGradient() {
    double[] gradient = new double[x.length];
    for (int i = 0; i < multipliers.length; i++) {
      if (multipliers[i] != 0) {
        Vectors.addScaled(gradient, multipliers[i], jacobian[i]);
      }
    }
    return gradient;
  }
}
