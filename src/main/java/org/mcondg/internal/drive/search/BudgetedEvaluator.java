package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.drive.archive.GapFiller;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.solve.sqp.LinearRows;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/** Evaluates points within the budget, and offers each feasible one to the archive. */
final class BudgetedEvaluator {
  final Functions functions;
  private final Region region;
  private final GapFiller archive;

  private final @Nullable LinearRows rows;
  private double[] scales;

  BudgetedEvaluator(Problem problem, Functions functions, GapFiller archive) {
    this.functions = functions;
    this.archive = archive;
    region = problem.region();
    Box bounds = region.bounds();
    scales =
        IntStream.range(0, problem.n()).mapToDouble(j -> Math.min(1, bounds.width(j))).toArray();
    rows =
        region instanceof Polytope polytope
                && IntStream.range(0, problem.n()).anyMatch(j -> SearchSpace.isOpen(bounds, j))
            ? new LinearRows(polytope)
            : null;
  }

  /** Takes the scales of the variables once they are known, and sees later changes to them. */
  void follow(double[] scales) {
    this.scales = scales;
  }

  private boolean contains(double[] x) {
    return region.contains(x) && (rows == null || rows.holdAt(x, scales));
  }

  /** Takes ownership of x. A point outside the region is not evaluated, and has no values. */
  Point evaluate(double[] x) {
    if (contains(x)) {
      return new Point(x, functions.values(x), functions.m);
    }
    double[] undefined = new double[functions.size];
    Arrays.fill(undefined, Double.NaN);
    return new Point(x, undefined, functions.m);
  }

  Point evaluateAndOffer(double[] x) {
    Point point = evaluate(x);
    if (isFeasible(point)) {
      offer(point);
    }
    return point;
  }

  boolean isFeasible(Point point) {
    return point.isDefined() && functions.holds(point.values);
  }

  void offer(Point feasible) {
    archive.offer(feasible);
  }
}
