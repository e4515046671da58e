package org.mcondg.internal.form.formula;

import java.util.Arrays;
import org.mcondg.internal.form.formula.ExpressionGraph.Constant;
import org.mcondg.internal.form.formula.ExpressionGraph.Step;
import org.mcondg.region.Box;

/**
 * The range of every node while the variables stay within their bounds, by interval arithmetic, and
 * from that whether a step rises or falls with each operand.
 */
final class Monotonicity {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final ExpressionGraph graph;
  private final double[] least;
  private final double[] most;

  /** The inputs after the variables may take any value. */
  Monotonicity(ExpressionGraph graph, Box bounds) {
    this.graph = graph;
    least = new double[graph.size()];
    most = new double[graph.size()];
    Arrays.setAll(least, k -> k < bounds.dimension() ? bounds.lower(k) : -INFINITY);
    Arrays.setAll(most, k -> k < bounds.dimension() ? bounds.upper(k) : INFINITY);
    for (int k = graph.inputs(); k < least.length; k++) {
      if (graph.node(k) instanceof Constant constant) {
        least[k] = constant.value();
        most[k] = constant.value();
      } else if (graph.node(k) instanceof Step step) {
        enclose(k, step);
      }
    }
  }

  double least(int node) {
    return least[node];
  }

  double most(int node) {
    return most[node];
  }

  /** 1 if a node is never negative, −1 if it is never positive, and otherwise 0. */
  int sign(int node) {
    return least[node] >= 0 ? 1 : most[node] <= 0 ? -1 : 0;
  }

  /** 1 if a step never falls as its operand a rises, −1 if it never rises, and 0 if unknown. */
  int inA(Step step) {
    int a = step.a();
    int b = step.b();
    return switch (step.operation()) {
      case ADD, SUBTRACT, MIN, MAX -> 1;
      case MULTIPLY -> sign(b);
      case DIVIDE -> divisorSign(b);
      case POWER -> sign(a) > 0 && graph.isConstant(b) ? sign(b) : 0;
      case ABS, COSH, HYPOT -> sign(a);
      case SIN, COS, TAN, ATAN2 -> 0;
      case ACOS -> isDefined(step) ? -1 : 0;
      case SQRT, CBRT, EXP, EXPM1, LOG, LOG1P, LOG2, LOG10 -> isDefined(step) ? 1 : 0;
      case ASIN, ATAN, SINH, TANH, ASINH, ACOSH, ATANH, ERF -> isDefined(step) ? 1 : 0;
    };
  }

  /** As {@link #inA}, for the operand b, which in a step with one operand is the same. */
  int inB(Step step) {
    int a = step.a();
    int b = step.b();
    return switch (step.operation()) {
      case SUBTRACT -> -1;
      case MULTIPLY -> sign(a);
      case DIVIDE -> divisorSign(b) == 0 ? 0 : -sign(a);
      case POWER -> graph.isConstant(a) && least[a] > 0 ? (least[a] >= 1 ? 1 : -1) : 0;
      case HYPOT -> sign(b);
      default -> inA(step);
    };
  }

  /** A negative divisor must stay clear of 0, since dividing by +0 gives the other infinity. */
  int divisorSign(int node) {
    return least[node] >= 0 ? 1 : most[node] < 0 ? -1 : 0;
  }

  /** Whether a function of one operand, whose domain is an interval, is defined on its range. */
  private boolean isDefined(Step step) {
    return !Double.isNaN(step.operation().value(least[step.a()], 0))
        && !Double.isNaN(step.operation().value(most[step.a()], 0));
  }

  /** Sets the range of node k, unless nothing is known of it. */
  private void enclose(int k, Step step) {
    Operation operation = step.operation();
    int a = step.a();
    int b = step.b();
    boolean even =
        switch (operation) {
          case ABS, COSH, HYPOT -> true;
          case MULTIPLY -> a == b;
          default -> false;
        };
    if (operation == Operation.SIN || operation == Operation.COS) {
      least[k] = -1;
      most[k] = 1;
    } else if (even) {
      least[k] = operation.value(nearestToZero(a), nearestToZero(b));
      most[k] = operation.value(Math.max(-least[a], most[a]), Math.max(-least[b], most[b]));
    } else if (operation == Operation.MULTIPLY
        || inA(step) != 0
        || (operation == Operation.POWER && inB(step) != 0)) {
      encloseCorners(k, step);
    }
  }

  private double nearestToZero(int node) {
    return Math.max(0, Math.max(least[node], -most[node]));
  }

  /** The range of a step that is monotone in each operand while the other is fixed. */
  private void encloseCorners(int k, Step step) {
    double low = INFINITY;
    double high = -INFINITY;
    // Adding 0 turns a bound of −0 into +0, the side from which a positive divisor nears it.
    for (double a : new double[] {least[step.a()] + 0.0, most[step.a()]}) {
      for (double b : new double[] {least[step.b()] + 0.0, most[step.b()]}) {
        boolean zeroFactor = step.operation() == Operation.MULTIPLY && (a == 0 || b == 0);
        double corner = zeroFactor ? 0 : step.operation().value(a, b);
        low = Math.min(low, corner);
        high = Math.max(high, corner);
      }
    }
    if (low <= high) {
      least[k] = low;
      most[k] = high;
    }
  }
}
