package org.mcondg.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcondg.experiment.ExperimentTest.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mcondg.catalog.Problems;
import org.mcondg.internal.data.store.Save;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;
import org.mcondg.solver.Method;

@Timeout(120) // against a hang, not for speed
class ExperimentFilesTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/study-v1");

  @TempDir Path folder;

  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void aStudyLoadsBackBitForBitWithItsTimes() {
    StudyResult result = Samples.mixed().starts(40).run();
    result.save(folder);
    StudyResult loaded = StudyResult.load(folder);
    assertThat(loaded).isEqualTo(result);
    assertThat(loaded.summaries()).isEqualTo(result.summaries());
    assertThat(loaded.trials().stream().map(Trial::cpuSeconds))
        .containsExactlyElementsOf(result.trials().stream().map(Trial::cpuSeconds).toList());
    refused(() -> ExperimentResult.load(folder), "StudyResult.load");
  }

  @Test
  void savedRangesMerge() {
    Samples.toi8().range(0, 11).run().save(folder.resolve("a"));
    Samples.toi8().range(11, 30).run(folder.resolve("b"));
    assertThat(
            ExperimentResult.merge(
                ExperimentResult.load(folder.resolve("b")),
                ExperimentResult.load(folder.resolve("a"))))
        .isEqualTo(Samples.toi8().run());
  }

  @Test
  void theVersion1FixtureLoadsAndIsWrittenAgainByteForByte() {
    StudyResult study = StudyResult.load(VERSION_1);
    assertThat(study.problems()).containsExactly("@cliff", "Toi8");
    assertThat(study.methods()).containsExactly("AS", "+TAS");
    ExperimentResult cliff = study.experiment("@cliff");
    assertThat(cliff.seed()).isEqualTo(-3);
    assertThat(cliff.settings()).containsEntry("max_iterations", "40");
    assertThat(cliff.variables()).containsExactly(new Variable("=x, \"θ\"", "-m"));
    assertThat(cliff.objectives()).endsWith(new Objective("'yield\r\n", "%", true));
    assertThat(study.trials().stream().map(Trial::outcome))
        .hasSize(24)
        .containsOnly("CONVERGED", "ITERATION_LIMIT", "THREW");
    for (Trial trial : study.experiment("Toi8").trials()) {
      assertThat(trial.objectives()).isEqualTo(Problems.named("Toi8").values(trial.x()));
    }
    study.save(folder);
    assertThat(folder.resolve("manifest.csv"))
        .hasSameBinaryContentAs(VERSION_1.resolve("manifest.csv"));
  }

  /** A study in which each run of the second problem calls the hook once, with a running count. */
  private Study study(double centre, IntConsumer hook) {
    return Study.of(Problems.named("Toi8"), Samples.hills(centre, x -> count(hook)))
        .methods(Method.tight())
        .starts(200)
        .maxIterations(0)
        .threads(1);
  }

  private void count(IntConsumer hook) {
    hook.accept(calls.incrementAndGet());
  }

  private void interruptAtCall150() {
    Thread caller = Thread.currentThread();
    IntConsumer hook =
        call -> {
          if (call == 150) {
            caller.interrupt();
            while (!Thread.currentThread().isInterrupted()) {
              LockSupport.park();
            }
          }
        };
    assertThatThrownBy(() -> study(0, hook).run(folder)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    calls.set(0);
  }

  @Test
  void anInterruptedStudyRunsOnlyWhatWasLeft() {
    interruptAtCall150();
    refused(() -> StudyResult.load(folder), "unfinished");
    Study study = study(0, call -> {});
    StudyResult resumed = study.run(folder);
    assertThat(calls.getAndSet(0)).isBetween(51, 100); // the batch under way is run again
    assertThat(study.run(folder)).isEqualTo(resumed);
    assertThat(calls).hasValue(0);
    assertThat(resumed).isEqualTo(study.run()).isEqualTo(StudyResult.load(folder));
    assertThat(folder.toFile().list())
        .containsOnly("manifest.csv", "columns.csv", "runs.csv", "points-1.csv", "points-2.csv");
  }

  @Test
  void workIsKeptWhileItRunsSoThatACrashLosesLittle() {
    Path part = folder.resolve("mcondg-unfinished/part-2-0");
    IntConsumer crash =
        call -> {
          if (call == 150) {
            while (!Save.exists(part)) {
              LockSupport.parkNanos(10_000_000);
            }
            throw new InternalError("crash");
          }
        };
    assertThatThrownBy(() -> study(0, crash).run(folder)).hasMessage("crash");
    calls.set(0);
    study(0, call -> {}).run(folder);
    assertThat(calls.get()).isBetween(51, 199);
  }

  @Test
  void resumingUnderOtherSettingsIsRefusedBeforeAndAfterTheEnd() {
    interruptAtCall150();
    Study study = study(0, call -> {});
    for (int round = 0; round < 2; round++) {
      refused(() -> study.seed(5).run(folder), "seed: 1 against 5");
      refused(() -> study.starts(201).run(folder), "starts: 200 against 201");
      refused(() -> study.range(0, 9).run(folder), "range of starts");
      refused(() -> study.maxIterations(1).run(folder), "max_iterations");
      refused(() -> study(0.5, call -> {}).run(folder), "constants of hills");
      refused(() -> Samples.toi8().run(folder), "problems");
      study.run(folder);
    }
  }

  @Test
  void aFileInTheWayIsFoundBeforeAnythingRuns() throws IOException {
    Path mine = Files.writeString(folder.resolve("points-2.csv"), "mine");
    refused(() -> study(0, call -> {}).run(folder), "points-2.csv");
    assertThat(calls).hasValue(0);
    assertThat(mine).hasContent("mine");
  }
}
