package org.mcondg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.solver.Stated.overSquare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.problem.Quadratic;
import org.mcondg.region.Box;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

class AutomaticTest {
  private static final String ROSENBROCK = "100*(y - x^2)^2 + (1 - x)^2";

  private static List<Result> runs(Problem problem, Solver solver, int count) {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> solver.solve(problem.region().sample(random)))
        .limit(count)
        .toList();
  }

  private static double meanJacobians(Problem problem, Method method) {
    return runs(problem, Solver.of(problem).method(method), 100).stream()
        .mapToLong(Result::jacobians)
        .average()
        .orElseThrow();
  }

  @Test
  void theCodedStoreIsSolvedFromEveryStartUnderEitherTest() {
    Problem store = Problems.named("PBLHTS-coded");
    for (Solver solver : List.of(Solver.of(store), Solver.of(store).tolerance(1e-5))) {
      List<Result> results = runs(store, solver, 100);
      assertThat(results).allMatch(result -> result.converged() && result.theta() >= -1e-5);
      assertThat(results.stream().mapToInt(Result::iterations).average().orElseThrow())
          .isLessThan(120);
    }
  }

  @Test
  void itNeedsFewerJacobiansThanTasOnEachOfThePapersProblemsAndAFifthInAll() {
    double logGain = 0;
    for (Problem problem : Problems.ofPaper()) {
      double gain =
          meanJacobians(problem, Method.tight()) / meanJacobians(problem, Method.automatic());
      assertThat(gain).as(problem.name()).isGreaterThan(1);
      logGain += Math.log(gain) / 15;
    }
    assertThat(Math.exp(logGain)).isGreaterThan(5);
  }

  static List<String> names() {
    return Problems.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void noObjectiveEverRisesAndEveryPointIsFeasible(String name) {
    Problem problem = Problems.named(name);
    for (Result result : runs(problem, Solver.of(problem).traced(), 5)) {
      double[] before = problem.minimized(result.trace().get(0).objectives());
      for (Iterate point : result.trace()) {
        double[] after = problem.minimized(problem.values(point.x()));
        assertThat(problem.region().contains(point.x())).isTrue();
        for (int i = 0; i < after.length; i++) {
          assertThat(after[i]).isLessThanOrEqualTo(before[i]);
        }
        before = after;
      }
    }
  }

  @Test
  void thePathDoesNotDependOnUnits() {
    Problem plain = overSquare(-2, 2, ROSENBROCK, "exp(x) + (y + 1)^4");
    Problem rescaled =
        Problem.builder()
            .variable("u", -2e6, 2e6)
            .variable("v", -2e-3 + 1, 2e-3 + 1)
            .define("x", "u / 1e6")
            .define("y", "(v - 1) * 1e3")
            .minimize("f1", "1e-9 * (" + ROSENBROCK + ")")
            .maximize("f2", "-3e7 * (exp(x) + (y + 1)^4)")
            .build();
    List<Iterate> one = Solver.of(plain).relativeTolerance(1e-6).traced().solve(1.5, -1).trace();
    List<Iterate> other =
        Solver.of(rescaled).relativeTolerance(1e-6).traced().solve(1.5e6, 0.999).trace();
    assertThat(other).hasSameSizeAs(one).hasSizeGreaterThan(3);
    for (int k = 0; k < one.size(); k++) {
      double[] x = other.get(k).x();
      assertThat(new double[] {x[0] / 1e6, (x[1] - 1) * 1e3})
          .containsExactly(one.get(k).x(), within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 10, 100, 1e4})
  void rosenbrocksValleyIsFollowedToItsEnd(double halfWidth) {
    Problem valley = overSquare(-halfWidth, halfWidth, ROSENBROCK);
    for (Result result : runs(valley, Solver.of(valley), 20)) {
      assertThat(result.converged()).as("%s", result).isTrue();
      assertThat(result.x()).containsExactly(new double[] {1, 1}, within(1e-4));
    }
  }

  @Test
  void brownsBadlyScaledFunctionIsSolvedInBothVariables() {
    Problem brown = overSquare(0, 2e6, "(x - 1e6)^2 + (y - 2e-6)^2 + (x*y - 2)^2");
    for (Result result : runs(brown, Solver.of(brown), 20)) {
      assertThat(result.converged()).as("%s", result).isTrue();
      assertThat(result.x()[0]).isCloseTo(1e6, within(1e-3));
      assertThat(result.x()[1]).isCloseTo(2e-6, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 1000})
  void aStiffVariableDoesNotHideASoftOneWhateverTheLimitOnIterations(int limit) {
    Problem stiff = overSquare(-1, 1, "1e12*(x - 0.3)^2 + (y - 0.5)^2");
    for (Result result : runs(stiff, Solver.of(stiff).maxIterations(limit), 20)) {
      if (result.converged() || limit == 1000) {
        assertThat(result.x()).containsExactly(new double[] {0.3, 0.5}, within(1e-6));
      }
    }
  }

  @Test
  void aSteepVariableOnItsBoundDoesNotHideTheOthers() {
    Problem pressed = overSquare(0, 1, "1e12*x + (y - 0.5)^2");
    for (Result result : runs(pressed, Solver.of(pressed), 20)) {
      assertThat(result.converged()).as("%s", result).isTrue();
      assertThat(result.x()).containsExactly(new double[] {0, 0.5}, within(1e-6));
    }
  }

  @Test
  void boundsThatStandForInfinityAreRetreatedFromThoughTheyOverflow() {
    Result result = Solver.of(overSquare(-1e20, 1e20, "exp(x) - 2*x")).solve(0, 0);
    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.x()[0]).isCloseTo(Math.log(2), within(1e-7));
  }

  @Test
  void aFixedVariableNeedsNoDerivative() {
    Problem switchedOff =
        Problem.builder()
            .variable("x", 0, 0)
            .variable("y", 0, 1)
            .minimize("f", "sqrt(x) + (y - 0.3)^2")
            .build()
            .withLipschitz(2);
    for (Method method : List.of(Method.automatic(), Method.tight())) {
      assertThat(Solver.of(switchedOff).method(method).solve().x())
          .containsExactly(new double[] {0, 0.3}, within(1e-7));
    }
  }

  @Test
  void aSteepStartDoesNotMakeTheRestLookFlat() {
    Result result = Solver.of(overSquare(-1, 1, "exp(50*x) - 50*x + cosh(30*y)")).solve(1, 0.9);
    assertThat(result.converged()).isTrue();
    assertThat(result.x()).containsExactly(new double[] {0, 0}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x - log(x + 0.5)/1.5", "x - 2*sqrt(x + 0.5)*sqrt(2/3)"})
  void itStepsBackFromWhereAnObjectiveIsUndefined(String inX) {
    Result result = Solver.of(overSquare(-1, 1, inX + " + y^2")).solve(0.9, 0.4);
    assertThat(result.converged()).isTrue();
    assertThat(result.x()).containsExactly(new double[] {1.0 / 6, 0}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, -1e-6, -1e6})
  void aGradientOfTheWrongSignStallsAndIsNamed(double factor) {
    Problem wrong =
        Stated.withLastGradient(
            overSquare(-2, 2, "(x - 1)^2 + y^2"),
            g -> Arrays.stream(g).map(v -> factor * v).toArray());
    for (Result result : runs(wrong, Solver.of(wrong), 10)) {
      assertThat(result.status()).as("%s", result).isEqualTo(Status.STALLED);
      assertThat(result.message()).contains("'f1'", "gradient");
      assertThat(result.evaluations()).isLessThan(1000);
    }
  }

  @Test
  void anIllConditionedAnswerOnASphereIsReachedAlongTheSphere() {
    Problem steep =
        Problem.builder()
            .over(L2Ball.of(new double[] {1, 1, 1}, 1))
            .minimize("a", "1e4*(x1 - x2)^2 + (x3 - 0.9*x1)^2 + 0.1*(x1 + 1)^2")
            .build();
    for (Result result : runs(steep, Solver.of(steep).maxIterations(100), 20)) {
      double[] outward = Arrays.stream(result.x()).map(x -> x - 1).toArray();
      assertThat(result.converged()).as("%s", result).isTrue();
      assertThat(MathArrays.safeNorm(outward)).isCloseTo(1, within(1e-9));
      assertThat(MathArrays.cosAngle(outward, steep.jacobian(result.x())[0]))
          .isCloseTo(-1, within(1e-4));
    }
  }

  @Test
  void aConcaveObjectiveDoesNotSlowTheEndToALinearRate() {
    Problem can =
        Problem.builder()
            .variable("r", 2, 6)
            .variable("h", 4, 12)
            .minimize("metal", "2*pi*r^2 + 2*pi*r*h")
            .maximize("volume", "pi*r^2*h")
            .build();
    Result result = Solver.of(can).maxIterations(20).solve(2.5, 11);
    assertThat(result.converged()).isTrue();
    assertThat(result.x()[1]).isCloseTo(2 * result.x()[0], within(1e-5));
  }

  @Test
  void aKinkIsNotTakenForAStationaryPoint() {
    Problem kinked = overSquare(-1, 1, "abs(x - y) + (x + y - 1)^2 / 100");
    for (Result result : runs(kinked, Solver.of(kinked), 20)) {
      assertThat(result.x()).containsExactly(new double[] {0.5, 0.5}, within(1e-4));
    }
  }

  @Test
  void whenRoundingHidesAllProgressTheRunEndsAndClaimsNothingFalse() {
    Problem buried = overSquare(-2, 2, "1e20 + " + ROSENBROCK);
    for (Result result : runs(buried, Solver.of(buried), 20)) {
      assertThat(result.status()).as("%s", result).isEqualTo(Status.STALLED);
      assertThat(result.message()).contains("rounding");
    }
  }

  private static Problem bowls(Region region) {
    int n = region.dimension();
    SplittableRandom random = new SplittableRandom(1);
    ProblemBuilder builder = Problem.builder().over(region);
    for (String name : List.of("a", "b", "c")) {
      double[] curvatures = random.doubles(n, 1, 1000).toArray();
      builder.minimize(name, Quadratic.diagonal(curvatures, random.doubles(n, -9, 9).toArray(), 0));
    }
    return builder.build();
  }

  @Test
  void aLargeBoxTakesFewSteps() {
    Problem problem = bowls(Box.cube(20_000, -0.1, 1));
    Result result = Solver.of(problem).maxIterations(25).solve();

    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.theta())
        .isGreaterThan(1e-7 * Solver.of(problem).maxIterations(0).solve().theta());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStepOnASimplexOrAPolytopeMeetsManyBoundsAtOnce(boolean capped) {
    int n = 600;
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    Region region =
        capped ? Polytope.within(Box.cube(n, 0, 0.01)).equalTo(ones, 1).build() : Simplex.of(n);
    Result result = Solver.of(bowls(region)).traced().solve(MathArrays.scale(1.0 / n, ones));
    long zeros = Arrays.stream(result.x()).filter(share -> share == 0).count();
    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.iterations()).isLessThan((int) zeros / 4);
    assertThat(result.trace()).allMatch(point -> region.contains(point.x()));
    assertThat(result.trace())
        .isSortedAccordingTo(Comparator.comparingDouble(point -> -point.objectives()[0]));
  }

  @Test
  void eachIngredientCutsTheIterationsOnTheCodedStore() {
    Problem store = Problems.named("PBLHTS-coded");
    double last = Double.POSITIVE_INFINITY;
    for (int count = 0; count <= 3; count++) {
      Method method = Method.automaticWith(Arrays.copyOf(Ingredient.values(), count));
      double iterations =
          runs(store, Solver.of(store).method(method).tolerance(1e-5), 30).stream()
              .mapToInt(Result::iterations)
              .average()
              .orElseThrow();
      assertThat(iterations).as("%s", method).isLessThan(last);
      last = iterations;
    }
  }
}
