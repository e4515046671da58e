package org.mcondg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.solver.Stated.overSquare;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mcondg.problem.Problem;

class CustomMethodTest {
  private static final Problem BOWL = overSquare(0, 1, "(x - 2)^2 + 3*(y - 0.25)^2");

  /** Projected gradient on the first objective, in the unit square. */
  private static double[] projected(Stepper.Position at) {
    double[] x = at.x();
    double[] gradient = at.jacobian()[0];
    Arrays.setAll(x, j -> Math.max(0, Math.min(1, x[j] - gradient[j] / 8)));
    return x;
  }

  private static Solver solver(Stepper stepper) {
    return Solver.of(BOWL).method(Method.custom("mine", () -> stepper));
  }

  @Test
  void projectedGradientConvergesUnderEitherTest() {
    Solver solver = solver(CustomMethodTest::projected);
    for (Result result :
        new Result[] {solver.solve(0, 1), solver.relativeTolerance(1e-8).solve(0, 1)}) {
      assertThat(result.converged()).as("%s", result).isTrue();
      assertThat(result.x()).containsExactly(new double[] {1, 0.25}, within(1e-4));
      assertThat(result.jacobians()).isEqualTo(result.iterations() + 1);
    }
  }

  @Test
  void aStepperThatStaysPutHasStalledAndCannotClaimSuccess() {
    assertThat(solver(Stepper.Position::x).solve(0, 1).status()).isEqualTo(Status.STALLED);
  }

  @Test
  void aPointOutsideTheSetIsRefusedWhetherTriedOrTaken() {
    double[] outside = {0.5, 1.5};
    for (Stepper stepper : new Stepper[] {at -> outside, at -> at.values(outside)}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> solver(stepper).solve(0, 1))
          .withMessageContainingAll("left the feasible set at iteration 0", "'y' is 1.5");
    }
  }

  @Test
  void aPointThatPassesABoundByRoundingIsPutBackOnIt() {
    Result result = solver(at -> new double[] {Math.nextUp(1.0), 0.25}).solve(0, 1);
    assertThat(result.x()).containsExactly(1, 0.25);
  }

  @Test
  void theBudgetEndsAStepperThatNeverReturns() {
    Stepper endless =
        at -> {
          while (true) {
            at.values(new double[] {0.5, 0.5});
          }
        };
    Result result = solver(endless).maxEvaluations(50).solve(0, 1);
    assertThat(result.status()).isEqualTo(Status.EVALUATION_LIMIT);
    assertThat(result.evaluations()).isEqualTo(50);
    assertThat(result.objectives()).containsExactly(BOWL.values(0, 1));
  }

  @Test
  void theLastTrialIsNotPaidForTwice() {
    Stepper trying =
        at -> {
          at.values(projected(at));
          return projected(at);
        };
    Result result = solver(trying).traced().solve(0, 1);
    assertThat(result.functionEvaluations()).isEqualTo(result.iterations() + 1);
    assertThat(result.objectives()).containsExactly(BOWL.values(result.x()));
  }

  @Test
  void eachRunGetsItsOwnStepper() {
    Method once =
        Method.custom(
            "once",
            () -> {
              int[] calls = {0};
              return at -> calls[0]++ == 0 ? projected(at) : at.x();
            });
    Solver solver = Solver.of(BOWL).method(once);
    assertThat(solver.solve(0, 1).iterations()).isEqualTo(1);
    assertThat(solver.solve(0, 1).iterations()).isEqualTo(1);
  }
}
