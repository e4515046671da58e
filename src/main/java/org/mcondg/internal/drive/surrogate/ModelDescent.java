package org.mcondg.internal.drive.surrogate;

import java.util.Arrays;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.problem.Model;

/** Carries designs to the front of the model, a little inside its uncertain constraints. */
final class ModelDescent implements Model {
  /** A constraint is kept by this many of its standard deviations. */
  private static final double CAUTION = 1;

  /** It is also kept by this share of its usual size, which exceeds the solver's tolerance. */
  private static final double CLEARANCE = 1e-7;

  private static final int MAX_STEPS = 10;
  private static final double TOLERANCE = 1e-4;

  /** The small weight of every objective, which keeps a descent off weakly optimal designs. */
  private static final double SIDE = 1e-2;

  private final Emulator emulator;
  private final int m;
  private final ScalarSolver solver;
  private final double[] leastMargins;
  private final double[] margins;

  ModelDescent(Emulator emulator, DesignSpace space, History history) {
    this.emulator = emulator;
    m = emulator.functions.m;
    margins = new double[emulator.size];
    leastMargins = new double[emulator.size];
    for (int c = m; c < emulator.functions.size; c++) {
      leastMargins[c] = CLEARANCE * history.typicalSize(c);
    }
    solver =
        ScalarSolver.of(
            ConvexSet.of(space.region), space.extent.widths, this, m, new boolean[margins.length]);
  }

  /** Lowers one objective. */
  Forecast toEnd(Forecast start, int objective, double[] ranges) {
    double[] weights = new double[m];
    Arrays.setAll(weights, i -> (i == objective ? 1 : SIDE) / ranges[i]);
    return solve(start, weights, new double[m]);
  }

  /** Lowers all objectives by the same share of their ranges. */
  Forecast toFront(Forecast start, double[] ranges) {
    return solve(
        start,
        Arrays.stream(ranges).map(range -> SIDE / range).toArray(),
        Arrays.stream(ranges).map(range -> 1 / range).toArray());
  }

  private Forecast solve(Forecast start, double[] sumWeights, double[] maxWeights) {
    for (int c = m; c < margins.length; c++) {
      margins[c] = leastMargins[c] + CAUTION * start.spread(c);
    }
    double[] values = new double[margins.length];
    values(start.x, values);
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      return start;
    }
    Scalarization goal = new Scalarization(Arrays.copyOf(values, m), sumWeights, maxWeights);
    int[] steps = {0};
    return emulator.forecast(
        solver.solve(goal, start.x, values, TOLERANCE, (x, f) -> ++steps[0] < MAX_STEPS).x);
  }

  @Override
  public void values(double[] x, double[] values) {
    emulator.values(x, values);
    for (int c = m; c < margins.length; c++) {
      values[c] += margins[c];
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    emulator.jacobian(x, jacobian);
  }
}
