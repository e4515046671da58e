package org.mcondg.front;

import java.nio.file.Path;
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
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.drive.search.FrontSearch.Outcome;
import org.mcondg.internal.drive.search.NoFeasiblePoint;
import org.mcondg.internal.drive.search.SearchSettings;
import org.mcondg.internal.drive.simulation.Simulations;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.Limit;
import org.mcondg.internal.form.Structure;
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
  private int threads = 1;
  private boolean skipFailures;

  FrontBuilder(Problem problem) {
    this.problem = Objects.requireNonNull(problem, "problem");
    columns = FrontColumns.of(problem);
  }

  /** Asks for this many points, from 1 to 10,000. */
  public FrontBuilder size(int size) {
    require(
        1 <= size && size <= MAX_SIZE,
        "The size is " + size + ". Ask for 1 to " + MAX_SIZE + " points.");
    return with(copy -> copy.size = size);
  }

  /**
   * Never spends more than this, where F costs 1 and a Jacobian n. If the problem has a black box,
   * the budget is the number of its real calls, failed ones included. Without a budget the search
   * goes on until the front is accurate, under the cap that {@link Front#budget} reports.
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
   * over the front. Every design is then solved. By default a small problem is solved to 10⁻¹⁰, and
   * a large one is interpolated to about 10⁻⁴, or 10⁻³ with more than two objectives.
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
   * Has up to this many calls of a black box running at once; the default is 1. The front has the
   * same bits at any count. Formulas and code with gradients run on the calling thread.
   */
  public FrontBuilder threads(int count) {
    require(count >= 1, "The number of threads is " + count + ". Give 1 or more.");
    return with(copy -> copy.threads = count);
  }

  /**
   * Passes over a design at which the problem's code throws, and lists it in {@link
   * Front#failures}. Otherwise the exception ends the build and reaches the caller.
   */
  public FrontBuilder skipFailures() {
    return with(copy -> copy.skipFailures = true);
  }

  /**
   * Builds the front. Points where a function is not finite are passed over.
   *
   * @throws InfeasibleProblemException if no design is found that meets the constraints
   * @throws IllegalArgumentException if no point tried has finite objectives, an objective improves
   *     without limit, or the front cannot fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public Front build() {
    return build(Optional.empty());
  }

  /**
   * Builds the front as {@link #build()} does, keeps each call of the problem's code in a folder as
   * soon as it ends, and at last saves the front there. However a build ends, the same command goes
   * on without repeating a call, and within a release gives the same front. A finished build costs
   * no call. With other settings, such as a larger budget, it starts from the calls in the folder,
   * and counts them as spent.
   *
   * @throws IllegalArgumentException if the folder holds the calls of another problem. A change
   *     inside the problem's code cannot be seen, so give the problem a new name after one.
   * @throws IllegalStateException if another build is using the folder
   */
  public Front build(Path folder) {
    FrontFiles.requireWritable(folder);
    return build(Optional.of(folder));
  }

  private Front build(Optional<Path> folder) {
    // Each point is held by the archive, by its gap filler and by the result.
    Heap.require(
        3.0 * Math.min(size, budget.orElse(size)) * (problem.n() + problem.m()),
        size + " points of " + problem);
    SearchSettings settings =
        new SearchSettings(size, budget, seed, accuracy, timeLimit, starts, limits);
    try (Simulations simulations =
        new Simulations(problem, settings, threads, skipFailures, folder)) {
      Front front =
          folder
              .flatMap(path -> FinishedRun.in(path, simulations))
              .map(run -> run.front(this::front))
              .orElseGet(() -> front(simulations.run()));
      // Sensitivities would call the user's code beyond the budget.
      folder.ifPresent(path -> front.save(path, !Structure.runsUserCode(problem)));
      return front;
    } catch (NoFeasiblePoint none) {
      Design closest = design(none.leastViolating, x -> Optional.empty());
      throw new InfeasibleProblemException(problem.name(), none, closest);
    }
  }

  private Front front(Simulations.Account account) {
    Outcome outcome = account.outcome();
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
    Quality quality = Quality.of(outcome);
    List<Failure> failures =
        account.failures().stream()
            .map(call -> new Failure(problem.variables(), call.x(), call.cause()))
            .toList();
    return new Front(
        columns,
        new SearchRecord(
            size,
            account.budget(),
            seed,
            account.evaluations(),
            designs.size(),
            quality,
            failures,
            outcome.constant()),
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
    copy.threads = threads;
    copy.skipFailures = skipFailures;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
