package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.archive.ObjectiveScaling;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.solve.sqp.Solution;

/**
 * Half-spaces that hold the whole front, if the problem is convex. At a solved point x with weights
 * λ, a convex Lagrangian L is nowhere below L(x) minus the conditional gradient gap of L at x
 * (Jaggi 2013). So no feasible point has λ · F below that.
 */
final class OuterBound {
  /** Rounding is taken to move a value by this share of it. */
  private static final double ROUNDING = 1e-13;

  private final int m;
  private final List<HalfSpace> halfSpaces = new ArrayList<>();

  /** All feasible points have weights · (F − values) ≥ −gap. */
  private static final class HalfSpace {
    final double[] weights;
    final double[] values;
    final double gap;

    HalfSpace(double[] weights, double[] values, double gap) {
      this.weights = weights;
      this.values = values;
      this.gap = gap + ROUNDING * Vectors.absoluteDot(weights, values);
    }

    /** How far a point lies inside, along the diagonal of the scaled objectives. */
    double depth(Point point, ObjectiveScaling scaling) {
      double excess = gap;
      for (int i = 0; i < weights.length; i++) {
        excess += weights[i] * (point.values[i] - values[i]);
      }
      return excess / Vectors.dot(weights, scaling.range);
    }
  }

  OuterBound(int m) {
    this.m = m;
  }

  void add(Solution solved) {
    if (solved.gap < Double.POSITIVE_INFINITY) {
      halfSpaces.add(
          new HalfSpace(Arrays.copyOf(solved.multipliers, m), solved.values, solved.gap));
    }
  }

  /**
   * No point can improve in all scaled objectives by more than this. It is empty if nothing is
   * known, or if a point lies outside a half-space, which shows that the problem is not convex.
   */
  OptionalDouble distance(List<Point> points, ObjectiveScaling scaling) {
    double largest = 0;
    for (Point point : points) {
      double least = Double.POSITIVE_INFINITY;
      for (HalfSpace halfSpace : halfSpaces) {
        least = Math.min(least, halfSpace.depth(point, scaling));
      }
      if (!(least > -1e-8 && least < Double.POSITIVE_INFINITY)) {
        return OptionalDouble.empty();
      }
      largest = Math.max(largest, least);
    }
    return OptionalDouble.of(largest);
  }
}
