package org.mcondg.metric;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Sets of points to test on. */
final class Sets {
  private Sets() {}

  /** Whole numbers below a limit, so ties and duplicates abound; zeros have either sign. */
  static double[][] grid(SplittableRandom random, int count, int m, int limit) {
    double[][] points = new double[count][m];
    for (double[] point : points) {
      for (int i = 0; i < m; i++) {
        int value = random.nextInt(limit);
        point[i] = value == 0 && random.nextBoolean() ? -0.0 : value;
      }
    }
    return points;
  }

  /** Points of the unit sphere's positive part, none of which dominates another. */
  static double[][] sphere(SplittableRandom random, int count, int m) {
    double[][] points = new double[count][m];
    for (double[] point : points) {
      Arrays.setAll(point, i -> Math.abs(random.nextGaussian()));
      double norm = Math.sqrt(Arrays.stream(point).map(v -> v * v).sum());
      Arrays.setAll(point, i -> point[i] / norm);
    }
    return points;
  }

  static double[] filled(int m, double value) {
    double[] point = new double[m];
    Arrays.fill(point, value);
    return point;
  }

  static double[][] copy(double[][] points) {
    return Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
  }
}
