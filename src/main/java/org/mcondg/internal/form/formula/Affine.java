package org.mcondg.internal.form.formula;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mcondg.internal.base.SparseVector;

/** The function slopes · x + constant. */
public record Affine(SparseVector slopes, double constant) {
  /**
   * The coefficients of a node, if it is linear in the first n inputs and reads no other. The time
   * is in proportion to the node's own steps.
   */
  public static Optional<Affine> of(ExpressionGraph graph, int node, int n) {
    if (!graph.isLinear(node)) {
      return Optional.empty();
    }
    // Operands have lower numbers than their steps, so each node is reached once, with its factor.
    TreeMap<Integer, Double> factors = new TreeMap<>(Map.of(node, 1.0));
    double constant = 0;
    while (!factors.isEmpty() && factors.lastKey() >= graph.inputs()) {
      Map.Entry<Integer, Double> last = factors.pollLastEntry();
      if (graph.node(last.getKey()) instanceof ExpressionGraph.Step step) {
        passDown(graph, step, last.getValue(), factors);
      } else {
        constant += last.getValue() * graph.valueOf(last.getKey());
      }
    }
    if (!factors.isEmpty() && factors.lastKey() >= n) {
      return Optional.empty();
    }
    return Optional.of(
        new Affine(
            SparseVector.of(
                factors.keySet().stream().mapToInt(Integer::intValue).toArray(),
                factors.values().stream().mapToDouble(Double::doubleValue).toArray()),
            constant));
  }

  private static void passDown(
      ExpressionGraph graph,
      ExpressionGraph.Step step,
      double factor,
      Map<Integer, Double> factors) {
    int a = step.a();
    int b = step.b();
    if (step.operation() == Operation.DIVIDE) {
      factors.merge(a, factor / graph.valueOf(b), Double::sum);
    } else if (step.operation() == Operation.MULTIPLY) {
      boolean first = graph.isConstant(a);
      factors.merge(first ? b : a, factor * graph.valueOf(first ? a : b), Double::sum);
    } else {
      factors.merge(a, factor, Double::sum);
      factors.merge(b, step.operation() == Operation.ADD ? factor : -factor, Double::sum);
    }
  }

  public double at(double[] x) {
    return slopes.dot(x) + constant;
  }

  Affine times(double factor) {
    int[] all = IntStream.range(0, slopes.count()).toArray();
    return new Affine(
        SparseVector.of(
            Arrays.stream(all).map(slopes::position).toArray(),
            Arrays.stream(all).mapToDouble(k -> factor * slopes.value(k)).toArray()),
        factor * constant);
  }
}
