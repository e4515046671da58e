package org.mcondg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.front.Front;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/** Kinds of problem on which a run could stop early and claim success, or refuse a fair start. */
class TrustedRunTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1, 1e9})
  void oneVariablesCurvatureHidesNoOthersSlope(double unit) {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 10 * unit)
            .variable("y", 0, 20)
            .minimize("f", "(x/" + unit + " - y)^2 + (y - 1)^2")
            .subjectTo("y^2 <= 100")
            .build();
    Result result = Solver.of(problem).solve(0, 0);

    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.objectives()[0]).isLessThan(1e-18);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e3, 1e6})
  void aNarrowValleyAcrossTheAxesIsFollowedToItsEnd(double offset) {
    Problem problem =
        Problem.builder()
            .variable("x", -10, 10)
            .variable("y", -10, 10)
            .minimize("f", offset + " + 1e8*(0.6*x - 0.8*y)^2 + (0.8*x + 0.6*y - 5)^2")
            .build();
    Result result = Solver.of(problem).solve(-7, 2);

    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.x()).containsExactly(new double[] {4, 3}, within(1e-4));
  }

  /**
   * A rotated quadratic whose least value is the offset, with curvatures from 1 to the condition.
   */
  private static Problem valley(int n, double condition, double offset, SplittableRandom random) {
    double[][] gaussian = new double[n][n];
    Arrays.stream(gaussian).forEach(row -> Arrays.setAll(row, j -> random.nextGaussian()));
    RealMatrix axes = new QRDecomposition(MatrixUtils.createRealMatrix(gaussian)).getQ();
    ProblemBuilder builder = Problem.builder();
    for (int j = 0; j < n; j++) {
      double unit = Math.pow(10, random.nextDouble(-3, 3));
      builder.variable("x" + j, -10 * unit, 10 * unit);
      builder.define("u" + j, "x" + j + " / " + unit + " - " + random.nextDouble(-3, 3));
    }
    StringJoiner sum = new StringJoiner(" + ", offset + " + (", ")");
    for (int k = 0; k < n; k++) {
      StringJoiner along = new StringJoiner(" + ", "(", ")^2");
      for (int j = 0; j < n; j++) {
        along.add(axes.getEntry(k, j) + "*u" + j);
      }
      sum.add(Math.pow(condition, k / (n - 1.0)) + "*" + along);
    }
    return builder.minimize("f", sum.toString()).build();
  }

  @ParameterizedTest
  @CsvSource({"1e6, 1e6", "1e8, 0", "1e8, 1e8", "1e10, 1e6"})
  void randomValleysAreFollowedToTheirEnds(double condition, double offset) {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 60; k++) {
      Problem problem = valley(k % 20 == 0 ? 30 : 2 + k % 7, condition, offset, random);
      Result result = Solver.of(problem).solve(problem.region().sample(random));

      assertThat(result.converged()).as("%s", result).isTrue();
      assertThat(result.objectives()[0] - offset).isLessThan(1e-6 + 100 * Math.ulp(offset));
    }
  }

  @Test
  void aPointOnTheFloorOfAValleyIsRejectedThoughNoVariableCanGainAlone() {
    Problem problem =
        Stated.overSquare(-10, 10, "1e8 + 1e8*(0.6*x - 0.8*y)^2 + (0.8*x + 0.6*y - 5)^2");
    Solver verifier = Solver.of(problem).maxIterations(0);

    assertThat(verifier.solve(4.08, 3.06).status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(verifier.solve(4, 3).status()).isEqualTo(Status.CONVERGED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"max(abs(x), abs(y))", "hypot(x, y)", "abs(x) + abs(y)", "x^2 + y^2"})
  void bothSidesOfAConflictAreNamedHoweverLooseTheBounds(String norm) {
    for (double bound = 10; bound < 1e9; bound *= 10) {
      Problem problem =
          Problem.builder()
              .variable("x", -bound, bound)
              .variable("y", -bound, bound)
              .minimize("a", "(x - 1)^2 + y^2")
              .minimize("b", "x^2 + (y - 2)^2")
              .subjectTo("near", norm + " <= 1")
              .subjectTo("far", "(x - 4)^2 + y^2 <= 1")
              .subjectTo("slack", "x^2 + y^2 <= 100")
              .build();

      assertThat(Solver.of(problem).solve().message()).contains("'near', 'far' together");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Front.of(problem).build())
          .withMessageContaining("together: 'near', 'far'.");
    }
  }

  @Test
  void aConflictIsNamedOnlyWhereTheVerifierFindsOne() {
    Supplier<ProblemBuilder> square =
        () -> Problem.builder().variable("x", -5, 5).variable("y", -5, 5).minimize("f", "x + y");
    Problem apart =
        square.get().subjectTo("x^2 + y^2 <= 1").subjectTo("(x - 2.001)^2 + y^2 <= 1").build();
    // The disc is not empty, but this gradient leads away from it.
    Problem misled =
        square
            .get()
            .define(
                "c",
                x -> Math.pow(x[0] - 3, 2) + Math.pow(x[1] - 3, 2),
                x -> new double[] {6 - 2 * x[0], 6 - 2 * x[1]})
            .subjectTo("c <= 1e-6")
            .build();

    assertThat(Solver.of(apart).solve().message()).contains("together", "Relax a constraint");
    assertThat(Solver.of(misled).solve().message())
        .contains("stalled", "a feasible design may exist")
        .doesNotContain("Relax");
  }

  @Test
  void aConstraintThatIsMinusInfinityAtTheStartIsNoObstacle() {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 10)
            .minimize("f", "(x - 3)^2")
            .subjectTo("log(x) <= 0")
            .build();
    Result result = Solver.of(problem).solve(0);

    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.x()[0]).isCloseTo(1, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SP1", "MOP7", "ZLT1"})
  void thePapersTestIsMetWhereItAsksForMoreThanTheVerifier(String name) {
    Problem problem = Problems.named(name);
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 40; k++) {
      Result result = Solver.of(problem).tolerance(1e-5).solve(problem.region().sample(random));
      assertThat(result.converged()).as("%s", result).isTrue();
    }
  }

  @Test
  void anyStartWithinTheBoundsWillDo() {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 10)
            .variable("y", 0, 10)
            .minimize("f", "x^2 + 2*y^2")
            .subjectTo("x + y >= 12")
            .build();
    Result result = Solver.of(problem).solve(1, 1);

    assertThat(result.converged()).isTrue();
    assertThat(result.x()).containsExactly(new double[] {8, 4}, within(1e-6));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.of(problem).solve(11, 1))
        .withMessageContaining("'x' is 11.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "hypot(x - 0.3, y - 0.4) + 0.6*x + 0.7*y; 0.3; 0.4",
        "hypot(x - 0.3, y - 0.4) + (x - 1)^2 + (y - 0.4)^2; 0.5; 0.4",
        "x^0.6 + (y - 0.5)^2; 0; 0.5",
        "x - 0.2*sqrt(x) + y^4; 0.01; 0"
      })
  void tipsOfNormsAndInfiniteSlopesAreSolved(String formula, double x, double y) {
    for (double[] start : new double[][] {{0.9, 0.1}, {0, 0}, {0.3, 0.4}}) {
      Result result = Solver.of(Stated.overSquare(0, 1, formula)).solve(start);

      assertThat(result.converged()).as("%s", result).isTrue();
      assertThat(result.x()).containsExactly(new double[] {x, y}, within(1e-3));
    }
  }

  /** On the ridge each variable alone only climbs, though together they can fall. */
  @Test
  void aRidgeInCodeIsNotTakenForAMinimum() {
    Problem ridge =
        Problem.builder()
            .variable("x", -1, 1)
            .variable("y", -1, 1)
            .minimize(
                "f",
                x -> x[0].subtract(x[1]).abs().add(x[0].add(x[1]).subtract(1).pow(2).divide(100)))
            .build();
    for (double[] start : new double[][] {{0, 0}, {-0.5, -0.5}, {0.2, -0.7}}) {
      Result result = Solver.of(ridge).solve(start);

      assertThat(!result.converged() || result.objectives()[0] < 1e-9).as("%s", result).isTrue();
    }
  }

  @Test
  void aMaximumWhereTheGradientVanishesIsLeft() {
    Result result = Solver.of(Stated.overSquare(-2, 2, "(x^2 - 1)^2 + y^2")).solve(0, 0);

    assertThat(result.converged()).isTrue();
    assertThat(result.objectives()[0]).isLessThan(1e-12);
  }
}
