package org.mcondg.internal.form.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.formula.ExpressionGraph;
import org.mcondg.internal.form.formula.Tape;
import org.mcondg.region.Box;

/**
 * Nodes of a formulation as a function of x: each is φ(x, u(x)) for a formula φ, and has the
 * gradient ∂φ/∂x + ∂φ/∂u · ∂u/∂x. A node that is simply an output in u skips the tape.
 */
final class Composition implements VectorFunction {
  private static final double[] NO_VALUES = {};
  private static final double[][] NO_GRADIENTS = {};

  /** A source that some node needs. The chain rule needs its values if a formula reads them. */
  private static final class Part {
    final VectorFunction function;
    final int[] slots;
    final boolean readByFormula;

    Part(Formulation.Placed placed, Box bounds, BitSet slotsReadByFormulas) {
      function = placed.source().function(bounds);
      slots = placed.slots().stream().mapToInt(Integer::intValue).toArray();
      readByFormula = Arrays.stream(slots).anyMatch(slotsReadByFormulas::get);
    }
  }

  private final int n;
  private final int outputs;
  private final int[] nodes;
  private final Part[] parts;
  private final int[] plainRows;
  private final int[] formulaRows;
  private final @Nullable Tape tape;

  Composition(Formulation formulation, int[] nodes, Box bounds) {
    ExpressionGraph graph = formulation.graph();
    this.nodes = nodes;
    n = formulation.n();
    outputs = graph.inputs() - n;
    plainRows = IntStream.range(0, nodes.length).filter(this::isPlain).toArray();
    formulaRows = IntStream.range(0, nodes.length).filter(i -> !isPlain(i)).toArray();
    int[] formulas = Arrays.stream(formulaRows).map(i -> nodes[i]).toArray();
    tape = formulas.length == 0 ? null : new Tape(graph, formulas);
    BitSet needed = graph.neededFor(nodes).get(n, graph.inputs());
    BitSet read = graph.neededFor(formulas).get(n, graph.inputs());
    parts =
        formulation.sources().stream()
            .filter(each -> each.slots().stream().anyMatch(needed::get))
            .map(each -> new Part(each, bounds, read))
            .toArray(Part[]::new);
  }

  private boolean isPlain(int row) {
    return n <= nodes[row] && nodes[row] < n + outputs;
  }

  @Override
  public void values(double[] x, double[] values) {
    double[] u = outputs == 0 ? NO_VALUES : new double[outputs];
    for (Part part : parts) {
      double[] own = new double[part.slots.length];
      part.function.values(x, own);
      scatter(own, part.slots, u);
    }
    for (int i : plainRows) {
      values[i] = u[nodes[i] - n];
    }
    if (tape != null) {
      Tape.Pass pass = tape.forward(x, u);
      for (int k = 0; k < formulaRows.length; k++) {
        values[formulaRows[k]] = tape.value(pass, k);
      }
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    double[] u = outputs == 0 ? NO_VALUES : new double[outputs];
    double[][] gradients = outputs == 0 ? NO_GRADIENTS : new double[outputs][];
    for (int i : plainRows) {
      gradients[nodes[i] - n] = jacobian[i]; // so that the source writes the row in place
    }
    for (Part part : parts) {
      differentiate(part, x, u, gradients);
    }
    for (int i : plainRows) {
      if (gradients[nodes[i] - n] != jacobian[i]) {
        System.arraycopy(gradients[nodes[i] - n], 0, jacobian[i], 0, n);
      }
    }
    if (tape != null) {
      Tape.Pass pass = tape.forward(x, u);
      for (int k = 0; k < formulaRows.length; k++) {
        chain(tape.gradient(pass, k), gradients, jacobian[formulaRows[k]]);
      }
    }
  }

  private void differentiate(Part part, double[] x, double[] u, double[][] gradients) {
    double[][] rows = new double[part.slots.length][];
    for (int k = 0; k < rows.length; k++) {
      int slot = part.slots[k];
      if (gradients[slot] == null) {
        gradients[slot] = new double[n];
      }
      rows[k] = gradients[slot];
    }
    if (part.readByFormula) {
      double[] own = new double[rows.length];
      part.function.linearize(x, own, rows);
      scatter(own, part.slots, u);
    } else {
      part.function.jacobian(x, rows);
    }
  }

  private void chain(double[] partials, double[][] gradients, double[] row) {
    System.arraycopy(partials, 0, row, 0, n);
    for (int slot = 0; slot < outputs; slot++) {
      if (partials[n + slot] != 0 && gradients[slot] != null) {
        Vectors.addScaled(row, partials[n + slot], gradients[slot]);
      }
    }
  }

  private static void scatter(double[] own, int[] slots, double[] u) {
    for (int k = 0; k < slots.length; k++) {
      u[slots[k]] = own[k];
    }
  }
}
