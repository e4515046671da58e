package org.mcondg.problem;

/** A model with some of its objectives negated. */
final class Negated implements Model {
  private final Model model;
  private final int[] negated;

  Negated(Model model, int[] negated) {
    this.model = model;
    this.negated = negated;
  }

  @Override
  public void values(double[] x, double[] values) {
    model.values(x, values);
    for (int i : negated) {
      values[i] = -values[i];
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    model.jacobian(x, jacobian);
    for (int i : negated) {
      double[] gradient = jacobian[i];
      for (int j = 0; j < gradient.length; j++) {
        gradient[j] = -gradient[j];
      }
    }
  }
}
