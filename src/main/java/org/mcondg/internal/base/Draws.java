package org.mcondg.internal.base;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Random vectors from {@code nextDouble} alone, so that a seed means the same on every JDK. */
public final class Draws {
  private Draws() {}

  /** A uniform point of the simplex: n weights that sum to 1. */
  public static double[] weights(int n, RandomGenerator random) {
    double[] weights = new double[n];
    Arrays.setAll(weights, j -> exponential(random));
    return Vectors.proportions(weights);
  }

  /** Independent standard normal entries. */
  public static double[] normal(int n, RandomGenerator random) {
    double[] normal = new double[n];
    Arrays.setAll(normal, j -> boxMuller(random, Math.PI));
    return normal;
  }

  /** Box and Muller's method. An arc of π or of 2π gives the same distribution, in other bits. */
  static double boxMuller(RandomGenerator random, double arc) {
    return Math.sqrt(2 * exponential(random)) * StrictMath.cos(arc * random.nextDouble());
  }

  /** A standard exponential number, which is never 0. */
  static double exponential(RandomGenerator random) {
    return Double.MIN_NORMAL - StrictMath.log1p(-random.nextDouble());
  }
}
