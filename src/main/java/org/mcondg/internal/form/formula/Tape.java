package org.mcondg.internal.form.formula;

import java.util.Arrays;

/**
 * Formulas compiled to flat arrays. One pass forward gives every value, and one pass back over an
 * output's own steps gives its gradient (reverse-mode differentiation).
 */
public final class Tape {
  private final int inputs;
  private final int[] outputs;
  private final Operation[] operation;
  private final int[] left;
  private final int[] right;
  private final boolean[] constant;
  private final int[] steps;
  private final int[][] stepsOfOutput;

  /** Each thread's value and adjoint of every node, so that a call allocates nothing. */
  @SuppressWarnings("ThreadLocalUsage") // the arrays belong to this tape, and go when it does
  private final ThreadLocal<Pass> passes;

  /** Compiles the steps that these nodes of a graph need. */
  public Tape(ExpressionGraph graph, int[] outputs) {
    this.outputs = outputs;
    inputs = graph.inputs();
    int size = graph.size();
    operation = new Operation[size];
    left = new int[size];
    right = new int[size];
    constant = new boolean[size];
    double[] initial = new double[size];
    for (int k = inputs; k < size; k++) {
      if (graph.node(k) instanceof ExpressionGraph.Step step) {
        operation[k] = step.operation();
        left[k] = step.a();
        right[k] = step.b();
      } else if (graph.node(k) instanceof ExpressionGraph.Constant number) {
        constant[k] = true;
        initial[k] = number.value();
      }
    }
    steps = graph.stepsFor(outputs);
    stepsOfOutput = Arrays.stream(outputs).mapToObj(graph::stepsFor).toArray(int[][]::new);
    passes = ThreadLocal.withInitial(() -> new Pass(initial.clone()));
  }

  /**
   * The value of every node at one point. The class is static so that a thread's cached pass does
   * not keep the whole tape from being collected.
   */
  public static final class Pass {
    private final double[] value;
    private final double[] adjoint;

    private Pass(double[] value) {
      this.value = value;
      adjoint = new double[value.length];
    }
  }

  /**
   * Evaluates every output. The result is valid until this thread calls again.
   *
   * @param x the first inputs
   * @param others the remaining inputs
   */
  public Pass forward(double[] x, double[] others) {
    Pass pass = passes.get();
    int n = inputs - others.length;
    System.arraycopy(x, 0, pass.value, 0, n);
    for (int k = 0; k < others.length; k++) {
      pass.value[n + k] = others[k];
    }
    forward(pass.value);
    return pass;
  }

  /** The value of output i. */
  public double value(Pass pass, int i) {
    return pass.value[outputs[i]];
  }

  /** An array that starts with the gradient of output i in the inputs, until the next call. */
  public double[] gradient(Pass pass, int i) {
    double[] adjoint = pass.adjoint;
    double output = value(pass, i);
    Arrays.fill(adjoint, 0, inputs, 0);
    adjoint[outputs[i]] = Double.isNaN(output) ? Double.NaN : 1;
    backward(stepsOfOutput[i], pass.value, adjoint);
    return Double.isFinite(output) && hasUndefinedSlope(adjoint)
        ? new SingularGradient(operation, left, right, pass.value).of(stepsOfOutput[i], inputs)
        : adjoint;
  }

  private boolean hasUndefinedSlope(double[] adjoint) {
    for (int j = 0; j < inputs; j++) {
      if (Double.isNaN(adjoint[j])) {
        return true;
      }
    }
    return false;
  }

  private void forward(double[] value) {
    for (int k : steps) {
      Operation op = operation[k];
      double a = value[left[k]];
      double b = value[right[k]];
      value[k] = op == Operation.MULTIPLY ? a * b : op == Operation.ADD ? a + b : op.value(a, b);
    }
  }

  /** Adds each step's adjoint to those of its operands, and clears it for the next pass. */
  private void backward(int[] own, double[] value, double[] adjoint) {
    for (int at = own.length - 1; at >= 0; at--) {
      int k = own[at];
      int a = left[k];
      int b = right[k];
      Operation op = operation[k];
      double weight = adjoint[k];
      adjoint[k] = 0;
      if (op == Operation.MULTIPLY) {
        adjoint[a] += weight * value[b];
        adjoint[b] += weight * value[a];
      } else if (op == Operation.ADD) {
        adjoint[a] += weight;
        adjoint[b] += weight;
      } else {
        if (!constant[a]) {
          adjoint[a] += weight * op.slopeInA(value[a], value[b], value[k]);
        }
        if (!constant[b] && op.isBinary()) {
          adjoint[b] += weight * op.slopeInB(value[a], value[b], value[k]);
        }
      }
    }
  }
}
