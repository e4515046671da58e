package org.mcondg.internal.search;

import java.util.Arrays;
import org.mcondg.internal.archive.GapFiller;
import org.mcondg.internal.archive.Point;
import org.mcondg.problem.Problem;
import org.mcondg.region.Region;

/** Evaluates points within the budget, and offers each feasible one to the archive. */
final class BudgetedEvaluator {
  final Functions functions;
  private final Region region;
  private final GapFiller archive;

  BudgetedEvaluator(Problem problem, Functions functions, GapFiller archive) {
    this.functions = functions;
    this.archive = archive;
    region = problem.region();
  }

  /** Takes ownership of x. A point outside the region is not evaluated, and has no values. */
  Point evaluate(double[] x) {
    if (region.contains(x)) {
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
