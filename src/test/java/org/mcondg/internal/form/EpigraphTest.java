package org.mcondg.internal.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcondg.internal.form.formula.EpigraphForm;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.problem.GradientCheck;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.problem.Quadratic;
import org.mcondg.region.Box;
import org.mcondg.region.L1Ball;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

class EpigraphTest {
  private static ProblemBuilder cube() {
    return Problem.builder().variable("x", -2, 2).variable("y", -2, 2).variable("z", 0, 3);
  }

  private static Evaluator compiled(Problem problem) {
    return Evaluator.of(problem, Long.MAX_VALUE);
  }

  private static boolean isLifted(ProblemBuilder builder) {
    return Form.of(builder.build(), List.of()).isLifted();
  }

  /** The largest violation of a constraint or a row at z. */
  private static double violation(Evaluator evaluator, double[] z) {
    return DoubleStream.concat(
            Arrays.stream(evaluator.values(z)).skip(evaluator.form().m),
            evaluator.form().set.rows.stream()
                .mapToDouble(
                    row -> row.equality ? Math.abs(row.residual(z)) - 1e-15 : row.residual(z)))
        .max()
        .orElse(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      abs(x) + 2*abs(y - 1); 2; 4
      abs(x) + abs(x); 1; 2
      max(x, y, z); 1; 3
      max(abs(x), abs(y)); 1; 4
      max(0, x - y)^2; 1; 1
      -min(x, y, 1); 1; 2
      exp(abs(x) + max(y, z)); 2; 4
      max(x, abs(y) + z); 2; 4
      z * abs(x); 1; 2
      1 / (3 + min(x, y)); 1; 2
      abs(x) - abs(y); 1; 2
      abs(z) + max(z, -1); 0; 0
          hypot(x, hypot(y, z - 1)); 1; 1
          sqrt(x^2 + 2*(y - z)^2/3) + abs(x); 2; 3
          hypot(x, z + 1) + sqrt(x^2 + 1); 0; 0
      """)
  void theLiftedProblemIsAsSmallAsItsKinksAllow(String formula, int variables, int constraints) {
    Form form = Form.of(cube().minimize("f", formula).build(), List.of());

    assertThat(form.dimension()).isEqualTo(3 + variables);
    assertThat(form.size - 1 + form.set.rows.size()).isEqualTo(constraints);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"x^2", "-abs(x)", "min(x, y)", "y * abs(x)", "sin(abs(x))", "(abs(x) - 1)^2"})
  void aKinkThatIsNotKnownToBeConvexStays(String formula) {
    assertThat(isLifted(cube().minimize("f", formula))).isFalse();
  }

  @Test
  void theSenseOfAnObjectiveOrAConstraintDecides() {
    assertThat(isLifted(cube().maximize("f", "min(x, y)"))).isTrue();
    assertThat(isLifted(cube().maximize("f", "max(x, y)"))).isFalse();
    assertThat(isLifted(cube().minimize("f", "x").subjectTo("abs(y) <= 1"))).isTrue();
    assertThat(isLifted(cube().minimize("f", "x").subjectTo("abs(y) >= 1"))).isFalse();
    assertThat(isLifted(cube().minimize("f", "x").subjectTo("abs(y) = 1"))).isFalse();
  }

  static String randomFormula(SplittableRandom random, int depth) {
    if (depth == 0) {
      return List.of("x", "y", "z", "z", "0.5", "(-1)", "2").get(random.nextInt(7));
    }
    List<String> patterns =
        List.of(
            "abs(#)",
            "max(#, @)",
            "min(#, @)",
            "(# + @)",
            "(# - @)",
            "(# * @)",
            "(-#)",
            "(#)^2",
            "(#)^3",
            "exp(#/9)",
            "sqrt(abs(#) + 1)",
            "(# / (1 + abs(@)))",
            "hypot(#, @)",
            "log(1 + z + (#)^2)",
            "(z + 1)^-1.5",
            "0.5^tanh(#)",
            "cos(#)");
    return patterns
        .get(random.nextInt(patterns.size()))
        .replace("#", randomFormula(random, depth - 1))
        .replace("@", randomFormula(random, depth - 1));
  }

  @Test
  void liftingIsExactAndNoFeasibleLiftedPointIsBetter() {
    SplittableRandom random = new SplittableRandom(1);
    int compared = 0;
    for (int trial = 0; trial < 600; trial++) {
      String f = randomFormula(random, 3);
      String g = randomFormula(random, 3);
      Problem problem = cube().minimize("f", f).maximize("g", g).build();
      Evaluator lifted = compiled(problem);
      ConvexSet set = lifted.form().set;
      for (int p = 0; lifted.form().isLifted() && p < 20; p++) {
        double[] x = problem.region().sample(random);
        double[] exact = problem.minimized(problem.values(x));
        double rounding = 1e-11 * (1 + Math.abs(exact[0]) + Math.abs(exact[1]));
        double[] z = lifted.lift(x);
        assertThat(Arrays.copyOf(lifted.values(z), 2)).containsExactly(exact, within(rounding));
        assertThat(violation(lifted, z)).isLessThanOrEqualTo(rounding);

        double[] other = Box.of(set.lower, set.upper).sample(random);
        for (int k = 3; k < z.length; k++) {
          z[k] = random.nextBoolean() ? other[k] : z[k];
        }
        if (violation(lifted, z) <= 0) {
          double[] relaxed = lifted.values(z);
          assertThat(relaxed[0]).as(f).isGreaterThanOrEqualTo(exact[0] - rounding);
          assertThat(relaxed[1]).as(g).isGreaterThanOrEqualTo(exact[1] - rounding);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(2000);
  }

  @Test
  void everyBuiltInSetAndEveryKindOfCodeIsKept() {
    double[] center = {0.1, 0, 0.2};
    for (Region set :
        List.of(Box.cube(3, -1, 1), Simplex.of(3), L1Ball.of(center, 1), L2Ball.of(center, 1))) {
      Problem problem =
          Problem.builder()
              .over(set)
              .defineBlackBox("u", x -> x[0] * x[1] + x.length)
              .minimize("q", Quadratic.linear(new double[] {1, 2, 3}, 0))
              .minimize("f", "abs(u - 3) + abs(q - 1)")
              .subjectTo("limit", "u <= 4")
              .build();
      Evaluator lifted = compiled(problem);
      double[] x = set.sample(new SplittableRandom(1));
      double[] z = lifted.lift(x);
      Form form = lifted.form();
      Problem smooth =
          Problem.of("lifted", form.size, Box.of(form.set.lower, form.set.upper), lifted);

      assertThat(lifted.values(z)).startsWith(problem.values(x));
      assertThat(form.name(2)).isEqualTo("limit");
      assertThat(lifted.isFeasible(z, lifted.values(z))).isTrue();
      assertThat(GradientCheck.at(smooth, z).mismatches()).isEmpty();
      assertThat(form.design(z)).containsExactly(x);

      Arrays.fill(z, 0, 3, 0.9);
      assertThat(!(violation(lifted, z) <= 0) || set.contains(Arrays.copyOf(z, 3))).isTrue();
    }
  }

  @Test
  void aLongSumOfKinksNeedsNoDeepRecursion() {
    int n = 20_000;
    String sum =
        IntStream.rangeClosed(1, n)
            .mapToObj(j -> "abs(x" + j + ")")
            .collect(Collectors.joining("+"));
    Problem problem = Problem.builder().over(Box.cube(n, -3, 3)).minimize("f", sum).build();
    Formulation stated = Structure.formulation(problem);
    List<EpigraphForm.Use> outputs = List.of(new EpigraphForm.Use(stated.objectives().get(0), 1));

    assertThat(Epigraph.of(stated, outputs, problem.region()).orElseThrow().set.dimension())
        .isEqualTo(2 * n);
  }
}
