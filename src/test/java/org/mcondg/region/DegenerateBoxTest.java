package org.mcondg.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.region.BoxDirectionTest.assertCertified;
import static org.mcondg.region.BoxDirectionTest.assertSolves;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Subproblems in which most moves cost nothing, so that rounding could choose the pivots. */
class DegenerateBoxTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNearCopyOfOneOfTwoOpposedRowsHidesNoTie(boolean stationary) {
    for (int trial = 0; trial < 150; trial++) {
      int n = random.nextInt(3, 8);
      BoxCase given = new BoxCase(BoxCase.Kind.GAUSSIAN, Box.cube(n, -1, 2), 5, random);
      double[][] rows = given.jacobian;
      rows[1] = MathArrays.scale(-2, rows[0]);
      rows[2] = rows[0].clone();
      if (!stationary) {
        rows[0][0] = rows[1][0] = rows[2][0] = 0.0625;
      }
      rows[2][random.nextInt(n)] += Math.scalb(random.nextGaussian(), -16);
      assertExact(given);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e6})
  void sparseRowsAreCertifiedWhateverTheirUnit(double unit) {
    for (int trial = 0; trial < 1500; trial++) {
      BoxCase given = new BoxCase(BoxCase.Kind.SPARSE, Box.cube(20, -1, 2), 38, random);
      Arrays.stream(given.jacobian)
          .forEach(row -> MathArrays.scaleInPlace(random.nextInt(4) == 0 ? unit / 5 : unit, row));
      assertCertified(given);
    }
  }

  /** With costs left as they are, these three cycle. */
  @ParameterizedTest
  @ValueSource(ints = {2868, 10810, 15898})
  void aLongRunOfFreePivotsEnds(int seed) {
    SplittableRandom draws = new SplittableRandom(seed);
    BoxCase given = new BoxCase(BoxCase.Kind.SPARSE, Box.cube(90, -1, 2), 55, draws);
    for (double[] row : given.jacobian) {
      double factor = draws.nextInt(4) == 0 ? 0.25 : 1;
      Arrays.setAll(row, j -> draws.nextInt(3) == 0 ? factor * row[j] : 0);
    }
    assertCertified(given);
  }

  @Test
  void breakingTiesLeavesTheWeightsAlone() {
    double[][] rows = {
      {0, -5, 0, 0, 8e-5, 0, 0, 0},
      {0, 0, -4, 0, 0, 0, 8, -6},
      {0, 8, 0, -6, 0, 3, 4, 0},
      {0, 0, 0, 0, 1, 0, 0, 0},
      {0, -4, 6, 0, 0, 6, 3, 7},
      {0, -8e-5, 0, 0, 0, -1, -4, 0}
    };
    assertCertified(new BoxCase(Box.cube(8, -1, 1), rows, 0, 0, 0, 1, 1, -1, 1, 1));
  }

  @Test
  void aWeakPivotMovesTheWeightsPastTheBoundsThatItFlips() {
    double[][] rows = {{2, 0x1p-44, -0x1p-30, 1}, {3, -3 * 0x1p-44, 0, -3}};
    assertCertified(new BoxCase(Box.cube(4, -1, 1), rows, -1, 0, 1, -1));
  }

  @Test
  void aTinyColumnHidesNoTieAtAStationaryPoint() {
    double tiny = 0x1p-25;
    double[][] rows = {
      {3, 0, 0, 0, tiny, 2, 0, 1}, {-2, 0, 0, 0, -tiny, 0, 0, 0}, {0, 0, 0, 2, tiny, -1, 0, 0}
    };
    assertExact(new BoxCase(Box.cube(8, -1, 1), rows, 1, 1, 1, 1, 1, 1, 1, -1));
  }

  @Test
  void polishingASmallThetaKeepsTheTie() {
    double[][] rows = {{0, 0, -2, 0, 0, 3}, {0, 0, 2, 0x1p-18, 0, -3}, {-2, 0, 2, 0, 1, -2}};
    assertExact(new BoxCase(Box.cube(6, -1, 1), rows, -1, 0, -1, 0, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e4, 2e5, 2e6})
  void theRoundingOfALargeColumnHidesNoTie(double large) {
    double[][] rows = {{-3, 1, -2, -large}, {0, 1, 0, 0}, {3, -1, -1, 0}};
    assertExact(new BoxCase(Box.cube(4, -1, 1), rows, -1, 0, 0, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e6, 1e7, 1e8})
  void aTieSurvivesInABoxFarFromTheOrigin(double centre) {
    double[][] rows = {{-2, 1, 0, 0, 0, -3}, {0, 0, 0, 0, 2, 0}, {-3, -2, -2, -3, 0, 3}};
    double[] x = {centre, centre - 1, centre + 1, centre - 1, centre, centre - 1};
    Direction found = Box.cube(6, centre - 1, centre + 1).direction(rows, x);
    assertThat(Arrays.stream(found.slopes()).sum()).isCloseTo(-15, within(1e-6));
  }

  @Test
  void breakingTiesAtAStationaryPointLetsNoObjectiveRise() {
    double tiny = 0x1p-17;
    double[][] rows = {
      {0, 0, 5 * tiny, -1, -4, 0, 0, -2},
      {7, 0, 0, -4, 0, -8, 0, 0},
      {4, 1, -3, 0, -5, -9 * tiny, 0, 0},
      {0, -5, 0, 9, 0, 0, 0, 4 * tiny},
      {0, 0, 0, 3, 0, 9, 2, 0},
      {-9, 0, 0, 3, 0, 0, -7, -2},
      {0, 5 * tiny, 0, 0, 0, -5, 0, 0}
    };
    assertExact(new BoxCase(Box.cube(8, -1, 1), rows, 1, -1, 0, -1, 1, 1, -1, -1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e7, 1e9})
  void aTieAtAStationaryPointSurvivesTheRoundingOfADistantTarget(double centre) {
    double[][] rows = {{1, 0.3}, {-1, -0.3}, {0, 1}};
    Direction found =
        Box.cube(2, centre - 1, centre + 1).direction(rows, new double[] {centre, centre});
    assertThat(found.slopes()).containsExactly(new double[] {0, 0, -1}, within(1e-6));
  }

  @Test
  void opposedGradientsThatHaveAllButUnderflowedLeaveThePointWhereItIs() {
    double[][] rows = {{1e-310}, {-2e-310}};
    assertThat(Box.cube(1, -1e80, 1e80).direction(rows, new double[1]).target()).containsExactly(0);
  }

  @Test
  void tinyGradientsOverAHugeBoxGiveTheSameTheta() {
    for (int trial = 0; trial < 300; trial++) {
      BoxCase given = new BoxCase(BoxCase.Kind.values()[trial % 7], Box.cube(8, -1, 2), 4, random);
      double theta = given.box.direction(given.jacobian, given.x).theta();
      Arrays.stream(given.jacobian).forEach(row -> MathArrays.scaleInPlace(0x1p-990, row));
      Direction scaled =
          Box.cube(8, -0x1p300, 0x1p301)
              .direction(given.jacobian, MathArrays.scale(0x1p300, given.x));
      assertThat(scaled.theta() * 0x1p690).isCloseTo(theta, within(1e-9 * (1 - theta)));
    }
  }

  private static void assertExact(BoxCase given) {
    assertSolves(
        given,
        given.box.direction(given.jacobian, given.x).target(),
        ExactSubproblem.solve(given.box, given.jacobian, given.x));
  }
}
