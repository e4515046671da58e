package org.mcondg.internal.solve.sqp;

import java.util.Optional;
import java.util.function.BiPredicate;
import org.mcondg.problem.Model;
import org.mcondg.region.Region;

/**
 * Solves one scalarization after another on the same problem, on one thread. What it learns of the
 * curvature in one solve speeds up the next. It evaluates the functions only inside the region.
 */
public interface ScalarSolver {
  /**
   * The solver that suits a region.
   *
   * @param functions the m minimised objectives, followed by the constraints c(x) ≤ 0 or c(x) = 0
   * @param equalities for each of those constraints, whether it is an equality
   * @param scales the size of a large move in each variable, such as the width of its bounds
   */
  static ScalarSolver of(
      Region region, double[] scales, Model functions, int m, boolean[] equalities) {
    Program program = new Program(functions, m, equalities, scales);
    return LocalPolyhedron.of(region)
        .<ScalarSolver>map(set -> new Sqp(program, set))
        .orElseGet(() -> new SimplicialDecomposition(program, region));
  }

  /** The violation of a constraint that counts as none. It does not depend on units. */
  static double tolerance(double[] gradient, double[] x, double[] scales) {
    return Program.tolerance(gradient, x, scales);
  }

  /**
   * Descends to a local minimum, from a point of the region that may violate the constraints.
   *
   * @param values the functions at x, all finite
   * @param tolerance how far above the minimum the scalarization may end
   * @param proceed sees x and the functions after each step, and returns false to end the solve
   */
  Solution solve(
      Scalarization goal,
      double[] x,
      double[] values,
      double tolerance,
      BiPredicate<double[], double[]> proceed);

  /**
   * Moves an infeasible point onto the constraints with the last Jacobian, so for values alone. The
   * result is empty if that fails, as it may far from the last solve.
   */
  default Optional<Solution> restore(Scalarization goal, double[] x, double[] values) {
    return Optional.empty();
  }

  /** Forgets the curvature, before a solve far from the last one. */
  void forget();

  /** Whether some step has shown that an objective, or a constraint that binds, is not convex. */
  boolean sawNegativeCurvature();
}
