package org.mcondg.internal.form.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Recognises Euclidean norms of linear functions: hypot, and the root of a sum of squares. */
final class Norms {
  /** A node that enters a sum of squares with a positive weight, either squared or as it is. */
  private record Term(int node, double weight, boolean squared) {}

  private Norms() {}

  /** The functions of the first n inputs whose norm a node is, if it is one. */
  static Optional<List<Affine>> operands(ExpressionGraph graph, int node, int n) {
    if (!(graph.node(node) instanceof ExpressionGraph.Step root && isRoot(graph, root))) {
      return Optional.empty();
    }
    List<Affine> operands = new ArrayList<>();
    Deque<Term> open = new ArrayDeque<>(List.of(new Term(node, 1, true)));
    for (int visits = 0; !open.isEmpty(); visits++) {
      Term term = open.pop();
      Optional<Affine> linear =
          term.squared() ? Affine.of(graph, term.node(), n) : Optional.empty();
      if (linear.isPresent()) {
        operands.add(linear.get().times(Math.sqrt(term.weight())));
      } else if (visits > 2 * graph.size() || !expand(graph, term, open)) {
        return Optional.empty();
      }
    }
    return Optional.of(operands);
  }

  private static boolean isRoot(ExpressionGraph graph, ExpressionGraph.Step step) {
    return switch (step.operation()) {
      case HYPOT, SQRT -> true;
      case POWER -> graph.valueOf(step.b()) == 0.5;
      default -> false;
    };
  }

  /** Replaces a term by those of its operands, and tells whether it could. */
  private static boolean expand(ExpressionGraph graph, Term term, Deque<Term> open) {
    if (!(graph.node(term.node()) instanceof ExpressionGraph.Step step)) {
      return false;
    }
    int a = step.a();
    int b = step.b();
    double weight = term.weight();
    Operation operation = step.operation();
    if (operation == (term.squared() ? Operation.HYPOT : Operation.ADD)) {
      open.push(new Term(a, weight, term.squared()));
      open.push(new Term(b, weight, term.squared()));
    } else if (term.squared() ? isRoot(graph, step) : operation == Operation.MULTIPLY && a == b) {
      open.push(new Term(a, weight, !term.squared()));
    } else if (!term.squared() && operation == Operation.DIVIDE && graph.valueOf(b) > 0) {
      open.push(new Term(a, weight / graph.valueOf(b), false));
    } else if (!term.squared() && operation == Operation.MULTIPLY) {
      boolean first = graph.isConstant(a);
      double factor = graph.valueOf(first ? a : b);
      open.push(new Term(first ? b : a, weight * factor, false));
      return factor > 0;
    } else {
      return false;
    }
    return true;
  }
}
