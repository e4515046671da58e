package org.mcondg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

class BlackBoxCallsTest {
  private static final double[] START = {2, -1.5, 0.7};

  private final List<String> calls = new ArrayList<>();

  private static double bowl(double[] x, double center) {
    return Arrays.stream(x).map(v -> Math.cosh(v - center)).sum();
  }

  private final Problem bowls =
      Problem.builder()
          .over(Box.cube(3, -2, 2))
          .minimizeBlackBox(
              "a",
              x -> {
                calls.add(Arrays.toString(x));
                return bowl(x, 0);
              })
          .maximizeBlackBox("b", x -> -bowl(x, 0.5))
          .build()
          .withLipschitz(7, 7);

  @Test
  void everyCallCountsNoLimitIsPassedAndNoPointIsRepeated() {
    for (Method method : List.of(Method.automatic(), Method.tight(), Method.armijo())) {
      for (int limit = 4; limit <= 120; limit++) {
        calls.clear();
        Result result = Solver.of(bowls).method(method).maxEvaluations(limit).traced().solve(START);
        assertThat(calls).hasSize((int) result.evaluations()).doesNotHaveDuplicates();
        assertThat(result.evaluations()).isLessThanOrEqualTo(limit);
        assertThat(result.status()).isIn(Status.CONVERGED, Status.EVALUATION_LIMIT);
        assertThat(result.objectives()).containsExactly(bowls.values(result.x()));
        assertThat(result.trace()).hasSize(result.iterations() + 1);
      }
    }
  }

  @Test
  void aRunThatEndsAmongTheDifferencesReportsThetaOfItsOwnPoint() {
    for (int limit = 7; limit <= 60; limit++) {
      Result result = Solver.of(bowls).maxEvaluations(limit).solve(START);
      double[][] jacobian = new double[2][3];
      bowls.minimizedModel().jacobian(result.x(), jacobian);
      assertThat(result.theta())
          .isCloseTo(bowls.region().direction(jacobian, result.x()).theta(), within(1e-12));
    }
  }

  @Test
  void aBudgetBelowOneGradientClaimsNothing() {
    Result result = Solver.of(bowls).maxEvaluations(5).solve(START);
    assertThat(result.status()).isEqualTo(Status.EVALUATION_LIMIT);
    assertThat(result.x()).containsExactly(START);
    assertThat(result.theta()).isNaN();
  }

  @Test
  void withoutALimitTheRunConverges() {
    Result result = Solver.of(bowls).solve(START);
    assertThat(result.converged()).isTrue();
    assertThat(result.x()[1]).isCloseTo(result.x()[0], within(1e-4)).isBetween(-1e-4, 0.5001);
    assertThat(calls).hasSize((int) result.evaluations()).doesNotHaveDuplicates();
  }
}
