package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcondg.region.Box;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;
import org.mcondg.solver.Method;
import org.mcondg.solver.Solver;

class ConstraintsTest {
  private static ProblemBuilder square() {
    return Problem.builder().variable("x", 0, 4).variable("y", 0, 4).minimize("f", "x");
  }

  private static double[] values(Problem problem, double... x) {
    double[] c = new double[problem.constraints().size()];
    problem.constraintModel().values(x, c);
    return c;
  }

  private static double[][] jacobian(Problem problem, double... x) {
    double[][] rows = new double[problem.constraints().size()][x.length];
    problem.constraintModel().jacobian(x, rows);
    return rows;
  }

  @Test
  void allConstraintsAreListedInOrderAndInTheirOwnUnits() {
    Problem p =
        square()
            .subjectTo("x^2 + y^2 <= 4")
            .subjectTo("budget", "1000*x + y <= 3000")
            .subjectTo("x*y >= 1")
            .subjectTo("exp(x) = y")
            .subjectTo("1 <= x + y <= x*x")
            .build();
    assertThat(p.named("same").withLipschitz(0).constraints())
        .containsExactly(
            new Constraint("x^2 + y^2 <= 4", false, false),
            new Constraint("budget", false, true),
            new Constraint("x*y >= 1", false, false),
            new Constraint("exp(x) = y", true, false),
            new Constraint("1 <= x + y", false, true),
            new Constraint("x + y <= x*x", false, false));
    assertThat(values(p, 2, 3)).containsExactly(9, -997, -5, Math.exp(2) - 3, -4, 1);
    assertThat(jacobian(p, 2, 3))
        .isDeepEqualTo(
            new double[][] {{4, 6}, {1000, 1}, {-3, -2}, {Math.exp(2), -1}, {-1, -1}, {-3, 1}});
    assertThat(((Polytope) p.region()).inequalities()).hasNumberOfRows(2);
    assertThat(square().subjectTo("x*y >= 1").build().region()).isInstanceOf(Box.class);
  }

  @Test
  void everyKindOfCodeCanBeConstrained() {
    Problem p =
        square()
            .define("a", x -> x[0].multiply(x[1]))
            .define("b", x -> x[0] * x[1], x -> new double[] {x[1], x[0]})
            .defineBlackBox("c", x -> x[0] * x[1])
            .maximize("d", Quadratic.of(new double[][] {{0, 1}, {1, 0}}, new double[2], 0))
            .maximize("g", "x*y")
            .subjectTo("a <= 1")
            .subjectTo("-b >= -1")
            .subjectTo("c = 1")
            .subjectTo("d <= 1")
            .subjectTo("g + a - c <= 1")
            .build();
    assertThat(values(p, 2, 3)).containsOnly(5);
    for (double[] gradient : jacobian(p, 2, 3)) {
      assertThat(gradient).containsExactly(new double[] {3, 2}, within(1e-9));
    }
    assertThat(p.constraints()).noneMatch(Constraint::linear);
  }

  @Test
  void aLimitOnALinearObjectiveNarrowsTheSet() {
    Problem p =
        Problem.builder()
            .over(Simplex.of(3))
            .maximize("gain", Quadratic.linear(new double[] {1, 2, 3}, 10))
            .subjectTo("gain >= 12.5")
            .build();
    assertThat(p.constraints().get(0).linear()).isTrue();
    assertThat(p.region().bounds().lower(2)).isCloseTo(0.5, within(1e-9));
    assertThat(p.region().contains(new double[] {0, 0.4, 0.6})).isTrue();
    assertThat(p.region().contains(new double[] {0, 0.4, 0.7})).isFalse();
  }

  @Test
  void aPolytopeIsNarrowedButABallIsKept() {
    Region below = square().subjectTo("y <= x").build().region();
    Region narrowed =
        Problem.builder().over(below).minimize("f", "x1").subjectTo("x1 <= 1").build().region();
    assertThat(narrowed.bounds().upper(1)).isCloseTo(1, within(1e-9));
    Region ball = L2Ball.of(new double[2], 1);
    Problem p = Problem.builder().over(ball).minimize("f", "x1").subjectTo("x1 <= x2").build();
    assertThat(p.region()).isSameAs(ball);
    assertThat(p.constraints().get(0).linear()).isFalse();
  }

  @Test
  void aDefinitionHidesAnObjectiveOfTheSameName() {
    Problem p =
        square()
            .define("g", "x")
            .minimize("g", "10*y")
            .minimize("h", "g")
            .subjectTo("g^2 <= 0")
            .build();
    assertThat(p.values(2, 3)).containsExactly(2, 30, 2);
    assertThat(values(p, 2, 3)).containsExactly(4);
  }

  @Test
  void anObjectiveCalledPiLeavesTheConstantInConstraints() {
    Problem p = square().maximize("pi", "x*y").subjectTo("x <= pi").build();
    assertThat(p.region().bounds().upper(0)).isEqualTo(Math.PI);
  }

  @Test
  void namesAreDistinctAndShort() {
    String sum = IntStream.range(0, 99).mapToObj(k -> "x*y").collect(Collectors.joining(" + "));
    Problem p =
        square()
            .subjectTo("x <= 3")
            .subjectTo("x <= 3")
            .subjectTo("fit", "1 <= y <= 2")
            .subjectTo(sum + " <= 77")
            .build();
    assertThat(p.constraints())
        .extracting(Constraint::name)
        .startsWith("x <= 3", "x <= 3 (2)", "fit", "fit (2)");
    assertThat(p.constraints().get(4).name()).endsWith("<= 77").hasSizeLessThan(80);
    assertThatIllegalArgumentException()
        .isThrownBy(square().subjectTo("a", "x <= 1").subjectTo("a", "y <= 1")::build)
        .withMessageContaining("'a' is used twice");
  }

  @Test
  void anEmptyLinearSetNamesTheConflictAlone() {
    ProblemBuilder builder =
        square()
            .subjectTo("harmless", "x - y <= 3")
            .subjectTo("x*y <= 9")
            .subjectTo("constraint 7", "x + y >= 5")
            .subjectTo("x + 2*y <= 4");
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageContaining("'constraint 7', 'x + 2*y <= 4'")
        .withMessageNotContaining("harmless");
  }

  @Test
  void thePapersMethodsRefuseANonlinearConstraintByName() {
    Problem p = square().subjectTo("stress", "x*y >= 1").build().withLipschitz(0);
    for (Method method : new Method[] {Method.adaptive(), Method.tight()}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Solver.of(p).method(method).solve(2, 2))
          .withMessageContaining("'stress'");
    }
  }

  @Test
  void aWrongGradientOfAConstraintIsFound() {
    Problem p =
        square()
            .define("g", x -> x[0] * x[1], x -> new double[] {x[1], -x[0]})
            .subjectTo("limit", "g <= 1")
            .build();
    assertThat(GradientCheck.of(p).mismatches())
        .singleElement()
        .matches(found -> found.objective().equals("limit") && found.variable().equals("y"));
  }
}
