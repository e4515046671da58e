package org.mcondg.internal.drive.run;

import java.util.ArrayList;
import java.util.List;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.Scaling;
import org.mcondg.internal.form.model.Formulated;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.problem.Problem;

/** Names the constraints that bind where a run ended, without calling any of the user's code. */
public final class BindingConstraints {
  private BindingConstraints() {}

  /** The run has judged the nonlinear constraints. The linear ones are evaluated here. */
  public static List<String> names(Problem problem, Ending ending) {
    double[] x = ending.last().x;
    Formulation formulation = ((Formulated) problem.minimizedModel()).formulation();
    double[] scales = Scaling.ofRows(ConvexSet.of(problem.region()), x);
    List<String> names = new ArrayList<>();
    for (Formulation.ConstraintNode each : formulation.constraints()) {
      double[] value = new double[1];
      double[][] gradient = new double[1][x.length];
      if (each.inRegion()) {
        formulation
            .function(List.of(each.node()), problem.region().bounds())
            .linearize(x, value, gradient);
      }
      if (each.inRegion()
          ? Feasibility.binds(value[0], SparseVector.viewOf(gradient[0]), x, scales)
          : ending.binding().contains(each.name())) {
        names.add(each.name());
      }
    }
    return List.copyOf(names);
  }
}
