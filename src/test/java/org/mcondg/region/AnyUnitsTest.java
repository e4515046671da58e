package org.mcondg.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.region.Specimen.of;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcondg.problem.Problem;
import org.mcondg.region.RandomSystem.Row;

/** Polytopes with mixed units, offsets, far bounds and rows that repeat others up to rounding. */
class AnyUnitsTest {
  private static final int LARGE = 4;

  static IntStream seeds() {
    return IntStream.range(0, 300);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFeasibleSystemGivesItsSet(int seed) {
    RandomSystem system = new RandomSystem(seed, seed < LARGE);
    Polytope region = (Polytope) system.build().region();
    Box bounds = region.bounds();
    for (double[] u : system.points) {
      assertThat(region.contains(system.x(u))).isTrue();
      for (int j = 0; j < system.n; j++) {
        double rounding = rounding(system, 0) * system.unit[j];
        assertThat(system.x(j, u[j]))
            .isBetween(bounds.lower(j) - rounding, bounds.upper(j) + rounding);
      }
    }
    Random random = new Random(seed);
    for (double[] x :
        List.of(region.interiorPoint(), region.sample(random), region.sample(random))) {
      assertThat(region.contains(x) && bounds.contains(x)).isTrue();
      for (Row row : system.rows) {
        assertThat(row.violation(x))
            .isLessThanOrEqualTo(1e-9 * row.scale() + 10 * noise(system) * row.terms(x));
      }
    }
    if (seed >= LARGE) {
      assertTight(system, bounds, random.nextInt(system.n));
    }
  }

  /** A bound may be loose by the rounding of the set's far end, but may cut only by its own. */
  private static void assertTight(RandomSystem system, Box bounds, int j) {
    double far =
        IntStream.range(0, system.n)
            .mapToDouble(i -> bounds.width(i) / system.unit[i])
            .max()
            .orElseThrow();
    boolean open = IntStream.range(0, system.n).anyMatch(i -> bounds.width(i) >= 1e12);
    for (int way : new int[] {-1, 1}) {
      double exact = system.extreme(j, way);
      double found =
          (way < 0 ? bounds.lower(j) : bounds.upper(j)) / system.unit[j] - system.offset[j];
      assertThat(way * (found - exact))
          .isBetween(
              -rounding(system, exact), open ? Double.POSITIVE_INFINITY : rounding(system, far));
    }
  }

  private static double noise(RandomSystem system) {
    return Math.max(1e-14, Math.pow(10, 1 - system.digits));
  }

  /** In natural units, how far the noise of the rows may move a vertex that lies at u. */
  private static double rounding(RandomSystem system, double u) {
    double offset = Arrays.stream(system.offset).map(Math::abs).max().orElseThrow();
    return 1e3 * noise(system) * (1 + offset + Math.abs(u));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aContradictionIsRefusedByName(int seed) {
    RandomSystem system = new RandomSystem(seed, seed < LARGE);
    system.contradict();
    assertThatIllegalArgumentException()
        .isThrownBy(system::build)
        .withMessageContainingAll("empty", "'c" + (system.rows.size() - 1) + "'");
  }

  @Test
  void anEqualityThatRepeatsAnotherLeavesTheWholeSegment() {
    Region segment =
        Problem.builder()
            .variable("T", 290, 295)
            .variable("p", 101000, 102000)
            .minimize("f", "T")
            .subjectTo("1.2*T + 0.01*p = 1363.61")
            .subjectTo("4.32*T + 0.036*p = 4908.996")
            .build()
            .region();
    assertThat(segment.contains(of(293.7, 101117))).isTrue();
    assertThat(of(segment.bounds().lower(1), segment.bounds().upper(1)))
        .containsExactly(of(101000, 101561), within(1e-9));
    assertThat(segment.direction(new double[][] {of(1, 0)}, of(293.7, 101117)).target())
        .containsExactly(of(290, 101561), within(1e-9));
  }

  @Test
  void aRowHoldsToAShareOfItsTermsAndFarBoundsHardlyLoosenIt() {
    Polytope line = Polytope.within(Box.cube(2, -1e9, 1e9)).equalTo(of(1, 1), -0.1).build();
    assertThat(line.contains(of(0, -0.1))).isTrue();
    assertThat(line.contains(of(0, -0.099))).isFalse();
    Polytope shifted =
        Polytope.within(Box.cube(2, 1e5, 1e5 + 1))
            .equalTo(of(1, -1), 0)
            .atMost(of(2, 0), 200001)
            .build();
    assertThat(shifted.contains(of(1e5, 1e5 + 1.9e-5))).isTrue();
    assertThat(shifted.contains(of(1e5, 1e5 + 2.1e-5))).isFalse();
    assertThat(shifted.contains(of(1e5 + 0.500019, 1e5 + 0.5))).isTrue();
  }

  @Test
  void theNearEndOfALongSetIsNotLostInTheRoundingOfTheFarEnd() {
    Box box = Box.of(of(0, Double.NEGATIVE_INFINITY), of(1e11, 1e11));
    Box bounds = Polytope.within(box).equalTo(of(1, 1), 1e-3).build().bounds();
    assertThat(bounds.upper(1)).isCloseTo(1e-3, within(1e-15));
  }
}
