package org.mcondg.internal.drive.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.mcondg.internal.base.Progress;
import org.mcondg.internal.data.journal.CallJournal;
import org.mcondg.internal.data.store.Save;
import org.mcondg.internal.drive.search.FrontSearch;
import org.mcondg.internal.drive.search.FrontSearch.Outcome;
import org.mcondg.internal.drive.search.SearchSettings;
import org.mcondg.internal.drive.surrogate.SurrogateSearch;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.GradientCode;
import org.mcondg.internal.form.calls.BatchEvaluator;
import org.mcondg.internal.form.calls.Call;
import org.mcondg.internal.form.calls.CallCache;
import org.mcondg.internal.form.calls.FailureLog;
import org.mcondg.internal.form.calls.ThreadedEvaluator;
import org.mcondg.problem.Problem;

/**
 * One search for a front, with all its calls of the user's code. It holds a folder until closed.
 */
public final class Simulations implements AutoCloseable {
  private final Problem problem;
  private final SearchSettings settings;
  private final int threads;
  private final boolean skipFailures;
  private final long budget;
  private final RunFolder folder;

  /**
   * What a search found and what it cost, with the earlier runs that it continued.
   *
   * @param failures the calls that threw
   */
  public record Account(Outcome outcome, long budget, long evaluations, List<Call> failures) {}

  /** Takes the folder, if there is one, and refuses it if it is in use or of another problem. */
  public Simulations(
      Problem problem,
      SearchSettings settings,
      int threads,
      boolean skipFailures,
      Optional<Path> path) {
    this.problem = problem;
    this.settings = settings;
    this.threads = threads;
    this.skipFailures = skipFailures;
    budget = FrontSearch.limit(problem, settings);
    folder =
        path.map(given -> new RunFolder(given, problem, settings, skipFailures))
            .orElseGet(RunFolder::new);
  }

  /** Whether a folder has a journal of calls. */
  public static boolean wereBegunIn(Path folder) {
    return Save.exists(folder.resolve(RunFolder.CALLS));
  }

  /** Searches, and goes on from the calls in the folder. */
  public Account run() {
    try {
      return attempt();
    } catch (CallJournal.DivergedException diverged) {
      folder.beginNewRun();
      return attempt();
    }
  }

  private Account attempt() {
    FailureLog ofCode = new FailureLog(skipFailures);
    Problem guarded =
        GradientCode.of(problem)
            .filter(code -> skipFailures || folder.isOpen())
            .map(code -> code.over(new GuardedCode(code, folder, ofCode)))
            .orElse(problem);
    Optional<BlackBox> box = BlackBox.of(guarded);
    return box.isPresent()
        ? withBlackBox(guarded, box.get(), ofCode)
        : withGradients(guarded, ofCode);
  }

  private Account withBlackBox(Problem guarded, BlackBox box, FailureLog ofCode) {
    // Without a budget the total is unknown, and the search shows its own estimate.
    try (ThreadedEvaluator local = new ThreadedEvaluator(box::call, threads);
        Progress.Meter meter =
            settings.budget().isPresent()
                ? Progress.start("Calls of " + problem.name())
                : (done, total) -> {}) {
      List<Call> earlier = folder.earlierCalls(RunFolder.CALLS, budget);
      BatchEvaluator evaluator = metered(box.ownEvaluator().orElse(local), earlier.size(), meter);
      CallCache calls = new CallCache(evaluator, box.size(), budget, skipFailures);
      earlier.forEach(calls::add);
      Outcome outcome = explained(() -> search(guarded, box, calls), calls.log(), ofCode);
      List<Call> failures = new ArrayList<>(calls.failures());
      failures.addAll(ofCode.failures());
      return new Account(outcome, budget, calls.calls(), failures);
    }
  }

  private Outcome search(Problem guarded, BlackBox box, CallCache calls) {
    SearchSettings continued = settings.after(calls.prepaid());
    return SurrogateSearch.suits(guarded, settings)
        ? SurrogateSearch.run(guarded, box, calls, continued)
        : FrontSearch.run(guarded, box, calls, continued);
  }

  /** The meter hears only of real calls, since replayed ones would spoil its estimate of time. */
  private BatchEvaluator metered(BatchEvaluator real, long earlier, Progress.Meter meter) {
    AtomicLong done = new AtomicLong(earlier);
    BatchEvaluator shown =
        (points, finished) -> {
          if (!points.isEmpty()) {
            meter.update(done.get(), budget);
            real.evaluate(
                points,
                call -> {
                  boolean goOn = finished.accept(call);
                  update(meter, done);
                  return goOn;
                });
          }
        };
    BatchEvaluator journaled = folder.around(RunFolder.CALLS, shown);
    return (points, finished) ->
        journaled.evaluate(
            points,
            call -> {
              done.incrementAndGet();
              return finished.accept(call);
            });
  }

  private synchronized void update(Progress.Meter meter, AtomicLong done) {
    meter.update(done.get(), budget);
  }

  /** Earlier values are read again at their usual cost, and earlier Jacobians count as spent. */
  private Account withGradients(Problem guarded, FailureLog log) {
    List<double[]> known =
        folder.earlierCalls(RunFolder.VALUES, budget).stream().map(Call::x).toList();
    long spent = (long) problem.n() * folder.earlierCalls(RunFolder.GRADIENTS, budget).size();
    long prepaid = Math.min(spent, budget - Math.max(1, known.size()));
    SearchSettings rest = settings.after(known).less(prepaid);
    Outcome outcome = explained(() -> FrontSearch.run(guarded, rest), log);
    return new Account(outcome, budget, prepaid + outcome.evaluations(), log.failures());
  }

  /** If every call failed, the code is at fault, and once mended it should be asked again. */
  private Outcome explained(Supplier<Outcome> search, FailureLog... logs) {
    try {
      return search.get();
    } catch (IllegalArgumentException e) {
      for (FailureLog log : logs) {
        if (log.allFailed()) {
          folder.forgetIfAllFailed();
          throw log.nothingWorked();
        }
      }
      throw e;
    }
  }

  @Override
  public void close() {
    folder.close();
  }
}
