package org.mcondg.internal.drive.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.mcondg.internal.base.Progress;
import org.mcondg.internal.data.journal.CallJournal;
import org.mcondg.internal.data.store.Save;
import org.mcondg.internal.drive.search.FrontSearch;
import org.mcondg.internal.drive.search.FrontSearch.Outcome;
import org.mcondg.internal.drive.search.NoFeasiblePoint;
import org.mcondg.internal.drive.search.SearchSettings;
import org.mcondg.internal.drive.surrogate.SurrogateSearch;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.GradientCode;
import org.mcondg.internal.form.calls.BatchEvaluator;
import org.mcondg.internal.form.calls.Call;
import org.mcondg.internal.form.calls.CallCache;
import org.mcondg.internal.form.calls.FailureLog;
import org.mcondg.internal.form.calls.OverBudgetException;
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
  private final RunFolder folder;

  /**
   * What a search found and what it cost, with the earlier runs that it continued.
   *
   * @param failures the calls that threw
   */
  public record Account(Outcome outcome, long budget, long evaluations, List<Call> failures) {}

  /** What a saved front tells of the run that made it. */
  public record SavedResult(
      int size,
      long budget,
      long seed,
      long evaluations,
      List<double[]> designs,
      boolean anyFailed) {}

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
      return attempt(settings);
    } catch (RunFolder.DivergedException diverged) {
      folder.beginNewRun();
      return attempt(settings);
    }
  }

  /** Whether the last calls in the folder were made with these settings. */
  public boolean continuesLastRun() {
    return folder.anyJournal(CallJournal::awaitsCalls)
        && !folder.anyJournal(CallJournal::isOvertaken);
  }

  /**
   * Whether the last run ended with this result. A save lacks some settings, so it must also have
   * paid for every call, which the save of a run before did not.
   */
  public boolean endedWith(SavedResult saved) {
    if (!Signature.fits(Signature.of(settings), saved) || (saved.anyFailed() && !skipFailures)) {
      return false;
    }
    if (BlackBox.of(problem).isPresent() || saved.evaluations() <= recordedCost()) {
      return saved.evaluations() == recordedCost();
    }
    // Code with gradients is charged again for a point it returns to, which can hide later calls.
    return !folder.anyJournal(
            journal ->
                journal.otherSettings().stream().anyMatch(other -> Signature.fits(other, saved)))
        || folder.anyJournal(journal -> saved.designs().stream().anyMatch(journal::isOwn));
  }

  private long recordedCost() {
    return BlackBox.of(problem).isPresent()
        ? folder.size(RunFolder.CALLS)
        : folder.size(RunFolder.VALUES) + problem.n() * folder.size(RunFolder.GRADIENTS);
  }

  /**
   * Runs the last search again without a call. It is empty if the search now takes another path.
   */
  public Optional<Account> replay() {
    folder.refuseCalls(RunFolder.DivergedException::new);
    try {
      return Optional.of(attempt(settings))
          .filter(same -> !folder.anyJournal(CallJournal::awaitsCalls));
    } catch (RunFolder.DivergedException | NoFeasiblePoint | IllegalArgumentException diverged) {
      return Optional.empty();
    }
  }

  /** Searches among the recorded calls alone. It is empty if they show no design to be feasible. */
  public Optional<Account> review() {
    folder.beginNewRun();
    folder.refuseCalls(OverBudgetException::new);
    try {
      return Optional.of(
          attempt(
              new SearchSettings(
                  settings.size(),
                  OptionalLong.of(recordedCost()),
                  settings.seed(),
                  settings.accuracy(),
                  Optional.empty(),
                  settings.starts(),
                  settings.limits())));
    } catch (OverBudgetException | NoFeasiblePoint | IllegalArgumentException nothing) {
      return Optional.empty();
    }
  }

  private Account attempt(SearchSettings settings) {
    FailureLog ofCode = new FailureLog(skipFailures);
    Problem guarded =
        GradientCode.of(problem)
            .filter(code -> skipFailures || folder.isOpen())
            .map(code -> code.over(new GuardedCode(code, folder, ofCode)))
            .orElse(problem);
    Optional<BlackBox> box = BlackBox.of(guarded);
    return box.isPresent()
        ? withBlackBox(guarded, box.get(), settings, ofCode)
        : withGradients(guarded, settings, ofCode);
  }

  private Account withBlackBox(
      Problem guarded, BlackBox box, SearchSettings settings, FailureLog ofCode) {
    long budget = FrontSearch.limit(problem, settings);
    // Without a budget the total is unknown, and the search shows its own estimate.
    try (ThreadedEvaluator local = new ThreadedEvaluator(box::call, threads);
        Progress.Meter meter =
            settings.budget().isPresent()
                ? Progress.start("Calls of " + problem.name())
                : (done, total) -> {}) {
      List<Call> earlier = folder.earlierCalls(RunFolder.CALLS, budget);
      BatchEvaluator evaluator =
          metered(box.ownEvaluator().orElse(local), earlier.size(), budget, meter);
      CallCache calls = new CallCache(evaluator, box.size(), budget, skipFailures);
      earlier.forEach(calls::add);
      Outcome outcome = explained(() -> search(guarded, box, calls, settings), calls.log(), ofCode);
      List<Call> failures = new ArrayList<>(calls.failures());
      failures.addAll(ofCode.failures());
      return new Account(outcome, budget, calls.calls(), failures);
    }
  }

  private static Outcome search(
      Problem guarded, BlackBox box, CallCache calls, SearchSettings settings) {
    SearchSettings continued = settings.after(calls.prepaid());
    return SurrogateSearch.suits(guarded, settings)
        ? SurrogateSearch.run(guarded, box, calls, continued)
        : FrontSearch.run(guarded, box, calls, continued);
  }

  /** The meter hears only of real calls, since replayed ones would spoil its estimate of time. */
  private BatchEvaluator metered(
      BatchEvaluator real, long earlier, long budget, Progress.Meter meter) {
    AtomicLong done = new AtomicLong(earlier);
    BatchEvaluator shown =
        (points, finished) -> {
          if (!points.isEmpty()) {
            meter.update(done.get(), budget);
            real.evaluate(
                points,
                call -> {
                  boolean goOn = finished.accept(call);
                  update(meter, done, budget);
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

  private synchronized void update(Progress.Meter meter, AtomicLong done, long budget) {
    meter.update(done.get(), budget);
  }

  /** Earlier values are read again at their usual cost, and earlier Jacobians count as spent. */
  private Account withGradients(Problem guarded, SearchSettings settings, FailureLog log) {
    long budget = FrontSearch.limit(problem, settings);
    List<double[]> known =
        folder.earlierCalls(RunFolder.VALUES, budget).stream().map(Call::x).toList();
    long spent = (long) problem.n() * folder.earlierCalls(RunFolder.GRADIENTS, budget).size();
    long prepaid = Math.min(spent, budget - Math.max(1, known.size()));
    if (spent + known.size() >= budget) {
      folder.refuseCalls(OverBudgetException::new);
    }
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
