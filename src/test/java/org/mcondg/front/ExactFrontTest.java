package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mcondg.front.Examples.column;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.front.Quality.Reason;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Quadratic;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

/** Fronts against closed forms, and what they say of themselves. */
class ExactFrontTest {
  /** Σ j²xⱼ² against Σ j xⱼ. */
  private static Problem ladder(Region region) {
    int n = region.dimension();
    double[] j = IntStream.rangeClosed(1, n).asDoubleStream().toArray();
    double[] curvatures = Arrays.stream(j).map(k -> 2 * k * k).toArray();
    return Problem.builder()
        .over(region)
        .minimize("risk", Quadratic.diagonal(curvatures, new double[n], 0))
        .maximize("gain", Quadratic.linear(j, 0))
        .build();
  }

  /**
   * The optimal weights of the ladder are (rate · j + μ) / 2j², clipped, where μ makes them sum to
   * 1.
   */
  private static double[] ladderOptimum(int n, double cap, double rate) {
    double[] x = new double[n];
    double low = -rate * n;
    double high = 2.0 * n * n;
    for (int halving = 0; halving < 100; halving++) {
      double shift = (low + high) / 2;
      Arrays.setAll(
          x, k -> Math.max(0, Math.min(cap, (rate * (k + 1) + shift) / (2.0 * (k + 1) * (k + 1)))));
      if (Arrays.stream(x).sum() < 1) {
        low = shift;
      } else {
        high = shift;
      }
    }
    return x;
  }

  @ParameterizedTest
  @CsvSource({"100, 1", "300, 1", "200, 0.02", "1100, 0.1"})
  void everyPortfolioIsOptimalForItsOwnTradeOffRate(int n, double cap) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    Problem problem =
        ladder(
            cap < 1
                ? Polytope.within(Box.cube(n, 0, cap)).equalTo(ones, 1).build()
                : Simplex.of(n));
    Front front = Front.of(problem).size(25).build();
    assertThat(front.quality().reason()).isEqualTo(Reason.ACCURATE);
    assertThat(front.quality().isBoundProven()).isTrue();
    assertThat(front.quality().errorBound().orElseThrow()).isLessThan(1e-4);
    assertThat(front.best("risk").value("risk"))
        .isCloseTo(problem.values(ladderOptimum(n, cap, 0))[0], withinPercentage(1e-4));
    assertThat(front.best("gain").value("gain"))
        .isCloseTo(n - (1 / cap - 1) / 2, withinPercentage(1e-4));
    for (Design design : front.designs().subList(1, 24)) {
      double rate = design.sensitivity().orElseThrow().tradeOff("gain", "risk");
      double[] exact = problem.values(ladderOptimum(n, cap, rate));
      assertThat(exact[0] + rate * (design.value("gain") - exact[1]))
          .isCloseTo(design.value("risk"), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 30, 1e-9", "2, 3000, 2e-4", "3, 20, 1e-9", "3, 300, 2e-3"})
  void bowlsInABoxAreTracedToTheDefaultAccuracy(int m, int n, double accuracy) {
    SeparableBowls bowls = new SeparableBowls(m, n, 100, n);
    Front front = Front.of(bowls.problem()).size(30).build();
    assertThat(front.isComplete()).isTrue();
    assertThat(front.quality().reason()).isEqualTo(Reason.ACCURATE);
    assertThat(bowls.error(front)).isLessThan(accuracy);
    double[] ranges = Examples.ranges(front.objectives());
    for (int i = 0; i < m; i++) {
      double[] weights = new double[m];
      weights[i] = 1;
      assertThat(front.best("f" + (i + 1)).objectives()[i])
          .isCloseTo(bowls.optimum(weights)[i], within(1e-6 * ranges[i]));
    }
  }

  @Test
  void theProvenBoundIsNeverBelowTheTrueErrorAndNoFrontClaimsTooMuch() {
    SplittableRandom random = new SplittableRandom(12);
    int inaccurate = 0;
    for (int trial = 0; trial < 40; trial++) {
      int m = trial % 5 == 0 ? 3 : 2;
      int n = random.nextInt(3, 160);
      SeparableBowls bowls = new SeparableBowls(m, n, Math.pow(10, trial % 5), trial);
      long budget = (long) (n * Math.pow(10, random.nextDouble(1, 3)));
      Front front = Front.of(bowls.problem()).size(12).budget(budget).seed(trial).build();
      double error = bowls.error(front);
      Quality quality = front.quality();
      assertThat(quality.errorBound().orElseThrow()).isGreaterThanOrEqualTo(error - 1e-12);
      if (quality.reason() == Reason.ACCURATE) {
        assertThat(error).as("trial %d", trial).isLessThan(m == 2 ? 2e-4 : 2e-3);
      } else {
        inaccurate++;
        assertThat(quality.reason()).isEqualTo(Reason.BUDGET);
        assertThat(front.toString()).contains("Not accurate yet");
      }
    }
    assertThat(inaccurate).isBetween(1, 39);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-7})
  void aChosenAccuracyIsReached(double accuracy) {
    SeparableBowls bowls = new SeparableBowls(2, 500, 1000, 1);
    Front front = Front.of(bowls.problem()).size(30).accuracy(accuracy).build();
    assertThat(front.quality().reason()).isEqualTo(Reason.ACCURATE);
    assertThat(bowls.error(front)).isLessThan(accuracy);
  }

  @Test
  void aFrontOfThreeObjectivesHasNoLargeHole() {
    SeparableBowls bowls = new SeparableBowls(3, 400, 10, 3);
    double[][] points = Front.of(bowls.problem()).build().objectives();
    double[] ranges = Examples.ranges(points);
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 200; trial++) {
      double[] exact = bowls.optimum(random.doubles(3).map(u -> -Math.log(u)).toArray());
      double shortfall =
          Arrays.stream(points)
              .mapToDouble(
                  point ->
                      IntStream.range(0, 3)
                          .mapToDouble(i -> (point[i] - exact[i]) / ranges[i])
                          .max()
                          .orElseThrow())
              .min()
              .orElseThrow();
      assertThat(shortfall).isLessThan(0.06);
    }
  }

