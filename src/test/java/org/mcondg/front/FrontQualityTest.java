package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.front.Examples.checked;
import static org.mcondg.front.Examples.column;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.metric.Indicators;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Direction;
import org.mcondg.region.L1Ball;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

class FrontQualityTest {
  @Test
  void aConvexFrontIsOptimalAndEvenAndHasItsEnds() {
    Front front = checked(Examples.parabolas(), 100, 25_000);
    double[][] f = front.objectives();
    assertThat(front.isComplete()).isTrue();
    assertThat(f[0][0]).isLessThan(1e-10);
    assertThat(f[99][1]).isLessThan(1e-10);
    for (double[] point : f) {
      assertThat(Math.sqrt(point[0]) + Math.sqrt(point[1])).isCloseTo(1, within(1e-8));
    }
    DoubleSummaryStatistics gaps =
        IntStream.range(1, 100)
            .mapToDouble(k -> Math.hypot(f[k][0] - f[k - 1][0], f[k][1] - f[k - 1][1]))
            .summaryStatistics();
    assertThat(gaps.getMax()).isLessThan(3 * gaps.getAverage());
    assertThat(gaps.getMin()).isGreaterThan(gaps.getAverage() / 3);
  }

  @Test
  void aFewPointsOfAStraightFrontAreEquallySpaced() {
    Front front = checked(Examples.plane("x + y^2", "-x + y^2"), 5, 4000);
    assertThat(column(front.x(), 0)).containsExactly(new double[] {-2, -1, 0, 1, 2}, within(0.02));
  }

  @Test
  void theThermalStoreBeatsWhatNsgaIIReaches() {
    Front front = checked(Problems.named("PBLHTS-coded"), 100, 25_000);
    double[][] scaled =
        Indicators.normalized(
            front.minimized(), new double[] {0, -790, -1}, new double[] {500, -400, -0.7});
    assertThat(Indicators.hypervolume(scaled, 1.1, 1.1, 1.1)).isGreaterThan(0.839);
  }

  @Test
  void everyPartOfADisconnectedFrontIsFound() {
    double[] first = column(checked(Problems.named("ZDT3"), 50, 10_000).objectives(), 0);
    double[][] parts = {{0, 0.084}, {0.18, 0.26}, {0.40, 0.455}, {0.61, 0.655}, {0.82, 0.853}};
    long[] counts =
        Arrays.stream(parts)
            .mapToLong(
                part -> Arrays.stream(first).filter(f -> part[0] <= f && f <= part[1]).count())
            .toArray();
    assertThat(counts).doesNotContain(0);
    assertThat(Arrays.stream(counts).sum()).isEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 12})
  void manyObjectivesReachTheSphereAndEachItsLeastValue(int m) {
    Front front = checked(Problems.named("DTLZ2", m, m + 3), 40, 15_000);
    assertThat(front.isComplete()).isTrue();
    for (double[] point : front.objectives()) {
      assertThat(Arrays.stream(point).map(f -> f * f).sum()).isCloseTo(1, within(0.02));
    }
    for (int i = 0; i < m; i++) {
      assertThat(Arrays.stream(column(front.objectives(), i)).min().orElseThrow()).isLessThan(1e-6);
    }
  }

  static List<Region> regions() {
    double[] center = {0.2, 0.3, 0.1};
    Region ball = L2Ball.of(center, 0.5);
    Region withoutFaces =
        new Region() {
          @Override
          public Box bounds() {
            return ball.bounds();
          }

          @Override
          public boolean contains(double[] x) {
            return ball.contains(x);
          }

          @Override
          public Direction direction(double[][] jacobian, double[] x) {
            return ball.direction(jacobian, x);
          }
        };
    return List.of(
        Box.of(new double[] {0, 0, 0.5}, new double[] {0.7, 0.7, 0.5}),
        Simplex.of(3),
        L1Ball.of(center, 0.5),
        ball,
        withoutFaces,
        Polytope.within(Box.cube(3, 0, 1))
            .equalTo(new double[] {1, 1, 2}, 1)
            .atMost(new double[] {1, -1, 0}, 0.5)
            .build());
  }

  @ParameterizedTest
  @MethodSource("regions")
  void everyKindOfSetGivesAFullFrontOfStationaryPoints(Region region) {
    Problem problem =
        Problem.builder()
            .variables("a", "b", "c")
            .over(region)
            .minimize("f", "(a - 1)^2 + b^2 + c^2")
            .maximize("g", "-a^2 - (b - 1)^2 - (c - 0.4)^2")
            .build();
    Front front = checked(problem, 20, 4000);
    assertThat(front.isComplete()).isTrue();
    double[][] jacobian = new double[2][3];
    for (double[] x : front.x()) {
      problem.minimizedModel().jacobian(x, jacobian);
      assertThat(region.direction(jacobian, x).theta()).isGreaterThan(-0.01);
    }
  }

  @Test
  void unitsThatArePowersOfTwoApartGiveTheSameDesigns() {
    Problem rescaled = Examples.plane("2^100 * (x^2 + y^2)", "2^-100 * ((x - 1)^2 + y^2)");
    assertThat(checked(rescaled, 20, 2000).x())
        .isDeepEqualTo(checked(Examples.parabolas(), 20, 2000).x());
  }

  @Test
  void undefinedValuesAndInfiniteSlopesArePassedOver() {
    Front front = checked(Examples.plane("sqrt(x) + y^2", "-log(x + 1) + abs(y)"), 30, 5000);
    assertThat(front.isComplete()).isTrue();
    assertThat(front.best("near").value("near")).isLessThan(0.01);
    assertThat(front.best("far").value("far")).isCloseTo(-Math.log(3), within(1e-3));
  }

  @Test
  void aRepeatedAndAConstantObjectiveLeaveTheCurveAsItWas() {
    Problem problem =
        Problem.builder()
            .variable("x", -2, 2)
            .minimize("near", "x^2")
            .minimize("again", "3 * x^2")
            .minimize("one", "sin(x)^2 + cos(x)^2")
            .minimize("far", "(x - 1)^2")
            .build();
    double[] x = column(checked(problem, 30, 3000).x(), 0);
    assertThat(x).hasSize(30);
    assertThat(x[0]).isCloseTo(0, within(1e-4));
    assertThat(x[29]).isCloseTo(1, within(1e-4));
    assertThat(IntStream.range(1, 30).mapToDouble(k -> x[k] - x[k - 1]).max().orElseThrow())
        .isLessThan(0.1);
  }

  static List<Problem> withoutConflict() {
    return List.of(
        Examples.plane("x^2 + 9 * y^4", "5 * x^4 + y^2"),
        Problems.named("Toi4"),
        Problems.named("Toi10"));
  }

  @ParameterizedTest
  @MethodSource("withoutConflict")
  void aFrontOfOnePointIsNotPaddedAndSaysSo(Problem problem) {
    Front front = checked(problem, 20, 10_000);
    assertThat(front.size()).isOne();
    assertThat(front.isComplete()).isFalse();
    assertThat(front.toString()).contains("1 point ", "fewer than the 20 asked for");
  }

  @Test
  void oneObjectiveGivesItsGlobalMinimum() {
    Problem problem =
        Problem.builder().variable("x", -9, 11).maximize("f", "3 * cos(5 * x) - x^2").build();
    assertThat(checked(problem, 10, 2000).objectives()).isDeepEqualTo(new double[][] {{3}});
  }
}
