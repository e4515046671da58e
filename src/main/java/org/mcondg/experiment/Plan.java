package org.mcondg.experiment;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.mcondg.internal.base.Range;
import org.mcondg.internal.data.store.LazyLists;
import org.mcondg.solver.Method;
import org.mcondg.solver.Solver;

/**
 * The settings that an {@link Experiment} and a {@link Study} share. Each setting returns a new
 * plan.
 *
 * @param <T> the kind of plan
 */
public abstract sealed class Plan<T> permits Experiment, Study {
  final Settings settings;

  Plan(Settings settings) {
    this.settings = settings;
  }

  abstract T with(Settings changed);

  /** Runs each of these methods from every start. By default it is the automatic method alone. */
  public T methods(Method... methods) {
    return methods(List.of(methods));
  }

  /** Runs each of these methods from every start. Their names must differ. */
  public T methods(List<Method> methods) {
    Names.requireDistinct("method", methods.stream().map(Method::name).toList());
    return change(copy -> copy.methods = List.copyOf(methods));
  }

  /** Draws this many starts from the feasible set; 100 by default. */
  public T starts(int count) {
    require(count > 0, "The number of starts is " + count + ". Give 1 or more.");
    return change(copy -> copy.starts = count);
  }

  /** Fixes the starts; 1 by default. Start k depends only on the seed, k and the feasible set. */
  public T seed(long seed) {
    return change(copy -> copy.seed = seed);
  }

  /** Runs only the starts from ≤ k &lt; to, counted from 0, to be merged with the rest later. */
  public T range(int from, int to) {
    require(
        0 <= from && from < to,
        "The range [" + from + ", " + to + ") holds no start. Give 0 ≤ from < to.");
    return change(copy -> copy.range = new Range(from, to));
  }

  /**
   * This plan as consecutive {@link #range ranges} of nearly equal size, to be run apart and
   * merged. There are fewer than asked for if there are fewer starts.
   */
  public List<T> split(int parts) {
    require(parts > 0, "The number of parts is " + parts + ". Give 1 or more.");
    require(settings.range == null, "This plan is already a range. Split the whole plan instead.");
    long starts = settings.starts;
    int count = Math.min(parts, settings.starts);
    return LazyLists.of(
        count, k -> range((int) (k * starts / count), (int) ((k + 1) * starts / count)));
  }

  /** Gives every run {@link Solver#tolerance}. */
  public T tolerance(double epsilon) {
    return change(
        copy -> copy.limit(Settings.STOP, "absolute " + epsilon, run -> run.tolerance(epsilon)));
  }

  /** Gives every run {@link Solver#relativeTolerance}. */
  public T relativeTolerance(double epsilon) {
    return change(
        copy ->
            copy.limit(
                Settings.STOP, "relative " + epsilon, run -> run.relativeTolerance(epsilon)));
  }

  /** Gives every run {@link Solver#maxIterations}; 1000 by default. */
  public T maxIterations(int limit) {
    return change(
        copy -> copy.limit(Settings.MAX_ITERATIONS, limit, run -> run.maxIterations(limit)));
  }

  /** Gives every run {@link Solver#maxEvaluations}. */
  public T maxEvaluations(long limit) {
    return change(
        copy -> copy.limit(Settings.MAX_EVALUATIONS, limit, run -> run.maxEvaluations(limit)));
  }

  /** Gives every run {@link Solver#timeLimit}. A run that reaches it cannot be repeated exactly. */
  public T timeLimit(Duration limit) {
    return change(copy -> copy.limit(Settings.TIME_LIMIT, limit, run -> run.timeLimit(limit)));
  }

  /** Runs at most this many starts at a time; by default one for each core. */
  public T threads(int count) {
    require(count > 0, "The number of threads is " + count + ". Give 1 or more.");
    return change(copy -> copy.threads = count);
  }

  /**
   * Evaluates the problem only on this executor, which is left running. Up to 256 of its threads
   * are used, unless {@link #threads} says otherwise.
   */
  public T executor(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    return change(copy -> copy.executor = executor);
  }

  private T change(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return with(copy);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
