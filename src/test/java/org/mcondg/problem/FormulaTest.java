package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.internal.form.formula.ExpressionGraph;
import org.mcondg.internal.form.formula.Parser;
import org.mcondg.internal.form.formula.Scope;
import org.mcondg.region.Box;

class FormulaTest {
  private static Problem of(String formula) {
    return Problem.builder()
        .variable("x", -5, 5)
        .variable("y", -5, 5)
        .minimize("f", formula)
        .build();
  }

  @Test
  void randomFormulasAgreeWithHipparchus() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 400; trial++) {
      RandomFormula f = RandomFormula.draw(random, 1 + trial % 4);
      RandomFormula g = RandomFormula.draw(random, 2);
      Problem text =
          RandomFormula.builder().minimize("f", f.text()).minimize("g", "f * " + g.text()).build();
      Problem code =
          RandomFormula.builder()
              .minimize("f", f.code())
              .minimize("g", x -> f.code().apply(x).multiply(g.code().apply(x)))
              .build();
      for (int point = 0; point < 3; point++) {
        double[] x = text.region().sample(random);
        assertThat(text.values(x)).as(f.text()).containsExactly(code.values(x), within(1e-10));
        for (int i = 0; i < 2; i++) {
          assertThat(text.jacobian(x)[i])
              .as(f.text())
              .containsExactly(code.jacobian(x)[i], within(1e-9));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      -x^2; -9
      -x**2; -9
      (-x)^2; 9
      2^-x; 0.125
      2^-y^2; 0.0625
      2^x^y; 512
      2**x**y; 512
      2^-y*x; 0.75
      x - y - 1; 0
      12/x/y; 2
      12/x*y; 8
      x - -y; 5
      +x*-y; -6
      1.5e2 + 2E-1 + .5 + 5. + 1e+1; 165.7
      x − y × 2 · 3 ÷ 4; 0
      -x² + y⁻¹ + y¹⁰; 1015.5
      2^y²; 16
      1e−1; 0.1
      cos(pi) + cos(π) + ln(e); -1
      min(x, y, 7) + max(1, y, x); 5
      erf(y/2); 0.8427007929497149
      """)
  void formulasMeanWhatAMathematicianMeans(String formula, double atThreeAndTwo) {
    assertThat(of(formula).values(3, 2)[0]).isCloseTo(atThreeAndTwo, within(1e-13));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x^2; -3; -6
      x^2; 0; 0
      x^1; 0; 1
      x^0; 0; 0
      x^-2; -1; 2
      x^21; -1; 21
      x^21; 0; 0
      x^(4/2); -3; -6
      x^1.5; 0; 0
      x^(y + 2); -3; -6
      0^x; 2; 0
      7; 1; 0
      x; 1; 1
      erf(x); 1; 0.4151074974205947
      abs(x)^3; 0; 0
      sqrt(x); 0; Infinity
      x*sqrt(x); 0; 0
      x*(1 + sqrt(x)); 0; 1
      sqrt(x)^3 + 2*x; 0; 2
      sqrt(x^2 + y^2)^2 + x; 0; 1
      sqrt(x^2 + y^2); 0; 0
      y*sqrt(x); 0; 0
      max(1, sqrt(x)) + x; 0; 1
      max(0, x)^0.5; -1; 0
      1/(1 + exp(-1000*x)) + x; -1; 1
      """)
  void derivativesAreRightAtAwkwardPoints(String formula, double x, double slope) {
    assertThat(of(formula).jacobian(x, 0)[0][0]).isCloseTo(slope, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sqrt(x)^2", "cos(sqrt(x))", "cbrt(x^3)", "(x^2)^0.25", "1/(1/x)", "log(x - 1)"})
  void aDerivativeThatTheChainRuleCannotDecideIsNaNRatherThanZero(String formula) {
    assertThat(of(formula).jacobian(0, 0)[0][0]).isNaN();
  }

  @Test
  void anUndefinedObjectiveSpoilsNeitherAnotherNorTheNextCall() {
    Problem p =
        Problem.builder()
            .variable("x", -1, 4)
            .minimize("f", "sqrt(2*x)")
            .minimize("g", "2*x")
            .build();
    assertThat(p.values(-1)[0]).isNaN();
    assertThat(p.jacobian(-1)[1]).containsExactly(2);
    assertThat(p.jacobian(2)[0]).containsExactly(0.5);
  }

  @Test
  void namesMayBeInAnyScriptAndShadowConstants() {
    Problem p =
        Problem.builder()
            .variables("θ₁", "温度", "\u00b5", "e", "flow rate", "exp", "𝑥")
            .over(Box.cube(7, 0, 1))
            .minimize("f", "θ₁ + 2*温度\u00a0+ 3*\u03bc +\n4*e + 5*`flow rate` + 6*exp*exp(0) + 7*𝑥")
            .build();
    assertThat(p.jacobian(new double[7])[0]).containsExactly(1, 2, 3, 4, 5, 6, 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      2x; 2; write 2*x
      2(x + 1); 2; write 2*(
      x(y + 1); 2; write x*(
      x y; 3; write x*y
      1 + xy; 5; Did you mean 'x*y'?
      X + 1; 1; Did you mean 'x'?
      Pi*x; 1; Did you mean 'pi'?
      x + sqtr(y); 5; Did you mean 'sqrt'?
      sin x; 1; Write sin(...)
      sin(x, y); 1; takes 1 argument
      max(x); 1; 2 or more
      (x + (y); 1; never closed
      x + y); 6; closes nothing
      x +; 4; the formula ends
      ""; 1; the formula ends
      x * / y; 5; '/' stands where
      1,5*x; 2; decimals
      1.2.3; 4; second decimal point
      x[1]; 2; round brackets
      √x; 1; sqrt(x)
      x <= 1; 3; subjectTo
      x²^2; 3; brackets
      1e999*x; 1; too large
      x/(1 - 1); 2; divides by zero
      x + log(-1); 5; NaN at every point
      """)
  void aMistakeIsPointedAt(String formula, int position, String advice) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of(formula))
        .withMessageContainingAll("objective 'f'", "position " + position + ":", advice)
        .withMessageEndingWith("\n  " + formula + "\n  " + " ".repeat(position - 1) + "^");
  }

  @ParameterizedTest
  @CsvSource({
    "temprature, temperature",
    "Temperature, temperature",
    "temp, temperature",
    "flow, `flow rate`"
  })
  void aMisspeltNameGetsASuggestion(String typed, String meant) {
    ProblemBuilder builder =
        Problem.builder().variable("temperature", 0, 1).variable("flow rate", 0, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(builder.minimize("f", typed)::build)
        .withMessageContaining("Did you mean '" + meant + "'?");
  }

  @Test
  void aMistakeInALongFormulaShowsOnlyItsSurroundings() {
    assertThatThrownBy(() -> of("x + ".repeat(1000) + "q" + " + y".repeat(1000)))
        .hasMessageContaining("position 4001")
        .satisfies(
            e -> {
              List<String> lines = e.getMessage().lines().toList();
              assertThat(lines.get(1)).hasSizeLessThan(100);
              assertThat(lines.get(1).charAt(lines.get(2).indexOf('^'))).isEqualTo('q');
            });
  }

  @Test
  void randomTextIsReadOrRefusedByPosition() {
    String[] pieces = "x y 1 2.5 e + - * / ^ ( ) ( ) , . sin max ² ⁻ = < ` \ud835 𝑥 \t".split(" ");
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 3000; trial++) {
      String text =
          random
              .ints(1 + trial % 6, 0, pieces.length)
              .mapToObj(k -> pieces[k])
              .collect(Collectors.joining());
      try {
        assertThat(of(text).jacobian(0, 1)[0]).hasSize(2);
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageContaining("at position");
      }
    }
  }

  @Test
  void aPolynomialOfFiveThousandTermsIsFine() {
    Problem series =
        of(IntStream.range(0, 5000).mapToObj(k -> "1.0*x^" + k).collect(Collectors.joining(" + ")));
    assertThat(series.values(-0.9, 0)[0]).isCloseTo(1 / 1.9, within(1e-13));
    assertThat(series.jacobian(-0.9, 0)[0][0]).isCloseTo(1 / 1.9 / 1.9, within(1e-12));
  }

  @Test
  void lengthAndNestingHaveTheStatedLimits() {
    assertThat(of("abs(".repeat(200) + "x" + ")".repeat(200)).values(-2, 0)).containsExactly(2);
    assertThat(of("x" + " ".repeat(999_999)).values(2, 0)).containsExactly(2);
    for (String deep :
        List.of("(".repeat(201) + "x", "-".repeat(100_000) + "x", "x^".repeat(100_000) + "x")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> of(deep))
          .withMessageContaining("limit of 200");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of("x".repeat(1_000_001)))
        .withMessageContaining("1,000,000");
    assertThatThrownBy(() -> of("q".repeat(100_000))).message().hasSizeLessThan(400);
  }

  @Test
  void definitionsAreSharedRatherThanExpanded() {
    ProblemBuilder builder =
        Problem.builder().variable("x", 0, 1).define("g0", "x").define("k", -0.5);
    for (int k = 1; k <= 100; k++) {
      builder.define("g" + k, "g" + (k - 1) + " + g" + (k - 1));
    }
    assertThat(builder.minimize("f", "k^2 * g100").build().jacobian(1)[0]).containsExactly(0x1p98);
  }

  @Test
  void aRepeatedSubexpressionIsOneNode() {
    Scope scope = new Scope(new ExpressionGraph(2, new BitSet()), List.of("x", "y"));
    assertThat(Parser.formula("f", "sin(x*y + 1)", scope))
        .isEqualTo(Parser.formula("g", "sin(1 + y*x)", scope));
  }

  @Test
  void threadsShareAFormula() {
    Problem p = of("(x + y)^2 - x^2 - y^2");
    assertThat(
            IntStream.range(0, 50_000)
                .parallel()
                .filter(k -> p.values(k, 3)[0] != 6.0 * k || p.jacobian(k, 3)[0][1] != 2.0 * k)
                .count())
        .isZero();
  }
}
