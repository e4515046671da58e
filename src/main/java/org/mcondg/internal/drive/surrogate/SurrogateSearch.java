package org.mcondg.internal.drive.surrogate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.drive.search.FrontSearch;
import org.mcondg.internal.drive.search.FrontSearch.Outcome;
import org.mcondg.internal.drive.search.NoFeasiblePoint;
import org.mcondg.internal.drive.search.SearchSettings;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.calls.CallCache;
import org.mcondg.internal.form.calls.OverBudgetException;
import org.mcondg.internal.verify.FrontVerdict;
import org.mcondg.problem.Problem;

/**
 * Builds a front from few calls: it fits models to all calls so far, calls a batch of the designs
 * that promise most, and repeats. The budget only decides where that sequence of calls ends. Once
 * the models grow slow, any calls that are left go to the search with finite differences.
 */
public final class SurrogateSearch {
  /** Calls are chosen together in multiples of this, whatever the number of threads. */
  private static final int BATCH = 8;

  /** A batch grows by {@link #BATCH} for every so many calls made, since later calls teach less. */
  private static final int CALLS_PER_MULTIPLE = 48;

  /** The models choose no more calls than this. Their cost grows with the square of it. */
  private static final int MAX_CALLS = 500;

  /**
   * With this many calls for each variable and each dimension of the front, finite differences do
   * as well as the models.
   */
  private static final long AMPLE = 250;

  private static final int MAX_VARIABLES = 50;

  /** A model needs this many calls that succeeded. */
  private static final int LEAST_DEFINED = 4;

  private final Problem problem;
  private final CallCache calls;
  private final SearchSettings settings;
  private final long began = System.nanoTime();
  private final SplittableRandom random;
  private final Emulator emulator;
  private final DesignSpace space;
  private final History history;

  private SurrogateSearch(Problem problem, BlackBox box, CallCache calls, SearchSettings settings) {
    this.problem = problem;
    this.calls = calls;
    this.settings = settings;
    random = new SplittableRandom(settings.seed());
    emulator = new Emulator(problem, box, settings.limits());
    space = new DesignSpace(problem.region(), random);
    history = new History(emulator.functions);
  }

  /**
   * Whether this search is the one for a problem with a black box. No model is exact enough to meet
   * a nonlinear equality.
   */
  public static boolean suits(Problem problem, SearchSettings settings) {
    return settings.budget().orElse(Long.MAX_VALUE)
            <= Math.max(MAX_CALLS, AMPLE * problem.n() * (problem.m() - 1))
        && problem.n() <= MAX_VARIABLES
        && problem.constraints().stream().allMatch(each -> each.linear() || !each.equality());
  }

  /**
   * Searches within the cache's budget. The models alone never claim accuracy.
   *
   * @throws NoFeasiblePoint if no design that was called meets the constraints
   */
  public static Outcome run(
      Problem problem, BlackBox box, CallCache calls, SearchSettings settings) {
    return new SurrogateSearch(problem, box, calls, settings).run(box);
  }

  private Outcome run(BlackBox box) {
    calls.stopWhen(this::isOutOfTime);
    evaluateStarts();
    long before = -1;
    while (mayCall() && calls.calls() > before && calls.calls() < MAX_CALLS) {
      before = calls.calls();
      evaluate(nextBatch());
    }
    return mayCall() && calls.calls() >= MAX_CALLS
        ? FrontSearch.run(problem, box, calls, rest())
        : outcome();
  }

  /** The settings of a search that goes on from the calls so far. */
  private SearchSettings rest() {
    return new SearchSettings(
        settings.size(),
        settings.budget(),
        settings.seed(),
        settings.accuracy(),
        settings.timeLimit().map(limit -> limit.minus(elapsed())),
        history.all.stream().map(point -> point.x).toList(),
        settings.limits());
  }

