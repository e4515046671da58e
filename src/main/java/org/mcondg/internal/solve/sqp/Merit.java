package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import org.mcondg.internal.base.Vectors;

/**
 * The ℓ₁ merit function of the line search: the scalarization plus a penalty on each constraint's
 * violation (Han 1977; Powell 1978).
 */
final class Merit {
  /** The limit on each penalty, for a constraint scaled to size 1. */
  private static final double HIGHEST_PENALTY = 1e6;

  /** A penalty is at least this many times its multiplier. */
  private static final double SAFETY = 1.5;

  final Scalarization goal;
  private final Program program;
  private final double[] penalties;

  /** The size of each constraint. It never grows, so the limits on the penalties settle. */
  private final double[] sizes;

  Merit(Program program, Scalarization goal) {
    this.program = program;
    this.goal = goal;
    penalties = new double[program.size];
    sizes = new double[program.size];
    Arrays.fill(sizes, Double.POSITIVE_INFINITY);
  }

  void measureConstraints(double[] values, double[][] jacobian) {
    for (int c = program.m; c < program.size; c++) {
      double size = Math.max(program.norm(jacobian[c]), Math.abs(values[c]));
      sizes[c] = size > 0 ? Math.min(sizes[c], size) : sizes[c];
    }
  }

  double penaltyLimit(int constraint) {
    return HIGHEST_PENALTY / sizes[constraint];
  }

  /** Raises each penalty above its multiplier, or lets it fall part of the way there. */
  void follow(double[] multipliers) {
    for (int c = program.m; c < program.size; c++) {
      double needed = SAFETY * Math.abs(multipliers[c]);
      penalties[c] = Math.min(penaltyLimit(c), Math.max(needed, (3 * needed + penalties[c]) / 4));
    }
  }

  /** The sum of the violations, each as a share of its constraint's size. */
  double violation(double[] values) {
    double sum = 0;
    for (int c = program.m; c < program.size; c++) {
      sum += program.violation(c, values[c]) / sizes[c];
    }
    return sum;
  }

  /** How far rounding in x and in the functions can move the value. */
  double rounding(double[] x, double[] values, double[][] jacobian) {
    double rounding = 0;
    for (int i = 0; i < program.size; i++) {
      double weight = i < program.m ? goal.sumWeights[i] + goal.maxWeights[i] : penalties[i];
      if (weight > 0) {
        rounding +=
            weight * (4 * Math.ulp(values[i]) + Math.ulp(Vectors.absoluteDot(jacobian[i], x)));
      }
    }
    return rounding;
  }

  /** NaN unless every function is finite. */
  double value(double[] values) {
    double merit = goal.value(values);
    for (int c = program.m; c < program.size; c++) {
      merit += penalties[c] * program.violation(c, values[c]) + 0 * values[c];
    }
    return Double.isFinite(merit) ? merit : Double.NaN;
  }
}
