package org.mcondg.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.mcondg.internal.Progress;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Method;

/** Carries out a plan: checks it, makes room, and runs one problem after another. */
final class Campaign {
  /** An executor does not say how many threads it has, so it is offered this many tasks. */
  private static final int EXECUTOR_TASKS = 256;

  private final List<Problem> problems;
  private final Settings settings;
  private final List<Batches> batches;
  private final Range range;
  private final Executor executor;
  private final int threads;

  Campaign(List<Problem> problems, Settings settings) {
    this.problems = problems;
    this.settings = settings;
    batches = problems.stream().map(problem -> new Batches(problem, settings)).toList();
    range = settings.chosen();
    executor = Objects.requireNonNullElse(settings.executor, Campaign::startThread);
    threads =
        Objects.requireNonNullElse(
            settings.threads,
            settings.executor == null
                ? Runtime.getRuntime().availableProcessors()
                : EXECUTOR_TASKS);
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(task, "mcondg-worker");
    thread.setDaemon(true);
    thread.start();
  }

  List<ExperimentResult> run() {
    List<ExperimentResult> results = Room.allocate(designs(), range);
    String title = problems.size() == 1 ? problems.get(0).name() : problems.size() + " problems";
    long total = (long) range.size() * problems.size();
    try (Progress.Meter meter = Progress.start("Starts on " + title)) {
      for (int p = 0; p < problems.size(); p++) {
        Batches own = batches.get(p);
        ExperimentResult result = results.get(p);
        long before = (long) p * range.size();
        Workers workers = new Workers(range, threads, batch -> own.run(batch, result));
        workers.run(executor, () -> meter.update(before + workers.done(), total));
        meter.update(before + range.size(), total);
      }
    }
    requireSomeRun(results);
    return results;
  }

  private List<Design> designs() {
    String[] prints = new String[problems.size()];
    new Workers(
            new Range(0, 1), 1, all -> Arrays.setAll(prints, p -> Fingerprint.of(problems.get(p))))
        .run(executor, () -> {});
    List<String> methods = settings.methods.stream().map(Method::name).toList();
    return IntStream.range(0, prints.length)
        .mapToObj(
            p -> {
              Problem problem = problems.get(p);
              return new Design(
                  problem.name(),
                  problem.variables(),
                  problem.objectives(),
                  prints[p],
                  methods,
                  settings.describe());
            })
        .toList();
  }

  /** A part may hold nothing but failures, since it must still merge with the others. */
  private void requireSomeRun(List<ExperimentResult> results) {
    if (range.size() == settings.starts
        && results.stream().allMatch(result -> result.trials().stream().allMatch(Trial::threw))) {
      throw new IllegalArgumentException(
          "Every run threw, so there is nothing to compare. The first was "
              + results.get(0).trials().get(0));
    }
  }
}
