package org.mcondg.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mcondg.internal.archive.GapFiller;
import org.mcondg.internal.archive.Point;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/** Evaluates points within the budget, and offers each feasible one to the archive. */
final class BudgetedEvaluator {
  /** A linear constraint holds to this share of its terms. */
  private static final double OF_TERMS = 1e-10;

  /** A variable near 0 counts in those terms as this share of its scale. */
  private static final double LEAST_SIZE = 1e-2;

  final Functions functions;
  private final Region region;
  private final GapFiller archive;

  // A polytope's tolerance grows with its bounds, so where those are open its rows are checked
  // here.
  private double[][] equalities = {};
  private double[][] inequalities = {};
  private double[] scales;

  BudgetedEvaluator(Problem problem, Functions functions, GapFiller archive) {
    this.functions = functions;
    this.archive = archive;
    region = problem.region();
    Box bounds = region.bounds();
    scales =
        IntStream.range(0, problem.n()).mapToDouble(j -> Math.min(1, bounds.width(j))).toArray();
    if (region instanceof Polytope polytope
        && IntStream.range(0, problem.n()).anyMatch(j -> SearchSpace.isOpen(bounds, j))) {
      equalities = polytope.equalities();
      inequalities = polytope.inequalities();
    }
  }

  /** Takes the scales of the variables once they are known, and sees later changes to them. */
  void follow(double[] scales) {
    this.scales = scales;
  }

  private boolean contains(double[] x) {
    return region.contains(x) && holds(equalities, x, true) && holds(inequalities, x, false);
  }

  private boolean holds(double[][] rows, double[] x, boolean equality) {
    for (double[] row : rows) {
      double excess = -row[x.length];
      double terms = Math.abs(excess);
      for (int j = 0; j < x.length; j++) {
        excess += row[j] * x[j];
        terms += Math.abs(row[j]) * (Math.abs(x[j]) + LEAST_SIZE * scales[j]);
      }
      if ((equality ? Math.abs(excess) : excess) > OF_TERMS * terms) {
        return false;
      }
    }
    return true;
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
