package org.mcondg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.solver.Stated.overSquare;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Problem;
import org.mcondg.step.StepRule;

class SolverTest {
  private static final Problem BOWLS =
      overSquare(-2, 2, "(x - 1)^2 + y^2", "10*((x + 1)^2 + y^2)").withLipschitz(2, 20);
  private static final Problem STORE = Problems.named("PBLHTS-coded");

  static List<Method> methods() {
    return List.of(
        Method.adaptive(),
        Method.tight(),
        Method.estimatedTight(),
        Method.armijo(),
        Method.nonmonotoneArmijo(),
        Method.diminishing(),
        Method.automatic());
  }

  private static Result solve(Problem problem, Method method, double... start) {
    return Solver.of(problem).method(method).solve(start);
  }

  @Test
  void theWorkedExamplesTakeTheirCheckIterations() {
    Problem dgo2 = Problems.named("DGO2*");
    Problem toi8 = Problems.named("Toi8");
    assertThat(solve(dgo2, Method.adaptive(), -4.9).iterations()).isEqualTo(218);
    assertThat(solve(dgo2, Method.tight(), -4.9).iterations()).isEqualTo(15);
    assertThat(solve(toi8, Method.adaptive(), -0.7, 0.6, -0.9).iterations()).isEqualTo(36);
    assertThat(solve(toi8, Method.tight(), -0.7, 0.6, -0.9).iterations()).isEqualTo(18);
  }

