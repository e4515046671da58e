package org.mcondg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.solver.Stated.overSquare;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.region.L2Ball;

/** Whether a point counts as stationary does not depend on how far away unused bounds lie. */
class WideBoundsTest {
  private static final String ROSENBROCK = "100*(y - x^2)^2 + (1 - x)^2";
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String BOWL = "(x - 1)^2 + (y - 1)^2";

  static DoubleStream far() {
    return DoubleStream.of(1e4, 1e6, 1e8, 1e12, 1e20, 1e200, INFINITY);
  }

  private static ProblemBuilder within2d(double xLow, double xHigh, double yLow, double yHigh) {
    return Problem.builder().variable("x", xLow, xHigh).variable("y", yLow, yHigh);
  }

  private static void assertEndsAt(Result result, double x, double y) {
    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.x()).containsExactly(new double[] {x, y}, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("far")
  void aValleyIsFollowedToItsEndWhicheverBoundsAreFar(double far) {
    for (ProblemBuilder bounds :
        List.of(
            within2d(-far, far, -far, far),
            within2d(-2, far, -2, far),
            within2d(-far, far, -2, 2),
            within2d(-2, 2, -far, 2),
            within2d(-far, far, -far, far).subjectTo("x + y <= 5"))) {
      Problem problem = bounds.minimize("valley", ROSENBROCK).minimize("bowl", BOWL).build();
      assertEndsAt(Solver.of(problem).solve(-1.2, 1), 1, 1);
    }
  }

  /** In their own units, both objectives pull y and z to where the constraint holds them at 1. */
  @Test
  void aLargeVariableIsNotLeftNearZeroBesideSmallOnes() {
    for (double small : new double[] {1e-2, 1e-4, 1e-7}) {
      for (double large : new double[] {1e6, 1e8}) {
        String u = "(x / " + small + ")";
        String v = "(y / " + large + ")";
        String w = "(z / " + large + ")";
        for (String limit : List.of(v + " + " + w + " <= 2", v + "^2 + " + w + "^2 <= 2")) {
          Problem problem =
              within2d(-INFINITY, INFINITY, -INFINITY, INFINITY)
                  .variable("z", -INFINITY, INFINITY)
                  .minimize("f", u + "^2 + (" + v + " - 3)^2 + (" + w + " - 3)^2")
                  .minimize("g", "(" + u + " - 1)^2 + (" + v + " - 2)^2 + (" + w + " - 2)^2")
                  .subjectTo(limit)
                  .build();
          Result result = Solver.of(problem).solve(small / 2, 1, 2);
          assertThat(result.converged()).as("%s, %s", small, limit).isTrue();
          assertThat(result.x()[1] / large).as("%s, %s", small, limit).isCloseTo(1, within(1e-3));
        }
      }
    }
  }

  /** The answer is the projection of (3, 1) onto the line. Within 10⁹ the set admits the origin. */
  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e8, 1e9, 1e10, 1e11})
  void farBoundsLoosenNoLinearConstraint(double far) {
    for (String relation : List.of("=", "<=")) {
      Problem problem =
          within2d(-far, far, -far, far)
              .subjectTo("x + y " + relation + " -0.1")
              .minimize("f", "(x - 3)^2 + (y - 1)^2")
              .build();
      for (Result result :
          List.of(Solver.of(problem).solve(), Solver.of(problem).solve(far / 3, -0.1 - far / 3))) {
        assertEndsAt(result, 0.95, -1.05);
        assertThat(result.x()[0] + result.x()[1]).isCloseTo(-0.1, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("far")
  void aLinearConstraintThatBindsIsMetExactly(double far) {
    Problem problem =
        within2d(-far, far, -far, far)
            .subjectTo("x + y <= 2")
            .minimize("f", "(x - 2)^2 + (y - 2)^2 + (x - y)^4")
            .build();
    Result result = Solver.of(problem).solve(-1.2, 1);
    assertEndsAt(result, 1, 1);
    assertThat(result.x()[0] + result.x()[1]).isCloseTo(2, within(1e-10));
  }

  @ParameterizedTest
  @MethodSource("far")
  void aVariablePressedAgainstItsNearBoundHidesNoOther(double far) {
    Problem problem = within2d(0, far, -2, 2).minimize("f", "x + (y - 1)^2").build();
    assertEndsAt(Solver.of(problem).solve(0, 0), 0, 1);
  }

  @ParameterizedTest
  @MethodSource("far")
  void aVariableThatStartsAtZeroMayHaveAHugeScale(double far) {
    Problem problem =
        within2d(-far * 1e13, far * 1e13, -far, far)
            .minimize("a", "(x/1e13 - 1)^2 + y^2")
            .minimize("b", "(x/1e13 - 1)^2 + (y - 1)^2")
            .build();
    Result result = Solver.of(problem).solve(0, 0.5);
    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.x()[0] / 1e13).isCloseTo(1, within(1e-6));
  }

  @Test
  void ordinaryBoundsAreFarForVariablesThatAreTiny() {
    Problem problem = overSquare(-1, 1, "100*(1e9*y - (1e9*x)^2)^2 + (1 - 1e9*x)^2");
    Result result = Solver.of(problem).solve(-1.2e-9, 1e-9);
    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.x()).containsExactly(new double[] {1e-9, 1e-9}, within(1e-15));
  }

  @Test
  void aLargeVariableWhoseOptimumIsZeroNeedNotBeResolvedBeyondRounding() {
    Problem problem =
        within2d(-2e9, 2e9, -2, 2).minimize("f", "1 + (x/1e9)^2 + (y - x/1e9)^2 + y^4").build();
    Result result = Solver.of(problem).solve(7e8, 0.5);
    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.x()[0] / 1e9).isCloseTo(0, within(1e-6));
  }

  /** In c and r the minimum is 1/3, at (8/3, 7/3), whatever the units and the bounds of C and R. */
  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e9, 1e12, 1e15})
  void aVariableInTinyUnitsHidesNoOther(double perUnit) {
    for (double bound : new double[] {1, 1e20}) {
      Problem problem =
          Problem.builder()
              .variable("R", -1e20, 1e20)
              .variable("C", -bound, bound)
              .define("c", perUnit + "*C")
              .define("r", "R/1000")
              .minimize("f", "(c - 3)^2 + (r - 2)^2 + (r - c)^2")
              .build();
      Random random = new Random(1);
      for (int k = 0; k < 10; k++) {
        Result result =
            Solver.of(problem).solve(k == 0 ? new double[2] : problem.region().sample(random));
        assertThat(result.converged()).as("%s", result).isTrue();
        assertThat(result.objectives()[0]).isCloseTo(1.0 / 3, within(1e-6));
      }
    }
  }

  @Test
  void aHugeBallIsNoDifferent() {
    Problem problem =
        Problem.builder()
            .variables("x", "y")
            .over(L2Ball.of(new double[2], 1e20))
            .minimize("f", ROSENBROCK)
            .build();
    assertEndsAt(Solver.of(problem).solve(-1.2, 1), 1, 1);
  }

  @ParameterizedTest
  @MethodSource("far")
  void aFarBoundIsStillReachedIfTheOptimumLiesOnIt(double far) {
    Result result = Solver.of(overSquare(-Math.min(far, 1e20), 1, "x + 2*y")).solve(0, 0);
    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.x()).containsOnly(-Math.min(far, 1e20));
  }

  @Test
  void hugeBoundsGiveTheVerySameRunsAsInfiniteOnes() {
    List<Result> results =
        DoubleStream.of(1e12, 1e20, INFINITY)
            .mapToObj(far -> overSquare(-far, far, "sqrt(1 + x^2 + y^2)", "(x - 2)^2 + (y - 1)^2"))
            .map(p -> Solver.of(p).tolerance(1e-7).solve(p.region().sample(new Random(1))))
            .toList();
    for (Result result : results) {
      assertEndsAt(result, 2 * result.x()[1], result.x()[1]);
      assertThat(result.x()).containsExactly(results.get(0).x());
      assertThat(result.theta()).isEqualTo(results.get(0).theta());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"y^2 - x", "y^2 - exp(x)", "y^2 - log(x + 1)", "(x - y)^2 - x - y/2", "-x^3"})
  void anObjectiveThatFallsWithoutLimitIsRefusedByName(String formula) {
    Problem problem = within2d(0, INFINITY, -INFINITY, INFINITY).minimize("cost", formula).build();
    Random random = new Random(1);
    for (int start = 0; start < 10; start++) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Solver.of(problem).solve(problem.region().sample(random)))
          .withMessageContainingAll("unbounded", "'cost'", "rises");
    }
  }

  @Test
  void conditionalGradientMethodsRefuseAnUnboundedSetByName() {
    Problem problem = within2d(0, 1, 0, INFINITY).minimize("f", BOWL).build().withLipschitz(2);
    for (Method method : List.of(Method.adaptive(), Method.tight(), Method.armijo())) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Solver.of(problem).method(method))
          .withMessageContainingAll(method.name(), "bounded set", "'y'");
    }
  }

  @Test
  void theRelativeTestPassesNoMethodThatIsStuckFarFromTheOptimum() {
    for (double far : new double[] {1e6, 1e12, 1e20}) {
      Problem problem = overSquare(-far, far, ROSENBROCK, BOWL).withLipschitz(5000, 2);
      for (Method method : SolverTest.methods()) {
        Result result = Solver.of(problem).method(method).relativeTolerance(1e-6).solve(-1.2, 1);
        if (result.converged()) {
          assertThat(result.x())
              .as("%s", result)
              .containsExactly(new double[] {1, 1}, within(0.01));
        }
      }
    }
  }
}
