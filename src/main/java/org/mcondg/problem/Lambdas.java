package org.mcondg.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.differentiation.Gradient;
import org.mcondg.region.Box;

/**
 * Objectives written in Java, each as a model that writes its own row and no other. A user's code
 * gets a copy of the point, so it cannot disturb a run.
 */
final class Lambdas {
  /** Each of n variables carries n derivatives, which at this limit is 32 MB for every call. */
  private static final int MAX_AUTOMATIC_VARIABLES = 2000;

  private final String name;
  private final int row;
  private final Box bounds;

  Lambdas(String name, int row, Box bounds) {
    this.name = name;
    this.row = row;
    this.bounds = bounds;
  }

  /** The model that these parts write between them. */
  static Model joined(List<Model> parts) {
    Model[] each = parts.toArray(Model[]::new);
    return new Model() {
      @Override
      public void values(double[] x, double[] values) {
        for (Model part : each) {
          part.values(x, values);
        }
      }

      @Override
      public void jacobian(double[] x, double[][] jacobian) {
        for (Model part : each) {
          part.jacobian(x, jacobian);
        }
      }
    };
  }

  Model quadratic(Quadratic quadratic) {
    checkLength("quadratic", quadratic.dimension());
    return model(quadratic::value, quadratic::gradient);
  }

  Model automatic(Function<Gradient[], Gradient> function) {
    int n = bounds.dimension();
    if (n > MAX_AUTOMATIC_VARIABLES) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' has "
              + n
              + " variables, and the limit for a lambda over Gradient is "
              + MAX_AUTOMATIC_VARIABLES
              + ". State it as a formula, or give its gradient.");
    }
    Function<double[], Gradient> at =
        x -> {
          Gradient[] variables = new Gradient[n];
          Arrays.setAll(variables, j -> Gradient.variable(n, j, x[j]));
          return function.apply(variables);
        };
    return given(x -> at.apply(x).getValue(), x -> at.apply(x).getGradient());
  }

  Model given(ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
    return model(
        x -> value.applyAsDouble(x.clone()),
        (x, into) -> {
          double[] entries = gradient.apply(x.clone());
          checkLength("gradient", entries == null ? 0 : entries.length);
          System.arraycopy(entries, 0, into, 0, into.length);
        });
  }

  Model blackBox(ToDoubleFunction<double[]> value) {
    return given(value, x -> differences(value, x));
  }

  private double[] differences(ToDoubleFunction<double[]> function, double[] x) {
    double value = function.applyAsDouble(x.clone());
    double[] gradient = new double[x.length];
    Arrays.setAll(
        gradient,
        j ->
            Double.isFinite(value)
                ? Differences.along(j, function, x, value, bounds).slope()
                : Double.NaN);
    return gradient;
  }

  private void checkLength(String what, int length) {
    if (length != bounds.dimension()) {
      throw new IllegalArgumentException(
          "The "
              + what
              + " of '"
              + name
              + "' has "
              + length
              + " entries, but the problem has "
              + bounds.dimension()
              + " variables. Give one for each, in their order.");
    }
  }

  private Model model(ToDoubleFunction<double[]> value, BiConsumer<double[], double[]> gradient) {
    return new Model() {
      @Override
      public void values(double[] x, double[] values) {
        values[row] = value.applyAsDouble(x);
      }

      @Override
      public void jacobian(double[] x, double[][] jacobian) {
        gradient.accept(x, jacobian[row]);
      }
    };
  }
}
