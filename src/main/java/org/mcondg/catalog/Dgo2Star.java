package org.mcondg.catalog;

import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/**
 * f₁ = (x − 2)², f₂ = 9 − √(81 − x²) on [−5, 5]: the paper's variant of DGO2 (Huband et al. 2006).
 */
final class Dgo2Star implements Model {
  static Problem problem() {
    return Problem.of("DGO2*", 2, Box.cube(1, -5, 5), new Dgo2Star())
        .withLipschitz(Lipschitz.exact(2, 81 / (56 * Math.sqrt(56))));
  }

  @Override
  public void values(double[] x, double[] values) {
    values[0] = (x[0] - 2) * (x[0] - 2);
    values[1] = x[0] * x[0] / (9 + Math.sqrt(81 - x[0] * x[0])); // no cancellation near 0
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    jacobian[0][0] = 2 * (x[0] - 2);
    jacobian[1][0] = x[0] / Math.sqrt(81 - x[0] * x[0]);
  }
}
