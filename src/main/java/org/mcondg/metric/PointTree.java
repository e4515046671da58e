package org.mcondg.metric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Interrupts;

/**
 * A k-d tree over a nonempty set. Each node knows the least value of each objective below it, a
 * corner that is at least as good as any of its points, so a search can pass over most nodes.
 */
final class PointTree {
  private static final int LEAF_SIZE = 8;

  private final double[][] points;
  private final int from;
  private final int to;
  private final double[] corner;
  private @Nullable PointTree low;
  private @Nullable PointTree high;

  PointTree(double[][] points) {
    this(points.clone(), 0, points.length);
  }

  private PointTree(double[][] points, int from, int to) {
    this.points = points;
    this.from = from;
    this.to = to;
    corner = points[from].clone();
    double[] worst = corner.clone();
    for (int k = from; k < to; k++) {
      for (int i = 0; i < corner.length; i++) {
        corner[i] = Math.min(corner[i], points[k][i]);
        worst[i] = Math.max(worst[i], points[k][i]);
      }
    }
    if (to - from > LEAF_SIZE) {
      Interrupts.check();
      int axis = widest(corner, worst);
      Arrays.sort(points, from, to, Comparator.comparingDouble(point -> point[axis]));
      int middle = (from + to) >>> 1;
      low = new PointTree(points, from, middle);
      high = new PointTree(points, middle, to);
    }
  }

  private static int widest(double[] best, double[] worst) {
    int axis = 0;
    for (int i = 1; i < best.length; i++) {
      if (worst[i] - best[i] > worst[axis] - best[axis]) {
        axis = i;
      }
    }
    return axis;
  }

  /** Whether any point dominates this one. */
  boolean dominates(double[] point) {
    if (!PointSets.dominates(corner, point)) {
      return false;
    }
    if (low != null && high != null) {
      return low.dominates(point) || high.dominates(point);
    }
    for (int k = from; k < to; k++) {
      if (PointSets.dominates(points[k], point)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The least cost of any point, for a cost that never falls when an objective rises. The search
   * stops at the first cost that is at most {@code enough}.
   */
  double least(ToDoubleFunction<double[]> cost, double enough) {
    Interrupts.check();
    return least(cost, enough, Double.POSITIVE_INFINITY);
  }

  private double least(ToDoubleFunction<double[]> cost, double enough, double known) {
    double best = known;
    if (low == null || high == null) {
      for (int k = from; k < to; k++) {
        best = Math.min(best, cost.applyAsDouble(points[k]));
      }
      return best;
    }
    double lowBound = cost.applyAsDouble(low.corner);
    double highBound = cost.applyAsDouble(high.corner);
    if (Math.min(lowBound, highBound) < best) {
      best = (lowBound <= highBound ? low : high).least(cost, enough, best);
    }
    if (Math.max(lowBound, highBound) < best && best > enough) {
      best = (lowBound <= highBound ? high : low).least(cost, enough, best);
    }
    return best;
  }
}
