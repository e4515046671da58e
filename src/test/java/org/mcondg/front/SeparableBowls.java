package org.mcondg.front;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Quadratic;
import org.mcondg.region.Box;

/**
 * fᵢ = Σⱼ aᵢⱼ (xⱼ − cᵢⱼ)² on [−1, 1]ⁿ, where the box binds. Each weighted sum has its minimum in
 * closed form, which gives the true error of any design.
 */
final class SeparableBowls {
  private final double[][] steepness;
  private final double[][] centres;
  private final int m;
  private final int n;

  SeparableBowls(int m, int n, double steepest, long seed) {
    this.m = m;
    this.n = n;
    SplittableRandom random = new SplittableRandom(seed);
    steepness = new double[m][];
    centres = new double[m][];
    Arrays.setAll(steepness, i -> random.doubles(n).map(u -> Math.pow(steepest, u)).toArray());
    Arrays.setAll(centres, i -> random.doubles(n, -1.5, 1.5).toArray());
  }

  Problem problem() {
    var builder = Problem.builder().over(Box.cube(n, -1, 1));
    for (int i = 0; i < m; i++) {
      double[] a = steepness[i];
      double[] c = centres[i];
      Quadratic bowl =
          Quadratic.diagonal(
              Arrays.stream(a).map(entry -> 2 * entry).toArray(),
              IntStream.range(0, n).mapToDouble(j -> -2 * a[j] * c[j]).toArray(),
              value(i, new double[n]));
      builder = builder.minimize("f" + (i + 1), bowl);
    }
    return builder.build();
  }

  /** The point of the true front with these weights. */
  double[] optimum(double... weights) {
    double[] x = new double[n];
    for (int j = 0; j < n; j++) {
      double pull = 0;
      double stiffness = 0;
      for (int i = 0; i < m; i++) {
        pull += weights[i] * steepness[i][j] * centres[i][j];
        stiffness += weights[i] * steepness[i][j];
      }
      x[j] = Math.max(-1, Math.min(1, pull / stiffness));
    }
    return IntStream.range(0, m).mapToDouble(i -> value(i, x)).toArray();
  }

  private double value(int i, double[] x) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += steepness[i][j] * (x[j] - centres[i][j]) * (x[j] - centres[i][j]);
    }
    return sum;
  }

  /** How far the worst design could improve in all objectives, as a share of the front's ranges. */
  double error(Front front) {
    double[][] points = front.objectives();
    double[] ranges = Examples.ranges(points);
    return Arrays.stream(points)
        .mapToDouble(point -> leastExcess(point, ranges, new double[m], 0, 1))
        .max()
        .orElseThrow();
  }

  /**
   * By duality the error is the least excess of a weighted sum over its minimum. That is convex in
   * the weights, so line searches find it, one weight inside another.
   */
  private double leastExcess(
      double[] point, double[] ranges, double[] weights, int i, double left) {
    if (i == m - 1) {
      weights[i] = left / ranges[i];
      double[] best = optimum(weights);
      return IntStream.range(0, m).mapToDouble(k -> weights[k] * (point[k] - best[k])).sum();
    }
    return Examples.minimum(
        share -> {
          weights[i] = share / ranges[i];
          return leastExcess(point, ranges, weights, i + 1, left - share);
        },
        left);
  }
}
