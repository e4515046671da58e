package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcondg.region.Box;

class LipschitzTest {
  private static double estimate(String formula, double lower, double upper) {
    return Problem.builder()
        .variable("x", lower, upper)
        .variable("y", 0, 1)
        .variable("k", 2, 2)
        .maximize("f", formula)
        .build()
        .withEstimatedLipschitz()
        .requireLipschitz()
        .max();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      3*x - y; 0; 1; 0
      x*y; -1; 1; 1
      x^2 + 100*k*x + 100*k^2; -1; 1; 2
      x^4; -1; 2; 48
      sin(5*x); 0; 10; 25
      exp(-100*(x - 0.3)^2); 0; 1; 200
      1e18*x^2 + y^2; 0; 1e-9; 2e18
      1e-18*x^2 + y^2; 0; 1e9; 2
      x + y^2; 0; 1e-15; 2
          1000*x^2 + y^2; 0; 1e-9; 2000
          1e-200*x^2; 0; 1; 2e-200
      """)
  void anEstimateIsTheTrueConstantTimesTheSafetyFactor(
      String formula, double lower, double upper, double constant) {
    assertThat(estimate(formula, lower, upper)).isCloseTo(1.5 * constant, withinPercentage(10));
  }

  @Test
  void aSharpDirectionAndASharpCornerAreFoundAmongManyVariables() {
    String sum =
        IntStream.rangeClosed(1, 50).mapToObj(j -> "x" + j).collect(Collectors.joining("+"));
    Problem p =
        Problem.builder()
            .over(Box.cube(50, 0, 1))
            .define("s", sum)
            .minimize("f", "s^2")
            .minimize("g", "exp(s/5)")
            .build();
    double[] constants = p.withEstimatedLipschitz().requireLipschitz().values();
    assertThat(constants[0]).isCloseTo(1.5 * 100, withinPercentage(1));
    assertThat(constants[1]).isCloseTo(1.5 * 2 * Math.exp(10), withinPercentage(1));
  }

  @Test
  void anEstimateIsLabelledAndRepeatable() {
    Problem p =
        Problem.builder()
            .variable("x", 0, 3)
            .variable("y", 0, 3)
            .subjectTo("x + y = 2")
            .minimizeBlackBox("f", x -> Math.sin(x[0] * x[1]))
            .build();
    Lipschitz estimate = p.withEstimatedLipschitz(7).requireLipschitz();
    assertThat(estimate.source()).isEqualTo(Lipschitz.Source.ESTIMATED);
    assertThat(estimate.toString()).endsWith("(estimated)");
    assertThat(estimate.values())
        .isEqualTo(p.withEstimatedLipschitz(7).requireLipschitz().values());
    assertThat(p.lipschitz()).isEmpty();
  }

  @Test
  void anObjectiveThatIsNowhereDefinedIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> estimate("log(x)", -2, -1))
        .withMessageContaining("'f'");
  }

  @Test
  void anInterruptStopsTheSearch() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> estimate("x^2", 0, 1)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void codedConstantsMeasureDistanceInCodedVariables() {
    Box box = Box.of(new double[] {0, 0, 5}, new double[] {10, 4, 5});
    double[] from = {0, 0, 5};
    double[] to = {5, 4, 5};
    Lipschitz raw = Lipschitz.exact(1, 3);
    assertThat(raw.squaredDistance(from, to)).isEqualTo(41);
    assertThat(raw.diameter(box)).isEqualTo(Math.sqrt(116));
    assertThat(raw.codedOver(box).squaredDistance(from, to)).isEqualTo(5);
    assertThat(raw.codedOver(box).diameter(box)).isEqualTo(Math.sqrt(8));
  }

  @Test
  void constantsAreCopiedInAndOut() {
    double[] values = {1, 3};
    Lipschitz given = Lipschitz.given(values);
    values[0] = 9;
    given.values()[1] = 9;
    assertThat(given).hasToString("[1.0, 3.0] (given)");
  }
}
