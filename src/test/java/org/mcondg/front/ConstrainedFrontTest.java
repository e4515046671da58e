package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

class ConstrainedFrontTest {
  private static ProblemBuilder plane() {
    return Problem.builder()
        .variable("x", -2, 2)
        .variable("y", -2, 2)
        .minimize("near", "x^2 + y^2")
        .minimize("far", "(x - 1)^2 + y^2");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void bothPiecesOfASplitRegionAreFoundUpToTheirEdges(long seed) {
    Front front =
        Front.of(plane().subjectTo("(x - 0.4)*(x - 0.6) >= 0").build()).seed(seed).build();
    Front left = front.atMost("x", 0.5);
    Front right = front.atLeast("x", 0.5);
    assertThat(left.best("near").value("x")).isCloseTo(0, within(1e-6));
    assertThat(left.best("far").value("x")).isCloseTo(0.4, within(1e-6));
    assertThat(right.best("near").value("x")).isCloseTo(0.6, within(1e-6));
    assertThat(right.best("far").value("x")).isCloseTo(1, within(1e-6));
    assertThat(List.of(left.size(), right.size())).allMatch(size -> size >= 45);
    assertThat(Examples.column(front.x(), 1)).containsOnly(new double[] {0}, within(1e-5));
  }

  /** The image of the sphere is the ellipse fᵀG⁻¹f = 1, for the gradients' Gram matrix G. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2, Double.POSITIVE_INFINITY})
  void aSphereGivenAsAnEqualityHasItsExactFront(double bound) {
    int n = 50;
    ProblemBuilder builder = Problem.builder();
    double aa = 0;
    double ab = 0;
    double bb = 0;
    for (int j = 1; j <= n; j++) {
      builder.variable("x" + j, -bound, bound);
      aa += Math.sin(j) * Math.sin(j);
      ab += Math.sin(j) * j / n;
      bb += (double) j * j / (n * n);
    }
    builder.minimize("a", Examples.sum(n, "sin(#)*x#")).minimize("b", Examples.sum(n, "#/50*x#"));
    Front front = Front.of(builder.subjectTo(Examples.sum(n, "x#^2") + " = 1").build()).build();
    assertThat(front.size()).isEqualTo(100);
    for (Design design : front.designs()) {
      double a = design.value("a");
      double b = design.value("b");
      assertThat((bb * a * a - 2 * ab * a * b + aa * b * b) / (aa * bb - ab * ab))
          .isCloseTo(1, within(1e-7));
      assertThat(Arrays.stream(design.x()).map(x -> x * x).sum()).isCloseTo(1, within(1e-8));
    }
    assertThat(front.best("a").value("a")).isCloseTo(-Math.sqrt(aa), within(1e-6));
    assertThat(front.best("b").value("b")).isCloseTo(-Math.sqrt(bb), within(1e-6));
  }

  /** The front is a quarter of a circle, whatever the units of a variable and of the constraint. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, >=",
    "1e-9, 1e12, >=",
    "1e9, 1e-12, >=",
    "1e-6, 1e-30, =",
    "1e4, 1e30, =",
    "1e7, 1, ="
  })
  void designsAreFeasibleAndOptimalInAnyUnits(double unit, double factor, String relation) {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 3 * unit)
            .variable("y", 0, 3)
            .minimize("first", "x")
            .minimize("second", "y")
            .subjectTo(factor + " * ((x/" + unit + ")^2 + y^2) " + relation + factor)
            .build();
    Front front = Front.of(problem).budget(5000).build();
    assertThat(front.size()).isEqualTo(100);
    for (double[] x : front.x()) {
      assertThat(Math.hypot(x[0] / unit, x[1]))
          .isBetween(1 - 1e-8, 1 + (relation.equals("=") ? 1e-8 : 1e-4));
    }
    assertThat(front.best("first").value("x") / unit).isLessThan(1e-6);
    assertThat(front.best("second").value("y")).isLessThan(1e-6);
  }

  static Stream<ProblemBuilder> radiusInCode() {
    return Stream.of(
            Problem.builder().define("r", x -> x[0].hypot(x[1])),
            Problem.builder()
                .define(
                    "r",
                    x -> Math.hypot(x[0], x[1]),
                    x -> Arrays.stream(x).map(v -> v / Math.hypot(x[0], x[1])).toArray()),
            Problem.builder().defineBlackBox("r", x -> Math.hypot(x[0], x[1])))
        .map(b -> b.variable("x", 0, 3).variable("y", 0, 3).minimize("a", "x").minimize("b", "y"));
  }

  @ParameterizedTest
  @MethodSource("radiusInCode")
  void anEqualityInCodeIsMetFromAnInfeasibleStart(ProblemBuilder builder) {
    Front front =
        Front.of(builder.subjectTo("r = 1").build())
            .size(20)
            .startFrom(new double[] {3, 3})
            .build();
    assertThat(front.size()).isEqualTo(20);
    for (double[] x : front.x()) {
      assertThat(Math.hypot(x[0], x[1])).isCloseTo(1, within(1e-8));
    }
  }

  @Test
  void codeThatObjectivesAndConstraintsShareRunsOnceForEachJacobian() {
    int[] gradients = {0};
    Problem problem =
        Problem.builder()
            .variable("x", 0, 3)
            .define(
                "square",
                x -> x[0] * x[0],
                x -> {
                  gradients[0]++;
                  return new double[] {2 * x[0]};
                })
            .maximize("area", "square")
            .subjectTo("square <= 2")
            .build();
    Design best = Front.of(problem).budget(200).build().best("area");
    gradients[0] = 0;
    assertThat(best.sensitivity().orElseThrow().price("square <= 2", "area"))
        .isCloseTo(1, within(1e-9));
    assertThat(gradients[0]).isOne();
  }

  static List<Problem> catalogue() {
    return Problems.constrained();
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void everyDesignOfACatalogueProblemIsFeasibleToItsConstraintsScale(Problem problem) {
    int count = problem.constraints().size();
    double[] values = new double[count];
    double[][] gradients = new double[count][problem.n()];
    for (double[] x : Examples.checked(problem, 30, problem.n() > 10 ? 25_000 : 2500).x()) {
      problem.constraintModel().values(x, values);
      problem.constraintModel().jacobian(x, gradients);
      for (int c = 0; c < count; c++) {
        double terms = 0;
        for (int j = 0; j < x.length; j++) {
          // Beside a root at 0, the formula gives no slope in any variable.
          terms += Math.abs((Double.isFinite(gradients[c][j]) ? gradients[c][j] : 1) * x[j]);
        }
        assertThat(values[c]).isLessThanOrEqualTo(1e-8 * terms);
      }
    }
  }

  private static InfeasibleProblemException refusal(FrontBuilder builder) {
    return catchThrowableOfType(InfeasibleProblemException.class, builder::build);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-9, 1e9})
  void twoDiscsApartAreNamedAndAnInnocentConstraintIsNot(double factor) {
    Problem problem =
        plane()
            .subjectTo("innocent", "x*y <= 3")
            .subjectTo("west", factor + " * ((x + 1)^2 + y^2 - 0.25) <= 0")
            .subjectTo("east", "(x - 1)^2 + y^2 <= 0.25")
            .build();
    InfeasibleProblemException refusal = refusal(Front.of(problem));
    assertThat(refusal.conflicts()).containsExactly("west", "east");
    assertThat(refusal).hasMessageContainingAll("No feasible design", "'west', 'east'", "Relax");
    assertThat(refusal.leastViolating().value("x")).isBetween(-0.501, 0.501);
    assertThat(refusal.leastViolating().value("y")).isCloseTo(0, within(1e-2));
  }

  @Test
  void aLinearConstraintOrALimitCanBePartOfAConflict() {
    ProblemBuilder disc = plane().subjectTo("disc", "(x + 1)^2 + y^2 <= 0.25");
    assertThat(refusal(Front.of(disc.build()).atMost("far", 1)).conflicts())
        .containsExactly("disc", "far <= 1.0");
    assertThat(refusal(Front.of(disc.subjectTo("line", "x + y >= 1").build())).conflicts())
        .containsExactly("disc", "line");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2 + y^2 = 9",
        "x^2 + y^2 <= -1e-6",
        "exp(x) <= 0",
        "abs(x) + abs(y - 3) <= 0.5"
      })
  void aConstraintThatCannotHoldWithinTheBoundsIsNamed(String constraint) {
    assertThat(refusal(Front.of(plane().subjectTo(constraint).build())))
        .hasMessageContaining("within the bounds: '" + constraint + "'");
  }

  @Test
  void aBudgetThatEndsFirstIsBlamedToo() {
    assertThat(refusal(Front.of(plane().subjectTo("x^2 + y^2 = 1").build()).budget(3)))
        .hasMessageContaining("before the budget");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x - 1)^2 + (y - 1)^2 <= 1e-8",
        "(x - 1)^2 + (y - 1)^2 <= 0",
        "x*y >= 4",
        "x^2 + y^2 <= 0",
        "exp(x) + exp(y) + x^2 = 2",
        "x*y = 0"
      })
  void aFeasibleSetThatNoSampleHitsIsFound(String constraint) {
    Problem problem = plane().subjectTo(constraint).build();
    double[] value = new double[1];
    for (double[] x : Front.of(problem).size(10).build().x()) {
      problem.constraintModel().values(x, value);
      assertThat(value[0]).isLessThan(1e-10);
    }
  }
}
