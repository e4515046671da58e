package org.mcondg.internal.solve.sqp;

import org.mcondg.internal.form.Multipliers;

/** Where the solve of a scalarization ended. Objectives come before constraints in each array. */
public final class Solution {
  /** The last point. It is the very array that the functions were given. */
  public final double[] x;

  public final double[] values;

  /** The gradients at x. The next solve overwrites them. */
  public final double[][] jacobian;

  /** The weights of the Lagrangian that is stationary at a solution. */
  public final Multipliers multipliers;

  /** Whether each constraint holds. */
  public final boolean feasible;

  /** The solver's guess at how far the scalarization could still fall; infinite if infeasible. */
  public final double error;

  Solution(
      double[] x,
      double[] values,
      double[][] jacobian,
      Multipliers multipliers,
      boolean feasible,
      double error) {
    this.x = x;
    this.values = values;
    this.jacobian = jacobian;
    this.multipliers = multipliers;
    this.feasible = feasible;
    this.error = feasible ? error : Double.POSITIVE_INFINITY;
  }
}
