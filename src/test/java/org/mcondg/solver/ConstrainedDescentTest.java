package org.mcondg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.region.L1Ball;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Simplex;

class ConstrainedDescentTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double ROOT_HALF = Math.sqrt(0.5);

  private static ProblemBuilder square(double bound) {
    return Problem.builder().variable("x", -bound, bound).variable("y", -bound, bound);
  }

  private static ProblemBuilder cube(int n, double bound) {
    ProblemBuilder builder = Problem.builder();
    IntStream.rangeClosed(1, n).forEach(j -> builder.variable("x" + j, -bound, bound));
    return builder;
  }

  private static String sum(int n, IntFunction<String> term) {
    return IntStream.rangeClosed(1, n).mapToObj(term).collect(Collectors.joining(" + "));
  }

  private static Result converged(Result result) {
    assertThat(result.status())
        .as("%s at %s", result, Arrays.toString(result.x()))
        .isEqualTo(Status.CONVERGED);
    return result;
  }

  private static void assertSolves(Problem problem, double[] start, double... expected) {
    assertThat(converged(Solver.of(problem).solve(start)).x())
        .containsExactly(expected, within(1e-6));
  }

  private static double[] at(double... x) {
    return x;
  }

  /** Problem 71 of Hock and Schittkowski (1981), with its published start and minimum. */
  @Test
  void itReachesAPublishedMinimumFromAnInfeasibleStart() {
    ProblemBuilder builder = Problem.builder();
    List.of("a", "b", "c", "d").forEach(name -> builder.variable(name, 1, 5));
    builder.minimize("f", "a*d*(a + b + c) + c").subjectTo("product", "a*b*c*d >= 25");
    builder.subjectTo("sphere", "a^2 + b^2 + c^2 + d^2 = 40").subjectTo("slack", "a*b <= 20");
    Result result = converged(Solver.of(builder.build()).solve(1, 5, 5, 1));
    assertThat(result.objectives()[0]).isCloseTo(17.0140173, within(1e-6));
    assertThat(result.bindingConstraints()).containsExactly("product", "sphere");
    assertThat(result.conflicts()).isEmpty();
    assertThat(result.theta()).isBetween(-1e-5, 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BNH", "SRN", "TNK", "OSY", "WeldedBeam", "SpeedReducer", "CTP6"})
  void everyStartEndsFeasibleAndNoWorseThanAFeasibleStart(String name) {
    Problem problem = Problems.named(name);
    SplittableRandom random = new SplittableRandom(1);
    double[] c = new double[problem.constraints().size()];
    for (int trial = 0; trial < 30; trial++) {
      double[] start = problem.region().sample(random);
      Result result = converged(Solver.of(problem).solve(start));
      problem.constraintModel().values(start, c);
      if (Arrays.stream(c).allMatch(value -> value <= 0)) {
        for (int i = 0; i < problem.m(); i++) {
          assertThat(result.objectives()[i]).isLessThanOrEqualTo(problem.values(start)[i]);
        }
      }
      double[][] gradients = new double[c.length][problem.n()];
      double[] x = result.x();
      problem.constraintModel().values(x, c);
      problem.constraintModel().jacobian(x, gradients);
      for (int k = 0; k < c.length; k++) {
        double[] g = gradients[k];
        assertThat(c[k])
            .isLessThanOrEqualTo(
                1e-9 * IntStream.range(0, x.length).mapToDouble(j -> Math.abs(g[j] * x[j])).sum());
      }
    }
  }

  @Test
  void twoLinearObjectivesOnASphereEndOnTheirExactFront() {
    String sphere = sum(50, j -> "x" + j + "^2") + " = 1";
    Problem problem = cube(50, 2).minimize("a", "x1").minimize("b", "x2").subjectTo(sphere).build();
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 5; trial++) {
      double[] f =
          converged(Solver.of(problem).solve(problem.region().sample(random))).objectives();
      assertThat(Math.hypot(f[0], f[1])).isCloseTo(1, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-4, 1, 1e9})
  void theUnitsOfConstraintsAndVariablesDoNotMatter(double unit) {
    for (String relation : List.of(" <= ", " = ")) {
      String scaled = unit + "*(x^2 + y^2)" + relation + unit;
      Problem byConstraint = square(3).maximize("f", "x + y").subjectTo(scaled).build();
      assertSolves(byConstraint, at(-2, 2.5), ROOT_HALF, ROOT_HALF);
      Problem byVariable =
          Problem.builder()
              .variable("x", -3 * unit, 3 * unit)
              .variable("y", -3, 3)
              .maximize("f", "x/" + unit + " + y")
              .subjectTo("(x/" + unit + ")^2 + y^2" + relation + 1)
              .build();
      for (double[] start : new double[][] {{-2 * unit, 2.5}, {0, 0}}) {
        double[] x = converged(Solver.of(byVariable).solve(start)).x();
        assertThat(at(x[0] / unit, x[1])).containsOnly(at(ROOT_HALF), within(1e-6));
        assertThat(Math.hypot(x[0] / unit, x[1])).isLessThan(1 + 1e-8);
      }
    }
  }

  /** With RC = 10⁻⁹, the sum 10¹² C + R/1000 is least where its two terms are 1. */
  @Test
  void aTinyVariableWithoutAnUpperBoundIsFeasibleAndOptimalAtItsOwnScale() {
    ProblemBuilder builder = Problem.builder().variable("R", 100, 1e7).variable("C", 0, INFINITY);
    Problem filter = builder.minimize("cost", "1e12*C + R/1000").subjectTo("R*C >= 1e-9").build();
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 10; k++) {
      Result result = converged(Solver.of(filter).solve(filter.region().sample(random)));
      assertThat(result.x()[0] * result.x()[1]).isGreaterThan(1e-9 * (1 - 1e-8));
      assertThat(result.objectives()[0]).isCloseTo(2, within(1e-6));
    }
  }

  @Test
  void aHugeFactorDoesNotLetAProductOfZeroPassForOne() {
    ProblemBuilder builder =
        Problem.builder().variable("x", 0, INFINITY).variable("y", 0, INFINITY);
    Problem endless = builder.minimize("f", "y").subjectTo("x*y >= 1").build();
    double[] x = Solver.of(endless).maxIterations(20).solve(1e14, 0).x();
    assertThat(x[0] * x[1]).isGreaterThan(1 - 1e-8);
  }

  @Test
  void thePapersBoundsAreNotClaimed() {
    Problem disc = square(2).minimize("f", "x").subjectTo("disc", "x^2 + y^2 <= 1").build();
    Result result = Solver.of(disc.withLipschitz(0)).traced().solve();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Guarantee.of(result))
        .withMessageContaining("'disc'");
  }

  @Test
  void anOffsetDoesNotLoosenAConstraint() {
    Problem problem =
        Problem.builder()
            .variable("x", 1e5 - 2, 1e5 + 2)
            .variable("y", -2, 2)
            .maximize("f", "x + y")
            .subjectTo("(x - 1e5)^2 + y^2 = 1")
            .build();
    double[] x = converged(Solver.of(problem).solve(1e5 - 1, 2)).x();
    assertThat(Math.hypot(x[0] - 1e5, x[1])).isCloseTo(1, within(1e-8));
  }

  @Test
  void aSteepVariableOnItsBoundHidesNoOther() {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 1)
            .variable("y", -3, 3)
            .minimize("f", "1e12*x + (y - 1)^2")
            .subjectTo("x^2 + y^2 <= 4")
            .build();
    assertSolves(problem, at(0, -1), 0, 1);
  }

  @Test
  void aStartWhereEveryGradientVanishesIsLeft() {
    Problem problem = square(3).minimize("f", "x^2 + y^2").subjectTo("x*y >= 1").build();
    assertThat(converged(Solver.of(problem).solve()).objectives()[0]).isCloseTo(2, within(1e-8));
  }

  @Test
  void theStartMayBreakLinearConstraintsOrLieWhereAFunctionIsUndefined() {
    Problem mixed =
        square(3)
            .maximize("f", "y")
            .subjectTo("line", "x - y = 0")
            .subjectTo("loose", "x + y <= 5")
            .subjectTo("disc", "x^2 + y^2 <= 1")
            .build();
    assertSolves(mixed, at(3, -2), ROOT_HALF, ROOT_HALF);
    assertThat(Solver.of(mixed).solve().bindingConstraints()).containsExactly("line", "disc");
    ProblemBuilder dome = square(3).maximize("f", "sqrt(2 - x^2 - y^2) + 3*x");
    assertSolves(dome.subjectTo("x^2 + y^2 <= 1").build(), at(3, 3), 1, 0);
    ProblemBuilder root = square(3).minimize("f", "x + y^2");
    assertSolves(root.subjectTo("sqrt(x) >= 0.5").build(), at(-1, 1), 0.25, 0);
  }

  @Test
  void linearConstraintsAloneAlsoTellWhichBind() {
    Problem problem =
        square(3).maximize("f", "x + 2*y").subjectTo("x + y <= 1").subjectTo("x - y <= 2").build();
    assertThat(Solver.of(problem).solve(0, 0).bindingConstraints()).containsExactly("x + y <= 1");
  }

  @Test
  void theSetMayBeASimplexOrABall() {
    double[] origin = new double[2];
    for (var set : List.of(L2Ball.of(origin, 1), L1Ball.of(origin, 1), Simplex.of(2))) {
      Problem problem =
          Problem.builder().over(set).maximize("f", "2*x1 + x2").subjectTo("x1^2 <= 0.36").build();
      assertSolves(problem, at(1, 0), 0.6, set instanceof L2Ball ? 0.8 : 0.4);
    }
  }

  @Test
  void constraintsMayBeGradientsOrBlackBoxesWhoseCallsAreCountedAndLimited() {
    Problem byGradient =
        square(2)
            .define("r", x -> x[0] * x[0] + x[1] * x[1], x -> at(2 * x[0], 2 * x[1]))
            .maximize("f", "x + y")
            .subjectTo("r <= 1")
            .build();
    assertSolves(byGradient, at(-2, 1), ROOT_HALF, ROOT_HALF);
    AtomicLong calls = new AtomicLong();
    Problem box =
        square(2)
            .defineBlackBox("r", x -> 0 * calls.incrementAndGet() + Math.hypot(x[0], x[1]))
            .minimize("f", "abs(x - 2) - y")
            .subjectTo("r = 1")
            .build();
    Result whole = converged(Solver.of(box).solve(-1.5, 1));
    assertThat(whole.x()).containsOnly(at(ROOT_HALF), within(1e-6));
    assertThat(whole.evaluations()).isEqualTo(calls.get());
    for (long limit = 3; limit < whole.evaluations(); limit += 3) {
      calls.set(0);
      Result cut = Solver.of(box).maxEvaluations(limit).solve(-1.5, 1);
      assertThat(calls.get()).isEqualTo(cut.evaluations()).isLessThanOrEqualTo(limit);
      assertThat(cut.status())
          .isEqualTo(
              Math.abs(Math.hypot(cut.x()[0], cut.x()[1]) - 1) < 1e-8
                  ? Status.EVALUATION_LIMIT
                  : Status.INFEASIBLE);
    }
  }

  @Test
  void aRunThatIsCutShortEndsOnItsBestFeasiblePoint() {
    Problem problem = square(2).maximize("f", "x + y").subjectTo("x^2 + y^2 = 1").build();
    Solver solver = Solver.of(problem);
    for (int limit = 0; limit < 5; limit++) {
      Result cut = solver.maxIterations(limit).traced().solve(-1, 0);
      assertThat(cut.status()).isEqualTo(Status.ITERATION_LIMIT);
      assertThat(cut.trace()).hasSize(limit + 1);
      assertThat(Math.hypot(cut.x()[0], cut.x()[1])).isCloseTo(1, within(1e-9));
    }
    assertThat(solver.watch(at -> at.iteration() < 2).solve(-1, 0).status())
        .isEqualTo(Status.STOPPED);
    assertThat(solver.timeLimit(Duration.ZERO).solve(-1, 0).status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(solver.maxIterations(1).solve(2, 2).message())
        .contains("Infeasible", "maxIterations");
    Result rough = converged(solver.tolerance(0.1).solve(-1, 0));
    assertThat(rough.theta()).isBetween(-0.1, 0.0);
  }

  @Test
  void thetaIsThatOfTheLinearisedProblem() {
    // From (1, 0), the tangent x = 1 lets y rise to its bound.
    Problem problem = square(2).maximize("f", "x + 3*y").subjectTo("x^2 + y^2 <= 1").build();
    assertThat(Solver.of(problem).maxIterations(0).solve(1, 0).theta()).isCloseTo(-6, within(1e-8));
  }

  @Test
  void aWrongGradientIsNoSuccess() {
    Problem problem =
        square(2)
            .define("g", x -> x[0] + x[1], x -> at(-1, -1))
            .minimize("f", "2*g")
            .subjectTo("x^2 + y^2 <= 1")
            .build();
    assertThat(Solver.of(problem).solve(0.1, 0.2).status()).isEqualTo(Status.STALLED);
  }

  @Test
  void anInfeasibleProblemNamesOnlyTheConstraintsInConflict() {
    Problem discs =
        square(5)
            .minimize("f", "y")
            .subjectTo("left", "(x + 2)^2 + y^2 <= 1")
            .subjectTo("innocent", "x*y <= 9")
            .subjectTo("right", "1e9*((x - 2)^2 + y^2) <= 1e9")
            .build();
    Result result = Solver.of(discs).solve(4, 4);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.conflicts()).containsExactly("left", "right");
    assertThat(result.message()).contains("'left', 'right'").doesNotContain("innocent");
    assertThat(result.x()[0]).isBetween(-1.0, 1.0);
    assertThat(result.x()[1]).isCloseTo(0, within(1e-3));

    Problem mixed =
        Problem.builder()
            .variable("x", 0, 9)
            .variable("y", 0, 9)
            .variable("u", 0, 1)
            .variable("v", 0, 1)
            .minimize("f", "x")
            .subjectTo("budget", "x + y <= 2")
            .subjectTo("apart", "u + v = 1")
            .subjectTo("area", "x*y >= 1.00001")
            .build();
    assertThat(Solver.of(mixed).solve().conflicts()).containsExactly("budget", "area");

    for (double bound : at(2, INFINITY)) {
      Problem alone = square(bound).minimize("f", "x").subjectTo("x^2 + y^2 = -1").build();
      Result least = Solver.of(alone).solve(1, 2);
      assertThat(least.conflicts()).containsExactly("x^2 + y^2 = -1");
      assertThat(least.message()).doesNotContain("maxIterations");
      assertThat(least.x()).containsOnly(at(0), within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e12, 1e20, INFINITY})
  void hugeBoundsBehaveAsInfiniteOnes(double bound) {
    Problem valley =
        square(bound)
            .minimize("f", "100*(y - x^2)^2 + (1 - x)^2")
            .subjectTo("x^2 + y^2 <= 9")
            .build();
    assertSolves(valley, at(-1.2, 1), 1, 1);
    assertSolves(valley, at(9e5, -9e5), 1, 1);
    Problem far = square(bound).minimize("f", "x^2 + y^2").subjectTo("x*y >= 1e10").build();
    assertThat(converged(Solver.of(far).solve(1, 2)).objectives()[0] / 2e10)
        .isCloseTo(1, within(1e-8));
  }

  @Test
  void anObjectiveThatFallsWithoutLimitIsAnError() {
    for (String[] stated :
        new String[][] {
          {"-x", "y^2 <= 1"},
          {"-x", "y >= x^2"},
          {"-x", "x*y = 1"},
          {"-exp(x)", "y^2 <= 1"},
          {"-log(x)", "y^2 <= 1"},
          {"abs(y) - x", "y <= 1"}
        }) {
      Problem problem = square(INFINITY).minimize("cost", stated[0]).subjectTo(stated[1]).build();
      assertThatIllegalArgumentException()
          .as(Arrays.toString(stated))
          .isThrownBy(() -> Solver.of(problem).solve(1, 1))
          .withMessageContainingAll("'cost'", "without limit");
    }
  }

  @Test
  void convexKinksEndOnTheFrontThatSoftThresholdingGives() {
    Problem lasso =
        cube(20, 3)
            .minimize("fit", sum(20, j -> "(x" + j + " - 0.1*" + j + ")^2"))
            .minimize("size", sum(20, j -> "abs(x" + j + ")"))
            .build();
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 5; trial++) {
      double[] start = lasso.region().sample(random);
      Result result = converged(Solver.of(lasso).solve(start));
      double threshold = 2 - result.x()[19];
      for (int j = 0; j < 20; j++) {
        assertThat(result.x()[j]).isCloseTo(Math.max(0, 0.1 * (j + 1) - threshold), within(1e-6));
      }
      assertThat(result.objectives()).containsExactly(lasso.values(result.x()));
    }
  }

  @Test
  void kinksMayBeInAMaximumOrInAConstraint() {
    Problem worst = square(5).minimize("f", "max(x^2 + y^2, (x - 2)^2 + y^2)").build();
    assertSolves(worst, at(4, 3), 1, 0);
    assertSolves(square(5).minimize("f", "abs(x - 1) + abs(x + y)").build(), at(-3, 3), 1, -1);
    Problem diamond =
        square(5).maximize("f", "2*x + y").subjectTo("diamond", "abs(x) + abs(y) <= 1").build();
    assertSolves(diamond, at(-4, 3), 1, 0);
    assertThat(Solver.of(diamond).solve().bindingConstraints()).containsExactly("diamond");
  }

  @Test
  void everyOtherMethodRefusesANonlinearConstraintByName() {
    Problem problem = square(2).minimize("f", "x").subjectTo("stress", "x*y >= 1").build();
    for (Method method :
        List.of(
            Method.adaptive(),
            Method.tight(),
            Method.armijo(),
            Method.automaticWith(),
            Method.custom("Mine", () -> Stepper.Position::x))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Solver.of(problem).method(method))
          .withMessageContainingAll(method.name(), "'stress'", "Method.automatic()");
    }
  }
}
