package org.mcondg.problem;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.differentiation.Gradient;
import org.mcondg.internal.form.model.Source;
import org.mcondg.internal.form.model.VectorFunction;

/**
 * Turns each kind of Java code into a {@link Source} in n variables. A user's code gets a copy of
 * the point, so it cannot disturb a run.
 */
final class Sources {
  /** Each of n variables carries n derivatives, which at this limit is 32 MB for every call. */
  private static final int MAX_AUTOMATIC_VARIABLES = 2000;

  private Sources() {}

  static Source quadratic(String name, int n, Quadratic quadratic) {
    checkLength("quadratic", name, quadratic.dimension(), n);
    VectorFunction form =
        VectorFunction.of(
            (x, values) -> values[0] = quadratic.value(x),
            (x, jacobian) -> quadratic.gradient(x, jacobian[0]));
    return new Source.QuadraticForm(name, form, quadratic.isLinear(), quadratic::isConvexTimes);
  }

  static Source automatic(String name, int n, Function<Gradient[], Gradient> function) {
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
    return withGradient(name, n, x -> at.apply(x).getValue(), x -> at.apply(x).getGradient());
  }

  static Source withGradient(
      String name, int n, ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
    return new Source.Differentiable(
        List.of(name),
        VectorFunction.of(
            (x, values) -> values[0] = value.applyAsDouble(x.clone()),
            (x, jacobian) -> {
              double[] entries = gradient.apply(x.clone());
              checkLength("gradient", name, entries == null ? 0 : entries.length, n);
              System.arraycopy(entries, 0, jacobian[0], 0, n);
            }));
  }

  static Source model(List<String> names, Model model) {
    return new Source.Differentiable(
        names,
        VectorFunction.of(
            (x, values) -> model.values(x.clone(), values),
            (x, jacobian) -> model.jacobian(x.clone(), jacobian)));
  }

  static Source blackBox(String name, ToDoubleFunction<double[]> value) {
    return simulation(List.of(name), x -> new double[] {value.applyAsDouble(x)});
  }

  static Source simulation(List<String> names, Simulation simulation) {
    return new Source.ValuesOnly(names, new CheckedCall(names, simulation));
  }

  /** Runs a simulation, checks the number of its outputs, and makes its exceptions unchecked. */
  private record CheckedCall(List<String> names, Simulation simulation)
      implements Function<double[], double[]>, Serializable {
    @Override
    public double[] apply(double[] x) {
      double[] outputs = run(x.clone());
      if (outputs == null || outputs.length != names.size()) {
        throw new IllegalArgumentException(
            "The simulation of "
                + names
                + " returned "
                + (outputs == null ? "null" : "an array of length " + outputs.length)
                + ". Return one number for each name, in their order.");
      }
      return outputs.clone();
    }

    private double[] run(double[] x) {
      try {
        return simulation.run(x);
      } catch (RuntimeException e) {
        throw e;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        CancellationException stopped = new CancellationException("The work was interrupted.");
        stopped.initCause(e);
        throw stopped;
      } catch (IOException e) {
        throw new UncheckedIOException(failure(e), e);
      } catch (Exception e) {
        throw new IllegalStateException(failure(e), e);
      }
    }

    private String failure(Exception cause) {
      return "The simulation of " + names + " failed: " + cause;
    }
  }

  private static void checkLength(String what, String name, int length, int n) {
    if (length != n) {
      throw new IllegalArgumentException(
          "The "
              + what
              + " of '"
              + name
              + "' has "
              + length
              + " entries, but the problem has "
              + n
              + " variables. Give one for each, in their order.");
    }
  }
}
