package org.mcondg.catalog;

import java.util.stream.IntStream;
import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/** fᵢ = (i Σⱼ j xⱼ − 1)² on [−1, 1]ⁿ (Moré, Garbow and Hillstrom 1981; Mita et al. 2019). */
final class Mgh33 implements Model {
  private final double[] weights;

  private Mgh33(int n) {
    weights = IntStream.rangeClosed(1, n).asDoubleStream().toArray();
  }

  static Problem problem(int m, int n) {
    if (m < 1 || n < 1) {
      throw new IllegalArgumentException(
          "MGH33 needs m ≥ 1 and n ≥ 1, but got m = " + m + " and n = " + n + ".");
    }
    double first = n * (n + 1.0) * (2.0 * n + 1) / 3;
    return Problem.of("MGH33(" + m + ", " + n + ")", m, Box.cube(n, -1, 1), new Mgh33(n))
        .withLipschitz(
            Lipschitz.exact(IntStream.rangeClosed(1, m).mapToDouble(i -> first * i * i).toArray()));
  }

  @Override
  public void values(double[] x, double[] values) {
    double sum = weightedSum(x);
    for (int i = 0; i < values.length; i++) {
      double residual = (i + 1) * sum - 1;
      values[i] = residual * residual;
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    double sum = weightedSum(x);
    for (int i = 0; i < jacobian.length; i++) {
      double factor = 2 * (i + 1) * ((i + 1) * sum - 1);
      double[] gradient = jacobian[i];
      for (int j = 0; j < weights.length; j++) {
        gradient[j] = factor * weights[j];
      }
    }
  }

  private double weightedSum(double[] x) {
    double even = 0; // two sums, which the processor can add in parallel
    double odd = 0;
    int j = 0;
    for (; j < weights.length - 1; j += 2) {
      even += weights[j] * x[j];
      odd += weights[j + 1] * x[j + 1];
    }
    return even + odd + (j < weights.length ? weights[j] * x[j] : 0);
  }
}
