package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import java.util.Optional;
import org.mcondg.internal.form.Multipliers;

/**
 * Moves a point onto its constraints with a Jacobian from nearby, which is kept for every step (the
 * chord method). So each step costs only one evaluation.
 */
final class ChordSteps {
  private static final int MAX_STEPS = 15;

  /**
   * A broken inequality is aimed inside by this share of its violation, so that one step may do.
   */
  private static final double OVERSHOOT = 0.1;

  private final Program program;
  private final LocalPolyhedron set;
  private final CurvatureMemory curvature;
  private final double[][] jacobian;

  ChordSteps(Program program, LocalPolyhedron set, CurvatureMemory curvature, double[][] jacobian) {
    this.program = program;
    this.set = set;
    this.curvature = curvature;
    this.jacobian = jacobian;
  }

  /** A feasible point of unknown error, or nothing once a step fails to halve the violation. */
  Optional<Solution> from(
      Scalarization goal, double[] start, double[] startValues, Multipliers weights) {
    Merit merit = new Merit(program, goal);
    merit.measureConstraints(startValues, jacobian);
    double[] x = start;
    double[] values = startValues;
    for (int k = 0; k < MAX_STEPS; k++) {
      set.moveTo(x, () -> new double[program.n]);
      LocalModel model = new LocalModel(program, set, curvature, merit, x, jacobian);
      x = model.along(model.shortestFeasibleStep(overshot(values)), 1);
      if (!set.whole.contains(x, program.scales)) {
        break;
      }
      double[] before = values;
      values = program.values(x);
      if (Double.isNaN(merit.value(values))
          || !(merit.violation(values) < merit.violation(before) / 2)) {
        break;
      }
      if (program.isFeasible(x, values, jacobian)) {
        return Optional.of(
            new Solution(x, values, jacobian, weights, true, Double.POSITIVE_INFINITY));
      }
    }
    return Optional.empty();
  }

  private double[] overshot(double[] values) {
    double[] aimed = Arrays.copyOf(values, values.length);
    for (int c = program.m; c < program.size; c++) {
      aimed[c] += program.isEquality(c) ? 0 : OVERSHOOT * program.violation(c, values[c]);
    }
    return aimed;
  }
}
