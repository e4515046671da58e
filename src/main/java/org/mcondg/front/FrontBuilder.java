package org.mcondg.front;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mcondg.front.Quality.Reason;
import org.mcondg.internal.Heap;
import org.mcondg.internal.archive.Point;
import org.mcondg.internal.search.FrontSearch;
import org.mcondg.internal.search.FrontSearch.Outcome;
import org.mcondg.internal.search.NoFeasiblePoint;
import org.mcondg.internal.search.SearchSettings;
import org.mcondg.internal.search.SearchSettings.Limit;
import org.mcondg.internal.structure.BlackBox;
import org.mcondg.problem.Problem;

/** The settings for building a {@link Front}. It is immutable: each setting returns a new one. */
public final class FrontBuilder {
  /** Each evaluation is compared with every point, so time grows with the square of the size. */
  private static final int MAX_SIZE = 10_000;

  private final Problem problem;
  private final FrontColumns columns;

  // Set only on a fresh copy, before it is returned.
  private int size = 100;
  private OptionalLong budget = OptionalLong.empty();
  private long seed = 1;
  private OptionalDouble accuracy = OptionalDouble.empty();
  private Optional<Duration> timeLimit = Optional.empty();
  private List<double[]> starts = List.of();
  private List<Limit> limits = List.of();

  FrontBuilder(Problem problem) {
    this.problem = Objects.requireNonNull(problem, "problem");
    columns =
        new FrontColumns(
            problem.name(), problem.variables(), problem.objectives(), problem.constraints());
  }

  /** Asks for this many points, from 1 to 10,000. */
  public FrontBuilder size(int size) {
    require(
        1 <= size && size <= MAX_SIZE,
        "The size is " + size + ". Ask for 1 to " + MAX_SIZE + " points.");
    return with(copy -> copy.size = size);
  }

  /**
   * Never spends more than this, where F costs 1 and a Jacobian n. Without a budget the search goes
   * on until the front is accurate, under the cap that {@link Front#budget} reports.
   */
  public FrontBuilder budget(long budget) {
    require(budget >= 1, "The budget is " + budget + ". Allow at least one evaluation.");
    return with(copy -> copy.budget = OptionalLong.of(budget));
  }

  /** Makes every random choice from this seed, so that the same settings give the same bits. */
  public FrontBuilder seed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /**
   * Works until no design can improve in all objectives by more than this share of their ranges
   * over the front. The default is 10⁻⁴, or 10⁻³ with more than two objectives, and the search then
   * goes on to 10⁻¹⁰ where that is cheap.
   */
  public FrontBuilder accuracy(double accuracy) {
    require(
        1e-14 <= accuracy && accuracy < 1,
        "The accuracy is "
            + accuracy
            + ". Give a share of the objectives' ranges, from 1e-14 to below 1.");
    return with(copy -> copy.accuracy = OptionalDouble.of(accuracy));
  }

  /**
   * Starts no evaluation after this much time, and shares the time out among the stages of the
   * search. The result then depends on the machine's speed.
   */
  public FrontBuilder timeLimit(Duration limit) {
    require(
        !limit.isNegative() && !limit.isZero(),
        "The time limit is " + limit + ". Give a positive one.");
    return with(copy -> copy.timeLimit = Optional.of(limit));
  }

  /**
   * Also starts from these designs. Each must lie in the problem's region, but may break its
   * nonlinear constraints.
   */
  public FrontBuilder startFrom(double[]... designs) {
    Stream.of(designs).forEach(problem::checkFeasible);
    List<double[]> all =
        Stream.concat(starts.stream(), Stream.of(designs).map(double[]::clone)).toList();
    return with(copy -> copy.starts = all);
  }

  /**
   * Also starts from the designs of an earlier front over the same variables. They are evaluated
   * again, so the problem may have changed; those outside its region are left out.
   */
  public FrontBuilder startFrom(Front earlier) {
    require(
        earlier.variableColumns().equals(problem.variables()),
        "The front of "
            + earlier.problemName()
            + " has other variables than "
            + problem.name()
            + ". Give its designs as arrays, in this problem's order and units.");
    return startFrom(
        Stream.of(earlier.x()).filter(problem.region()::contains).toArray(double[][]::new));
  }

  /** Builds only the part of the front where an objective is at most a limit, at the full size. */
  public FrontBuilder atMost(String objective, double limit) {
    return limited(objective, " <= ", 1, limit);
  }

  /** Builds only the part of the front where an objective is at least a limit, at the full size. */
  public FrontBuilder atLeast(String objective, double limit) {
    return limited(objective, " >= ", -1, limit);
  }

  private FrontBuilder limited(String objective, String relation, int side, double limit) {
    int i = columns.objective(objective);
    require(
        Double.isFinite(limit),
        "The limit on '" + objective + "' is " + limit + ". Give a finite number.");
    double sign = side * problem.objectives().get(i).sign();
    Limit added = new Limit(objective + relation + limit, i, sign, side * limit);
    return with(copy -> copy.limits = Stream.concat(limits.stream(), Stream.of(added)).toList());
  }

  /**
   * Builds the front, on the calling thread. Points where a function is not finite are passed over.
   *
   * @throws InfeasibleProblemException if no design is found that meets the constraints
   * @throws IllegalArgumentException if no point tried has finite objectives, an objective improves
   *     without limit, or the front cannot fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public Front build() {
    // Each point is held by the archive, by its spare points and by the result.
    Heap.require(
        3.0 * Math.min(size, budget.orElse(size)) * (problem.n() + problem.m()),
        size + " points of " + problem);
    SearchSettings settings =
        new SearchSettings(size, budget, seed, accuracy, timeLimit, starts, limits);
    try {
      return front(FrontSearch.run(problem, settings));
    } catch (NoFeasiblePoint none) {
      Design closest = design(none.leastViolating, x -> Optional.empty());
      throw new InfeasibleProblemException(problem.name(), none.conflicts, closest, none.cutShort);
    }
  }

  private Front front(Outcome outcome) {
    Function<double[], Optional<double[]>> multipliers =
        BlackBox.of(problem).isPresent()
            ? x -> Optional.empty()
            : outcome.multipliers().andThen(Optional::of);
    int m = problem.m();
    List<Design> designs =
        outcome.points().stream()
            .sorted((a, b) -> Arrays.compare(a.values, 0, m, b.values, 0, m))
            .map(point -> design(point, multipliers))
            .toList();
    Reason reason =
        outcome.accurate()
            ? Reason.ACCURATE
            : !outcome.limited()
                ? Reason.STALLED
                : outcome.outOfTime() ? Reason.TIME_LIMIT : Reason.BUDGET;
    Quality quality = new Quality(reason, outcome.error(), outcome.errorBound(), outcome.convex());
    return new Front(
        columns,
        new SearchRecord(
            size, outcome.budget(), seed, outcome.evaluations(), designs.size(), quality),
        designs);
  }

  private Design design(Point point, Function<double[], Optional<double[]>> multipliers) {
    double[] row = Arrays.copyOf(point.x, problem.n() + problem.m());
    System.arraycopy(problem.minimized(point.values), 0, row, problem.n(), problem.m());
    return new Design(columns, row, multipliers, problem.warning(point.x).orElse(null));
  }

  private FrontBuilder with(Consumer<FrontBuilder> change) {
    FrontBuilder copy = new FrontBuilder(problem);
    copy.size = size;
    copy.budget = budget;
    copy.seed = seed;
    copy.accuracy = accuracy;
    copy.timeLimit = timeLimit;
    copy.starts = starts;
    copy.limits = limits;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
