package org.mcondg.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DominanceTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7})
  void filteringAgreesWithComparingEveryPair(int m) {
    SplittableRandom random = new SplittableRandom(m);
    for (int trial = 0; trial < 150; trial++) {
      double[][] points = Sets.grid(random, random.nextInt(60), m, 2 + random.nextInt(8));
      double[] tolerance = Sets.grid(random, 1, m, 1 + trial % 3)[0];
      int[] expected =
          IntStream.range(0, points.length)
              .filter(k -> Arrays.stream(points).noneMatch(a -> beats(a, points[k], tolerance)))
              .toArray();
      assertThat(Dominance.nondominated(points, tolerance)).isEqualTo(expected);
    }
  }

  private static boolean beats(double[] a, double[] b, double[] margin) {
    return IntStream.range(0, a.length).allMatch(i -> a[i] + margin[i] <= b[i])
        && IntStream.range(0, a.length).anyMatch(i -> a[i] + margin[i] < b[i]);
  }

  @Test
  void equalPointsDoNotDominateEachOther() {
    assertThat(Dominance.dominates(new double[] {-0.0, 1}, new double[] {0, 1})).isFalse();
    assertThat(Dominance.dominates(new double[] {0, 1}, new double[] {0, 2})).isTrue();
  }

  @Test
  void aFrontHoldsACopyOfEachNondominatedPointOnceAndInOrder() {
    double[][] points = {{2, 0}, {1, 1}, {2, 2}, {1, 1}};
    double[][] front = Dominance.front(points);
    assertThat(front).isDeepEqualTo(new double[][] {{1, 1}, {2, 0}});
    assertThat(front[1]).isNotSameAs(points[0]);
  }

  @Test
  void aToleranceSparesNarrowLosers() {
    double[][] points = {{0, 0}, {1e-7, 1e-7}, {1, 1}};
    assertThat(Dominance.nondominated(points)).containsExactly(0);
    assertThat(Dominance.nondominated(points, 1e-6)).containsExactly(0, 1);
  }

  @Test
  void aBadToleranceIsRefused() {
    for (double[] bad : new double[][] {{-1}, {Double.NaN}, {}, {1, 2, 3}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Dominance.nondominated(new double[][] {{0, 0}}, bad))
          .withMessageContaining("tolerance");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5})
  void aMillionPointsWithFewDistinctValuesAreFiltered(int m) {
    double[][] distinct = Sets.sphere(new SplittableRandom(1), 20, m);
    distinct[0] = Sets.filled(m, 2);
    double[][] points = new double[1_000_000][];
    Arrays.setAll(points, k -> distinct[k % 20]);
    assertThat(Dominance.nondominated(points).length).isEqualTo(950_000);
  }
}