  /** Those that an earlier run paid for come first, and are free. */
  private void evaluateStarts() {
    List<double[]> starts = settings.starts();
    int free = calls.prepaid().size();
    starts.subList(0, free).forEach(space::take);
    evaluate(starts.subList(0, free));
    for (int from = free, to; from < starts.size() && mayCall(); from = to) {
      to = (int) Math.min(starts.size(), from + Math.min(BATCH, calls.left()));
      starts.subList(from, to).forEach(space::take);
      evaluate(starts.subList(from, to));
    }
  }

  private List<double[]> nextBatch() {
    int whole = BATCH * Math.max(1, history.all.size() / CALLS_PER_MULTIPLE);
    long size = Math.min(whole, Math.min(calls.left(), MAX_CALLS - calls.calls()));
    Optional<BatchPlanner> planner = Optional.empty();
    if (history.all.size() >= BATCH && history.defined.size() >= LEAST_DEFINED) {
      emulator.fit(space.extent, random);
      planner = Optional.of(new BatchPlanner(emulator, space, history, whole));
    }
    List<double[]> batch = new ArrayList<>();
    while (batch.size() < size) {
      double[] x = planner.flatMap(BatchPlanner::next).orElseGet(this::unguided);
      space.take(x);
      batch.add(x);
    }
    return batch;
  }

  /** A design far from all others, or by chance one near the best so far. */
  private double[] unguided() {
    List<double[]> leaders = history.leaders().stream().map(point -> point.x).toList();
    return space.farthest(
        !leaders.isEmpty() && history.all.size() >= BATCH && random.nextBoolean()
            ? () -> space.mutation(space.any(leaders))
            : () -> problem.region().sample(random),
        emulator::mayBeFeasible);
  }

  private void evaluate(List<double[]> batch) {
    try {
      calls.at(batch);
    } catch (OverBudgetException outOfTime) {
      // The calls that were made still count.
    }
    for (double[] x : batch) {
      if (calls.knows(x)) {
        emulator.observe(x.clone(), calls.at(List.of(x)).get(0));
      }
    }
    emulator.learn(history);
  }

  private boolean mayCall() {
    return calls.left() > 0 && (calls.calls() == 0 || !isOutOfTime());
  }

  private boolean isOutOfTime() {
    return settings.timeLimit().filter(limit -> elapsed().compareTo(limit) >= 0).isPresent();
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }

  private Outcome outcome() {
    boolean outOfTime = calls.left() > 0 && isOutOfTime();
    boolean limited = calls.left() == 0 || outOfTime;
    if (history.defined.isEmpty()) {
      throw nothingDefined();
    }
    if (history.front.isEmpty()) {
      Point nearest = history.leaders().get(0);
      Form functions = emulator.functions;
      List<String> broken =
          IntStream.range(functions.m, functions.size)
              .filter(c -> nearest.values[c] > 0)
              .mapToObj(functions::name)
              .toList();
      throw new NoFeasiblePoint(nearest, broken, limited, false);
    }
    ParetoArchive archive = new ParetoArchive(problem.m(), history.front.size());
    archive.rescale(history.front);
    history.front.forEach(archive::offer);
    archive.refresh();
    archive.shrink(settings.size());
    return new Outcome(
        archive.members,
        calls.calls() + calls.left(),
        calls.calls(),
        FrontVerdict.UNCHECKED,
        List.of(),
        limited,
        outOfTime,
        x -> new double[0]);
  }

  private IllegalArgumentException nothingDefined() {

    double[] last = history.all.get(history.all.size() - 1).values;
    int undefined =
        IntStream.range(0, last.length).filter(i -> !Double.isFinite(last[i])).min().orElseThrow();
    return new IllegalArgumentException(
        "None of the "
            + calls.calls()
            + " points tried is usable; at the last, '"
            + emulator.functions.name(undefined)
            + "' is not finite. Narrow the feasible set to where "
            + problem.name()
            + " is defined.");
  }
}
