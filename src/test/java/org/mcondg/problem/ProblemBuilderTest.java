package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

class ProblemBuilderTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static ProblemBuilder square() {
    return Problem.builder().variable("x", 0, 4).variable("y", 0, 4);
  }

  private static Region region(ProblemBuilder builder) {
    return builder.minimize("f", "1").build().region();
  }

  private static void assertRefused(ProblemBuilder builder, String... words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> region(builder))
        .withMessageContainingAll(words);
  }

  @Test
  void everyKindOfObjectiveCanBeMixedInEitherSense() {
    Quadratic product = Quadratic.of(new double[][] {{0, 1}, {1, 0}}, new double[2], 0);
    Problem p =
        square()
            .minimize("a", x -> x[0].multiply(x[1]))
            .maximize("b", x -> Gradient.constant(2, 0).add(x[0].multiply(x[1])))
            .minimize("c", "x*y")
            .maximize("d", product)
            .minimize("e", x -> x[0] * x[1], x -> new double[] {x[1], x[0]})
            .maximize("f", x -> x[0] * x[1], x -> new double[] {x[1], x[0]})
            .minimizeBlackBox("g", x -> x[0] * x[1])
            .maximizeBlackBox("h", x -> x[0] * x[1])
            .minimize("i", product)
            .maximize("j", "c")
            .build();
    assertThat(p.minimized(p.values(2, 3))).containsExactly(6, -6, 6, -6, 6, -6, 6, -6, 6, -6);
    for (double[] gradient : p.jacobian(2, 3)) {
      assertThat(gradient).containsExactly(new double[] {3, 2}, within(1e-9));
    }
  }

  @Test
  void aLambdaCannotChangeThePoint() {
    double[] point = {1, 2};
    Problem p =
        square()
            .minimizeBlackBox("f", x -> x[0]++)
            .minimize(
                "g",
                x -> x[1]++,
                x -> {
                  Arrays.fill(x, 0);
                  return x;
                })
            .build();
    assertThat(p.values(point)).containsExactly(1, 2);
    assertThat(p.jacobian(point)[0]).containsExactly(new double[] {1, 0}, within(1e-9));
    assertThat(point).containsExactly(1, 2);
  }

  @Test
  void namesAndUnitsAreKeptAndABuiltProblemStaysAsItIs() {
    ProblemBuilder builder =
        square().name("Can").unit("x", "cm").minimize("cost", "x").unit("cost", "€");
    Problem first = builder.build();
    assertThat(builder.variable("z", 0, 1).maximize("size", "z").build())
        .hasToString("Can (m = 2, n = 3)");
    assertThat(first.variables()).extracting(Variable::label).containsExactly("x (cm)", "y");
    assertThat(first.objectives()).extracting(Objective::label).containsExactly("cost (€)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x + 2*y <= 3; 0; 3
      x + 2*y ≤ 3; 0; 3
      (x - y)/2 >= 1; 2; 4
      -x ≥ y - sqrt(4); 0; 2
      x = 2*y + 1; 1; 4
      x == total; 0; 4
      9 <= x + 2*y^1 <= 10; 1; 4
      """)
  void aConstraintNarrowsTheBounds(String constraint, double least, double most) {
    Region region = region(square().define("total", "x + y").subjectTo(constraint));
    assertThat(region).isInstanceOf(Polytope.class);
    assertThat(region.bounds().lower(0)).isCloseTo(least, within(1e-9));
    assertThat(region.bounds().upper(0)).isCloseTo(most, within(1e-9));
  }

  @Test
  void anySetTakesNames() {
    Problem p =
        Problem.builder().variables("a", "b").over(Simplex.of(2)).minimize("f", "a - b^2").build();
    assertThat(p.region()).isInstanceOf(Simplex.class);
    assertThat(p.jacobian(0.25, 0.75)[0]).containsExactly(1, -1.5);
  }

  @Test
  void constraintsMayStandInForBounds() {
    Region triangle =
        region(
            Problem.builder()
                .variable("x", 0, INFINITY)
                .variables("y")
                .subjectTo("y >= 1")
                .subjectTo("x + y <= 3"));
    assertThat(triangle.contains(new double[] {2, 1})).isTrue();
    assertThat(triangle.contains(new double[] {-0.1, 1})).isFalse();
    assertThat(triangle.contains(new double[] {2, 1.1})).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      x*z <= 1; 'z' is unknown
      x + y < 1; takes <=
      x + y; nothing is compared
      1 <= 2; neither side
      x + y >= 9; empty
      """)
  void aBadConstraintIsRefusedByName(String constraint, String cause) {
    assertRefused(
        square().define("area", "x*y").subjectTo("x <= 4").subjectTo(constraint),
        "'" + constraint + "'",
        cause);
  }

  @Test
  void aSetThatIsEmptyOrGivenTwiceIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> square().variable("z", 1, 0))
        .withMessageContainingAll("'z'", "empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> square().variable("z", Double.NaN, 0))
        .withMessageContaining("'z'");
    assertRefused(square().over(Box.cube(2, 0, 1)), "'x'", "variables(...)");
    assertRefused(Problem.builder().variables("a").over(Box.cube(2, 0, 1)), "Give 2");
    assertRefused(Problem.builder(), "no variable");
  }

  @Test
  void namesMustBeUniqueAndKnown() {
    assertRefused(square().variable("x", 0, 1), "'x' is used twice");
    assertRefused(square().minimize("y", "x"), "'y' is used twice");
    assertRefused(square().define("x", 1), "'x' is used twice");
    assertRefused(square().define("a", "b").define("b", "a"), "definition 'a'", "'b' is unknown");
    assertRefused(square().unit("X", "m"), "Did you mean 'x'?");
    assertThatIllegalArgumentException()
        .isThrownBy(square()::build)
        .withMessageContaining("no objective");
  }

  @Test
  void anObjectiveOfTheWrongSizeIsNamed() {
    assertRefused(
        square().minimize("q", Quadratic.of(new double[1][1], new double[1], 0)),
        "'q'",
        "2 variables");
    assertRefused(
        Problem.builder().over(Box.cube(2001, 0, 1)).minimize("g", x -> x[0]),
        "'g'",
        "limit",
        "2000");
    Problem p = square().minimize("g", x -> 0, x -> new double[1]).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> p.jacobian(0, 0))
        .withMessageContaining("gradient of 'g'");
  }
}
