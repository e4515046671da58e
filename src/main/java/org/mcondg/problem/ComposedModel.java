package org.mcondg.problem;

import org.mcondg.internal.form.model.Formulated;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.VectorFunction;

/** The objectives or the constraints of a formulation, as a model. */
record ComposedModel(Formulation formulation, VectorFunction function)
    implements Model, Formulated {
  @Override
  public void values(double[] x, double[] values) {
    function.values(x, values);
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    function.jacobian(x, jacobian);
  }
}
