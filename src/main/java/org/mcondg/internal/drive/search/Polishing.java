package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.solve.sqp.Scalarization;

/**
 * The last stage: solves again from each design whose error is too large or unknown, along the
 * direction in which all scaled objectives fall equally.
 */
final class Polishing {
  /**
   * The augmentation weight of the Chebyshev scalarization. It is small enough not to move a design
   * along a steep part of the front.
   */
  static final double SIDE_WEIGHT = 1e-7;

  /** An objective this close to its best, when scaled, may have nowhere to fall. */
  private static final double AT_BEST = 1e-6;

  /** Polishing can merge designs. Their replacements are polished in the next of these passes. */
  private static final int PASSES = 3;

  /** Estimated errors are believed once this many designs in a row confirm theirs. */
  private static final int SPOT_CHECKS = 6;

  /**
   * If the budget allows fewer steps than this for each design, a first pass brings all to {@link
   * Accuracy#enough} before any is taken on to {@link Accuracy#aim}.
   */
  private static final int AMPLE = 50;

  private static final double NUDGE = 1e-12;

  private final Workspace workspace;
  private final ParetoArchive archive;
  private final double aim;

  Polishing(Workspace workspace) {
    this.workspace = workspace;
    archive = workspace.archive;
    aim = workspace.accuracy.aim();
  }

  void run() {
    if (aim < workspace.accuracy.enough()
        && workspace.budget.left() < workspace.steps(AMPLE * archive.members.size())) {
      polishAll(workspace.accuracy.enough());
    }
    polishAll(aim);
    spotCheck();
  }

  private void polishAll(double tolerance) {
    boolean solvesEach = workspace.accuracy.solvesEach();
    for (int pass = 0; pass < PASSES; pass++) {
      List<Point> waiting =
          archive.members.stream()
              .filter(point -> point.error > tolerance || (solvesEach && !point.solved))
              .sorted(Comparator.comparingDouble(point -> point.values[0]))
              .toList();
      for (int k = 0; k < waiting.size(); k++) {
        // Most designs need little, so each may take twice its part of what is left.
        long part = workspace.budget.left() / (waiting.size() - k);
        polish(waiting.get(k), tolerance, Math.max(workspace.steps(1), 2 * part));
      }
      workspace.gapFiller.fill(0);
    }
  }

  /** Solves the interpolated designs with the largest estimates, while those prove too low. */
  private void spotCheck() {
    List<Point> interpolated =
        archive.members.stream()
            .filter(point -> !point.solved)
            .sorted(Comparator.comparingDouble(point -> -point.error * clearance(point)))
            .toList();
    int confirmed = 0;
    for (int k = 0; k < interpolated.size() && confirmed < SPOT_CHECKS; k++) {
      confirmed =
          polish(interpolated.get(k), aim, workspace.budget.left()) > aim ? 0 : confirmed + 1;
    }
  }

  /**
   * The squared distance to the nearest solved design. Interpolation is worst where it is large.
   */
  private double clearance(Point point) {
    return archive.members.stream()
        .filter(member -> member.solved)
        .mapToDouble(point::squaredDistance)
        .min()
        .orElse(1);
  }

  /** Returns how far the design moved towards the front. */
  private double polish(Point point, double tolerance, long allowance) {
    if (!archive.members.contains(point)) {
      return 0;
    }
    Scalarization goal = goal(point);
    Optional<Node> end = workspace.descent.solve(goal, point, tolerance, allowance);
    if (end.isPresent() && end.get().point == point && point.error == Double.POSITIVE_INFINITY) {
      end = workspace.descent.solve(goal, nudged(point), tolerance, allowance);
    }
    return end.filter(node -> node.feasible && node.point != point)
        .map(
            node -> {
              double gain = goal.value(point.values) - goal.value(node.point.values);
              archive.replace(point, node.point);
              // An extreme keeps its place unless it is beaten, but now its error is known.
              point.error = Math.min(point.error, node.point.error + Math.abs(gain));
              return gain;
            })
        .orElse(0.0);
  }

  /** A start beside a design at which a gradient is infinite, as that of √x is at 0. */
  private Point nudged(Point point) {
    double[] inside = workspace.space.sample(workspace.random);
    return workspace.evaluator.evaluate(workspace.space.between(point.x, inside, NUDGE));
  }

  /**
   * The scalarization that polishes a design. If one objective is at its best, the Chebyshev
   * maximum cannot fall, so the others get a larger augmentation weight to move them.
   */
  private Scalarization goal(Point point) {
    int end = archive.extremes.all().indexOf(point);
    if (end >= 0) {
      return workspace.extremes.goal(end, ParetoArchive.TIE_BREAK);
    }
    boolean blocked = Arrays.stream(point.scaled).anyMatch(value -> value < AT_BEST);
    return workspace.descent.largestExcess(
        point.values, blocked ? ParetoArchive.SIDE_WEIGHT : SIDE_WEIGHT);
  }
}
