package org.mcondg.internal.drive.search;

import java.util.stream.IntStream;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.solve.sqp.Scalarization;

/** Looks cheaply for signs that the traced front of a large problem is local, or one of several. */
final class Scouting {
  /** Optima differ if their scaled values do by this much. */
  private static final double DISTINCT = 3 * Extremes.ROUGH;

  /** The line through two ends is followed to this many times their distance. */
  private static final double BEYOND = 24;

  // The points tried on that line: at first, and once other optima are known to exist.
  private static final int FEW = 6;
  private static final int MANY = 100;

  /** The most of what is left of the budget that a restart may take. */
  private static final double RESTART = 0.1;

  private final Workspace workspace;
  private final ParetoArchive archive;
  private boolean found;

  Scouting(Workspace workspace) {
    this.workspace = workspace;
    archive = workspace.archive;
  }

  /** Restarts cost Jacobians, so they need a reason to doubt that the problem is convex. */
  boolean findsOtherOptima() {
    Budget.attempt(
        () -> {
          lookBeyondEnds(FEW);
          if (found || workspace.descent.solver.sawNegativeCurvature() || archive.isCollapsed()) {
            for (int end = 0; end < workspace.problem.m(); end++) {
              restart(goal(end), workspace.extremes.best(end));
            }
            Point middle = archive.middle();
            restart(
                workspace.descent.largestExcess(middle.values, ParetoArchive.SIDE_WEIGHT), middle);
          }
          lookBeyondEnds(found ? MANY : 0);
        });
    if (found) {
      archive.refresh();
    }
    return found;
  }

  /** The pieces of a disconnected front often lie along one line. */
  private void lookBeyondEnds(int count) {
    IntStream.range(0, workspace.problem.m()).forEach(end -> lookBeyond(end, count));
  }

  private void lookBeyond(int end, int count) {
    Scalarization goal = goal(end);
    Point best = workspace.extremes.best(end);
    Point other = workspace.extremes.best((end + 1) % workspace.problem.m());
    for (int k = 1; k <= count && other != best; k++) {
      double t = StrictMath.pow(BEYOND, (double) k / count);
      Point point = workspace.evaluate(workspace.space.between(other.x, best.x, t));
      if (workspace.isFeasible(point)
          && goal.value(point.values) < goal.value(best.values) - DISTINCT) {
        workspace.gapFiller.offer(point);
        found = true;
      }
    }
  }

  /** A worse end counts only if it is worse by far more than it could still improve. */
  private void restart(Scalarization goal, Point known) {
    Point start = workspace.evaluate(workspace.space.sample(workspace.random));
    found |=
        workspace
            .descent
            .restart(goal, start, Extremes.ROUGH, (long) (RESTART * workspace.budget.left()))
            .filter(node -> node.feasible)
            .filter(
                node -> {
                  double excess = goal.value(node.point.values) - goal.value(known.values);
                  return excess < -DISTINCT || excess > DISTINCT + 10 * node.point.error;
                })
            .isPresent();
  }

  private Scalarization goal(int end) {
    return workspace.extremes.goal(end, ParetoArchive.SIDE_WEIGHT);
  }
}
