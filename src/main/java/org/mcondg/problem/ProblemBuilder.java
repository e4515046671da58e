package org.mcondg.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.region.Box;

/** States a problem piece by piece. */
public final class ProblemBuilder {
  private String name = "Problem";
  private final List<Variable> variables = new ArrayList<>();
  private final List<double[]> bounds = new ArrayList<>();
  private final List<Objective> objectives = new ArrayList<>();
  private final List<String> formulas = new ArrayList<>();
  private final List<String[]> definitions = new ArrayList<>();

  ProblemBuilder() {}

  /** What the problem is called. */
  public ProblemBuilder name(String name) {
    this.name = name;
    return this;
  }

  /** Adds a variable between bounds. */
  public ProblemBuilder variable(String name, double lower, double upper) {
    variables.add(new Variable(name, ""));
    bounds.add(new double[] {lower, upper});
    return this;
  }

  /** Names a formula, for use in objectives and in later definitions. */
  public ProblemBuilder define(String name, String formula) {
    definitions.add(new String[] {name, formula});
    return this;
  }

  /** Names a number. */
  public ProblemBuilder define(String name, double value) {
    return define(name, Double.toString(value));
  }

  /** Adds a formula to minimise. */
  public ProblemBuilder minimize(String name, String formula) {
    objectives.add(Objective.minimize(name));
    formulas.add(formula);
    return this;
  }

  /** Adds a formula to maximise. */
  public ProblemBuilder maximize(String name, String formula) {
    objectives.add(Objective.maximize(name));
    formulas.add(formula);
    return this;
  }

  /** The problem. */
  public Problem build() {
    Scope scope = new Scope(variables.stream().map(Variable::name).toList());
    for (String[] each : definitions) {
      if (!scope.bind(each[0], Parser.formula("definition '" + each[0] + "'", each[1], scope))) {
        throw new IllegalArgumentException("The name '" + each[0] + "' is used twice.");
      }
    }
    int[] rows = IntStream.range(0, objectives.size()).toArray();
    int[] outputs = new int[rows.length];
    for (int i : rows) {
      outputs[i] =
          Parser.formula("objective '" + objectives.get(i).name() + "'", formulas.get(i), scope);
    }
    Box box =
        Box.of(
            bounds.stream().mapToDouble(b -> b[0]).toArray(),
            bounds.stream().mapToDouble(b -> b[1]).toArray());
    return Problem.of(name, variables, objectives, box, new Tape(scope.graph(), outputs, rows));
  }
}
