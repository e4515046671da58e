package org.mcondg.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.form.model.Formulation.Placed;
import org.mcondg.internal.form.model.Source;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;

/**
 * All the user's code in a problem that gives its own derivatives, as one function with several
 * outputs. It is the counterpart of a {@link BlackBox}.
 */
public final class GradientCode {
  private final Problem problem;
  private final List<Source.Differentiable> parts = new ArrayList<>();
  private final List<Integer> slots = new ArrayList<>();
  private final List<Placed> otherSources = new ArrayList<>();

  private GradientCode(Problem problem) {
    this.problem = problem;
    for (Placed each : Structure.formulation(problem).sources()) {
      if (each.source() instanceof Source.Differentiable part) {
        parts.add(part);
        slots.addAll(each.slots());
      } else {
        otherSources.add(each);
      }
    }
  }

  /** The code with derivatives in a problem, if it has any. */
  public static Optional<GradientCode> of(Problem problem) {
    return Optional.of(new GradientCode(problem)).filter(code -> !code.parts.isEmpty());
  }

  /** The names of the outputs, in order. */
  public List<String> names() {
    return parts.stream().flatMap(part -> part.names().stream()).toList();
  }

  /** Every output at x, in the user's own sign. */
  public double[] values(double[] x) {
    List<double[]> outputs = new ArrayList<>();
    for (Source.Differentiable part : parts) {
      double[] own = new double[part.names().size()];
      part.code().values(x, own);
      outputs.add(own);
    }
    return MathArrays.concatenate(outputs.toArray(double[][]::new));
  }

  /** The gradient of every output at x, one after another. */
  public double[] gradients(double[] x) {
    List<double[]> rows = new ArrayList<>();
    for (Source.Differentiable part : parts) {
      double[][] own = new double[part.names().size()][x.length];
      part.code().jacobian(x, own);
      rows.addAll(Arrays.asList(own));
    }
    return MathArrays.concatenate(rows.toArray(double[][]::new));
  }

  /** The same problem with the outputs, and their Jacobian, taken from a substitute. */
  public Problem over(Model outputs) {
    VectorFunction code = VectorFunction.of(outputs::values, outputs::jacobian);
    return Structure.withSources(
        problem, otherSources, new Placed(new Source.Differentiable(names(), code), slots));
  }
}
