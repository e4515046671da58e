package org.mcondg.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/**
 * fᵢ = Σⱼ aᵢⱼ φ(xⱼ + κ xⱼ₊₁ − cᵢⱼ) on [−1, 1]ⁿ, with c uniform in ±1.5, so that the box binds, and
 * log a uniform. The coupling κ and the range of a set the conditioning. It counts its calls.
 */
final class ChainedLosses implements Model {
  enum Loss {
    QUADRATIC,
    QUARTIC,
    HUBER,
    CAUCHY;

    double value(double u) {
      return switch (this) {
        case QUADRATIC -> u * u;
        case QUARTIC -> u * u * (1 + u * u);
        case HUBER -> Math.sqrt(1 + u * u);
        case CAUCHY -> Math.log(1 + u * u);
      };
    }

    double slope(double u) {
      return switch (this) {
        case QUADRATIC -> 2 * u;
        case QUARTIC -> u * (2 + 4 * u * u);
        case HUBER -> u / Math.sqrt(1 + u * u);
        case CAUCHY -> 2 * u / (1 + u * u);
      };
    }
  }

  int valueCalls;
  int jacobianCalls;
  private final Loss loss;
  private final double coupling;
  private final double steepest;
  private final double[][] steepness;
  private final double[][] centres;
  private final int n;

  ChainedLosses(Loss loss, int m, int n, double steepest, double coupling) {
    this.loss = loss;
    this.coupling = coupling;
    this.steepest = steepest;
    this.n = n;
    SplittableRandom random = new SplittableRandom(n + m);
    steepness = new double[m][];
    centres = new double[m][];
    Arrays.setAll(steepness, i -> random.doubles(n).map(u -> Math.pow(steepest, u)).toArray());
    Arrays.setAll(centres, i -> random.doubles(n, -1.5, 1.5).toArray());
  }

  Problem problem() {
    String name =
        String.format(
            Locale.ROOT,
            "%s, a to %.0f, κ = %s",
            loss.name().toLowerCase(Locale.ROOT),
            steepest,
            coupling);
    return Problem.of(name, centres.length, Box.cube(n, -1, 1), this);
  }

  String json() {
    return String.format(
        "{\"loss\": \"%s\", \"coupling\": %s, \"steepness\": %s, \"centres\": %s}",
        loss, coupling, Arrays.deepToString(steepness), Arrays.deepToString(centres));
  }

  @Override
  public void values(double[] x, double[] values) {
    valueCalls++;
    for (int i = 0; i < values.length; i++) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        sum += steepness[i][j] * loss.value(residual(x, i, j));
      }
      values[i] = sum;
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    jacobianCalls++;
    for (int i = 0; i < jacobian.length; i++) {
      double before = steepness[i][n - 1] * loss.slope(residual(x, i, n - 1));
      for (int j = 0; j < n; j++) {
        double slope = steepness[i][j] * loss.slope(residual(x, i, j));
        jacobian[i][j] = slope + coupling * before;
        before = slope;
      }
    }
  }

  private double residual(double[] x, int i, int j) {
    return x[j] + coupling * x[j + 1 < n ? j + 1 : 0] - centres[i][j];
  }
}
