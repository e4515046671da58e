package org.mcondg.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/**
 * fᵢ = ½ Σⱼ aᵢⱼ (xⱼ − cᵢⱼ)² on [−1, 1]ⁿ, with random a in [1, 2] and c in [−2, 2]. Its gradients
 * are dense and as cheap as dense gradients can be, which leaves the solver's own cost nowhere to
 * hide.
 */
final class Bowls implements Model {
  private final double[][] steepness;
  private final double[][] centres;

  private Bowls(int m, int n) {
    SplittableRandom random = new SplittableRandom(1);
    steepness = new double[m][];
    centres = new double[m][];
    Arrays.setAll(steepness, i -> random.doubles(n, 1, 2).toArray());
    Arrays.setAll(centres, i -> random.doubles(n, -2, 2).toArray());
  }

  static Problem of(int m, int n) {
    double[] constants = new double[m];
    Arrays.fill(constants, 2);
    return Problem.of("Bowls", m, Box.cube(n, -1, 1), new Bowls(m, n))
        .withLipschitz(Lipschitz.exact(constants));
  }

  @Override
  public void values(double[] x, double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = 0;
      for (int j = 0; j < x.length; j++) {
        values[i] += steepness[i][j] * (x[j] - centres[i][j]) * (x[j] - centres[i][j]) / 2;
      }
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    for (int i = 0; i < jacobian.length; i++) {
      double[] gradient = jacobian[i];
      double[] a = steepness[i];
      double[] c = centres[i];
      for (int j = 0; j < x.length; j++) {
        gradient[j] = a[j] * (x[j] - c[j]);
      }
    }
  }
}
