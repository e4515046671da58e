package org.mcondg.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.form.formula.ExpressionGraph;
import org.mcondg.internal.form.formula.Parser;
import org.mcondg.internal.form.formula.Parser.Comparison;
import org.mcondg.internal.form.formula.Scope;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.Formulation.ConstraintNode;
import org.mcondg.internal.form.model.Formulation.Placed;
import org.mcondg.internal.form.model.Source;

/** The definitions, objectives and constraints given to a builder, and their formulation. */
final class Statements {
  /** A constraint without a name is called by at most this many characters of its text. */
  private static final int QUOTED = 80;

  /** An objective is a formula or, if that is null, the output of the source with this index. */
  private record StatedObjective(String name, @Nullable String formula, int source) {}

  private record StatedConstraint(@Nullable String name, String formula) {}

  /** Sources are made once the number of variables is known. */
  private final List<IntFunction<Source>> sources = new ArrayList<>();

  private final List<Integer> definedSources = new ArrayList<>();
  private final List<Map.Entry<String, String>> definitions = new ArrayList<>();
  private final List<StatedObjective> objectives = new ArrayList<>();
  private final List<StatedConstraint> constraints = new ArrayList<>();

  void define(String name, String formula) {
    definitions.add(Map.entry(name, formula));
  }

  void define(IntFunction<Source> source) {
    definedSources.add(sources.size());
    sources.add(source);
  }

  void objective(String name, String formula) {
    objectives.add(new StatedObjective(name, formula, -1));
  }

  void objective(String name, IntFunction<Source> source) {
    objectives.add(new StatedObjective(name, null, sources.size()));
    sources.add(source);
  }

  void constraint(@Nullable String name, String formula) {
    constraints.add(new StatedConstraint(name, formula));
  }

  /**
   * Reads every formula.
   *
   * @param linearInRegion whether the feasible set will enforce the linear constraints
   */
  Formulation formulate(List<String> variables, boolean linearInRegion) {
    int n = variables.size();
    List<Placed> placed = Formulation.place(sources.stream().map(each -> each.apply(n)).toList());
    ExpressionGraph graph = Formulation.inputs(n, placed);
    Scope scope = new Scope(graph, variables);
    for (int index : definedSources) {
      Placed each = placed.get(index);
      for (int k = 0; k < each.slots().size(); k++) {
        bindNew(scope, each.source().names().get(k), n + each.slots().get(k));
      }
    }
    for (Map.Entry<String, String> each : definitions) {
      String subject = "definition '" + each.getKey() + "'";
      bindNew(scope, each.getKey(), Parser.formula(subject, each.getValue(), scope));
    }
    // Constraints are read first if they can be, so that an objective named pi or e does not change
    // their meaning. The others are read afterwards, which also reports their mistakes.
    List<List<Comparison>> read = new ArrayList<>();
    constraints.forEach(each -> read.add(comparisonsIfReadable(each, scope)));
    List<Integer> nodes = new ArrayList<>();
    objectives.forEach(each -> nodes.add(node(each, scope, n, placed)));
    for (int k = 0; k < read.size(); k++) {
      if (read.get(k).isEmpty()) {
        read.set(k, comparisons(constraints.get(k), scope));
      }
    }
    return new Formulation(graph, placed, nodes, named(read, graph, linearInRegion));
  }

  private static void bindNew(Scope scope, String name, int node) {
    if (!scope.bind(name, node)) {
      throw new IllegalArgumentException(
          "The name '"
              + name
              + "' is used twice. Give each variable, definition and output its own.");
    }
  }

  /** Later formulas may use an objective's name, unless a definition has it. */
  private static int node(StatedObjective objective, Scope scope, int n, List<Placed> placed) {
    String name = objective.name();
    String formula = objective.formula();
    int node =
        formula == null
            ? n + placed.get(objective.source()).slots().get(0)
            : Parser.formula("objective '" + name + "'", formula, scope);
    if (formula != null || !Scope.isConstant(name)) {
      scope.bind(name, node);
    }
    return node;
  }

  private static List<Comparison> comparisonsIfReadable(StatedConstraint constraint, Scope scope) {
    try {
      return comparisons(constraint, scope);
    } catch (IllegalArgumentException e) {
      return List.of();
    }
  }

  private static List<Comparison> comparisons(StatedConstraint constraint, Scope scope) {
    String name = constraint.name() == null ? shortened(constraint.formula()) : constraint.name();
    return Parser.constraint("constraint '" + name + "'", constraint.formula(), scope);
  }

  /** Names each comparison. A name that would occur again gets a number: "fit", "fit (2)". */
  private List<ConstraintNode> named(
      List<List<Comparison>> read, ExpressionGraph graph, boolean linearInRegion) {
    Set<String> taken = givenNames();
    List<ConstraintNode> named = new ArrayList<>();
    for (int k = 0; k < read.size(); k++) {
      String given = constraints.get(k).name();
      if (given != null) {
        taken.remove(given);
      }
      for (Comparison each : read.get(k)) {
        String stem = given == null ? shortened(each.text()) : given;
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
          name = stem + " (" + number + ")";
        }
        boolean inRegion = linearInRegion && graph.isLinear(each.node());
        named.add(new ConstraintNode(name, each.node(), each.equality(), inRegion));
      }
    }
    return named;
  }

  private Set<String> givenNames() {
    Set<String> names = new HashSet<>();
    for (StatedConstraint each : constraints) {
      if (each.name() != null && !names.add(each.name())) {
        throw new IllegalArgumentException(
            "The name '" + each.name() + "' is used twice. Give each constraint its own.");
      }
    }
    return names;
  }

  /** The text on one line. A long one keeps both ends, since its limit stands at one of them. */
  private static String shortened(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    if (line.codePointCount(0, line.length()) <= QUOTED) {
      return line;
    }
    return line.substring(0, line.offsetByCodePoints(0, QUOTED / 2))
        + " ... "
        + line.substring(line.offsetByCodePoints(line.length(), -QUOTED / 4));
  }
}
