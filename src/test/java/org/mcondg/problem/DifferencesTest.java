package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.internal.form.diff.FiniteDifferences;
import org.mcondg.region.Box;

class DifferencesTest {
  private static final double[] SCALES = {1e-12, 1e-6, 1, 1e6, 1e12};

  private static Problem exact(String formula, double lower, double upper) {
    return Problem.builder().variable("x", lower, upper).minimize("f", formula).build();
  }

  /** The first objective by its values, which fails the test if asked for one out of bounds. */
  private static Problem blackBox(Problem exact) {
    return Problem.builder()
        .over(exact.region())
        .minimizeBlackBox(
            "f",
            x -> {
              exact.checkFeasible(x);
              return exact.values(x)[0];
            })
        .build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      exp(x); 0; 1; 0; 1e-8
      exp(x); 0; 1; 1; 1e-8
      exp(x); 0; 1; 1e-300; 1e-8
      exp(x); 0; 1; 0.99999999; 1e-8
      sin(x); -1e9; 1e9; 0; 1e-7
      sin(x); -1e9; 1e9; 1; 1e-7
      sin(x); -1e9; 1e9; 123456789; 1e-6
      x + sin(x); 0; 1e7; 1e4; 1e-5
      (x - 1)^2 + sin(x); -1e9; 1e9; 1; 1e-7
      x^4; -1e12; 1e12; 0.5; 1e-7
      log(x); 1e-9; 1e6; 1e-9; 1e-7
      log(x); 1e-9; 1e6; 1e6; 1e-7
      x^2; 1e9; 1000000001; 1000000000.5; 1e-5
      exp(x - 1e9); 1e9; 1000000001; 1e9; 1e-7
      1e9 + x^2; 0; 1; 0.5; 1e-5
      1e12 + x; 0; 1; 0.5; 1e-2
      (1e12 + x) - 1e12; 0; 1; 0; 1e-2
      0.3*((x/1e12 + 1)^2 - 1); -1e12; 1e12; 0; 1e-4
          0.3*((1e11 + x) - 1e11); 0; 1; 0.3; 1e-2
      (x - 0.5)^2 + 1; 0; 1; 0.500001; 1e-6
      x + sqrt(x)^5; -1; 1; 0; 1e-6
      3*x; 1; 1.0000000000000009; 1; 0.4
      """)
  void slopesAreAccurateWithoutLeavingTheBounds(
      String formula, double lower, double upper, double x, double share) {
    Problem exact = exact(formula, lower, upper);
    assertThat(blackBox(exact).jacobian(x)[0][0])
        .isCloseTo(exact.jacobian(x)[0][0], withinPercentage(100 * share));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^2; -1; 1; 0
      x^2; 0; 1; 0
      x^3; -1e9; 1e9; 0
      1 + x^4; -1e9; 1e9; 0
      cos(x); -1e6; 1e6; 0
      max(0, x - 0.5)^2; 0; 1; 0.45
      1 + log1p(exp(x)); -500; 500; -50
      5; 0; 1; 0.5
      """)
  void aSlopeOfZeroIsFound(String formula, double lower, double upper, double x) {
    assertThat(blackBox(exact(formula, lower, upper)).jacobian(x)[0][0]).isCloseTo(0, within(1e-9));
  }

