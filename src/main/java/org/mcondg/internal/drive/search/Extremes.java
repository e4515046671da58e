package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mcondg.internal.drive.archive.ObjectiveScaling;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.solve.sqp.Scalarization;

/**
 * Finds the ends of the front, which set the scale of each objective: the best point in each
 * objective, and with more than two objectives the corners too, which are best in a group of them.
 */
final class Extremes {
  /** The tolerance while the scales are still unknown. */
  static final double ROUGH = 1e-3;

  /** The ends are found again while that moves the scales by more than this share. */
  private static final double SETTLED = 0.5;

  private static final int MAX_ROUNDS = 8;

  /** Ends that coincide are looked at again in a part of the region that is this share as wide. */
  private static final double CLOSER = 1e-3;

  /** Each look gains some ten powers of 10, so these span the range of doubles. */
  private static final int MAX_LOOKS = 60;

  private static final int ROUGH_STEPS = 10;

  /**
   * In a large problem, refining an end to full accuracy can take thousands of steps, so it stops
   * after this many.
   */
  private static final int LAST_STEPS = 30;

  private final int m;
  private final long stepCost;
  private final ParetoArchive archive;
  private final ScalarizedDescent descent;
  private final Budget budget;
  private final Workspace workspace;

  /** Closer looks are always towards these points, so that they agree once the ends stay put. */
  private final List<double[]> far = new ArrayList<>();

  private boolean settled;

  Extremes(Workspace workspace) {
    this.workspace = workspace;
    m = workspace.problem.m();
    archive = workspace.archive;
    descent = workspace.descent;
    budget = workspace.budget;
    stepCost = workspace.steps(1);
  }

  /**
   * Whether the ends were last seen to stay where they are, at the scale that they set, with budget
   * to spare.
   */
  boolean areSettled() {
    return settled;
  }

  /** The number of ends. */
  int count() {
    return m + archive.corners.count();
  }

  /**
   * The weighted sum that an end minimises. Its own objectives have weight 1, and the others a
   * small weight that rules out weakly optimal points.
   */
  Scalarization goal(int end, double sideWeight) {
    return descent.weightedSum(
        i -> (end < m ? i == end : archive.corners.isIn(end - m, i)) ? 1 : sideWeight);
  }

  /** The best point so far for an end. */
  Point best(int end) {
    return end < m ? archive.extremes.get(end) : archive.corners.get(end - m);
  }

  /** Solves for every end, for about the allowance in all. */
  List<Node> find(Accuracy accuracy, long allowance) {
    double tolerance = accuracy.solvesEach() ? accuracy.ends() : accuracy.mesh();
    long until = budget.spent() + allowance;
    List<Node> ends = new ArrayList<>();
    for (int end = 0; end < m; end++) {
      long part =
          Math.min(ROUGH_STEPS * stepCost, Math.max(2 * stepCost, allowance / (2L * count())));
      solve(end, ParetoArchive.SIDE_WEIGHT, ROUGH, part).ifPresent(ends::add);
    }
    settled = false;
    int looks = 0;
    for (int round = 0; round < MAX_ROUNDS + looks && !settled; round++) {
      archive.refresh();
      ObjectiveScaling before = archive.scaling;
      List<Node> found = new ArrayList<>();
      for (int end = 0; end < count(); end++) {
        long part = (until - budget.spent()) / (count() - end);
        (end < m
                ? solve(end, ParetoArchive.TIE_BREAK, tolerance, part)
                : solve(end, ParetoArchive.SIDE_WEIGHT, accuracy.mesh(), part))
            .ifPresent(found::add);
      }
      archive.refresh();
      if (found.size() >= m) {
        ends.clear();
        ends.addAll(found);
      }
      boolean blurred = archive.scaling.resolved(archive.members) < Math.max(2, m);
      if (blurred && looks < MAX_LOOKS && budget.spent() + stepCost < until) {
        looks++;
        lookCloser();
      }
      settled = !descent.fitScales(found) && before.shift(archive.scaling) <= SETTLED;
    }
    settled &= m == 1 || budget.spent() + 2 * stepCost < until;
    for (int end = 0; end < m && !accuracy.solvesEach(); end++) {
      long part = Math.min(LAST_STEPS * stepCost, (until - budget.spent()) / (m - end));
      solve(end, ParetoArchive.TIE_BREAK, accuracy.ends(), part)
          .ifPresent(node -> ends.add(0, node));
    }
    archive.refresh();
    long checkedBy = budget.spent() + allowance / 2;
    for (int end = 0; end < m; end++) {
      descent.openEnds.follow(end, best(end), () -> budget.spent() < checkedBy);
    }
    return ends;
  }

  /**
   * Samples from far away can be so bad, as where a function is exponential, that beside them the
   * whole front seems one point. Samples from near that point give truer scales.
   */
  private void lookCloser() {
    Point centre = archive.middle();
    if (far.isEmpty()) {
      far.add(workspace.space.sample(workspace.random));
      far.add(workspace.space.sample(workspace.random));
    }
    List<Point> near = new ArrayList<>(List.of(centre));
    far.stream()
        .map(x -> workspace.evaluator.evaluate(workspace.space.between(centre.x, x, CLOSER)))
        .filter(Point::isDefined)
        .forEach(near::add);
    // An objective that varies near the front, but not along it, is rightly taken as constant.
    if (archive.isCollapsed() || archive.scaling.resolved(near) < m) {
      archive.calibrate(near);
      archive.refresh();
      descent.forget();
    }
  }

  private Optional<Node> solve(int end, double sideWeight, double tolerance, long allowance) {
    Scalarization goal = goal(end, sideWeight);
    Point start =
        archive.members.stream()
            .min(Comparator.comparingDouble(member -> goal.value(member.values)))
            .orElseThrow();
    return descent.solve(goal, start, tolerance, allowance).filter(node -> node.feasible);
  }
}
