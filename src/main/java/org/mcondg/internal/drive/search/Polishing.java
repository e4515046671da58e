package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.verify.FrontVerifier;

/**
 * The last stage: solves again from each design whose error is too large or unknown, along the
 * direction in which all scaled objectives fall equally, until the verifier is content.
 */
final class Polishing {
  /** Polishing can merge designs. Their replacements are polished in the next of these passes. */
  private static final int PASSES = 3;

  /**
   * If the budget allows fewer steps than this for each design, a first pass brings all to {@link
   * Accuracy#enough} before any is taken on to {@link Accuracy#aim}.
   */
  private static final int AMPLE = 50;

  /** A design that the verifier rejects is solved again with this share of the last tolerance. */
  private static final double TIGHTER = 1e-3;

  private static final int RETRIES = 4;

  private final Workspace workspace;
  private final ParetoArchive archive;
  private final FrontVerifier verifier;
  private final ScalarizedDescent descent;
  private final Budget budget;
  private final Accuracy accuracy;

  Polishing(Workspace workspace) {
    this.workspace = workspace;
    archive = workspace.archive;
    verifier = workspace.verifier;
    descent = workspace.descent;
    budget = workspace.budget;
    accuracy = workspace.accuracy;
  }

  void run() {
    if (accuracy.aim() < accuracy.enough()
        && budget.left() < workspace.steps(AMPLE * archive.members.size())) {
      // A design's gap is about the root of its error.
      double rough = Math.max(accuracy.aim(), accuracy.enough() * accuracy.enough());
      polishAll(rough);
      mend(rough);
    }
    polishAll(accuracy.aim());
    mend(accuracy.aim());
  }

  private void mend(double lastTolerance) {
    double tolerance = lastTolerance;
    for (int retry = 0; retry < RETRIES; retry++) {
      tolerance *= accuracy.solvesEach() ? TIGHTER : Math.sqrt(TIGHTER);
      boolean content = mendDesigns(tolerance, retry);
      content &= mendEnds(tolerance, retry);
      int before = archive.members.size();
      workspace.gapFiller.fill(0);
      if (content && archive.members.size() == before) {
        return;
      }
    }
  }

  private void polishAll(double tolerance) {
    for (int pass = 0; pass < PASSES && !archive.isCollapsed(); pass++) {
      List<Point> waiting =
          archive.members.stream()
              .filter(
                  point -> point.error > tolerance || (accuracy.solvesEach() && !point.efficient))
              .sorted(Comparator.comparingDouble(point -> point.values[0]))
              .toList();
      for (int k = 0; k < waiting.size(); k++) {
        // Most designs need little, so each may take twice its part of what is left.
        long part = budget.left() / (waiting.size() - k);
        polish(waiting.get(k), tolerance, Math.max(workspace.steps(1), 2 * part));
      }
      workspace.gapFiller.fill(0);
    }
  }

  /** Tells whether the verifier accepted every end as it was. */
  private boolean mendEnds(double tolerance, int retry) {
    boolean content = true;
    for (int i = 0; i < workspace.form.m; i++) {
      double[] ranges = verifier.ranges(workspace.values());
      if (!verifier.hasEnd(i, workspace.values(), ranges)) {
        content = false;
        long allowance = budget.left() / (2L * workspace.form.m);
        if (ranges[i] == 0 || retry > 0) {
          workspace.extremes.minimise(i, allowance);
          workspace.extremes.keepLowest();
        }
        if (!archive.isCollapsed()) {
          descent.solve(
              workspace.extremes.goal(i, ParetoArchive.TIE_BREAK),
              workspace.extremes.best(i),
              accuracy.solvesEach() ? accuracy.ends() * TIGHTER : tolerance,
              allowance);
        }
      }
    }
    return content;
  }

  /**
   * Solves the designs that the verifier rejects, the worst first. Tells whether there were none.
   */
  private boolean mendDesigns(double tolerance, int retry) {
    if (archive.isCollapsed()) {
      return true;
    }
    double[] ranges = verifier.ranges(workspace.values());
    List<Point> designs = new ArrayList<>(archive.members);
    IdentityHashMap<Point, Double> excess = new IdentityHashMap<>();
    for (Point design : designs) {
      if (!verifier.hasSeen(design.values, ranges)) {
        descent.examine(design);
      }
      excess.put(design, verifier.excess(design.values, ranges));
    }
    designs.sort(Comparator.comparing(excess::get, Comparator.reverseOrder()));
    boolean content = true;
    for (Point design : designs) {
      if (archive.members.contains(design) && verifier.excess(design.values, ranges) > 1) {
        content = false;
        if (retry > 1) {
          workspace.extremes.fitScales(design, archive.scaling.range);
          descent.solver.forget();
        }
        polish(
                design,
                accuracy.solvesEach() || retry > 0 ? tolerance : accuracy.aim() / 2,
                budget.left() / 4)
            .ifPresent(solved -> verifier.compare(design.values, solved.values, ranges));
      }
    }
    return content;
  }

  /** Gives the design's place to the point that the solver reaches from it, and returns that. */
  private Optional<Point> polish(Point design, double tolerance, long allowance) {
    if (!archive.members.contains(design)) {
      return Optional.empty();
    }
    Scalarization goal = goal(design, ParetoArchive.TIE_BREAK);
    Scalarization inward = goal(design, ParetoArchive.SIDE_WEIGHT);
    Optional<Node> end =
        descent.solve(goal, design, tolerance, allowance).filter(node -> node.feasible);
    if (accuracy.solvesEach() && !design.efficient && end.filter(this::mayBeWeak).isPresent()) {
      Node weak = end.get();
      // An error counts for far more in an objective that has little weight.
      double tight = tolerance * ParetoArchive.SIDE_WEIGHT;
      end =
          descent
              .solve(inward, weak.point, tight, allowance)
              .flatMap(inner -> descent.solve(goal, inner.point, tight, allowance))
              .filter(
                  node ->
                      node.feasible
                          && goal.value(node.point.values)
                              <= goal.value(weak.point.values) + tolerance)
              .or(() -> Optional.of(weak));
    }
    end.ifPresent(
        node -> {
          node.point.efficient = true;
          design.efficient = true;
          if (node.point != design) {
            archive.replace(design, node.point);
            // An extreme keeps its place unless it is beaten, but now its error is known.
            design.error =
                Math.min(
                    design.error,
                    node.point.error
                        + Math.abs(goal.value(design.values) - goal.value(node.point.values)));
          }
        });
    return end.map(node -> node.point);
  }

  /** Whether some objective has so little weight that the solver may have left a gain in it. */
  private boolean mayBeWeak(Node node) {
    return IntStream.range(0, workspace.form.m)
        .anyMatch(
            i ->
                !archive.scaling.isConstant(i)
                    && node.multipliers[i] * archive.scaling.range[i]
                        < ParetoArchive.SIDE_WEIGHT / 10);
  }

  private Scalarization goal(Point design, double sideWeight) {
    int end = archive.extremes.all().indexOf(design);
    return end >= 0 && !archive.scaling.isConstant(end)
        ? workspace.extremes.goal(end, sideWeight)
        : descent.largestExcess(design.values, sideWeight);
  }
}
