package org.mcondg.catalog;

import java.util.Arrays;
import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/** f₁ = (2x₁ − 1)², fᵢ = i (2xᵢ₋₁ − xᵢ)² on [−1, 1]³ (Toint 1983; Mita et al. 2019). */
final class Toi8 implements Model {
  static Problem problem() {
    return Problem.of("Toi8", 3, Box.cube(3, -1, 1), new Toi8())
        .withLipschitz(Lipschitz.exact(8, 20, 30));
  }

  @Override
  public void values(double[] x, double[] values) {
    for (int i = 0; i < 3; i++) {
      values[i] = (i + 1) * residual(x, i) * residual(x, i);
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    for (int i = 0; i < 3; i++) {
      Arrays.fill(jacobian[i], 0);
      jacobian[i][Math.max(0, i - 1)] = 4 * (i + 1) * residual(x, i);
      if (i > 0) {
        jacobian[i][i] = -2 * (i + 1) * residual(x, i);
      }
    }
  }

  private static double residual(double[] x, int i) {
    return i == 0 ? 2 * x[0] - 1 : 2 * x[i - 1] - x[i];
  }
}
