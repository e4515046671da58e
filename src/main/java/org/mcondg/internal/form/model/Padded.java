package org.mcondg.internal.form.model;

import java.util.Arrays;

/** A function of n variables, as a function of more that ignores the others. */
record Padded(VectorFunction function, int n) implements VectorFunction {
  @Override
  public void values(double[] x, double[] values) {
    function.values(Arrays.copyOf(x, n), values);
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    double[][] rows = new double[jacobian.length][n];
    function.jacobian(Arrays.copyOf(x, n), rows);
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, jacobian[i], 0, n);
      Arrays.fill(jacobian[i], n, x.length, 0);
    }
  }
}
