package org.mcondg.internal.solve.sqp;

import java.util.Optional;
import java.util.function.BiPredicate;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.problem.Model;

/**
 * Solves one scalarization after another on the same problem, on one thread. What it learns of the
 * curvature in one solve speeds up the next. It evaluates the functions only inside the set.
 */
public interface ScalarSolver {
  /**
   * The solver that suits a set.
   *
   * @param scales the size of a large move in each variable, such as the width of its bounds
   * @param functions the m minimised objectives, followed by the constraints c(x) ≤ 0 or c(x) = 0
   * @param equalities for each function, whether it is an equality
   */
  static ScalarSolver of(
      ConvexSet set, double[] scales, Model functions, int m, boolean[] equalities) {
    Program program = new Program(functions, m, equalities, scales);
    return LocalPolyhedron.of(set)
        .<ScalarSolver>map(local -> new Sqp(program, local))
        .orElseGet(() -> new SimplicialDecomposition(program, set));
  }

  /** The solver for an evaluator's form, in its scaling. */
  static ScalarSolver of(Evaluator evaluator) {
    Form form = evaluator.form();
    return of(form.set, evaluator.scaling().scales, evaluator, form.m, form.equalities);
  }

  /** The same with measured Hessians, where the evaluator {@link Evaluator#affordsHessians}. */
  static ScalarSolver newton(Evaluator evaluator) {
    ScalarSolver solver = of(evaluator);
    if (evaluator.affordsHessians()) {
      solver.measureHessians();
    }
    return solver;
  }

  /**
   * Descends to a local minimum, from a point of the set that may violate the constraints.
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

  /** The multipliers that come closest to making a feasible point stationary, without a step. */
  Solution multipliersAt(Scalarization goal, double[] x, double[] values);

  /**
   * Moves an infeasible point onto the constraints with the last Jacobian, so for values alone. The
   * result is empty if that fails, as it may far from the last solve.
   */
  default Optional<Solution> restore(Scalarization goal, double[] x, double[] values) {
    return Optional.empty();
  }

  /** From now on takes Newton steps where it can, for n more Jacobians every few steps. */
  default void measureHessians() {}

  /** Forgets the curvature, before a solve far from the last one or in other scales. */
  void forget();

  /** Whether some step has shown that an objective, or a constraint that binds, is not convex. */
  boolean sawNegativeCurvature();
}
