package org.mcondg.solver;

import org.mcondg.region.Region;

/**
 * One iteration of a method of your own, for {@link Method#custom}. The solver supplies the rest:
 * the stopping test, the limits, the counts and the trace.
 *
 * <pre>{@code
 * Method halfway = Method.custom("Halfway", () -> at -> {
 *   double[] x = at.x(), p = at.region().direction(at.jacobian(), x).target();
 *   Arrays.setAll(x, j -> (x[j] + p[j]) / 2);
 *   return x;
 * });
 * }</pre>
 */
@FunctionalInterface
public interface Stepper {
  /**
   * The next point, which must be feasible. Returning the current point says that no step was
   * found, and ends the run.
   */
  double[] next(Position at);

  /**
   * Where a run stands. Every objective is in the sign in which it is minimised, and every array is
   * a copy. A position is valid only during the call that receives it.
   */
  interface Position {
    /** The number of steps that the run has taken. */
    int iteration();

    /** The feasible set. */
    Region region();

    /** The current point. */
    double[] x();

    /** The gradients at the current point, one in each row. */
    double[][] jacobian();

    /** F at the current point. */
    double[] values();

    /**
     * F at a trial point, with NaN where an objective is undefined. It costs one evaluation. If the
     * budget is spent, this ends the run by an exception that the stepper must not catch.
     *
     * @throws IllegalArgumentException if the point is not feasible
     */
    double[] values(double[] point);
  }
}
