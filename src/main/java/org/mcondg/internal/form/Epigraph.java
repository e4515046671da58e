package org.mcondg.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.form.formula.Affine;
import org.mcondg.internal.form.formula.EpigraphForm;
import org.mcondg.internal.form.formula.ExpressionGraph;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.internal.form.model.LinearSets;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.region.Box;
import org.mcondg.region.L1Ball;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Region;

/**
 * The set and the functions of a problem whose convex kinks have become variables: see {@link
 * EpigraphForm}. Both problems have the same front. At a feasible point z of the lifted one, {@link
 * #drop}(z) is feasible and no worse in any objective.
 */
final class Epigraph {
  final ConvexSet set;

  /** The outputs, and then those of the new inequalities that are not rows of the set. */
  final VectorFunction function;

  final int size;
  private final EpigraphForm form;

  private Epigraph(
      Formulation stated, List<EpigraphForm.Use> outputs, Region region, EpigraphForm form) {
    this.form = form;
    ConvexSet base = ConvexSet.of(region);
    double[] lower = MathArrays.concatenate(base.lower, form.lower());
    double[] upper = MathArrays.concatenate(base.upper, form.upper());
    List<Integer> nodes = new ArrayList<>(outputs.stream().map(form::node).toList());
    List<LinearRow> rows = new ArrayList<>(base.rows);
    List<Cone> cones = new ArrayList<>();
    for (EpigraphForm.Tie tie : form.ties()) {
      Optional<Affine> linear = Affine.of(form.graph(), tie.node(), lower.length);
      if (linear.isPresent()) {
        rows.add(new LinearRow(linear.get().slopes(), -linear.get().constant(), false));
        continue;
      }
      tie.norm().ifPresent(u -> cones.add(new Cone(nodes.size(), tie.variable(), u)));
      nodes.add(tie.node());
    }
    set = new ConvexSet(lower, upper, rows, cones, Optional.empty());
    size = nodes.size();
    List<Formulation.Placed> sources =
        stated.sources().stream()
            .map(
                each -> new Formulation.Placed(each.source().padded(region.bounds()), each.slots()))
            .toList();
    function =
        new Formulation(form.graph(), sources, List.of(), List.of())
            .function(nodes, Box.of(lower, upper));
  }

  /**
   * The lifted form, unless there is no convex kink, or the region is a user's own, which cannot be
   * given more variables.
   */
  static Optional<Epigraph> of(Formulation stated, List<EpigraphForm.Use> outputs, Region region) {
    if (!stated.graph().mayHaveKinks() || !(LinearSets.isLinear(region) || isBall(region))) {
      return Optional.empty();
    }
    EpigraphForm form = new EpigraphForm(stated.graph(), region.bounds(), outputs);
    if (!form.isChanged()) {
      return Optional.empty();
    }
    if (!isBall(region)) {
      return Optional.of(new Epigraph(stated, outputs, region, form));
    }
    // A ball times a box is no region, so the ball becomes a constraint.
    ExpressionGraph graph = stated.graph().copy();
    int ball =
        graph.ball(
            region.bounds().center(), region.diameter() / 2, region instanceof L1Ball ? 1 : 2);
    List<EpigraphForm.Use> more = new ArrayList<>(outputs);
    more.add(new EpigraphForm.Use(ball, 1));
    return Optional.of(
        new Epigraph(stated, more, region, new EpigraphForm(graph, region.bounds(), more)));
  }

  private static boolean isBall(Region region) {
    return region instanceof L1Ball || region instanceof L2Ball;
  }

  /** The number of new inequalities. */
  int inequalities() {
    return form.ties().size();
  }

  /** The stated graph, with any nodes that a ball added. */
  ExpressionGraph statedGraph() {
    return form.original();
  }

  /** For each new variable, the node of the {@link #statedGraph} that it stands for. */
  List<Integer> kinks() {
    return form.kinks();
  }

  /** The original variables of a lifted point, moved into a ball if they lie outside it. */
  static double[] drop(double[] z, Region region) {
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
