package org.mcondg.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

/**
 * All that is kept of how an experiment was set up: enough to show its results, and to tell whether
 * two sets of runs belong together, without the problem's code.
 *
 * @param fingerprint see {@link Fingerprint}
 */
record Design(
    String problem,
    List<Variable> variables,
    List<Objective> objectives,
    String fingerprint,
    List<String> methods,
    Map<String, String> settings) {
  Design {
    variables = List.copyOf(variables);
    objectives = List.copyOf(objectives);
    methods = List.copyOf(methods);
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }

  long number(String setting) {
    return Long.parseLong(Objects.requireNonNull(settings.get(setting), setting));
  }

  Range allStarts() {
    return new Range(0, (int) number(Settings.STARTS));
  }

  /** Throws, naming the first difference between the lead and the advice, unless there is none. */
  static void requireSame(List<Design> these, List<Design> those, String lead, String advice) {
    Difference check = new Difference(lead, advice);
    check.in("problems", problems(these), problems(those));
    for (int p = 0; p < these.size(); p++) {
      Design one = these.get(p);
      Design other = those.get(p);
      one.settings.forEach((name, value) -> check.in(name, value, "" + other.settings.get(name)));
      check.in("methods", one.methods, other.methods);
      check.in("the variables of " + one.problem, one.variables, other.variables);
      check.in("the objectives of " + one.problem, one.objectives, other.objectives);
      check.in(
          "the formulas, feasible set or constants of " + one.problem,
          "fingerprint " + one.fingerprint,
          "fingerprint " + other.fingerprint);
    }
  }

  private static List<String> problems(List<Design> designs) {
    return designs.stream().map(Design::problem).toList();
  }

  private record Difference(String lead, String advice) {
    void in(String what, Object one, Object other) {
      if (!one.equals(other)) {
        throw new IllegalArgumentException(
            lead + " differ in " + what + ": " + one + " against " + other + ". " + advice);
      }
    }
  }
}