  @ParameterizedTest
  @CsvSource({
    "a,51,6", "b,90,13", "c,123,19", "d,123,6", "e,214,13", "f,294,19",
    "g,352,6", "h,611,13", "i,840,19", "j,1000,6", "k,1000,13", "l,1000,19"
  })
  void mgh33TakesItsCheckIterations(String letter, int adaptive, int tight) {
    Problem problem = Problems.named("MGH33" + letter);
    double[] start = new double[problem.n()];
    Arrays.fill(start, 0.5);
    Result slow = solve(problem, Method.adaptive(), start);
    assertThat(slow.iterations()).isEqualTo(adaptive);
    assertThat(slow.status())
        .isEqualTo(adaptive < 1000 ? Status.CONVERGED : Status.ITERATION_LIMIT);
    assertThat(solve(problem, Method.tight(), start).iterations()).isEqualTo(tight);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodReachesTheSegmentBetweenTwoBowls(Method method) {
    Result result =
        Solver.of(BOWLS).method(method).tolerance(1e-2).maxIterations(20_000).solve(1.7, 1.3);
    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(result.x()[0]).isBetween(-1.01, 1.01);
    assertThat(result.x()[1]).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void whereverTheBudgetEndsThetaAndValuesBelongToThePointReturned(Method method) {
    double[] start = STORE.region().sample(new SplittableRandom(1));
    for (int budget = 10; budget < 70; budget++) {
      Solver solver = Solver.of(STORE).method(method).maxEvaluations(budget);
      Result result = (budget % 2 == 0 ? solver : solver.traced()).solve(start);
      double[][] jacobian = new double[3][9];
      STORE.minimizedModel().jacobian(result.x(), jacobian);
      assertThat(result.status()).isEqualTo(Status.EVALUATION_LIMIT);
      assertThat(result.evaluations()).isBetween(budget - 10L, (long) budget);
      assertThat(result.objectives()).containsExactly(STORE.values(result.x()));
      assertThat(result.theta())
          .isCloseTo(STORE.region().direction(jacobian, result.x()).theta(), within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aStationaryStartTakesNoStep(Method method) {
    Result result = solve(BOWLS, method, 0.25, 0);
    assertThat(result.converged()).isTrue();
    assertThat(result.iterations()).isZero();
    assertThat(result.x()).containsExactly(0.25, 0);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void oneLinearObjectiveIsSolvedInOneStep(Method method) {
    Result result = solve(overSquare(0, 1, "x - 2*y").withLipschitz(0), method, 0.3, 0.3);
    assertThat(result.converged()).isTrue();
    assertThat(result.iterations()).isEqualTo(1);
    assertThat(result.x()).containsExactly(0, 1);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aMethodCarriesNothingFromOneRunIntoTheNext(Method method) {
    Solver solver = Solver.of(STORE).method(method).maxIterations(20);
    assertThat(solver.solve().x()).containsExactly(solver.solve().x());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void anUndefinedValueOrGradientAtTheStartIsNamed(Method method) {
    Problem problem = overSquare(-1, 1, "x", "sqrt(y)").withLipschitz(0, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(problem, method, 0, -0.5))
        .withMessageContaining("'f2' is NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(problem, method, 0, 0))
        .withMessageContaining("'f2' in 'y'");
  }

  @Test
  void aBadStartNamesItsVariable() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.of(BOWLS).solve(0, 3))
        .withMessageContaining("'y' is 3.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.of(BOWLS).solve(0.0))
        .withMessageContaining("'y' has no value");
  }

  @Test
  void thePapersRulesAskForMissingConstantsAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.of(overSquare(0, 1, "x^4")).method(Method.tight()))
        .withMessageContainingAll("'f1'", "withLipschitz");
  }

  @Test
  void aConstantThatIsTooSmallIsReportedAndItsStepNotTaken() {
    Result result = solve(BOWLS.withLipschitz(2, 5), Method.tight(), 1.7, 1.3);
    assertThat(result.status()).isEqualTo(Status.CONSTANT_TOO_SMALL);
    assertThat(result.message()).containsPattern("'f2'.*at least (20\\.0|19\\.9999)");
    assertThat(result.x()).containsExactly(1.7, 1.3);
  }

  @Test
  void aConstantThatIsJustRightIsNeverBlamedForRounding() {
    Problem expanded = overSquare(0, 2000, "x^2 - 2000*x + 1e6 + y^2 - 2*y + 1").withLipschitz(2);
    SplittableRandom random = new SplittableRandom(1);
    for (int start = 0; start < 20; start++) {
      assertThat(solve(expanded, Method.tight(), expanded.region().sample(random)).status())
          .isNotEqualTo(Status.CONSTANT_TOO_SMALL);
    }
  }

  @Test
  void theEstimatingAndArmijoRulesStepBackFromUndefinedValues() {
    Problem barrier = overSquare(-1, 1, "x - log(x + 0.5) + y^2");
    for (Method method : List.of(Method.estimatedTight(), Method.armijo())) {
      Result result = Solver.of(barrier).method(method).tolerance(1e-4).solve(0.9, 0.4);
      assertThat(result.x()).containsExactly(new double[] {0.5, 0}, within(1e-3));
    }
  }

  @Test
  void aWatcherSeesEveryPointAndCanStopTheRun() {
    Result result = Solver.of(STORE).watch(point -> point.iteration() < 3).traced().solve();
    assertThat(result.status()).isEqualTo(Status.STOPPED);
    assertThat(result.trace()).extracting(Iterate::iteration).containsExactly(0, 1, 2, 3);
    assertThat(result.trace().get(3).x()).containsExactly(result.x());
    assertThat(result.trace().stream().mapToDouble(Iterate::step).sum())
        .isCloseTo(result.stepSum(), within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MGH33l", "PBLHTS", "PBLHTS-coded"})
  void thePapersLoopAllocatesNothingOnceItIsUnderWay(String name) {
    Problem problem = Problems.named(name);
    double[] start = problem.region().sample(new SplittableRandom(1));
    Solver solver =
        Solver.of(problem)
            .method(name.equals("PBLHTS-coded") ? Method.tight() : Method.adaptive())
            .tolerance(0);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[3];
    for (int k = 0; k < 3; k++) {
      int iterations = k == 1 ? 100 : 600;
      long before = threads.getCurrentThreadAllocatedBytes();
      int taken = solver.maxIterations(iterations).solve(start).iterations();
      bytes[k] = threads.getCurrentThreadAllocatedBytes() - before;
      assertThat(taken).isEqualTo(iterations);
    }
    assertThat(bytes[2] - bytes[1]).isLessThan(500 * 8); // the smallest object takes 16
  }

  @Test
  void aProblemThatCannotFitIsRefusedBeforeMemoryRunsOut() {
    assertThatIllegalArgumentException()
        .isThrownBy(Solver.of(Problems.mgh33(1_000_000, 2))::solve)
        .withMessageContainingAll("limit", "-Xmx");
  }

  @Test
  void aTraceMustBeAskedFor() {
    assertThatIllegalStateException()
        .isThrownBy(Solver.of(BOWLS).solve()::trace)
        .withMessageContaining("traced()");
  }

  @Test
  void aRunOutOfTimeSaysSo() {
    assertThat(Solver.of(STORE).timeLimit(Duration.ZERO).solve().status())
        .isEqualTo(Status.TIME_LIMIT);
  }

  @Test
  void anInterruptEndsTheRun() {
    Thread.currentThread().interrupt();
    try {
      assertThatExceptionOfType(CancellationException.class).isThrownBy(Solver.of(STORE)::solve);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aRuleThatFindsNoStepStallsAndOneThatOverstepsIsRefused() {
    assertThat(solve(BOWLS, Method.of("idle", line -> 0), 1.7, 1.3).status())
        .isEqualTo(Status.STALLED);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(BOWLS, Method.of("wild", line -> 1.5), 1.7, 1.3))
        .withMessageContaining("returned 1.5");
  }

  @Test
  void aRuleKeepsItsMemoryInsidePerRun() {
    Problem toi8 = Problems.named("Toi8");
    StepRule nested = StepRule.perRun(() -> StepRule.perRun(StepRule::nonmonotoneArmijo));
    Result result = solve(toi8, Method.of("nested", nested), -0.7, 0.6, -0.9);
    assertThat(result.iterations()).isEqualTo(10);
    assertThat(result.x())
        .containsExactly(solve(toi8, Method.nonmonotoneArmijo(), -0.7, 0.6, -0.9).x());
  }

  @Test
  void aRuleWrittenOnTheSurrogateFollowsTheBuiltInOne() {
    Method enumerated = Method.of("enumerated", line -> line.surrogate().best().t());
    assertThat(solve(BOWLS, enumerated, 1.7, 1.3).x())
        .containsExactly(solve(BOWLS, Method.tight(), 1.7, 1.3).x(), within(1e-12));
  }

  @Test
  void roundingInTermsThatCancelIsNotBlamedOnATrueConstant() {
    Problem expanded = Stated.overSquare(999, 1001, "x^2 - 2000*x + 1e6 + (y - 1000.3)^2");
    Result right = Solver.of(expanded.withLipschitz(2)).method(Method.tight()).solve(1000.7, 999.1);
    Result wrong =
        Solver.of(expanded.withLipschitz(1.99)).method(Method.tight()).solve(1000.7, 999.1);
    assertThat(right.status()).as("%s", right).isEqualTo(Status.CONVERGED);
    assertThat(wrong.status()).isEqualTo(Status.CONSTANT_TOO_SMALL);
  }
}
