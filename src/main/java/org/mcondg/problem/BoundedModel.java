package org.mcondg.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.form.model.BoundsGuard;
import org.mcondg.internal.form.model.Formulated;
import org.mcondg.internal.form.model.Formulation;

/** A model as methods get it: never evaluated outside the bounds, and with some rows negated. */
final class BoundedModel implements Model, Formulated {
  private final Model model;
  private final int[] negated;
  private final @Nullable BoundsGuard guard;
  private final Formulation formulation;

  BoundedModel(Model model, int[] negated, @Nullable BoundsGuard guard, Formulation formulation) {
    this.model = model;
    this.negated = negated;
    this.guard = guard;
    this.formulation = formulation;
  }

  /** The same functions without the bounds, for a new problem that has bounds of its own. */
  Model unguarded() {
    return negated.length == 0 ? model : new BoundedModel(model, negated, null, formulation);
  }

  @Override
  public Formulation formulation() {
    return formulation;
  }

  @Override
  public void values(double[] x, double[] values) {
    double[] inside = guard == null ? x : guard.admit(x);
    if (inside == null) {
      Arrays.fill(values, Double.NaN);
      return;
    }
    model.values(inside, values);
    for (int i : negated) {
      values[i] = -values[i];
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    double[] inside = guard == null ? x : guard.admit(x);
    if (inside == null) {
      Arrays.stream(jacobian).forEach(gradient -> Arrays.fill(gradient, Double.NaN));
      return;
    }
    model.jacobian(inside, jacobian);
    for (int i : negated) {
      double[] gradient = jacobian[i];
      for (int j = 0; j < gradient.length; j++) {
        gradient[j] = -gradient[j];
      }
    }
  }
}
