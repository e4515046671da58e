package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.front.Examples.sum;

import java.util.Arrays;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/** Problems on which one point, or one piece, could pass for an accurate front. */
class WholeFrontTest {
  private static ProblemBuilder cube(int n, double lower, double upper) {
    ProblemBuilder builder = Problem.builder();
    for (int j = 1; j <= n; j++) {
      builder.variable("x" + j, lower, upper);
    }
    return builder;
  }

  /** Asserts an accurate, full front, on which the first objective runs between two values. */
  private static void assertWhole(ProblemBuilder builder, double least, double most) {
    Front front = Front.of(builder.build()).size(30).build();
    double[] first = Arrays.stream(front.objectives()).mapToDouble(f -> f[0]).sorted().toArray();
    assertThat(front.quality().reason()).isEqualTo(Quality.Reason.ACCURATE);
    assertThat(first).hasSize(30);
    assertThat(first[0]).isCloseTo(least, within(1e-3 * (most - least)));
    assertThat(first[29]).isCloseTo(most, within(1e-3 * (most - least)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 50, 150, 300})
  void samplesThatAreExponentiallyBadDoNotHideTheFront(double bound) {
    assertWhole(
        cube(5, -bound, bound)
            .minimize("a", sum(5, "exp(x#) - x#"))
            .minimize("b", sum(5, "exp(2*(x# - 1)) - 2*x#")),
        5,
        5 * (Math.E - 1));
  }

  @Test
  void aFrontMayBeABillionthAsWideAsTheBounds() {
    assertWhole(
        cube(2, -1000, 1000)
            .minimize("a", "(x1 - 1e-6)^2 + x2^2")
            .minimize("b", "(x1 + 1e-6)^2 + x2^2"),
        0,
        4e-12);
  }

  @Test
  void anOpenVariableThatIsBestAtZeroIsNotTakenToBeTiny() {
    assertWhole(
        cube(3, 0, Double.POSITIVE_INFINITY)
            .minimize("a", "x1")
            .minimize("b", "x2")
            .minimize("c", "x3")
            .subjectTo("x1^2 + x2^2 + x3^2 >= 1"),
        0,
        1);
  }

  @Test
  void anEndWithAnInfiniteGradientIsChecked() {
    Problem root = cube(1, 0, 1).minimize("a", "x1").maximize("b", "sqrt(x1)").build();
    Front front = Front.of(root).startFrom(new double[] {0}).build();
    assertThat(front.best("a").value("a")).isCloseTo(0, within(1e-12));
    assertThat(front.quality().reason()).isEqualTo(Quality.Reason.ACCURATE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void openVariablesThatAnEqualityTiesMayHaveAnyUnit(double unit) {
    assertWhole(
        cube(3, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
            .define("u", "x1 / " + unit)
            .define("v", "x2 / " + unit)
            .minimize("a", "(u - 1)^2 + abs(v + 1) + (x3 - 1)^2")
            .minimize("b", "(u + 1)^2 + v^2 + x3^2")
            .subjectTo("u + v = 0"),
        0,
        4.75);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e9, 1e12, 1e30, Double.POSITIVE_INFINITY})
  void hugeBoundsLoosenNoLinearConstraint(double bound) {
    Problem problem =
        cube(3, -bound, bound)
            .minimize("a", sum(3, "(x# - 1)^2") + " + sin(x1)")
            .minimize("b", sum(3, "(x# - #)^2"))
            .subjectTo("x1 + x2 <= 1")
            .subjectTo("x2 - x3 = 0.5")
            .build();
    Front front = Front.of(problem).size(30).budget(4000).build();
    assertThat(front.size()).isEqualTo(30);
    for (double[] x : front.x()) {
      assertThat(x[0] + x[1]).isLessThan(1 + 1e-8);
      assertThat(x[1] - x[2]).isCloseTo(0.5, within(1e-8));
    }
  }

  /** In units of their own, the Pareto set of these bowls is the diagonal from 0 to 1. */
  @Test
  void ordinaryBoundsMayDwarfAVariable() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      ProblemBuilder builder = Problem.builder();
      StringJoiner near = new StringJoiner(" + ");
      StringJoiner far = new StringJoiner(" + ");
      double weights = 0;
      for (int j = 0; j < 5; j++) {
        double unit = Math.pow(10, -random.nextInt(10));
        double weight = Math.exp(random.nextGaussian());
        builder.variable("x" + j, -1e9 * unit, 1e9 * unit);
        near.add(weight + " * (x" + j + " / " + unit + ")^2");
        far.add(weight + " * (x" + j + " / " + unit + " - 1)^2");
        weights += weight;
      }
      builder.minimize("a", near.toString()).minimize("b", far.toString());
      Front front = Front.of(builder.build()).size(30).build();
      assertThat(front.size()).isEqualTo(30);
      for (double[] f : front.objectives()) {
        assertThat(Math.sqrt(f[0]) + Math.sqrt(f[1]))
            .as("trial %d", trial)
            .isCloseTo(Math.sqrt(weights), within(1e-4 * Math.sqrt(weights)));
      }
    }
  }

  @Test
  void anOpenVariableMayOverflowAFunctionAtSizeOne() {
    assertWhole(
        cube(1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
            .minimize("a", "cosh(x1 / 1e-9)")
            .minimize("b", "(x1 / 1e-9 - 1)^2"),
        1,
        Math.cosh(1));
  }

  @Test
  void oneSteepObjectiveOfThreeIsNotTakenAsConstant() {
    Problem problem =
        cube(8, -300, 300)
            .minimize("a", sum(8, "(x# - 1)^2"))
            .minimize("b", sum(8, "(x# - #)^2"))
            .minimize("c", sum(8, "cosh(x#)"))
            .build();
    Front front = Front.of(problem).size(30).budget(8000).build();
    assertThat(front.best("c").value("c")).isCloseTo(8, within(1e-3));
  }

  @Test
  void aPlateauIsNoAccurateFront() {
    Problem plateau =
        cube(10, -20, 20)
            .minimize("a", "1 - exp(-(" + sum(10, "(x# - 0.3)^2") + "))")
            .minimize("b", "1 - exp(-(" + sum(10, "(x# + 0.3)^2") + "))")
            .build();
    Front front = Front.of(plateau).budget(2000).build();
    assertThat(front.size()).isEqualTo(1);
    assertThat(front.quality().reason()).isNotEqualTo(Quality.Reason.ACCURATE);
  }

  private static ProblemBuilder large() {
    return cube(150, 0, 1).variable("t", 0, 1).define("g", "1 + " + sum(150, "(x# - 0.3)^2"));
  }

  @Test
  void aLargeConcaveFrontHasBothEnds() {
    assertWhole(large().minimize("a", "g * cos(t*pi/2)").minimize("b", "g * sin(t*pi/2)"), 0, 1);
  }

  /** The front is that of ZDT3. */
  @Test
  void aLargeDisconnectedFrontReachesItsLastPiece() {
    assertWhole(
        large().minimize("a", "t").minimize("b", "g - sqrt(t*g) - t*sin(10*pi*t)"), 0, 0.8518);
  }

  @Test
  void aConstraintMaySplitALargeFront() {
    assertWhole(
        large()
            .minimize("a", "g - 1 + t^2")
            .minimize("b", "g - 1 + (t - 1)^2")
            .subjectTo("(t - 0.4) * (t - 0.6) >= 0"),
        0,
        1);
  }
}
