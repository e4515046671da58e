package org.mcondg.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Range;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Method;
import org.mcondg.solver.Solver;

/** The settings of a plan. Only a fresh copy is ever changed, before it is given to a new plan. */
final class Settings {
  static final String SEED = "seed";
  static final String STARTS = "starts";
  static final String STOP = "tolerance";
  static final String MAX_ITERATIONS = "max_iterations";
  static final String MAX_EVALUATIONS = "max_evaluations";
  static final String TIME_LIMIT = "time_limit";

  List<Method> methods = List.of(Method.automatic());
  int starts = 100;
  long seed = 1;
  @Nullable Range range;
  @Nullable Integer threads;
  @Nullable Executor executor;
  private final Map<String, Limit> limits = new LinkedHashMap<>();

  /** A setting of the solver, and how files and messages state it. */
  private record Limit(String text, UnaryOperator<Solver> setting) {}

  Settings() {
    limit(STOP, "default", solver -> solver);
    limit(MAX_ITERATIONS, 1000, solver -> solver.maxIterations(1000));
    limit(MAX_EVALUATIONS, "none", solver -> solver);
    limit(TIME_LIMIT, "none", solver -> solver);
  }

  void limit(String name, Object value, UnaryOperator<Solver> setting) {
    limits.put(name, new Limit(value.toString(), setting));
  }

  Settings copy() {
    Settings copy = new Settings();
    copy.methods = methods;
    copy.starts = starts;
    copy.seed = seed;
    copy.range = range;
    copy.threads = threads;
    copy.executor = executor;
    copy.limits.putAll(limits);
    return copy;
  }

  /** The solver for one method. Throws if a setting is invalid or the method cannot run. */
  Solver solver(Problem problem, Method method) {
    Solver solver = Solver.of(problem).method(method);
    for (Limit limit : limits.values()) {
      solver = limit.setting().apply(solver);
    }
    return solver;
  }

  /** The starts to run. */
  Range chosen() {
    Range all = new Range(0, starts);
    return range == null ? all : all.part(range.from(), range.to());
  }

  /** The settings that affect the results, as text. */
  Map<String, String> describe() {
    Map<String, String> described = new LinkedHashMap<>();
    described.put(SEED, Long.toString(seed));
    described.put(STARTS, Integer.toString(starts));
    limits.forEach((name, limit) -> described.put(name, limit.text()));
    return described;
  }
}
