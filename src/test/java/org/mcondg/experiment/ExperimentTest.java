package org.mcondg.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.internal.base.StartStream;
import org.mcondg.metric.PaperMetrics;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.solver.Method;
import org.mcondg.solver.Result;
import org.mcondg.solver.Solver;
import org.mcondg.solver.Status;
import org.mcondg.step.StepRule;

class ExperimentTest {
  @Test
  void eachRunIsWhatTheSolverGivesFromThatStart() {
    Experiment experiment = Samples.toi8().tolerance(1e-3).maxIterations(25);
    ExperimentResult result = experiment.run();
    for (Method method : Samples.RULES) {
      Solver solver =
          Solver.of(Problems.named("Toi8")).method(method).tolerance(1e-3).maxIterations(25);
      for (Trial trial : result.runs(method.name()).trials()) {
        Result direct = solver.solve(experiment.start(trial.start()));
        assertThat(trial.x()).isEqualTo(direct.x());
        assertThat(trial.objectives()).isEqualTo(direct.objectives());
        assertThat(trial.status()).contains(direct.status());
        assertThat(trial.theta()).isEqualTo(direct.theta());
        assertThat(trial.stepSum()).isEqualTo(direct.stepSum());
        assertThat(trial.iterations()).isEqualTo(direct.iterations());
        assertThat(trial.evaluations()).isEqualTo(direct.evaluations());
      }
    }
    assertThat(result.trials()).hasSize(60);
  }

  @Test
  void aSeedGivesTheSameBitsAtAnyThreadCount() {
    Experiment experiment = Samples.toi8().starts(300);
    ExperimentResult alone = experiment.threads(1).run();
    assertThat(experiment.threads(7).run()).isEqualTo(alone).hasSameHashCodeAs(alone);
    assertThat(experiment.executor(Runnable::run).run()).isEqualTo(alone);
    assertThat(experiment.seed(2).run().trials()).isNotEqualTo(alone.trials());
  }

  @Test
  void startsAreThoseOfSplitMix64AsComputedInPython() {
    Box square = Box.of(new double[] {0, 0}, new double[] {1, 1});
    assertThat(square.sample(new StartStream(1, 0)))
        .containsExactly(0.6935121390102292, 0.9717668398552313);
    assertThat(square.sample(new StartStream(-7, 999_999)))
        .containsExactly(0.04357045346977484, 0.8817583761832234);
  }

  @Test
  void neighbouringSeedsAndStartsAreUnrelated() {
    int count = 4000;
    double[] first = firstDraws(1, 0, count);
    KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
    double critical = 1.95 / Math.sqrt(count); // p = 0.001
    assertThat(test.kolmogorovSmirnovStatistic(new UniformRealDistribution(), first))
        .isLessThan(critical);
    for (double[] other :
        List.of(firstDraws(1, 1, count), firstDraws(2, 0, count), firstDraws(0, 1, count))) {
      assertThat(new PearsonsCorrelation().correlation(first, other))
          .isCloseTo(0, within(4 / Math.sqrt(count)));
    }
    double[] normal =
        IntStream.range(0, count).mapToDouble(k -> new StartStream(1, k).nextGaussian()).toArray();
    assertThat(test.kolmogorovSmirnovStatistic(new NormalDistribution(), normal))
        .isLessThan(critical);
  }

  private static double[] firstDraws(long seed, int from, int count) {
    return IntStream.range(from, from + count)
        .mapToDouble(k -> new StartStream(seed, k).nextDouble())
        .toArray();
  }

  @Test
  void objectivesKeepTheUsersSignAndMetricsSeeThemMinimised() {
    Problem problem = Samples.hills(x -> {});
    ExperimentResult result = Experiment.of(problem).methods(Samples.RULES).starts(20).run();
    List<double[][]> minimized =
        result.runs().stream()
            .map(
                runs ->
                    Arrays.stream(runs.points())
                        .map(x -> problem.minimized(problem.values(x)))
                        .toArray(double[][]::new))
            .toList();
    Runs runs = result.runs("TAS");
    assertThat(runs.objectives()[3]).isEqualTo(problem.values(runs.points()[3]));
    assertThat(result.summary("TAS").paper()).isEqualTo(PaperMetrics.of(minimized).get(1));
    assertThat(result.summary("TAS").cpuSeconds()).isNotNegative();
  }

  @Test
  void aRunThatThrowsIsRecordedWithItsCauseAndCountsAsTheLimit() {
    Experiment experiment = Experiment.of(Samples.cliff()).methods(Method.tight()).starts(40);
    ExperimentResult result = experiment.run();
    Runs runs = result.runs("TAS");
    double iterations = 0;
    for (Trial trial : runs.trials()) {
      boolean doomed = experiment.start(trial.start())[0] > 2;
      assertThat(trial.converged()).isEqualTo(!doomed);
      assertThat(trial.cause()).isEqualTo(doomed ? "java.lang.ArithmeticException: too high" : "");
      iterations += doomed ? 1000 : trial.iterations();
    }
    int thrown = runs.thrown().size();
    assertThat(thrown).isPositive();
    assertThat(runs.failedShare()).isEqualTo(thrown / 40.0);
    assertThat(runs.meanIterations()).isEqualTo(iterations / 40);
    assertThat(runs.points()).hasNumberOfRows(40 - thrown);
    assertThat(result.summary("TAS").paper().gamma()).isFinite();
    assertThat(result.toString()).contains(thrown + " threw", "too high");
  }

