package org.mcondg.internal.form.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Formulas as numbered nodes: first the inputs, then constants and steps, each after its operands.
 * A subexpression that occurs twice is one node.
 *
 * <p>The inputs are a problem's variables, followed by the outputs of its Java code.
 */
public final class ExpressionGraph {
  /** Whole powers up to this become products, which are faster and lose a few ulps at most. */
  private static final int MULTIPLIED_POWER = 16;

  /** An input, a constant or a step. */
  sealed interface Node {}

  record Input(int index) implements Node {}

  record Constant(double value) implements Node {}

  /** An operation on the nodes a and b; with one operand, they are the same. */
  record Step(Operation operation, int a, int b) implements Node {}

  private final int inputs;

  /** The nodes after the inputs. */
  private final List<Node> nodes = new ArrayList<>();

  private final Map<Node, Integer> numbers = new HashMap<>();
  private final BitSet nonlinear;

  /** A graph of inputs alone, of which those in the set are nonlinear in the variables. */
  public ExpressionGraph(int inputs, BitSet nonlinearInputs) {
    this.inputs = inputs;
    nonlinear = (BitSet) nonlinearInputs.clone();
  }

  /** A graph with the same nodes, to which more can be added without changing this one. */
  public ExpressionGraph copy() {
    ExpressionGraph copy = new ExpressionGraph(inputs, nonlinear);
    nodes.forEach(copy::number);
    return copy;
  }

  /** Adds the node of Σ |xⱼ − centerⱼ|ᵖ − radiusᵖ, for p = 1 or 2, in the first inputs x. */
  public int ball(double[] center, double radius, int p) {
    int sum = constant(-Math.pow(radius, p));
    for (int j = 0; j < center.length; j++) {
      int offset = apply(Operation.SUBTRACT, j, constant(center[j]));
      int term = apply(p == 1 ? Operation.ABS : Operation.MULTIPLY, offset, offset);
      sum = apply(Operation.ADD, sum, term);
    }
    return sum;
  }

  /** Adds the node of factor × node − bound. */
  public int excess(double factor, int node, double bound) {
    return apply(
        Operation.SUBTRACT, apply(Operation.MULTIPLY, constant(factor), node), constant(bound));
  }

  /** The number of inputs. */
  public int inputs() {
    return inputs;
  }

  int size() {
    return inputs + nodes.size();
  }

  Node node(int number) {
    return number < inputs ? new Input(number) : nodes.get(number - inputs);
  }

  /** Whether some step is an abs, a max, a min, or one that can make a norm. */
  public boolean mayHaveKinks() {
    Set<Operation> kinks =
        EnumSet.of(
            Operation.ABS,
            Operation.MAX,
            Operation.MIN,
            Operation.HYPOT,
            Operation.SQRT,
            Operation.POWER);
    return nodes.stream().anyMatch(node -> node instanceof Step s && kinks.contains(s.operation()));
  }

  /** The value of a constant, or NaN for any other node. */
  double valueOf(int node) {
    return node(node) instanceof Constant constant ? constant.value() : Double.NaN;
  }

  boolean isConstant(int node) {
    return node(node) instanceof Constant;
  }

  /** Whether the node is written as a constant plus multiples of variables. */
  public boolean isLinear(int node) {
    return !nonlinear.get(node);
  }

  int constant(double value) {
    return number(new Constant(value));
  }

  int apply(Operation operation, int a, int b) {
    if (node(b) instanceof Constant right) {
      double k = right.value();
      if (node(a) instanceof Constant left) {
        return constant(operation.value(left.value(), k));
      }
      if (operation == Operation.POWER && k == Math.rint(k) && k >= 0 && k <= MULTIPLIED_POWER) {
        return product(a, (int) k);
      }
    }
    boolean linear =
        switch (operation) {
          case ADD, SUBTRACT -> true;
          case MULTIPLY -> isConstant(a) || isConstant(b);
          case DIVIDE -> isConstant(b);
          default -> false;
        };
    boolean swap = a > b && (operation == Operation.ADD || operation == Operation.MULTIPLY);
    int node = number(swap ? new Step(operation, b, a) : new Step(operation, a, b));
    if (!(linear && isLinear(a) && isLinear(b))) {
      nonlinear.set(node);
    }
    return node;
  }

  private int product(int base, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? constant(1) : base;
    }
    int half = exponent / 2;
    return apply(Operation.MULTIPLY, product(base, half), product(base, exponent - half));
  }

  private int number(Node node) {
    return numbers.computeIfAbsent(
        node,
        added -> {
          nodes.add(added);
          return size() - 1;
        });
  }

  /** These nodes, and all that they depend on. */
  public BitSet neededFor(int... outputs) {
    BitSet needed = new BitSet();
    for (int output : outputs) {
      needed.set(output);
    }
    for (int k = needed.length() - 1; k >= inputs; k = needed.previousSetBit(k - 1)) {
      if (node(k) instanceof Step step) {
        needed.set(step.a());
        needed.set(step.b());
      }
    }
    return needed;
  }

  /** The steps that these nodes need, in the order in which to take them. */
  int[] stepsFor(int... outputs) {
    return neededFor(outputs).stream().filter(k -> node(k) instanceof Step).toArray();
  }
}
