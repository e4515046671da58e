package org.mcondg.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.mcondg.internal.form.model.BoundsGuard;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;

/** The minimised objectives and then some constraints, so that code which they share runs once. */
public final class JointModel implements Model {
  private final VectorFunction function;
  private final BoundsGuard guard;
  private final int[] maximized;

  private JointModel(Problem problem, int[] constraints) {
    Formulation formulation = Structure.formulation(problem);
    List<Integer> nodes = new ArrayList<>(formulation.objectives());
    IntStream.of(constraints).forEach(c -> nodes.add(formulation.constraints().get(c).node()));
    function = formulation.function(nodes, problem.region().bounds());
    guard = new BoundsGuard(problem.region(), j -> problem.variables().get(j).name());
    maximized =
        IntStream.range(0, problem.m())
            .filter(i -> problem.objectives().get(i).maximized())
            .toArray();
  }

  /** The model with the constraints that have these indices. */
  public static Model of(Problem problem, int[] constraints) {
    return constraints.length == 0
        ? problem.minimizedModel()
        : new JointModel(problem, constraints);
  }

  @Override
  public void values(double[] x, double[] values) {
    function.values(Objects.requireNonNull(guard.admit(x)), values);
    for (int i : maximized) {
      values[i] = -values[i];
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    function.jacobian(Objects.requireNonNull(guard.admit(x)), jacobian);
    for (int i : maximized) {
      double[] gradient = jacobian[i];
      Arrays.setAll(gradient, j -> -gradient[j]);
    }
  }
}
