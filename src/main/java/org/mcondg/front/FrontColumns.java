package org.mcondg.front;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Variable;

/** What a front keeps of its problem. A row holds the variables and then the objectives. */
record FrontColumns(
    String problem,
    List<Variable> variables,
    List<Objective> objectives,
    List<Constraint> constraints,
    DeclaredBounds bounds) {
  static FrontColumns of(Problem problem) {
    return new FrontColumns(
        problem.name(),
        problem.variables(),
        problem.objectives(),
        problem.constraints(),
        DeclaredBounds.of(problem));
  }

  /** Leaves out the bounds, which older saves lack. */
  boolean hasSameNames(FrontColumns other) {
    return problem.equals(other.problem)
        && variables.equals(other.variables)
        && objectives.equals(other.objectives)
        && constraints.equals(other.constraints);
  }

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

  /** Where a constraint stands among the constraints, or a bound among the bounds after them. */
  int constraintOrBound(String name) {
    List<String> names = constraints.stream().map(Constraint::name).toList();
    OptionalInt bound = bounds.find(name);
    if (bound.isPresent() && !names.contains(name)) {
      return names.size() + bound.getAsInt();
    }
    if (!names.contains(name)) {
      names = Stream.concat(bounds.all().limit(10).mapToObj(bounds::name), names.stream()).toList();
    }
    return find(name, names, "constraint or bound");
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
