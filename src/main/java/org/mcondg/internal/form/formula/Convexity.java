package org.mcondg.internal.form.formula;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.mcondg.internal.form.formula.ExpressionGraph.Step;
import org.mcondg.region.Box;

/**
 * Proves that formulas are convex within bounds, by the composition rule of disciplined convex
 * programming: a convex function is convex in operands that are affine, or convex where it rises,
 * or concave where it falls. A formula that it cannot prove may still be convex.
 */
public final class Convexity {
  /** What is known of the inputs that are nonlinear in the variables. */
  @FunctionalInterface
  public interface Inputs {
    /** Whether this input times a sign, 1 or −1, is known to be convex. */
    boolean isConvex(int input, int sign);
  }

  /**
   * A product such as 3·x·x, read as a signed multiple of a power so that its convexity can be
   * seen.
   */
  private record Power(int sign, int base, double exponent) {}

  private final ExpressionGraph graph;
  private final int variables;
  private final Monotonicity monotonicity;
  private final Map<Integer, Power> powers = new HashMap<>();

  /** The nodes that the proof needs to be convex, and those that it needs to be concave. */
  private final BitSet convex = new BitSet();

  private final BitSet concave = new BitSet();

  /** Starts a proof for variables within these bounds. */
  public Convexity(ExpressionGraph graph, Box bounds) {
    this.graph = graph;
    variables = bounds.dimension();
    monotonicity = new Monotonicity(graph, bounds);
    for (int k = graph.inputs(); k < graph.size(); k++) {
      if (graph.node(k) instanceof Step step && step.operation() == Operation.MULTIPLY) {
        findPower(k, step.a(), step.b());
      }
    }
  }

  private void findPower(int k, int a, int b) {
    if (graph.isConstant(a) || graph.isConstant(b)) {
      Power power = power(graph.isConstant(a) ? b : a);
      int sign = monotonicity.sign(graph.isConstant(a) ? a : b);
      powers.put(k, new Power(sign * power.sign(), power.base(), power.exponent()));
    } else if (power(a).base() == power(b).base()) {
      double exponent = power(a).exponent() + power(b).exponent();
      powers.put(k, new Power(power(a).sign() * power(b).sign(), power(a).base(), exponent));
    }
  }

  private Power power(int node) {
    return powers.getOrDefault(node, new Power(1, node, 1));
  }

  /** Adds the claim that a node is convex (sign 1), concave (sign −1) or affine (sign 0). */
  public void claim(int node, int sign) {
    if (sign >= 0) {
      convex.set(node);
    }
    if (sign <= 0) {
      concave.set(node);
    }
  }

  /** Whether all claims are proved. Inputs are asked last, as that may be costly. */
  public boolean isProved(Inputs inputs) {
    for (int k = graph.size() - 1; k >= 0; k--) {
      if (!graph.isLinear(k)
          && ((convex.get(k) && !reduce(k, 1, inputs))
              || (concave.get(k) && !reduce(k, -1, inputs)))) {
        return false;
      }
    }
    return true;
  }

  /** Replaces the claim that sign × node k is convex by claims on its operands, if it can. */
  private boolean reduce(int k, int sign, Inputs inputs) {
    if (!(graph.node(k) instanceof Step step)) {
      return inputs.isConvex(k, sign);
    }
    if (sign > 0 && Norms.operands(graph, k, variables).isPresent()) {
      return true;
    }
    Power power = powers.get(k);
    if (power != null) {
      return reducePower(power, sign * power.sign());
    }
    claim(step.a(), sign * monotonicity.inA(step));
    claim(step.b(), sign * monotonicity.inB(step));
    return isConvexInOperands(step, sign);
  }

  private boolean reducePower(Power power, int sign) {
    int side = monotonicity.sign(power.base());
    boolean even = power.exponent() % 2 == 0;
    claim(power.base(), even ? sign * side : sign);
    return power.exponent() == 1 || sign == (even ? 1 : side);
  }

  private boolean isConvexInOperands(Step step, int sign) {
    int a = step.a();
    int b = step.b();
    return switch (step.operation()) {
      case ADD, SUBTRACT -> true;
      case MAX, ABS, HYPOT, EXP, EXPM1, COSH -> sign > 0;
      case MIN -> sign < 0;
      case SQRT, LOG, LOG1P, LOG2, LOG10 -> sign < 0 && monotonicity.inA(step) > 0;
      case DIVIDE ->
          graph.isConstant(b)
              || (graph.isConstant(a)
                  && sign == monotonicity.sign(a) * monotonicity.divisorSign(b));
      case POWER -> {
        boolean root = 0 < monotonicity.least(b) && monotonicity.least(b) < 1;
        yield graph.isConstant(b)
            ? monotonicity.sign(a) > 0 && sign == (root ? -1 : 1)
            : monotonicity.inB(step) != 0 && sign > 0;
      }
      default -> false;
    };
  }
}
