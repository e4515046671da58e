package org.mcondg.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.function.IntConsumer;
import org.mcondg.internal.base.Progress;
import org.mcondg.internal.base.Range;
import org.mcondg.internal.base.Workers;
import org.mcondg.problem.Problem;

/** Carries out a plan: checks it, allocates its results, and runs one problem after another. */
final class PlanRunner {
  /** An executor does not say how many threads it has, so it is offered this many tasks. */
  private static final int EXECUTOR_TASKS = 256;

  private final List<Problem> problems;
  private final Settings settings;
  private final Checkpoints checkpoints;
  private final List<BatchRunner> batches;
  private final Range range;

  /** Not shared between plans, because a thread keeps the context of the one that created it. */
  private final ExecutorService ownThreads = Workers.newPool();

  private final Executor executor;
  private final int threads;

  PlanRunner(List<Problem> problems, Settings settings, Checkpoints checkpoints) {
    this.problems = problems;
    this.settings = settings;
    this.checkpoints = checkpoints;
    batches = problems.stream().map(problem -> new BatchRunner(problem, settings)).toList();
    range = settings.chosen();
    executor = Objects.requireNonNullElse(settings.executor, ownThreads);
    int cores = Runtime.getRuntime().availableProcessors();
    threads =
        Objects.requireNonNullElse(
            settings.threads, settings.executor == null ? cores : EXECUTOR_TASKS);
  }

  List<ExperimentResult> run() {
    try {
      SavedPlan plan = new SavedPlan(specs(), range);
      return checkpoints.finished(plan).orElseGet(() -> run(plan));
    } finally {
      ownThreads.shutdown();
    }
  }

  private List<ExperimentResult> run(SavedPlan plan) {
    List<ExperimentResult> results = ResultAllocator.allocate(plan.specs(), range);
    checkpoints.begin(plan);
    String title = problems.size() == 1 ? problems.get(0).name() : problems.size() + " problems";
    long total = (long) range.size() * problems.size();
    try (Progress.Meter meter = Progress.start("Starts on " + title)) {
      for (int p = 0; p < problems.size(); p++) {
        long end = (p + 1L) * range.size();
        run(p, results.get(p), left -> meter.update(end - left, total));
      }
    }
    // Only a whole plan is refused: a range in which every run threw may still be merged.
    if (range.size() == settings.starts
        && new StudyResult(results).trials().stream().allMatch(Trial::threw)) {
      checkpoints.discard();
      throw new IllegalArgumentException(
          "Every run threw, so there is nothing to compare. The first was "
              + results.get(0).trials().get(0));
    }
    checkpoints.complete(results);
    return results;
  }

  private void run(int p, ExperimentResult result, IntConsumer startsLeft) {
    Range rest = new Range(checkpoints.restore(p, result), range.to());
    Workers workers = new Workers(rest, threads, batch -> batches.get(p).run(batch, result));
    try {
      workers.run(
          executor,
          () -> {
            startsLeft.accept(rest.size() - workers.done());
            if (checkpoints.isDue()) {
              checkpoints.keep(p, result, workers.firstUnfinished());
            }
          });
      checkpoints.keep(p, result, range.to());
    } catch (CancellationException cancelled) {
      boolean interrupted = Thread.interrupted(); // an interrupted thread cannot write files
      try {
        checkpoints.keep(p, result, workers.firstUnfinished());
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
      throw cancelled;
    }
    startsLeft.accept(0);
  }

  /** Runs on the executor: a fingerprint evaluates F, which the user may allow only there. */
  private List<ExperimentSpec> specs() {
    ExperimentSpec[] specs = new ExperimentSpec[problems.size()];
    Workers one =
        new Workers(
            new Range(0, 1),
            1,
            all -> Arrays.setAll(specs, p -> ExperimentSpec.of(problems.get(p), settings)));
    one.run(executor, () -> {});
    return List.of(specs);
  }
}
