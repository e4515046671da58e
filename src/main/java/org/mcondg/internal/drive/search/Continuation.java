package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.drive.search.Mesh.Edge;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.solve.sqp.Scalarization;

/**
 * Traces the Pareto set by a predictor–corrector method (Hillermeier 2001). It predicts the middle
 * of the edge with the largest error, and corrects that onto the front. The size of the correction
 * tells the errors of the new edges.
 */
final class Continuation {
  /** A longer edge is bisected even if it seems exact, since its middle may be so by symmetry. */
  private static final double LONGEST_EDGE = 0.5;

  /** A point splits an edge only if it is this share of its length from every node. */
  private static final double CLEARANCE = 0.1;

  final Mesh mesh = new Mesh();
  private final SearchSpace space;
  private final ParetoArchive archive;
  private final Workspace workspace;
  private final ScalarizedDescent descent;
  private final Budget budget;
  private final double tolerance;
  private final double shortestEdge;

  Continuation(Workspace workspace, double tolerance, double shortestEdge) {
    space = workspace.space;
    archive = workspace.archive;
    this.workspace = workspace;
    descent = workspace.descent;
    budget = workspace.budget;
    this.tolerance = tolerance;
    this.shortestEdge = shortestEdge;
  }

  /** Refines the mesh between the ends until it is accurate, or a limit is met. */
  void trace(List<Node> ends, int maxBisections, long until) {
    ends.forEach(end -> archive.scaling.place(end.point));
    for (Node end : ends) {
      if (mesh.clearance(end.point) > shortestEdge) {
        mesh.add(end, Double.POSITIVE_INFINITY);
      }
    }
    for (int k = 0; k < maxBisections && budget.spent() < until; k++) {
      Optional<Edge> worst =
          mesh.edges.stream()
              .filter(this::needsBisecting)
              .max(
                  Comparator.<Edge>comparingDouble(e -> e.error)
                      .thenComparingDouble(e -> e.length));
      if (worst.isEmpty()) {
        break;
      }
      long allowance = Math.max(3L * (space.widths.length + 2), (until - budget.spent()) / 4);
      Budget.attempt(() -> bisect(worst.get(), allowance));
    }
  }

  private boolean needsBisecting(Edge edge) {
    return !edge.bisected
        && edge.length > shortestEdge
        && (edge.error > tolerance || edge.length > LONGEST_EDGE)
        && !(archive.beats(edge.from.point, 0) && archive.beats(edge.to.point, 0));
  }

  private void bisect(Edge edge, long allowance) {
    edge.bisected = true;
    Point from = edge.from.point;
    Point to = edge.to.point;
    double[] chord = new double[from.scaled.length];
    Arrays.setAll(chord, i -> from.values[i] / 2 + to.values[i] / 2);
    Scalarization acrossChord = goal(edge, chord);
    Point predicted = workspace.evaluate(space.between(from.x, to.x, 0.5));
    archive.scaling.place(predicted);
    Point known =
        archive.members.stream()
            .min(Comparator.comparingDouble(member -> acrossChord.value(member.values)))
            .orElseThrow();
    // A user's design or an explored one may lie in a better basin than the prediction.
    boolean useful =
        predicted.isDefined()
            && (acrossChord.value(predicted.values) < acrossChord.value(known.values)
                || !archive.beats(predicted, tolerance))
            && mesh.clearance(predicted) > 2 * CLEARANCE * edge.length;
    if (useful && correct(edge, goal(edge, predicted.values), predicted, allowance)) {
      return;
    }
    edge.broken = !useful || !workspace.isFeasible(predicted);
    Point other = Mesh.squaredDistance(known, from) < Mesh.squaredDistance(known, to) ? to : from;
    for (Point start : List.of(known, other)) {
      Optional<Node> node = descent.solve(acrossChord, start, tolerance, allowance);
      if (node.isPresent() && split(edge, node.get(), Double.POSITIVE_INFINITY)) {
        return;
      }
    }
  }

  private boolean correct(Edge edge, Scalarization goal, Point predicted, long allowance) {
    Optional<Node> node = descent.solve(goal, predicted, tolerance, allowance);
    if (node.isEmpty()) {
      return false;
    }
    edge.error = Math.abs(goal.value(node.get().point.values));
    return split(edge, node.get(), edge.error / (edge.length * edge.length * edge.length));
  }

  private boolean split(Edge edge, Node node, double errorOverCube) {
    boolean isNew = node.feasible && mesh.clearance(node.point) > CLEARANCE * edge.length;
    if (isNew) {
      mesh.add(node, errorOverCube);
    }
    return isNew;
  }

  /**
   * The scalarization that corrects a point of this edge. An objective with a negligible multiplier
   * at both ends is left out, so that an edge on the front's boundary stays on it.
   */
  private Scalarization goal(Edge edge, double[] reference) {
    IntPredicate traded =
        i ->
            workspace.form.m == 2
                || Math.max(edge.from.multipliers[i], edge.to.multipliers[i])
                        * archive.scaling.range[i]
                    > 5 * ParetoArchive.SIDE_WEIGHT;
    return descent.largestExcess(reference, traded, ParetoArchive.SIDE_WEIGHT);
  }
}
