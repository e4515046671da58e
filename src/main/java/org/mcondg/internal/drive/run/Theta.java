package org.mcondg.internal.drive.run;

import java.util.Arrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.solve.sqp.LinearModel;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;

/**
 * θ for any form: the most that all objectives can fall together, with every function linearised.
 */
final class Theta {
  private static final int MAX_STEPS = 50;

  private Theta() {}

  /**
   * It is NaN where a gradient is not finite. Open bounds are cut as a {@link Window} cuts them.
   */
  static double of(Form form, double[] scales, double[] z, double[] values, double[][] jacobian) {
    if (!Vectors.isFinite(values) || !Arrays.stream(jacobian).allMatch(Vectors::isFinite)) {
      return Double.NaN;
    }
    if (form.size == form.m && !form.isLifted() && !form.set.isOpen()) {
      return form.problem.region().direction(jacobian, z).theta();
    }
    ConvexSet near = Window.around(form.set, z);
    double[] offsets = new double[form.size];
    // A constraint that is broken is moved to pass through the point.
    Arrays.setAll(offsets, c -> c < form.m || form.equalities[c] ? 0 : Math.min(0, values[c]));
    double least =
        Arrays.stream(jacobian, 0, form.m)
            .mapToDouble(g -> Vectors.absoluteDot(g, scales))
            .min()
            .orElseThrow();
    if (least < Double.MIN_NORMAL) {
      return 0;
    }
    double[] weights = new double[form.m];
    Arrays.fill(weights, 1 / least);
    Scalarization goal = new Scalarization(new double[form.m], new double[form.m], weights);
    int[] steps = {0};
    Solution end =
        ScalarSolver.of(
                near, scales, new LinearModel(z, offsets, jacobian), form.m, form.equalities)
            .solve(goal, z, offsets, 1e-20, (point, there) -> ++steps[0] < MAX_STEPS);
    return Math.min(0, least * goal.value(end.values));
  }
}
