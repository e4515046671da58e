package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Feasibility;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;
import org.mcondg.internal.verify.FrontVerifier;
import org.mcondg.problem.Problem;

/**
 * The weights of the objectives and constraints that come closest to making a design stationary.
 * They are the multipliers of one quadratic subproblem there, so they cost one value and one
 * Jacobian.
 */
final class KktMultipliers {
  /**
   * A constraint with a multiplier binds within this share, since a design may be only nearly
   * optimal.
   */
  private static final double HOLDING = 1e-3;

  /** A multiplier that moves the scaled objectives by less than this is the solver's noise. */
  private static final double NOISE = 1e-6;

  private final Problem problem;
  private final double[] scales;
  private final double[] ranges;
  private @Nullable Evaluator compiled;

  KktMultipliers(Problem problem, double[] scales, double[] ranges) {
    this.problem = problem;
    this.scales = scales;
    this.ranges = ranges;
  }

  /**
   * The stationarity gap, then a weight for each minimised objective, then a multiplier for each
   * constraint of the problem, which is NaN if the constraint does not bind.
   */
  synchronized double[] at(double[] x) {
    if (compiled == null) {
      compiled = new Evaluator(Form.asDeclared(problem, List.of()), Budget.unlimited(problem.n()));
      compiled.scaling().adopt(Arrays.copyOf(scales, compiled.form().dimension()));
    }
    Evaluator evaluator = compiled;
    int m = problem.m();
    double[] z = evaluator.lift(x);
    double[] values = evaluator.values(z);
    double[] weights = Arrays.stream(ranges).map(range -> 1 / range).toArray();
    Solution solution =
        ScalarSolver.of(evaluator)
            .multipliersAt(
                new Scalarization(Arrays.copyOf(values, m), new double[m], weights), z, values);
    double[] row = new double[1 + evaluator.form().statedSize];
    row[0] = FrontVerifier.gapAt(evaluator, z, values, solution.multipliers, ranges);
    double[] own = evaluator.scaling().scales;
    for (int i = 0; i < row.length - 1; i++) {
      double size = i < m ? ranges[i] : Vectors.absoluteDot(solution.jacobian[i], own);
      double multiplier = solution.multipliers.ofFunctions[i];
      boolean noise = Math.abs(multiplier) * size < NOISE;
      boolean binds =
          i < m
              || Feasibility.binds(values[i], SparseVector.viewOf(solution.jacobian[i]), z, own)
              || (!noise && Math.abs(values[i]) <= HOLDING * size);
      row[1 + i] = !binds ? Double.NaN : noise ? 0 : multiplier;
    }
    return row;
  }
}
