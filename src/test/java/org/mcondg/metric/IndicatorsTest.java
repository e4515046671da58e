package org.mcondg.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.qualityindicator.impl.Epsilon;
import org.uma.jmetal.qualityindicator.impl.InvertedGenerationalDistancePlus;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.PISAHypervolume;

class IndicatorsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void allThreeAgreeWithJMetal(int m) {
    SplittableRandom random = new SplittableRandom(m);
    double[] corner = Sets.filled(m, 1);
    for (int trial = 0; trial < 10; trial++) {
      double[][] points = Sets.sphere(random, 1 + random.nextInt(40), m);
      double[][] reference = Sets.sphere(random, 1 + random.nextInt(40), m);
      assertThat(Indicators.hypervolume(points, corner))
          .isCloseTo(new PISAHypervolume(corner).compute(Sets.copy(points)), within(1e-12));
      assertThat(Indicators.igdPlus(points, reference))
          .isCloseTo(
              new InvertedGenerationalDistancePlus(reference).compute(points), within(1e-12));
      assertThat(Indicators.additiveEpsilon(points, reference))
          .isEqualTo(new Epsilon(reference).compute(points));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void hypervolumeCountsTheCellsThatAGridOfTiedPointsDominates(int m) {
    SplittableRandom random = new SplittableRandom(m);
    for (int trial = 0; trial < 40; trial++) {
      double[][] points = Sets.grid(random, random.nextInt(30), m, 6);
      long cells = IntStream.range(0, 1 << (2 * m)).filter(c -> holds(points, c)).count();
      assertThat(Indicators.hypervolume(points, Sets.filled(m, 4))).isEqualTo((double) cells);
    }
  }

  /** Whether a point dominates the cell whose corner has these digits in base 4. */
  private static boolean holds(double[][] points, int cell) {
    return Arrays.stream(points)
        .anyMatch(p -> IntStream.range(0, p.length).allMatch(i -> p[i] <= ((cell >> (2 * i)) & 3)));
  }

  @Test
  void aHundredThousandPointsOfASphereApproachItsVolume() {
    double[][] points = Sets.sphere(new SplittableRandom(1), 100_000, 3);
    assertThat(Indicators.hypervolume(points, 1, 1, 1))
        .isBetween(1 - Math.PI / 6 - 0.005, 1 - Math.PI / 6);
  }

  @Test
  void aShiftedCopyOfAHundredThousandPointsIsAsFarAsItsShift() {
    double[][] line = new double[100_000][];
    double[][] shifted = new double[line.length][];
    Arrays.setAll(line, k -> new double[] {k, -k});
    Arrays.setAll(shifted, k -> new double[] {k + 3, 3 - k});
    assertThat(Indicators.additiveEpsilon(shifted, line)).isEqualTo(3);
    assertThat(Indicators.additiveEpsilon(line, shifted)).isEqualTo(-3);
    assertThat(Indicators.igdPlus(shifted, line)).isCloseTo(3 * Math.sqrt(2), within(1e-9));
    assertThat(Indicators.igdPlus(line, shifted)).isZero();
  }

  @Test
  void hypervolumeNamesItsLimitOnObjectives() {
    assertThat(Indicators.hypervolume(new double[1][10], Sets.filled(10, 2))).isEqualTo(1024);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Indicators.hypervolume(new double[1][11], Sets.filled(11, 2)))
        .withMessageContaining("limited to 10 objectives");
  }

  @Test
  void anEmptyReferenceFrontIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Indicators.igdPlus(new double[1][2], new double[0][]))
        .withMessageContaining("empty");
  }

  @Test
  void normalizingMapsTheIdealToZeroAndOnlyShiftsAConstantObjective() {
    double[] ideal = {-4, 5};
    double[] nadir = {4, 5};
    assertThat(Indicators.normalized(new double[][] {{-2, 7}}, ideal, nadir))
        .isDeepEqualTo(new double[][] {{0.25, 2}});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Indicators.normalized(new double[0][], nadir, ideal));
  }
}