  @Test
  void aMethodThatAlwaysThrowsLeavesTheOthersWhole() {
    Method broken =
        Method.of(
            "broken",
            line -> {
              throw new AssertionError("no");
            });
    ExperimentResult result = Samples.toi8().methods(broken, Method.tight()).run();
    assertThat(result.runs("broken").thrown()).isNotEmpty();
    assertThat(result.runs("TAS").trials()).isEqualTo(Samples.toi8().run().runs("TAS").trials());
    assertThat(result.summaries()).hasSize(2);
  }

  @Test
  void mistakesThatDoomEveryRunAreLoud() {
    Problem toi8 = Problems.named("Toi8");
    Problem bare = Problem.of("bare", 3, toi8.region(), toi8.minimizedModel());
    Method own = Method.of("own", StepRule.tight());
    refused(() -> Study.of(toi8, bare).methods(Method.tight()).run(), "missing from bare");
    refused(() -> Experiment.of(bare).methods(Method.armijo(), own).run(), "missing from bare");
    refused(() -> Samples.toi8().methods(Method.tight(), Method.tight()), "named 'TAS'");
    refused(() -> Study.of(toi8, toi8), "named 'Toi8'");
    refused(() -> Samples.toi8().methods(), "no method");
    refused(() -> Samples.toi8().starts(0), "starts is 0");
    refused(() -> Samples.toi8().tolerance(-1).run(), "tolerance is -1");
    refused(() -> Samples.toi8().range(20, 31).run(), "[20, 31)");
    refused(() -> Samples.toi8().run().runs("tas"), "Choose from AS, TAS");
    refused(() -> Experiment.of(Samples.hills(x -> List.of().get(0))).run(), "Every run threw");
  }

  @Test
  void limitsReachTheSolver() {
    assertThat(Samples.toi8().maxEvaluations(9).run().trials())
        .allMatch(trial -> trial.evaluations() <= 9)
        .anyMatch(trial -> trial.outcome().equals("EVALUATION_LIMIT"));
    assertThat(Samples.toi8().timeLimit(Duration.ZERO).run().trials())
        .anyMatch(trial -> trial.status().orElseThrow() == Status.TIME_LIMIT);
    assertThat(Samples.toi8().relativeTolerance(1e9).run().trials())
        .allMatch(trial -> trial.converged() && trial.iterations() == 0);
  }

  @Test
  void aRequestThatCannotFitIsRefusedWithTheLimit() {
    List<Method> many =
        IntStream.range(0, 999).mapToObj(s -> Method.tight().named("" + s)).toList();
    refused(() -> Samples.toi8().methods(many).starts(Integer.MAX_VALUE).run(), "heap limit of");
    int starts = (int) (Runtime.getRuntime().maxMemory() / 1000);
    refused(() -> Experiment.of(Problems.mgh33(2, 2000)).starts(starts).run(), "the limit is");
  }

  @Test
  void rangesRunApartMergeToTheSameResult() {
    Study study = Samples.mixed().starts(20);
    List<StudyResult> parts =
        List.of(study.range(7, 20).run(), study.range(0, 1).run(), study.range(1, 7).run());
    assertThat(StudyResult.merge(parts)).isEqualTo(study.run());
    assertThat(Samples.toi8().run().range(4, 9)).isEqualTo(Samples.toi8().range(4, 9).run());
  }

  @Test
  void aSplitPlanHasEvenRangesThatMergeToTheWhole() {
    List<ExperimentResult> parts = Samples.toi8().split(4).stream().map(Experiment::run).toList();
    assertThat(parts).map(ExperimentResult::starts).containsExactly(7, 8, 7, 8);
    assertThat(ExperimentResult.merge(parts)).isEqualTo(Samples.toi8().run());
    assertThat(Samples.toi8().split(1000)).hasSize(30);
    refused(() -> Samples.toi8().split(0), "parts is 0");
    refused(() -> Samples.toi8().range(0, 9).split(2), "already a range");
  }

  @Test
  void mergingRefusesOverlapsGapsAndOtherSettingsByName() {
    ExperimentResult head = Samples.toi8().range(0, 10).run();
    Experiment tail = Samples.toi8().range(10, 30);
    refusedMerge(head, tail.range(8, 30), "overlap in the starts [8, 10)");
    refusedMerge(head, tail.range(12, 30), "gap: the starts [10, 12)");
    refusedMerge(head, tail.range(10, 25), "gap: the starts [25, 30)");
    refusedMerge(head, tail.seed(2), "seed: 1 against 2");
    refusedMerge(head, tail.tolerance(0.1), "tolerance");
    refusedMerge(head, tail.methods(Method.tight()), "methods: [AS, TAS] against [TAS]");
    refusedMerge(
        Experiment.of(Samples.hills(0, x -> {})).range(0, 10).run(),
        Experiment.of(Samples.hills(0.1, x -> {})).range(10, 100),
        "formulas");
  }

  private static void refusedMerge(ExperimentResult head, Experiment tail, String words) {
    refused(() -> ExperimentResult.merge(head, tail.run()), words);
  }

  static void refused(Runnable request, String words) {
    assertThatIllegalArgumentException().isThrownBy(request::run).withMessageContaining(words);
  }

  @Test
  void missingConstantsAreKnownByTheErrorsTypeAndNotByItsWords() {
    Problem bare = Problem.builder().variable("x", 1, 2).minimize("f", "exp(x)").build();
    Experiment experiment = Experiment.of(bare).starts(3);
    Throwable missing =
        catchThrowable(
            experiment.methods(Method.of("Needy", line -> line.curvature(0)), Method.armijo())
                ::run);
    assertThat(missing).hasMessageContaining("Lipschitz constant");
    Method mimic =
        Method.of(
            "Mimic",
            line -> {
              throw new IllegalArgumentException(missing.getMessage());
            });
    assertThat(experiment.methods(mimic, Method.armijo()).run().runs("Mimic").thrown()).hasSize(3);
  }
}
