package org.mcondg.internal.drive.descent;

import java.util.Arrays;
import org.mcondg.internal.base.Vectors;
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
  private static final int ROUNDS = 12;

  private WeightedSumDescent() {}

  /**
   * Returns the last point. The scales and the weights are measured again after each round, and the
   * rounds go on while they halve some objective's slope or the violation of the constraints.
   */
  static double[] from(Evaluator evaluator, boolean[] judged, double[] start, Observer observer) {
    int m = judged.length;
    ScalarSolver solver = ScalarSolver.newton(evaluator);
    double[] z = start;
    double[] values = evaluator.values(z);
    boolean pays = true;
    for (int round = 0; round < ROUNDS && pays; round++) {
      evaluator.scaling().fit(z, values, Scaling.unknownRanges(judged));
      SquaredViolation squares = new SquaredViolation(evaluator, new int[0]).weigh(z, values);
      double[] falls = evaluator.falls(z);
      double[] weights = new double[m];
      Arrays.setAll(weights, i -> judged[i] ? 1 / falls[i] : 0);
      int[] taken = {0};
      Solution end =
          solver.solve(
              new Scalarization(Arrays.copyOf(values, m), weights, new double[m]),
              z,
              values,
              1e-12,
              (point, there) ->
                  observer.stepped(point, there, false) && ++taken[0] < Descent.FIRST_ROUND);
      pays =
          taken[0] == Descent.FIRST_ROUND
              && (squares.of(end.values) < squares.of(values) / 4
                  || Vectors.dot(weights, evaluator.falls(end.x))
                      < Vectors.dot(weights, falls) - 0.5);
      z = end.x;
      values = end.values;
    }
    return z;
  }
}
