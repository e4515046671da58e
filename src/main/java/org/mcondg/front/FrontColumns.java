package org.mcondg.front;

import java.util.List;
import java.util.stream.Stream;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

/** What a front keeps of its problem. A row holds the variables and then the objectives. */
record FrontColumns(
    String problem,
    List<Variable> variables,
    List<Objective> objectives,
    List<Constraint> constraints) {
  List<String> names() {
    return Stream.concat(
            variables.stream().map(Variable::name), objectives.stream().map(Objective::name))
        .toList();
  }

  /** Where a variable or objective stands in a row. */
  int column(String name) {
    return find(name, names(), "variable or objective");
  }

  /** Where an objective stands among the objectives. */
  int objective(String name) {
    return find(name, objectives.stream().map(Objective::name).toList(), "objective");
  }

  /** Where a constraint stands among the constraints. */
  int constraint(String name) {
    return find(name, constraints.stream().map(Constraint::name).toList(), "constraint");
  }

  private int find(String name, List<String> names, String kind) {
    int index = names.indexOf(name);
    if (index < 0) {
      List<String> shown = names.subList(Math.max(0, names.size() - 30), names.size());
      throw new IllegalArgumentException(
          problem
              + " has no "
              + kind
              + " '"
              + name
              + "'. Use one of "
              + (shown.size() < names.size() ? "…, " : "")
              + String.join(", ", shown)
              + ".");
    }
    return index;
  }
}
