package org.mcondg.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** IGD+ and the additive ε against their definitions, over every pair of points. */
class DistanceIndicatorsTest {
  private static final double[] EXTREMES = {
    0, Double.MIN_VALUE, 1e-160, 1, 1e154, 1e300, 1e308, Double.MAX_VALUE
  };

  enum Shape {
    TIED_GRID,
    FRONT,
    CLOUD,
    CONSTANT_OBJECTIVE,
    WIDE_UNITS,
    LARGE_OFFSET,
    MIXED_MAGNITUDES,
    OVERFLOWING;

    double[][] draw(SplittableRandom random, int m) {
      int count = 1 + random.nextInt(random.nextBoolean() ? 5 : 150);
      double[][] sphere = Sets.sphere(random, count, m);
      double[][] grid = Sets.grid(random, count, m, 6);
      double radius = random.nextBoolean() ? 1 : random.nextDouble(-2, 2);
      int axis = m / 2;
      return switch (this) {
        case TIED_GRID -> grid;
        case FRONT -> map(sphere, 0, m, v -> radius * v);
        case CLOUD -> map(sphere, 0, m, v -> v + random.nextDouble());
        case CONSTANT_OBJECTIVE -> map(sphere, axis, axis + 1, v -> radius);
        case WIDE_UNITS -> map(map(sphere, 0, 1, v -> 1e-20 * v), axis, axis + 1, v -> 1e20 * v);
        case LARGE_OFFSET -> map(grid, axis, axis + 1, v -> 1e17 + 16 * (v % 2));
        case MIXED_MAGNITUDES -> map(sphere, 0, m, v -> radius * Math.pow(v, 40));
        case OVERFLOWING ->
            map(grid, 0, m, v -> (v < 3 ? -1 : 1) * EXTREMES[random.nextInt(EXTREMES.length)]);
      };
    }

    private static double[][] map(double[][] points, int from, int to, DoubleUnaryOperator f) {
      for (double[] point : points) {
        for (int i = from; i < to; i++) {
          point[i] = f.applyAsDouble(point[i]);
        }
      }
      return points;
    }
  }

  @ParameterizedTest
  @EnumSource
  void bothMatchTheirDefinitions(Shape shape) {
    SplittableRandom random = new SplittableRandom(shape.ordinal());
    for (int trial = 0; trial < 400; trial++) {
      int m = 1 + trial % 4;
      double[][] points = shape.draw(random, m);
      double[][] reference = shape.draw(random, m);
      assertDefinitions(points, reference);
      // The largest excess hides errors in the others, so one is also taken alone.
      assertDefinitions(points, new double[][] {reference[0]});
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void bothMatchTheirDefinitionsOnLargeSets(int m) {
    SplittableRandom random = new SplittableRandom(m);
    assertDefinitions(Sets.sphere(random, 3000, m), Sets.sphere(random, 500, m));
  }

  @Test
  void aLargeSharedShortfallDoesNotHideTheNearestPoint() {
    // The squares from the middle reference point round to the same value.
    double[][] points = {{0, 1e-20}, {1, 0}};
    double[][] reference = {{1, 0}, {2, -1}, {3, -1}};
    assertThat(NearestPoints.distances(points, reference).min()).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void bothStopWhenInterrupted(int m) {
    double[][] points = Sets.sphere(new SplittableRandom(m), 3000, m);
    Thread.currentThread().interrupt();
    try {
      assertThatExceptionOfType(CancellationException.class)
          .isThrownBy(() -> Indicators.igdPlus(points, points));
      assertThatExceptionOfType(CancellationException.class)
          .isThrownBy(() -> Indicators.additiveEpsilon(points, points));
    } finally {
      Thread.interrupted();
    }
  }

  private static void assertDefinitions(double[][] points, double[][] reference) {
    double sum = 0;
    double epsilon = Double.NEGATIVE_INFINITY;
    for (double[] target : reference) {
      double leastSquare = Double.POSITIVE_INFINITY;
      double leastExcess = Double.POSITIVE_INFINITY;
      for (double[] point : points) {
        double square = 0;
        double excess = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < target.length; i++) {
          square += Math.pow(Math.max(0, point[i] - target[i]), 2);
          excess = Math.max(excess, point[i] - target[i]);
        }
        leastSquare = Math.min(leastSquare, square);
        leastExcess = Math.min(leastExcess, excess);
      }
      sum += Math.sqrt(leastSquare);
      epsilon = Math.max(epsilon, leastExcess);
    }
    double[][] given = Sets.copy(reference);
    assertThat(Indicators.igdPlus(points, given))
        .isCloseTo(sum / reference.length, withinPercentage(1e-11));
    assertThat(Indicators.additiveEpsilon(points, given) + 0.0).isEqualTo(epsilon + 0.0);
    assertThat(Arrays.deepEquals(given, reference)).as("the reference is unchanged").isTrue();
  }
}
