package org.mcondg.internal.drive.nonlinear;

import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.run.Ending;
import org.mcondg.internal.form.model.Formulated;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/** Names the constraints that bind where a run ended, without calling any of the user's code. */
public final class BindingConstraints {
  private BindingConstraints() {}

  /** The run has judged the nonlinear constraints. The linear ones are evaluated here. */
  public static List<String> names(Problem problem, Ending ending) {
    List<Constraint> all = problem.constraints();
    return IntStream.range(0, all.size())
        .filter(
            c ->
                all.get(c).linear()
                    ? binds(problem, c, ending.last().x)
                    : ending.binding().contains(c))
        .mapToObj(c -> all.get(c).name())
        .toList();
  }

  private static boolean binds(Problem problem, int linear, double[] x) {
    Formulation formulation = ((Formulated) problem.minimizedModel()).formulation();
    Box bounds = problem.region().bounds();
    double[] value = new double[1];
    double[][] gradient = new double[1][problem.n()];
    formulation
        .function(List.of(formulation.constraintNodes().get(linear)), bounds)
        .linearize(x, value, gradient);
    return ConstrainedRun.binds(value[0], gradient[0], x, bounds);
  }
}
