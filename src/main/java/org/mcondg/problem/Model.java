package org.mcondg.problem;

/**
 * The objectives F and their Jacobian, written into given arrays so that a run allocates nothing.
 *
 * <p>A model is shared between threads, and must not change x. Where an objective is undefined it
 * gives NaN.
 */
public interface Model {
  /** Writes F(x), one value for each objective. */
  void values(double[] x, double[] values);

  /** Writes every entry of the Jacobian at x, one gradient in each row. */
  void jacobian(double[] x, double[][] jacobian);
}
