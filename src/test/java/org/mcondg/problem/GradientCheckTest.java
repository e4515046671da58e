package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradientCheckTest {
  /** A formula in x and y, with its derivative in x distorted. */
  private static Problem distorted(Problem exact, DoubleUnaryOperator distortion) {
    return Problem.builder()
        .variables("x", "y")
        .over(exact.region())
        .minimize("sound", "x + y")
        .maximize(
            "suspect",
            x -> exact.values(x)[0],
            x -> {
              double[] gradient = exact.jacobian(x)[0];
              gradient[0] = distortion.applyAsDouble(gradient[0]);
              return gradient;
            })
        .build();
  }

  private static Problem exact(String formula, double lower, double upper) {
    return Problem.builder()
        .variable("x", lower, upper)
        .variable("y", 1, 2)
        .minimize("f", formula)
        .build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^2*y; -1; 1
      1e-30*x^2*y; -1; 1
      1e30*x^2*y; -1; 1
      sin(1e9*x)*y; 0; 1e-9
      sin(x/1e9)*y; 0; 1e9
      sin(x) + y; -1e6; 1e6
      1e9 + x^2 + y; 0; 1
      1e-6*x + y; 0; 1
      exp(50*x) + y; -1; 1
      log(x) + y; -1; 1
      (x - 1e9)^2*y; 1e9; 1000000001
      """)
  void anErrorOfOnePerCentIsNamedAtAnyScale(String formula, double lower, double upper) {
    Problem exact = exact(formula, lower, upper);
    assertThat(GradientCheck.of(exact).mismatches()).isEmpty();
    GradientCheck check = GradientCheck.of(distorted(exact, slope -> 1.01 * slope));
    assertThat(check.passed()).isFalse();
    assertThat(check.toString()).contains("'suspect' in 'x'").doesNotContain("sound", "'y'");
    GradientCheck.Mismatch mismatch = check.mismatches().get(0);
    assertThat(mismatch.stated() / mismatch.measured()).isCloseTo(1.01, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1e15 + x*y; 0; 1
      0.3*((1e9 + x*y) - 1e9); 0; 1
      0.3*(1 - tanh(x))*y; 0; 40
      x + sin(x); 0; 1e10
      sin(1e6*x*y); 0; 1
      x^2 - 2*x*y + y^2; 1; 2
      x^9 + y; 0; 1
      x^1.5 + y; 0; 1
      sqrt(x); 0; 1
      x*y; 3; 3
      7; 0; 1
      """)
  void rightGradientsPassWhereDifferencesStruggle(String formula, double lower, double upper) {
    Problem exact = exact(formula, lower, upper);
    for (int k = 0; k <= 40; k++) {
      double x = lower + (upper - lower) * k / 40;
      assertThat(GradientCheck.at(exact, x, 1.5).mismatches()).isEmpty();
    }
    assertThat(GradientCheck.of(exact).mismatches()).isEmpty();
  }

  @Test
  void randomFormulasRaiseNoAlarm() {
    SplittableRandom random = new SplittableRandom(4);
    for (int trial = 0; trial < 1000; trial++) {
      String formula = RandomFormula.draw(random, 1 + trial % 5).text();
      assertThat(
              GradientCheck.of(RandomFormula.builder().minimize("f", formula).build()).mismatches())
          .as(formula)
          .isEmpty();
    }
  }

  @Test
  void aForgottenAnInventedAndAnUndefinedEntryAreAllFound() {
    assertThat(GradientCheck.of(distorted(exact("x*y", 0, 1), slope -> 0)).mismatches()).hasSize(1);
    assertThat(GradientCheck.of(distorted(exact("y", 0, 1), slope -> 1e-6)).mismatches())
        .hasSize(1);
    assertThat(GradientCheck.of(distorted(exact("x*y", 0, 1), slope -> Double.NaN)).mismatches())
        .hasSize(1);
  }

  @Test
  void aChosenPointIsTheOneChecked() {
    Problem p = distorted(exact("x^2", -1, 1), Math::abs);
    assertThat(GradientCheck.at(p, 1, 1))
        .hasToString("The gradients of Problem agree with its values at 1 point.");
    assertThat(GradientCheck.at(p, -1, 1).mismatches().get(0).point()).containsExactly(-1.0, 1.0);
  }

  @Test
  void anObjectiveThatIsNowhereDefinedDoesNotPass() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GradientCheck.of(exact("log(x)", -2, -1)))
        .withMessageContaining("'f'");
  }
}
