package org.mcondg.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.internal.base.Vectors;

class BoxDirectionTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @EnumSource(BoxCase.Kind.class)
  void thetaAndTheTieRuleAgreeWithExactArithmeticColdAndWarm(BoxCase.Kind kind) {
    for (int trial = 0; trial < 100; trial++) {
      int m = random.nextInt(1, 6);
      Box box = BoxCase.box(random.nextInt(1, 7), random);
      Region.Oracle warm = box.oracle(m);
      for (int call = 0; call < 3; call++) {
        BoxCase given = new BoxCase(kind, box, m, random);
        ExactSubproblem exact = ExactSubproblem.solve(box, given.jacobian, given.x);
        double[] target = new double[box.dimension()];
        warm.solve(given.jacobian, given.x, target, new double[m]);
        assertSolves(given, target, exact);
        assertSolves(given, box.direction(given.jacobian, given.x).target(), exact);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(BoxCase.Kind.class)
  void theShortcutsOfARunAgreeWithExactArithmeticAsTheJacobianDrifts(BoxCase.Kind kind) {
    for (int trial = 0; trial < 40; trial++) {
      int m = random.nextInt(2, 4);
      int n = random.nextInt(2, 10);
      BoxCase given = new BoxCase(kind, Box.cube(n, -1, 2), m, random);
      Region.Oracle warm = given.box.oracle(m);
      double[] target = new double[n];
      for (int call = 0; call < 8; call++) {
        warm.solve(given.jacobian, given.x, target, new double[m]);
        assertSolves(given, target, ExactSubproblem.solve(given.box, given.jacobian, given.x));
        given.jacobian[random.nextInt(m)][random.nextInt(n)] *= random.nextBoolean() ? 2 : -0.5;
        given.x[random.nextInt(n)] = random.nextDouble(-1, 2);
      }
    }
  }

  static void assertSolves(BoxCase given, double[] target, ExactSubproblem exact) {
    Direction found = Direction.toward(target, given.jacobian, given.x);
    assertThat(given.box.contains(target)).as("%s", given).isTrue();
    assertThat(found.theta()).as("%s", given).isCloseTo(exact.theta(), within(1e-9 * least(given)));
    assertThat(Arrays.stream(found.slopes()).sum())
        .as("%s", given)
        .isCloseTo(exact.slopeSum(), within(1e-9 * Arrays.stream(given.ranges()).sum()));
  }

  private static double least(BoxCase given) {
    return Arrays.stream(given.ranges()).filter(range -> range > 0).min().orElse(1);
  }

  @ParameterizedTest
  @EnumSource(BoxCase.Kind.class)
  void theDualCertificateClosesTheGapAtLargerSizes(BoxCase.Kind kind) {
    for (int trial = 0; trial < 300; trial++) {
      Box box = BoxCase.box(random.nextInt(1, 200), random);
      assertCertified(new BoxCase(kind, box, random.nextInt(1, 25), random));
    }
  }

  @Test
  void theCertificateHoldsWhereManyRowsFarApartKeepThetaAtZero() {
    for (int trial = 0; trial < 3000; trial++) {
      Box box = Box.cube(random.nextInt(5, 13), -1, 2);
      assertCertified(new BoxCase(BoxCase.Kind.INTEGER_ROWS_FAR_APART, box, 35, random));
    }
  }

  static void assertCertified(BoxCase given) {
    Direction found = given.box.direction(given.jacobian, given.x);
    double[] weights = found.weights().orElseThrow();
    double tolerance = 1e-9 * least(given) + 1e-13 * Vectors.dot(weights, given.ranges());
    assertThat(given.box.contains(found.target())).isTrue();
    assertThat(Arrays.stream(weights).min().orElseThrow()).isNotNegative();
    assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
    assertThat(given.dualValue(weights)).isCloseTo(found.theta(), within(tolerance));
  }

  @Test
  void anAnswerDependsNeitherOnEarlierCallsNorOnOtherThreads() {
    Box shared = Box.cube(12, -1, 1);
    List<BoxCase> cases =
        IntStream.range(0, 3000)
            .mapToObj(
                k -> new BoxCase(BoxCase.Kind.values()[k % 7], shared, 1 + k / 100 % 4, random))
            .toList();
    assertThat(cases.parallelStream().map(c -> shared.direction(c.jacobian, c.x).target()).toList())
        .containsExactlyElementsOf(
            cases.stream()
                .map(c -> Box.cube(12, -1, 1).direction(c.jacobian, c.x).target())
                .toList());
  }

  @Test
  void theTieInThePapersToi8ExampleGoesToItsPrintedPoint() {
    double[][] jacobian = {{-9.6, 0, 0}, {-16, 8, 0}, {0, 25.2, -12.6}};
    Direction found = Box.cube(3, -1, 1).direction(jacobian, new double[] {-0.7, 0.6, -0.9});
    assertThat(found.target()).containsExactly(1, -1, 1);
    assertThat(found.slopes()).containsExactly(new double[] {-16.32, -40, -64.26}, within(1e-12));
  }

  @Test
  void aVariableThatNoGradientDependsOnStaysWhereItIs() {
    double[][] jacobian = {{1, 0, -2}, {-1, 0, -1}};
    Direction found = Box.cube(3, -1, 1).direction(jacobian, new double[] {0, 0.3, 0});
    assertThat(found.target()[1]).isEqualTo(0.3);
  }

  @Test
  void aHugeRowThatCannotFallMakesThePointStationary() {
    double[][] jacobian = {{-1, -1}, {1e20, 0}};
    assertThat(Box.cube(2, 0, 1).direction(jacobian, new double[] {0, 0.5}).theta()).isZero();
  }

  @Test
  void whereAHugeRowHoldsThetaAtZeroATinyRowStillMayNotRise() {
    double[][] jacobian = {{0x1p19, -0x1p19}, {0x1p-20, 0x1p-20}, {-0x1p19, 0}};
    double[] x = {6, 2.8237142355575644};
    Box box = Box.of(new double[] {1, -2}, new double[] {6, 4});
    assertThat(box.direction(jacobian, x).target()).containsExactly(x, within(1e-14));
  }

  @Test
  void aHugeDerivativeInAVariableAtItsBoundDoesNotHideTheOthers() {
    double[][] jacobian = {{1e15, 2, -1}, {1e15, -1, 2}};
    assertThat(Box.cube(3, 0, 1).direction(jacobian, new double[] {0, 0.5, 0.5}).theta())
        .isCloseTo(-0.5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-250, 1e250})
  void thetaScalesWithTheGradients(double scale) {
    double[][] jacobian = {{3 * scale, -scale}, {-scale, scale}};
    assertThat(Box.cube(2, -1, 1).direction(jacobian, new double[2]).theta() / scale)
        .isCloseTo(-0.5, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-312, 1e-307, 1e306})
  void gradientsAtTheEdgeOfTheDoublesGiveTheSameTheta(double scale) {
    Box box = Box.cube(6, -1, 1);
    for (int trial = 0; trial < 500; trial++) {
      BoxCase given = new BoxCase(BoxCase.Kind.GAUSSIAN, box, random.nextInt(1, 4), random);
      double[][] scaled = new double[given.jacobian.length][];
      Arrays.setAll(scaled, i -> MathArrays.scale(scale, given.jacobian[i]));
      assertThat(box.direction(scaled, given.x).theta() / scale)
          .isCloseTo(box.direction(given.jacobian, given.x).theta(), within(1e-9));
    }
  }

  @Test
  void aGradientThatHasAllButUnderflowedBesideOthersMakesThePointStationary() {
    Box box = Box.cube(12, -1, 1);
    for (int trial = 0; trial < 500; trial++) {
      BoxCase given = new BoxCase(BoxCase.Kind.GAUSSIAN, box, 4, random);
      MathArrays.scaleInPlace(1e-312, given.jacobian[0]);
      MathArrays.scaleInPlace(1e-320, given.jacobian[2]);
      assertThat(box.direction(given.jacobian, given.x).theta()).isZero();
    }
  }

  @Test
  void aTinyMoveInAHugeRowKeepsItsDigits() {
    Box box = Box.cube(2, -1, 1);
    assertThat(box.direction(new double[][] {{-3e12, 0}, {2, -1}}, new double[2]).theta())
        .isCloseTo(-1, within(1e-10));
    assertThat(
            box.direction(new double[][] {{-3, -1}, {-200, -300}, {3e16, 0}}, new double[2])
                .theta())
        .isCloseTo(-1, within(1e-10));
  }

  @Test
  void sparseRowsFarApartAgreeWithExactArithmeticAtWholeNumberPoints() {
    for (int trial = 0; trial < 3000; trial++) {
      Box box = Box.cube(random.nextInt(2, 4), -1, 1);
      BoxCase given = new BoxCase(BoxCase.Kind.SMALL_INTEGERS, box, random.nextInt(2, 4), random);
      Arrays.setAll(given.x, j -> random.nextInt(-1, 2));
      for (double[] gradient : given.jacobian) {
        MathArrays.scaleInPlace(Math.pow(10, 4 * random.nextInt(4)), gradient);
      }
      assertThat(box.direction(given.jacobian, given.x).theta())
          .as("%s", given)
          .isCloseTo(
              ExactSubproblem.solve(box, given.jacobian, given.x).theta(),
              within(1e-9 * least(given)));
    }
  }

  @Test
  void aFixedVariableDoesNotOverflowBesideTinyGradients() {
    double[][] jacobian = {{1e250, 1e-250}, {0, 1e-250}, {0, 1e-250}};
    Box box = Box.of(new double[] {0, -1}, new double[] {0, 1});
    assertThat(box.direction(jacobian, new double[2]).theta()).isEqualTo(-1e-250);
  }

  @Test
  void anOracleWhoseWeightsAreLostToRoundingStartsAfresh() {
    Region.Oracle oracle = Box.cube(4, -1, 1).oracle(3);
    double[] x = {-1, -1, 0, -1};
    double[] target = new double[4];
    double[] slopes = new double[3];
    double[][] first = {
      {0x1p89, -0x1p69, -0x1p28, 0x3p26}, {0x3p37, 0x1p27, 0x1p10, 0}, {0x1p52, 0x3p59, 0, 0x3p81}
    };
    double[][] second = {
      {-256, 0, 4, 0}, {-0x3p63, 0x1p38, 0x1p92, 0x1p13}, {0x1p74, 0x3p53, -0x1p29, 0x1p73}
    };
    double[][] plain = {{1, 2, 3, 4}, {-1, 2, 1, 1}, {1, -2, 1, 1}};
    oracle.solve(first, new double[] {-1, 1, 0, -1}, target, slopes);
    oracle.solve(second, x, target, slopes);
    assertThat(oracle.solve(plain, x, target, slopes)).isCloseTo(-1, within(1e-12));
  }

  @Test
  void badInputIsRefusedByName() {
    Box box = Box.cube(2, 0, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Box.of(new double[] {0, 2}, new double[] {1, 1}))
        .withMessageContainingAll("Variable 2", "empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Box.cube(1, 0, Double.POSITIVE_INFINITY).oracle(1))
        .withMessageContaining("unbounded");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> box.direction(new double[][] {{1, 1}}, new double[] {0, 2}))
        .withMessageContaining("Variable 2 is 2.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> box.direction(new double[][] {{1, 1}, {1}}, new double[2]))
        .withMessageContaining("objective 2 has 1 entries");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void anEntryThatIsNotFiniteIsNamedEvenInARowThatDoesNotSetTheta(double bad) {
    double[][] jacobian = {{1, 1}, {5, bad}};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Box.cube(2, -1, 1).direction(jacobian, new double[2]))
        .withMessageContainingAll("objective 2", "variable 2");
  }
}