  @Test
  void randomFormulasAreDifferentiatedAtAnyScaleInsideAndOnTheBounds() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 1000; trial++) {
      String formula = RandomFormula.draw(random, 3).text();
      double[] unit = random.ints(4, 0, SCALES.length).mapToDouble(k -> SCALES[k]).toArray();
      ProblemBuilder builder = Problem.builder().minimize("f", unit[3] + "*" + formula);
      double[] x = new double[3];
      for (int j = 0; j < 3; j++) {
        builder
            .variable("u" + j, -2 * unit[j], 2 * unit[j])
            .define("xyz".substring(j, j + 1), "u" + j + "/" + unit[j]);
        x[j] = unit[j] * Math.max(-2, Math.min(2, random.nextDouble(-3, 3)));
      }
      Problem exact = builder.build();
      double[] expected = exact.jacobian(x)[0];
      double[] actual = blackBox(exact).jacobian(x)[0];
      for (int j = 0; j < 3; j++) {
        double size = Math.abs(expected[j]) + unit[3] / unit[j];
        assertThat(actual[j])
            .as("%s at %s", formula, Arrays.toString(x))
            .isCloseTo(expected[j], within(1e-7 * size));
      }
    }
  }

  @Test
  void valuesInSinglePrecisionStillGiveThreeDigits() {
    Problem p =
        Problem.builder()
            .variable("x", 0, 1)
            .minimizeBlackBox("f", x -> (float) Math.exp(x[0]))
            .build();
    for (int k = 0; k <= 200; k++) {
      assertThat(p.jacobian(k / 200.0)[0][0]).isCloseTo(Math.exp(k / 200.0), withinPercentage(0.1));
    }
  }

  @Test
  void roundedValuesDoNotHideBehindASmoothTerm() {
    Problem p =
        Problem.builder()
            .variable("x", 0, 1)
            .minimizeBlackBox("f", x -> Math.rint(1e6 * Math.exp(x[0])) / 1e6 + 0.1 * x[0])
            .build();
    for (int k = 0; k <= 200; k++) {
      assertThat(p.jacobian(k / 200.0)[0][0])
          .isCloseTo(Math.exp(k / 200.0) + 0.1, withinPercentage(1));
    }
  }

  @Test
  void aPlainSlopeCostsTwoValuesAndAFixedVariableNone() {
    AtomicInteger calls = new AtomicInteger();
    Problem p =
        Problem.builder()
            .variable("x", 0, 1)
            .variable("y", 2, 2)
            .minimizeBlackBox(
                "f",
                x -> {
                  calls.incrementAndGet();
                  return Math.exp(x[0]) * x[1];
                })
            .build();
    assertThat(p.jacobian(0.5, 2)[0])
        .containsExactly(new double[] {2 * Math.exp(0.5), 0}, within(1e-9));
    assertThat(calls).hasValue(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e12, 1e20, 1e300, Double.POSITIVE_INFINITY})
  void theStepsIgnoreHugeBounds(double bound) {
    List<Double> asked = new ArrayList<>();
    FiniteDifferences.Section exp =
        points -> Arrays.stream(points).peek(asked::add).map(Math::exp).toArray();
    assertThat(new FiniteDifferences(exp, 2, Math.exp(2), -bound, bound).slope())
        .isCloseTo(Math.exp(2), withinPercentage(1e-6));
    assertThat(asked).hasSize(2).allMatch(x -> Math.abs(x - 2) < 1e-4);
  }

  @Test
  void anIgnoredVariableCostsFourValuesWithinReachOfThePoint() {
    List<Double> asked = new ArrayList<>();
    FiniteDifferences.Section constant =
        points -> Arrays.stream(points).peek(asked::add).map(x -> 5).toArray();
    assertThat(new FiniteDifferences(constant, 2, 5, 0, Double.POSITIVE_INFINITY).slope()).isZero();
    assertThat(asked).hasSize(4).allMatch(x -> 0 <= x && x <= 2002);
  }

  @Test
  void anInterruptStopsACostlyGradient() {
    Problem p =
        Problem.builder()
            .over(Box.cube(5, 0, 1))
            .minimizeBlackBox(
                "f",
                x -> {
                  Thread.currentThread().interrupt();
                  return x[0];
                })
            .build();
    try {
      assertThatThrownBy(() -> p.jacobian(new double[5])).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void anUndefinedValueHasNoSlope() {
    assertThat(blackBox(exact("log(x)", -1, 1)).jacobian(-0.5)[0][0]).isNaN();
  }
}
