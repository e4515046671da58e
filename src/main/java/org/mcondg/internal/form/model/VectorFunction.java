package org.mcondg.internal.form.model;

import java.util.function.BiConsumer;

/** A function of x with several outputs and their Jacobian: a model, below the problem package. */
public interface VectorFunction {
  /** Writes the outputs at x. */
  void values(double[] x, double[] values);

  /** Writes the gradient of each output at x, one in each row. */
  void jacobian(double[] x, double[][] jacobian);

  /** Writes both, which for finite differences saves a call. */
  default void linearize(double[] x, double[] values, double[][] jacobian) {
    values(x, values);
    jacobian(x, jacobian);
  }

  /** The function with these two methods. */
  static VectorFunction of(
      BiConsumer<double[], double[]> valuesAt, BiConsumer<double[], double[][]> jacobianAt) {
    return new VectorFunction() {
      @Override
      public void values(double[] x, double[] values) {
        valuesAt.accept(x, values);
      }

      @Override
      public void jacobian(double[] x, double[][] jacobian) {
        jacobianAt.accept(x, jacobian);
      }
    };
  }
}
