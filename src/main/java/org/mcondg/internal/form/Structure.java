package org.mcondg.internal.form;

import java.util.List;
import java.util.stream.Stream;
import org.mcondg.internal.base.UnsuitableProblemException;
import org.mcondg.internal.form.model.Formulated;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.Formulation.Placed;
import org.mcondg.internal.form.model.Source;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Variable;
import org.mcondg.region.Region;

/** What the statement of a problem shows about it, without evaluating it. */
public final class Structure {
  private Structure() {}

  /** Whether some constraint is not enforced by the problem's region. */
  public static boolean hasNonlinearConstraints(Problem problem) {
    return !problem.constraints().stream().allMatch(Constraint::linear);
  }

  /** Throws, naming a constraint, unless the problem's region enforces them all. */
  public static void requireOnlyRegion(Problem problem, String method) {
    for (Constraint constraint : problem.constraints()) {
      if (!constraint.linear()) {
        throw new UnsuitableProblemException(
            method
                + " works on a convex set alone, and cannot keep to the constraint '"
                + constraint.name()
                + "'. Use Method.automatic(), or give the whole set to over(region).");
      }
    }
  }

  /** Whether evaluating the problem may run more than formulas and quadratics. */
  public static boolean runsUserCode(Problem problem) {
    return !formulation(problem).sources().stream()
        .allMatch(each -> each.source() instanceof Source.QuadraticForm);
  }

  /** The set as the user gave it. Linear constraints narrow the region, and its bounds too. */
  public static Region declaredRegion(Problem problem) {
    return formulation(problem).declared().orElse(problem.region());
  }

  static Formulation formulation(Problem problem) {
    return ((Formulated) problem.minimizedModel()).formulation();
  }

  /** The same problem, with its outputs taken from some of its sources and a new one. */
  static Problem withSources(Problem problem, List<Placed> kept, Placed added) {
    List<Placed> sources = Stream.concat(kept.stream(), Stream.of(added)).toList();
    Formulation old = formulation(problem);
    Formulation changed =
        new Formulation(old.graph(), sources, old.objectives(), old.constraints(), old.declared());
    Problem rebuilt = restated(problem, problem.variables(), problem.region(), changed);
    return problem.lipschitz().map(rebuilt::withLipschitz).orElse(rebuilt);
  }

  /** A problem with the name and the objectives of another, and this formulation. */
  static Problem restated(
      Problem like, List<Variable> variables, Region region, Formulation formulation) {
    VectorFunction f = formulation.function(formulation.objectives(), region.bounds());
    return Problem.of(
        like.name(), variables, like.objectives(), region, new Restated(formulation, f));
  }

  private record Restated(Formulation formulation, VectorFunction f) implements Model, Formulated {
    @Override
    public void values(double[] x, double[] values) {
      f.values(x, values);
    }

    @Override
    public void jacobian(double[] x, double[][] jacobian) {
      f.jacobian(x, jacobian);
    }
  }
}
