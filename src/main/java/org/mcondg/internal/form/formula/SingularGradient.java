package org.mcondg.internal.form.formula;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The gradient of a formula at a point where the chain rule meets 0 × ∞.
 *
 * <p>Calling that product 0 is right for x·√x at 0 and wrong for √x·√x. So each node gets an order
 * p, such that it changes by O(‖Δx‖ᵖ), and a term is dropped only where its order proves that it
 * adds no slope. Where the orders do not decide, the derivative is NaN.
 */
final class SingularGradient {
  /** The order of a node that does not change at all. */
  private static final double FLAT = Double.POSITIVE_INFINITY;

  private final Operation[] operation;
  private final int[] left;
  private final int[] right;
  private final double[] value;
  private final double[] order;

  SingularGradient(Operation[] operation, int[] left, int[] right, double[] value) {
    this.operation = operation;
    this.left = left;
    this.right = right;
    this.value = value;
    order = new double[value.length];
  }

  /** An array that starts with the gradient of the last of these steps in the inputs. */
  double[] of(int[] steps, int inputs) {
    Arrays.fill(order, FLAT);
    Arrays.fill(order, 0, inputs, 1);
    for (int k : steps) {
      order[k] = Math.min(order(k, true), operation[k].isBinary() ? order(k, false) : FLAT);
    }
    double[] adjoint = new double[value.length];
    BitSet reached = new BitSet();
    adjoint[steps[steps.length - 1]] = 1;
    reached.set(steps[steps.length - 1]);
    for (int at = steps.length - 1; at >= 0; at--) {
      int k = steps[at];
      for (int side = 0; reached.get(k) && side < (operation[k].isBinary() ? 2 : 1); side++) {
        boolean first = side == 0;
        if (!(Double.isFinite(adjoint[k]) && vanishes(k, first))) {
          int operand = first ? left[k] : right[k];
          adjoint[operand] += adjoint[k] * slope(k, first);
          reached.set(operand);
        }
      }
    }
    return adjoint;
  }

  /** Whether step k passes no slope on to its first, or its second, operand. */
  private boolean vanishes(int k, boolean first) {
    // The tip of a cone such as √(x² + y²) has the slope 0, as abs has.
    boolean root =
        value[k] == 0 && (operation[k] == Operation.SQRT || operation[k] == Operation.POWER);
    double slope = slope(k, first);
    return slope == 0
        ? order(k, first) > 1
        : root && Double.isInfinite(slope) && order(k, first) >= 1;
  }

  private double slope(int k, boolean first) {
    double a = value[left[k]];
    double b = value[right[k]];
    return first ? operation[k].slopeInA(a, b, value[k]) : operation[k].slopeInB(a, b, value[k]);
  }

  /** The order of the change in step k that one of its operands causes, or 0 if it is unknown. */
  private double order(int k, boolean first) {
    double own = order[first ? left[k] : right[k]];
    double other = order[first ? right[k] : left[k]];
    double slope = slope(k, first);
    if (own == FLAT || (Double.isFinite(slope) && slope != 0)) {
      return own;
    }
    return switch (operation[k]) {
      case MIN, MAX -> own > 0 ? FLAT : 0;
      case ABS, HYPOT -> own;
      case SQRT, ASIN, ACOS, ACOSH -> own / 2;
      case CBRT -> own / 3;
      case MULTIPLY, DIVIDE -> slope == 0 && own > 0 ? own + other : 0;
      case POWER ->
          first && value[left[k]] == 0
              ? own * Math.max(0, value[right[k]])
              : slope == 0 ? own + Math.min(own, other) : 0;
      // An overflow counts as constant, so that 1/(1 + exp(x)) has the slope 0 at x = 1000.
      case EXP, EXPM1, SINH, COSH -> slope == 0 ? 2 * own : own > 0 ? FLAT : 0;
      default -> slope == 0 ? own + Math.min(own, other) : 0;
    };
  }
}