  @Test
  void aLargeConcaveFrontIsTracedAndGivesNoBound() {
    int n = 400;
    Model circle =
        new Model() {
          @Override
          public void values(double[] x, double[] f) {
            double radius =
                1 + IntStream.range(1, n).mapToDouble(j -> square(x[j] - x[0] / 2)).sum();
            f[0] = radius * Math.cos(x[0]);
            f[1] = radius * Math.sin(x[0]);
          }

          @Override
          public void jacobian(double[] x, double[][] jacobian) {
            double[] f = new double[2];
            values(x, f);
            jacobian[0][0] = -f[1];
            jacobian[1][0] = f[0];
            for (int j = 1; j < n; j++) {
              jacobian[0][j] = (2 * x[j] - x[0]) * Math.cos(x[0]);
              jacobian[1][j] = (2 * x[j] - x[0]) * Math.sin(x[0]);
              jacobian[0][0] -= jacobian[0][j] / 2;
              jacobian[1][0] -= jacobian[1][j] / 2;
            }
          }
        };
    Front front = Front.of(Problem.of("circle", 2, Box.cube(n, 0, 1.5), circle)).build();
    assertThat(front.isComplete()).isTrue();
    assertThat(front.quality().errorBound()).isEmpty();
    double[] angles = column(front.x(), 0);
    for (int k = 0; k < 100; k++) {
      double[] point = front.objectives()[k];
      assertThat(Math.hypot(point[0], point[1])).isCloseTo(1, within(2e-4));
      assertThat((k == 0 ? 1.5 : angles[k - 1]) - angles[k]).isBetween(0.0, 0.15);
    }
    assertThat(angles[99]).isLessThan(1e-6);
  }

  private static double square(double value) {
    return value * value;
  }

  @Test
  void limitsGiveAFullFrontOfThatPart() {
    Front part = Front.of(Examples.parabolas()).atMost("near", 0.25).atMost("far", 0.36).build();
    double[] x = column(part.x(), 0);
    assertThat(x).hasSize(100);
    assertThat(x[0]).isCloseTo(0.4, within(1e-6));
    assertThat(x[99]).isCloseTo(0.5, within(1e-6));
    assertThat(part.quality().reason()).isEqualTo(Reason.ACCURATE);
  }

  @Test
  void limitsThatNoDesignMeetsAreNamed() {
    FrontBuilder builder = Front.of(Examples.parabolas()).atMost("near", 0.1).atMost("far", 0.1);
    assertThatThrownBy(builder::build).hasMessageContainingAll("near <= 0.1", "far <= 0.1");
  }

  @Test
  void aLargePartIsRefinedFromAnEarlierFront() {
    SeparableBowls bowls = new SeparableBowls(2, 500, 100, 2);
    Front whole = Front.of(bowls.problem()).size(20).build();
    double limit = whole.designs().get(5).value("f1");
    Front part = Front.of(bowls.problem()).startFrom(whole).atMost("f1", limit).size(40).build();
    assertThat(part.isComplete()).isTrue();
    assertThat(part.best("f2").value("f1")).isCloseTo(limit, withinPercentage(1e-4));
    assertThat(bowls.error(part)).isLessThan(2e-4);
  }

  @Test
  void aUsersDesignLeadsToABasinThatNoSampleHits() {
    String well = "y^2 - 2 * exp(-((y - 0.7) * 1e5)^2)";
    Problem problem = Examples.plane("x^2 + " + well, "(x - 1)^2 + " + well);
    Front front = Front.of(problem).size(30).startFrom(new double[] {-1, 0.700001}).build();
    assertThat(front.isComplete()).isTrue();
    assertThat(Arrays.stream(column(front.x(), 1))).allMatch(y -> Math.abs(y - 0.7) < 1e-6);
  }

  @Test
  void aTimeLimitEndsTheSearchAndIsReported() {
    Problem problem = new SeparableBowls(2, 50, 100, 1).problem();
    Front front = Front.of(problem).timeLimit(Duration.ofNanos(1)).build();
    assertThat(front.evaluations()).isOne();
    assertThat(front.quality().reason()).isEqualTo(Reason.TIME_LIMIT);
  }

  @Test
  void aSlowFirstCallDoesNotEndASearchThatHasTime() {
    Model bowls = new SeparableBowls(2, 5000, 100, 1).problem().minimizedModel();
    Model slowStart =
        new Model() {
          private long pause = 200_000_000;

          @Override
          public void values(double[] x, double[] f) {
            LockSupport.parkNanos(pause);
            pause = 0;
            bowls.values(x, f);
          }

          @Override
          public void jacobian(double[] x, double[][] jacobian) {
            bowls.jacobian(x, jacobian);
          }
        };
    Problem problem = Problem.of("slow start", 2, Box.cube(5000, -1, 1), slowStart);
    Front front = Front.of(problem).timeLimit(Duration.ofMinutes(2)).build();
    assertThat(front.quality().reason()).isEqualTo(Reason.ACCURATE);
  }
}
