package org.mcondg.solver;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.OpenBounds;
import org.mcondg.internal.base.UnsuitableProblemException;
import org.mcondg.internal.drive.run.DefaultMethod;
import org.mcondg.internal.drive.run.Ending;
import org.mcondg.internal.drive.run.Run;
import org.mcondg.internal.drive.run.RunLimits;
import org.mcondg.internal.drive.run.Snapshot;
import org.mcondg.internal.drive.run.StoppingTest;
import org.mcondg.internal.drive.run.Termination;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Structure;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/**
 * Runs a method on a problem. A solver is immutable: each setting returns a new one.
 *
 * <pre>{@code
 * Result result = Solver.of(problem).method(Method.tight()).solve(start);
 * }</pre>
 */
public final class Solver {
  private final Problem problem;

  // Set only on a fresh copy, before it is returned.
  private Method method = Method.automatic();
  private @Nullable StoppingTest test;
  private int maxIterations = 1000;
  private long maxEvaluations = Long.MAX_VALUE;
  private @Nullable Duration timeLimit;
  private @Nullable Predicate<Snapshot> watcher;
  private boolean traced;

  private Solver(Problem problem) {
    this.problem = Objects.requireNonNull(problem, "problem");
  }

  /** A solver with the default method and at most 1000 iterations. */
  public static Solver of(Problem problem) {
    return new Solver(problem);
  }

  /** Uses this method. */
  public Solver method(Method method) {
    if (!method.acceptsConstraints()) {
      Structure.requireOnlyRegion(problem, method.name());
    }
    if (!method.acceptsOpenSets()) {
      requireBounded(method);
    }
    if (method.needsConstants()) {
      problem.requireLipschitz();
    }
    return with(copy -> copy.method = method);
  }

  /**
   * Stops at |θ| ≤ ε, the paper's test, which depends on the objectives' units. It is the default,
   * with ε = 10⁻⁵, for every method but the automatic one.
   */
  public Solver tolerance(double epsilon) {
    return with(copy -> copy.test = StoppingTest.of(false, epsilon));
  }

  /**
   * Stops when the point is stationary in every variable, each in its own scale, which does not
   * depend on units. It is the default, with ε = 10⁻¹², for the automatic method.
   */
  public Solver relativeTolerance(double epsilon) {
    return with(copy -> copy.test = StoppingTest.of(true, epsilon));
  }

  /** Stops after this many steps. */
  public Solver maxIterations(int limit) {
    require(limit >= 0, "maxIterations is " + limit + ". Give 0 or more.");
    return with(copy -> copy.maxIterations = limit);
  }

  /**
   * Never spends more than this, where F costs 1 and a Jacobian n. With a black box, it limits the
   * calls, those for finite differences included.
   */
  public Solver maxEvaluations(long limit) {
    require(
        limit > problem.n(),
        "maxEvaluations is " + limit + ", but the start alone costs " + (problem.n() + 1) + ".");
    return with(copy -> copy.maxEvaluations = limit);
  }

  /** Stops at the first iteration that begins after this much time. */
  public Solver timeLimit(Duration limit) {
    require(!limit.isNegative(), "The time limit is " + limit + ". Give one that is not negative.");
    return with(copy -> copy.timeLimit = limit);
  }

  /** Shows each point to a watcher, which returns false to stop. F is evaluated at each. */
  public Solver watch(Predicate<Iterate> proceed) {
    return with(copy -> copy.watcher = point -> proceed.test(new Iterate(point)));
  }

  /** Keeps each point for {@link Result#trace}. F is evaluated at each. */
  public Solver traced() {
    return with(copy -> copy.traced = true);
  }

  /**
   * Descends from a start. For the default method it need only lie within the bounds, or in the set
   * given to {@code over}. Every other method needs one that meets the linear constraints too.
   *
   * @throws IllegalArgumentException if the start is outside those, the run needs a value or
   *     gradient that is not finite, or the objectives improve without limit
   * @throws CancellationException if the thread is interrupted
   */
  public Result solve(double... start) {
    RunLimits limits = new RunLimits(maxIterations, timeLimit, watcher, traced);
    StoppingTest chosen = test == null ? method.defaultTest() : test;
    if (method.has(Ingredient.QUASI_NEWTON)) {
      Evaluator evaluator = Evaluator.of(problem, maxEvaluations);
      Ending ending =
          new DefaultMethod(evaluator, start, chosen, limits).run(method.has(Ingredient.SCALING));
      return new Result(problem, method, ending, evaluator.budget, limits.trace);
    }
    problem.checkFeasible(start);
    Run run = new Run(problem, start, maxEvaluations, method.acceptsOpenSets());
    Ending ending = new Termination(run, chosen, limits).endingOf(method.algorithm());
    return new Result(problem, method, ending, run.evaluator.budget, limits.trace);
  }

  /** Descends from a fixed point of the set: the centre of its bounds if that is feasible. */
  public Result solve() {
    Region region = problem.region();
    Box bounds = region.bounds();
    double[] center = new double[problem.n()];
    Arrays.setAll(center, j -> OpenBounds.nearCenter(bounds.lower(j), bounds.upper(j)));
    return solve(region.contains(center) ? center : region.sample(new SplittableRandom(0)));
  }

  private void requireBounded(Method method) {
    Box bounds = problem.region().bounds();
    for (int j = 0; j < problem.n(); j++) {
      if (Double.isInfinite(bounds.width(j))) {
        throw new UnsuitableProblemException(
            method
                + " needs a bounded set, but variable '"
                + problem.variables().get(j).name()
                + "' has the bounds ["
                + bounds.lower(j)
                + ", "
                + bounds.upper(j)
                + "]. Give finite bounds, or use Method.automatic().");
      }
    }
  }

  private Solver with(Consumer<Solver> change) {
    Solver copy = new Solver(problem);
    copy.method = method;
    copy.test = test;
    copy.maxIterations = maxIterations;
    copy.maxEvaluations = maxEvaluations;
    copy.timeLimit = timeLimit;
    copy.watcher = watcher;
    copy.traced = traced;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
