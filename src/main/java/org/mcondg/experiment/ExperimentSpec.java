package org.mcondg.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Variable;
import org.mcondg.solver.Method;

/**
 * How an experiment was set up, without the problem's code. It is enough to show the results, and
 * to tell whether two sets of runs belong together.
 */
record ExperimentSpec(
    String problem,
    List<Variable> variables,
    List<Objective> objectives,
    String fingerprint,
    List<String> methods,
    Map<String, String> settings) {
  ExperimentSpec {
    variables = List.copyOf(variables);
    objectives = List.copyOf(objectives);
    methods = List.copyOf(methods);
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }

  /** Evaluates F once, for the {@link Fingerprint}. */
  static ExperimentSpec of(Problem problem, Settings settings) {
    return new ExperimentSpec(
        problem.name(),
        problem.variables(),
        problem.objectives(),
        Fingerprint.of(problem),
        settings.methods.stream().map(Method::name).toList(),
        settings.describe());
  }

  String setting(String name) {
    return Objects.requireNonNull(settings.get(name), name);
  }

  long number(String name) {
    return Long.parseLong(setting(name));
  }
}
