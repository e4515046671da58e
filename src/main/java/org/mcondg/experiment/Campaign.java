package org.mcondg.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import org.mcondg.internal.Progress;
import org.mcondg.problem.Problem;

/** Carries out a plan: checks it, makes room, and runs one problem after another. */
final class Campaign {
  /** An executor does not say how many threads it has, so it is offered this many tasks. */
  private static final int EXECUTOR_TASKS = 256;

  private final List<Problem> problems;
  private final Settings settings;
  private final Journal journal;
  private final List<Batches> batches;
  private final Range range;

  /** Shared by the problems, but not between campaigns, as a thread inherits from its caller. */
  private final ExecutorService ownThreads = Executors.newCachedThreadPool(Campaign::daemon);

  private final Executor executor;
  private final int threads;

  Campaign(List<Problem> problems, Settings settings, Journal journal) {
    this.problems = problems;
    this.settings = settings;
    this.journal = journal;
    batches = problems.stream().map(problem -> new Batches(problem, settings)).toList();
    range = settings.chosen();
    executor = Objects.requireNonNullElse(settings.executor, ownThreads);
    int cores = Runtime.getRuntime().availableProcessors();
    threads =
        Objects.requireNonNullElse(
            settings.threads, settings.executor == null ? cores : EXECUTOR_TASKS);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "mcondg-worker");
    thread.setDaemon(true);
    return thread;
  }

  List<ExperimentResult> run() {
    try {
      Outline plan = new Outline(designs(), range);
      return journal.finished(plan).orElseGet(() -> run(plan));
    } finally {
      ownThreads.shutdown();
    }
  }

  private List<ExperimentResult> run(Outline plan) {
    List<ExperimentResult> results = Room.allocate(plan.designs(), range);
    journal.begin(plan);
    String title = problems.size() == 1 ? problems.get(0).name() : problems.size() + " problems";
    long total = (long) range.size() * problems.size();
    try (Progress.Meter meter = Progress.start("Starts on " + title)) {
      for (int p = 0; p < problems.size(); p++) {
        long end = (p + 1L) * range.size();
        run(p, results.get(p), left -> meter.update(end - left, total));
      }
    }
    // A range may hold nothing but failures, since it must still merge with the others.
    if (range.size() == settings.starts
        && new StudyResult(results).trials().stream().allMatch(Trial::threw)) {
      journal.discard();
      throw new IllegalArgumentException(
          "Every run threw, so there is nothing to compare. The first was "
              + results.get(0).trials().get(0));
    }
    journal.complete(results);
    return results;
  }

  private void run(int p, ExperimentResult result, IntConsumer startsLeft) {
    Range rest = new Range(journal.restore(p, result), range.to());
    Workers workers = new Workers(rest, threads, batch -> batches.get(p).run(batch, result));
    try {
      workers.run(
          executor,
          () -> {
            startsLeft.accept(rest.size() - workers.done());
            if (journal.isDue()) {
              journal.keep(p, result, workers.frontier());
            }
          });
      journal.keep(p, result, range.to());
    } catch (CancellationException cancelled) {
      boolean interrupted = Thread.interrupted(); // files cannot be written with the flag up
      try {
        journal.keep(p, result, workers.frontier());
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
      throw cancelled;
    }
    startsLeft.accept(0);
  }

  /** Made by a worker, since a problem may have to be evaluated on the caller's executor. */
  private List<Design> designs() {
    Design[] designs = new Design[problems.size()];
    Workers one =
        new Workers(
            new Range(0, 1),
            1,
            all -> Arrays.setAll(designs, p -> Design.of(problems.get(p), settings)));
    one.run(executor, () -> {});
    return List.of(designs);
  }
}
