package org.mcondg.problem;

import java.util.Arrays;

/**
 * Formulas compiled to flat arrays. One pass forward gives every value, and one pass back over an
 * output's own steps gives its gradient (reverse-mode differentiation).
 */
final class Tape implements Model {
  private final int n;
  private final int[] rows;
  private final int[] outputs;
  private final Operation[] operation;
  private final int[] left;
  private final int[] right;
  private final boolean[] constant;
  private final int[] steps;
  private final int[][] stepsOfOutput;

  /** Each thread's value and adjoint of every node, so that a call allocates nothing. */
  @SuppressWarnings("ThreadLocalUsage") // the arrays belong to this tape, and go when it does
  private final ThreadLocal<double[][]> workspace;

  /** A model that writes the node outputs[i] as objective rows[i], and leaves other rows alone. */
  Tape(Graph graph, int[] outputs, int[] rows) {
    this.outputs = outputs;
    this.rows = rows;
    n = graph.variables();
    int size = graph.size();
    operation = new Operation[size];
    left = new int[size];
    right = new int[size];
    constant = new boolean[size];
    double[] initial = new double[size];
    for (int k = n; k < size; k++) {
      if (graph.node(k) instanceof Graph.Step step) {
        operation[k] = step.operation();
        left[k] = step.a();
        right[k] = step.b();
      } else if (graph.node(k) instanceof Graph.Constant number) {
        constant[k] = true;
        initial[k] = number.value();
      }
    }
    steps = graph.stepsFor(outputs);
    stepsOfOutput = Arrays.stream(outputs).mapToObj(graph::stepsFor).toArray(int[][]::new);
    workspace = ThreadLocal.withInitial(() -> new double[][] {initial.clone(), new double[size]});
  }

  @Override
  public void values(double[] x, double[] values) {
    double[] value = workspace.get()[0];
    forward(x, value);
    for (int i = 0; i < outputs.length; i++) {
      values[rows[i]] = value[outputs[i]];
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    double[][] arrays = workspace.get();
    double[] value = arrays[0];
    double[] adjoint = arrays[1];
    forward(x, value);
    for (int i = 0; i < outputs.length; i++) {
      Arrays.fill(adjoint, 0, n, 0);
      adjoint[outputs[i]] = Double.isNaN(value[outputs[i]]) ? Double.NaN : 1;
      backward(stepsOfOutput[i], value, adjoint);
      System.arraycopy(adjoint, 0, jacobian[rows[i]], 0, n);
      if (Double.isFinite(value[outputs[i]]) && hasNaN(jacobian[rows[i]])) {
        new Cusps(operation, left, right, value).gradient(stepsOfOutput[i], jacobian[rows[i]]);
      }
    }
  }

  private static boolean hasNaN(double[] gradient) {
    for (double entry : gradient) {
      if (Double.isNaN(entry)) {
        return true;
      }
    }
    return false;
  }

  private void forward(double[] x, double[] value) {
    System.arraycopy(x, 0, value, 0, n);
    for (int k : steps) {
      Operation op = operation[k];
      double a = value[left[k]];
      double b = value[right[k]];
      value[k] = op == Operation.MULTIPLY ? a * b : op == Operation.ADD ? a + b : op.value(a, b);
    }
  }

  /** Hands each step's adjoint on to its operands, and leaves it 0 for the next pass. */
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
