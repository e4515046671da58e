package org.mcondg.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.Heap;
import org.mcondg.internal.Interrupts;
import org.mcondg.problem.Problem;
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
  private @Nullable Stop stop;
  private int maxIterations = 1000;
  private long maxEvaluations = Long.MAX_VALUE;
  private @Nullable Duration timeLimit;
  private @Nullable Predicate<Iterate> watcher;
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
    return with(copy -> copy.stop = Stop.at(false, epsilon));
  }

  /**
   * Stops when |θ| ≤ ε with each gradient divided by its objective's range and curvature over the
   * set, which does not depend on units. By default the automatic method aims at 10⁻¹⁰, and accepts
   * 10⁻⁶ where it can go no further.
   */
  public Solver relativeTolerance(double epsilon) {
    return with(copy -> copy.stop = Stop.at(true, epsilon));
  }

  /** Stops after this many steps. */
  public Solver maxIterations(int limit) {
    require(limit >= 0, "maxIterations is " + limit + ". Give 0 or more.");
    return with(copy -> copy.maxIterations = limit);
  }

  /** Never spends more than this, where F costs 1 and a Jacobian n. */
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
    return with(copy -> copy.watcher = proceed);
  }

  /** Keeps each point for {@link Result#trace}. F is evaluated at each. */
  public Solver traced() {
    return with(copy -> copy.traced = true);
  }

  /**
   * Descends from a start.
   *
   * @throws IllegalArgumentException if the start is infeasible, or the run needs a value or
   *     gradient that is not finite
   * @throws CancellationException if the thread is interrupted
   */
  public Result solve(double... start) {
    problem.checkFeasible(start);
    long began = timeLimit == null ? 0 : System.nanoTime();
    Stop test = stop == null ? method.defaultStop() : stop;
    Run run = new Run(problem, start, maxEvaluations);
    Descent descent = method.start(run);
    List<Iterate> trace = new ArrayList<>();
    try {
      while (true) {
        boolean proceed = observe(run, trace);
        if (test.isReached(run)) {
          return new Result(run, method, Status.CONVERGED, test.reached(), trace);
        }
        checkLimits(proceed, began);
        if (run.iteration == maxIterations || !descent.advance()) {
          break;
        }
      }
      boolean stuck = run.iteration < maxIterations;
      if (test.isCloseEnough(run, stuck)) {
        return new Result(run, method, Status.CONVERGED, test.closeEnough(), trace);
      }
      throw stuck ? Stall.explain(run) : outOfIterations();
    } catch (Halt halt) {
      return new Result(run, method, halt.status, halt.reason, trace);
    }
  }

  /** Descends from a fixed point of the set: the centre of its bounds if that is feasible. */
  public Result solve() {
    Region region = problem.region();
    double[] center = region.bounds().center();
    return solve(region.contains(center) ? center : region.sample(new SplittableRandom(0)));
  }

  private boolean observe(Run run, List<Iterate> trace) {
    if (!traced && watcher == null) {
      return true;
    }
    Iterate iterate = run.snapshot();
    if (traced) {
      Heap.require((trace.size() + 1.0) * (run.m + run.n), "The trace");
      trace.add(iterate);
    }
    return watcher == null || watcher.test(iterate);
  }

  private void checkLimits(boolean proceed, long began) {
    Interrupts.check();
    if (!proceed) {
      throw new Halt(Status.STOPPED, "The watcher stopped the run.");
    }
    if (timeLimit != null
        && Duration.ofNanos(System.nanoTime() - began).compareTo(timeLimit) >= 0) {
      throw new Halt(Status.TIME_LIMIT, "Ran out of time. Raise timeLimit to go on.");
    }
  }

  private Halt outOfIterations() {
    return new Halt(
        Status.ITERATION_LIMIT,
        "Not converged within " + maxIterations + " iterations. Raise maxIterations to go on.");
  }

  private Solver with(Consumer<Solver> change) {
    Solver copy = new Solver(problem);
    copy.method = method;
    copy.stop = stop;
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
