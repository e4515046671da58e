package org.mcondg.internal.drive.descent;

import java.util.Arrays;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Scaling;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;

/**
 * Newton's method on a weighted sum of objectives, from a point that need not be feasible. Far from
 * the answer, the points that are feasible, or no worse in any objective, can form a long and
 * narrow valley. This method need not keep to it.
 */
final class WeightedSumDescent {
  /** The scales and the weights are measured again after each round. */
  private static final int ROUNDS = 12;

  private WeightedSumDescent() {}

  /** Returns the last point. */
  static double[] from(Evaluator evaluator, boolean[] judged, double[] start, Observer observer) {
    int m = judged.length;
    ScalarSolver solver = ScalarSolver.newton(evaluator);
    double[] z = start;
    double[] values = evaluator.values(z);
    int[] taken = {0};
    boolean[] goesOn = {true};
    for (int round = 0;
        round < ROUNDS && goesOn[0] && taken[0] == round * Descent.FIRST_ROUND;
        round++) {
      evaluator.scaling().fit(z, values, Scaling.unknownRanges(judged));
      double[] weights = evaluator.falls(z);
      Arrays.setAll(weights, i -> judged[i] ? 1 / weights[i] : 0);
      Solution end =
          solver.solve(
              new Scalarization(Arrays.copyOf(values, m), weights, new double[m]),
              z,
              values,
              1e-12,
              (point, there) -> {
                goesOn[0] = observer.stepped(point, there, false);
                return ++taken[0] % Descent.FIRST_ROUND > 0 && goesOn[0];
              });
      z = end.x;
      values = end.values;
    }
    return z;
  }
}
