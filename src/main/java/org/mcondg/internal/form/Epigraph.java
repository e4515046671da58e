package org.mcondg.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.form.formula.EpigraphForm;
import org.mcondg.internal.form.formula.EpigraphForm.Use;
import org.mcondg.internal.form.formula.ExpressionGraph;
import org.mcondg.internal.form.model.BoundsGuard;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.Formulation.ConstraintNode;
import org.mcondg.internal.form.model.Formulation.Placed;
import org.mcondg.internal.form.model.LinearSets;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Variable;
import org.mcondg.region.Box;
import org.mcondg.region.L1Ball;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/**
 * A problem whose formulas have convex kinks, restated without them in more variables: see {@link
 * EpigraphForm}. Both have the same front. At a feasible point z of the lifted problem, {@link
 * #drop}(z) is feasible and no worse in any objective; at {@link #lift}(x) the two agree.
 */
public final class Epigraph {
  private final Region region;
  private final BoundsGuard guard;
  private final VectorFunction kinks;
  private final double[] lower;
  private final double[] upper;
  private final Problem lifted;

  private Epigraph(Problem problem, Formulation stated, EpigraphForm form) {
    region = problem.region();
    guard = new BoundsGuard(region, j -> problem.variables().get(j).name());
    kinks = stated.function(form.kinks(), region.bounds());
    lower = form.lower();
    upper = form.upper();
    Formulation smooth = formulation(problem, stated, form);
    lifted =
        Structure.restated(
            problem,
            variables(problem),
            lift(region),
            stated.declared().map(set -> smooth.declaredOver(lift(set))).orElse(smooth));
  }

  /**
   * The lifted form, unless the problem has no convex kink, or its region is a user's own, which
   * cannot be given more variables. To count a black box's calls, pass {@link BlackBox#over}.
   */
  public static Optional<Epigraph> of(Problem problem) {
    Region region = problem.region();
    Formulation stated = Structure.formulation(problem);
    if (!stated.graph().hasKinks() || !(LinearSets.isLinear(region) || isBall(region))) {
      return Optional.empty();
    }
    EpigraphForm form = rewritten(problem, stated);
    if (form.isChanged() && isBall(region)) {
      stated = withBall(stated, region);
      form = rewritten(problem, stated);
    }
    return form.isChanged() ? Optional.of(new Epigraph(problem, stated, form)) : Optional.empty();
  }

  private static boolean isBall(Region region) {
    return region instanceof L1Ball || region instanceof L2Ball;
  }

  /** A ball times a box is no region, so the ball becomes a constraint. */
  private static Formulation withBall(Formulation stated, Region ball) {
    ExpressionGraph graph = stated.graph().copy();
    int node =
        graph.ball(ball.bounds().center(), ball.diameter() / 2, ball instanceof L1Ball ? 1 : 2);
    List<ConstraintNode> constraints = new ArrayList<>(stated.constraints());
    constraints.add(new ConstraintNode(ball.toString(), node, false, false));
    return new Formulation(graph, stated.sources(), stated.objectives(), constraints);
  }

  private static EpigraphForm rewritten(Problem problem, Formulation stated) {
    List<Use> outputs = new ArrayList<>(objectives(problem, stated));
    stated.constraints().forEach(constraint -> outputs.add(use(constraint)));
    return new EpigraphForm(stated.graph(), problem.region().bounds(), outputs);
  }

  private static List<Use> objectives(Problem problem, Formulation stated) {
    return IntStream.range(0, problem.m())
        .mapToObj(
            i -> new Use(stated.objectives().get(i), (int) problem.objectives().get(i).sign()))
        .toList();
  }

  private static Use use(ConstraintNode constraint) {
    return new Use(constraint.node(), constraint.equality() ? 0 : 1);
  }

  private static Formulation formulation(Problem problem, Formulation stated, EpigraphForm form) {
    List<ConstraintNode> constraints = new ArrayList<>();
    for (ConstraintNode c : stated.constraints()) {
      constraints.add(new ConstraintNode(c.name(), form.node(use(c)), c.equality(), c.inRegion()));
    }
    for (int node : form.inequalities()) {
      constraints.add(new ConstraintNode("epigraph " + constraints.size(), node, false, false));
    }
    Box bounds = problem.region().bounds();
    return new Formulation(
        form.graph(),
        stated.sources().stream()
            .map(each -> new Placed(each.source().padded(bounds), each.slots()))
            .toList(),
        objectives(problem, stated).stream().map(form::node).toList(),
        constraints);
  }

  private List<Variable> variables(Problem problem) {
    Set<String> taken = new HashSet<>();
    problem.variables().forEach(variable -> taken.add(variable.name()));
    problem.objectives().forEach(objective -> taken.add(objective.name()));
    List<Variable> variables = new ArrayList<>(problem.variables());
    for (int k = 1; variables.size() < problem.n() + lower.length; k++) {
      if (!taken.contains("kink " + k)) {
        variables.add(new Variable("kink " + k, ""));
      }
    }
    return variables;
  }

  private Region lift(Region set) {
    Box bounds = set.bounds();
    if (lower.length == 0) {
      return isBall(set) ? bounds : set;
    }
    int n = bounds.dimension();
    double[] lowers = IntStream.range(0, n).mapToDouble(bounds::lower).toArray();
    double[] uppers = IntStream.range(0, n).mapToDouble(bounds::upper).toArray();
    Box box = Box.of(MathArrays.concatenate(lowers, lower), MathArrays.concatenate(uppers, upper));
    return set instanceof Box || isBall(set)
        ? box
        : LinearSets.withRowsOf(set, Polytope.within(box), box.dimension()).build();
  }

  /**
   * The lifted problem, over a box or a polytope. The original variables and constraints come
   * first, in their order; no constraint after them is in the region.
   */
  public Problem problem() {
    return lifted;
  }

  /** The point x, followed by the exact value of each kink. */
  public double[] lift(double[] x) {
    double[] inside = guard.admit(x);
    double[] t = new double[lower.length];
    if (inside != null) {
      kinks.values(inside, t);
    }
    Arrays.setAll(t, k -> Math.max(lower[k], Math.min(upper[k], t[k])));
    return MathArrays.concatenate(x, t);
  }

  /** The original variables of a lifted point, moved into a ball if they lie outside it. */
  public double[] drop(double[] z) {
    double[] x = Arrays.copyOf(z, region.dimension());
    if (isBall(region) && !region.contains(x)) {
      double[] center = region.bounds().center();
      double distance =
          region instanceof L1Ball
              ? MathArrays.distance1(x, center)
              : MathArrays.distance(x, center);
      double shrink = Math.min(1, region.diameter() / 2 / distance);
      Arrays.setAll(x, j -> center[j] + shrink * (x[j] - center[j]));
    }
    return x;
  }
}
