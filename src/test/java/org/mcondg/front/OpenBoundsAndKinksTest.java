package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

class OpenBoundsAndKinksTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static ProblemBuilder plane(double lower, double upper, String first, String second) {
    return Problem.builder()
        .variable("x", lower, upper)
        .variable("y", lower, upper)
        .minimize("first", first)
        .minimize("second", second);
  }

  /** The Pareto set runs straight from the origin to (2, 1). */
  @ParameterizedTest
  @ValueSource(doubles = {1e3, 4e4, 1e6, 1e12, 1e30, Double.MAX_VALUE, INFINITY})
  void hugeBoundsBehaveAsInfiniteOnes(double bound) {
    Front front =
        Front.of(plane(-bound, bound, "sqrt(1 + x^2 + y^2)", "(x - 2)^2 + (y - 1)^2").build())
            .build();
    assertThat(front.size()).isEqualTo(100);
    assertThat(front.best("first").objectives()).containsExactly(new double[] {1, 5}, within(1e-4));
    assertThat(front.best("second").objectives())
        .containsExactly(new double[] {Math.sqrt(6), 0}, within(1e-4));
    for (double[] x : front.x()) {
      assertThat(x[0] - 2 * x[1]).isCloseTo(0, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-7, 1, 1e5, 1e9})
  void openBoundsFindDesignsOfAnySizeOnACurvedConstraint(double size) {
    Problem problem =
        plane(0, INFINITY, "x + 4*y", "4*x + y").subjectTo("x*y >= " + size * size).build();
    Front front = Front.of(problem).size(20).build();
    assertThat(front.size()).isEqualTo(20);
    assertThat(front.best("first").value("first") / size).isCloseTo(4, within(1e-4));
    assertThat(front.best("second").value("second") / size).isCloseTo(4, within(1e-4));
    for (double[] x : front.x()) {
      assertThat(x[0] * x[1] / (size * size)).isBetween(1 - 1e-8, 1 + 1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-x, x^2 + y^2, first",
    "x^2 + y^2, y - x^3, second",
    "-log(1 + x), (x - 1)^2 + y, first",
    "(x - 1)^2 + y^2, -sqrt(y), second",
    "abs(x - 1) - y, y, first",
    "x^2 + y, -exp(x), second"
  })
  void anObjectiveThatFallsWithoutLimitIsNamed(String first, String second, String culprit) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.of(plane(0, INFINITY, first, second).build()).build())
        .withMessageContainingAll("'" + culprit + "' improves without limit", "Bound");
  }

  @Test
  void aConstraintCanCloseWhatTheBoundsLeaveOpen() {
    Problem problem = plane(-INFINITY, INFINITY, "x", "y").subjectTo("x^2 + y^2 <= 1e6").build();
    Front front = Front.of(problem).size(20).build();
    assertThat(front.best("first").value("x")).isCloseTo(-1000, within(1e-5));
    for (double[] x : front.x()) {
      assertThat(Math.hypot(x[0], x[1])).isCloseTo(1000, within(1e-5));
    }
  }

  /** Soft thresholding gives the least squared error for each ℓ₁ norm. */
  @ParameterizedTest
  @CsvSource({"3, 0", "3, 50000", "Infinity, 0"})
  void theLassoPathIsExact(double bound, int budget) {
    ProblemBuilder lasso = Problem.builder();
    for (int j = 1; j <= 20; j++) {
      lasso.variable("x" + j, -bound, bound);
    }
    lasso.minimize("error", Examples.sum(20, "(x# - 0.1*#)^2"));
    FrontBuilder builder = Front.of(lasso.minimize("norm", Examples.sum(20, "abs(x#)")).build());
    Front front = (budget > 0 ? builder.budget(budget) : builder).build();
    assertThat(front.size()).isEqualTo(100);
    assertThat(front.best("norm").value("norm")).isLessThan(1e-6);
    assertThat(front.best("error").value("error")).isLessThan(1e-6);
    for (Design design : front.designs()) {
      assertThat(design.value("error") - leastError(design.value("norm")))
          .isCloseTo(0, within(1e-4 * leastError(0)));
    }
  }

  private static double leastError(double norm) {
    double threshold = 0;
    double sum = 0;
    for (int j = 20; j >= 1; j--) {
      sum += 0.1 * j;
      threshold = Math.max(threshold, (sum - norm) / (21 - j));
    }
    double error = 0;
    for (int j = 1; j <= 20; j++) {
      error += Math.pow(Math.min(0.1 * j, threshold), 2);
    }
    return error;
  }

  /** In each, the Pareto set is the ridge x = y, on which the objectives have no gradient. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "max(abs(x), abs(y)); (x - 1)^2 + (y - 1)^2; x <= 5",
        "x^2 + y^2; -min(x, y); max(x, y) <= 1",
        "x^2 + 2*y^2 + 9*abs(x - y); (x - 1)^2 + (y - 1)^2 + 9*abs(x - y); abs(x) + abs(y) <= 2"
      })
  void aFrontAlongARidgeIsExact(String first, String second, String constraint) {
    Front front = Front.of(plane(-3, 4, first, second).subjectTo(constraint).build()).build();
    assertThat(front.size()).isEqualTo(100);
    assertThat(Arrays.asList(front.x())).allMatch(x -> Math.abs(x[0] - x[1]) < 1e-5);
    assertThat(front.best("first").value("x")).isCloseTo(0, within(1e-4));
    assertThat(front.best("second").value("x")).isCloseTo(1, within(1e-4));
  }
}
