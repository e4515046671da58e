package org.mcondg.internal.form.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.mcondg.internal.form.diff.DifferenceJacobian;
import org.mcondg.region.Box;

/** A part of a problem that is no formula. Formulas read its named outputs as inputs. */
public sealed interface Source {
  /** The names of the outputs. */
  List<String> names();

  /** The outputs and their Jacobian, for variables within these bounds. */
  VectorFunction function(Box bounds);

  /**
   * The same source in a problem with further variables after those with these bounds. It ignores
   * them.
   */
  default Source padded(Box bounds) {
    VectorFunction padded = new Padded(function(bounds), bounds.dimension());
    return this instanceof QuadraticForm q
        ? new QuadraticForm(q.name(), padded, q.linear(), q.convexTimes())
        : new Differentiable(names(), padded);
  }

  /**
   * A quadratic function, which the library evaluates itself.
   *
   * @param convexTimes tells whether the function times 1, or times −1, is convex
   */
  record QuadraticForm(String name, VectorFunction form, boolean linear, IntPredicate convexTimes)
      implements Source {
    @Override
    public List<String> names() {
      return List.of(name);
    }

    @Override
    public VectorFunction function(Box bounds) {
      return form;
    }
  }

  /** A user's code that gives derivatives. */
  record Differentiable(List<String> names, VectorFunction code) implements Source {
    @Override
    public VectorFunction function(Box bounds) {
      return code;
    }
  }

  /**
   * A user's code that gives values alone.
   *
   * @param call leaves x as it is, returns a new array, and is serializable if the user's code is
   */
  record ValuesOnly(List<String> names, Function<double[], double[]> call) implements Source {
    @Override
    public VectorFunction function(Box bounds) {
      return new VectorFunction() {
        @Override
        public void values(double[] x, double[] values) {
          System.arraycopy(call.apply(x), 0, values, 0, values.length);
        }

        @Override
        public void jacobian(double[] x, double[][] jacobian) {
          linearize(x, new double[jacobian.length], jacobian);
        }

        @Override
        public void linearize(double[] x, double[] values, double[][] jacobian) {
          values(x, values);
          new DifferenceJacobian(x, values, bounds).write(call, jacobian);
        }
      };
    }
  }
}
