package org.mcondg.internal.solve.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreakpointsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 5, 16, 17, 64, 65, 1025})
  void aLongStepPassesTheBreakpointsInTheOrderOfASort(int n) {
    SplittableRandom random = new SplittableRandom(n);
    Breakpoints breakpoints = new Breakpoints(n);
    for (int trial = 0; trial < 50; trial++) {
      double[] row = random.ints(n, -9, 10).asDoubleStream().toArray();
      double[] room = random.ints(n, -3, 4).asDoubleStream().toArray();
      double[] cost = Arrays.stream(room).map(way -> way * random.nextDouble()).toArray();
      double sign = random.nextBoolean() ? 1 : -1;
      double need = 0.5 + random.nextInt(5 * n);
      int[] sorted =
          IntStream.range(0, n)
              .filter(j -> sign * row[j] * room[j] > 0)
              .boxed()
              .sorted(Comparator.comparingDouble(j -> Math.abs(cost[j] / row[j])))
              .mapToInt(j -> j)
              .toArray();
      int count = 0;
      for (double left = need; count < sorted.length; count++) {
        left -= Math.abs(row[sorted[count]] * room[sorted[count]]);
        if (left < 0) {
          break;
        }
      }

      assertThat(breakpoints.longStep(row, sign, room, cost, 1, need))
          .isEqualTo(count < sorted.length ? sorted[count] : -1);
      assertThat(Arrays.copyOf(breakpoints.passed, breakpoints.passedCount))
          .containsExactly(Arrays.copyOf(sorted, count));
    }
  }

  @Test
  void aLargePivotReplacesAWeakOneOnlyIfRoundingMayHaveRankedThem() {
    double[] row = {1e-6, 1, 2, -4};
    double[] room = {1, 1, 1, 1};
    double[] cost = {1e-6 - 1e-16, 1, 2.001, 0};
    Breakpoints breakpoints = new Breakpoints(4);
    int weak = breakpoints.longStep(row, 1, room, cost, 8, 1e-7);
    assertThat(weak).isZero();
    assertThat(breakpoints.harrisChoice(weak, row, room, cost, 1e-15)).isOne();
    assertThat(breakpoints.harrisChoice(weak, row, room, cost, 1e-17)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1, 1e200})
  void amongMovesThatCostNothingTheLargestComesFirst(double size) {
    double[] row = {3 * size, 5 * size, 4 * size};
    double[] room = {1, 1, 1};
    assertThat(new Breakpoints(3).longStep(row, 1, room, new double[3], 12 * size, size)).isOne();
  }
}
