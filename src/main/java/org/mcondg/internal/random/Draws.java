package org.mcondg.internal.random;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Random vectors from {@code nextDouble} alone, so that a seed means the same on every JDK. */
public final class Draws {
  private Draws() {}

  /** Uniform weights that sum to 1. */
  public static double[] weights(int n, RandomGenerator random) {
    double[] weights = new double[n];
    Arrays.setAll(weights, j -> exponential(random));
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, j -> weights[j] / sum);
    return weights;
  }

  /** Independent standard normal entries, by Box and Muller's method. */
  public static double[] normal(int n, RandomGenerator random) {
    double[] normal = new double[n];
    Arrays.setAll(
        normal,
        j -> Math.sqrt(2 * exponential(random)) * StrictMath.cos(Math.PI * random.nextDouble()));
    return normal;
  }

  private static double exponential(RandomGenerator random) {
    return Double.MIN_NORMAL - StrictMath.log1p(-random.nextDouble());
  }
}
