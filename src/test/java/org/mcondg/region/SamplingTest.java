package org.mcondg.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.region.Specimen.of;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.mcondg.problem.Problem;

/** Each statistic is a known distribution function of a uniform point, and so is uniform itself. */
class SamplingTest {
  private static final int DRAWS = 1000;

  @Test
  void aSimplexIsSampledUniformly() {
    assertUniform(Simplex.of(5, 2), x -> Math.pow(1 - x[3] / 2, 4));
  }

  @Test
  void anL1BallIsSampledUniformly() {
    Region ball = L1Ball.of(new double[4], 3);
    assertUniform(ball, x -> Math.pow(Arrays.stream(x).map(Math::abs).sum() / 3, 4));
    assertUniform(ball, x -> 0.5 + Math.signum(x[1]) * Math.pow(1 - Math.abs(x[1]) / 3, 4) / 2);
  }

  @Test
  void anL2BallIsSampledUniformly() {
    Region ball = L2Ball.of(new double[3], 2);
    assertUniform(ball, x -> Math.pow(MathArrays.safeNorm(x) / 2, 3));
    assertUniform(ball, x -> 0.5 + Math.atan2(x[0], x[2]) / (2 * Math.PI));
  }

  @Test
  void aPolytopeWithAnEqualityIsSampledUniformly() {
    double[] ones = new double[10];
    Arrays.fill(ones, 1);
    assertUniform(
        Polytope.within(Box.cube(10, 0, 1)).equalTo(ones, 1).build(), x -> Math.pow(1 - x[0], 9));
  }

  @Test
  void aThinSlantedPolytopeIsSampledAlongItsWholeLength() {
    Region slab =
        Polytope.within(Box.cube(2, 0, 1)).atMost(of(1, -1), 1e-9).atLeast(of(1, -1), 0).build();
    assertUniform(slab, x -> x[0]);
    assertUniform(slab, x -> (x[0] - x[1]) / 1e-9);
  }

  @Test
  void anEqualityHiddenInInequalitiesDoesNotStopTheWalk() {
    Region triangle =
        Polytope.within(Box.cube(3, 0, 1))
            .atMost(of(0.1, 0.1, 0.1), 0.1)
            .atLeast(of(3, 3, 3), 3)
            .build();
    assertUniform(triangle, x -> Math.pow(1 - x[2], 2));
  }

  /** Kolmogorov's statistic passes 1.95/√N once in a thousand times. */
  private static void assertUniform(Region region, ToDoubleFunction<double[]> statistic) {
    Random random = new Random(1);
    double[] values =
        DoubleStream.generate(() -> statistic.applyAsDouble(region.sample(random)))
            .limit(DRAWS)
            .toArray();
    assertThat(
            new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(new UniformRealDistribution(), values))
        .isLessThan(1.95 / Math.sqrt(DRAWS));
  }

  /** A saved experiment goes on only if its starts are drawn as they were. */
  @Test
  void anOpenSetKeepsItsReleasedSamples() {
    double far = Double.POSITIVE_INFINITY;
    Region half =
        Problem.builder()
            .variable("x", -far, far)
            .variable("y", -far, far)
            .minimize("f", "x^2 + y^2")
            .subjectTo("x + y <= 5")
            .build()
            .region();
    assertThat(half.sample(new SplittableRandom(1)))
        .containsExactly(new double[] {1.380413422704716, 1.8803093995530271}, within(1e-12));
  }
}
