package org.mcondg.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.util.MathArrays;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Quadratic;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

/**
 * Long-only mean-variance selection among simulated assets, with a market and four other factors.
 */
final class FactorPortfolio {
  private final double[] means;
  private final double[][] covariance;
  private final double cap;
  private final int n;

  FactorPortfolio(int n, double cap) {
    this.n = n;
    this.cap = cap;
    SplittableRandom random = new SplittableRandom(n);
    double[][] loadings = new double[n][5];
    for (double[] asset : loadings) {
      Arrays.setAll(
          asset, k -> k == 0 ? random.nextDouble(0.05, 0.25) : random.nextGaussian(0, 0.06));
    }
    means =
        Arrays.stream(loadings)
            .mapToDouble(asset -> asset[0] / 3 + random.nextGaussian(0.02, 0.03))
            .toArray();
    covariance = new double[n][n];
    for (int j = 0; j < n; j++) {
      double[] asset = loadings[j];
      Arrays.setAll(covariance[j], k -> MathArrays.linearCombination(asset, loadings[k]));
      covariance[j][j] += Math.pow(random.nextDouble(0.1, 0.4), 2);
    }
  }

  /** Half the variance against the mean. */
  Problem problem() {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    Region region =
        cap < 1 ? Polytope.within(Box.cube(n, 0, cap)).equalTo(ones, 1).build() : Simplex.of(n);
    return Problem.builder()
        .name(n + " assets" + (cap < 1 ? ", capped at " + cap : ""))
        .over(region)
        .minimize("risk", Quadratic.of(covariance, new double[n], 0))
        .maximize("return", Quadratic.linear(means, 0))
        .build();
  }

  String json() {
    return String.format(
        "{\"cap\": %s, \"means\": %s, \"covariance\": %s}",
        cap, Arrays.toString(means), Arrays.deepToString(covariance));
  }
}
