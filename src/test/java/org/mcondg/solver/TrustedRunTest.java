package org.mcondg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Problem;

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
