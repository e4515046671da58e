package org.mcondg.internal.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.mcondg.region.Box;

/**
 * Predicts where a black box fails, from the nearest recent points on each side. The area ruled out
 * around a failure shrinks as good points come near, so the search can still reach its edge.
 */
final class FailureMap {
  /** A point is ruled out if every good point is this many times farther off than a failed one. */
  private static final double MARGIN = 1.5;

  /** Of each kind. This bounds the time that a prediction takes. */
  private static final int REMEMBERED = 1000;

  private final double[] scales;
  private final Deque<double[]> worked = new ArrayDeque<>();
  private final Deque<double[]> failed = new ArrayDeque<>();

  FailureMap(Box bounds) {
    scales =
        IntStream.range(0, bounds.dimension())
            .mapToDouble(
                j -> SearchSpace.isOpen(bounds, j) || bounds.width(j) == 0 ? 1 : bounds.width(j))
            .toArray();
  }

  void add(double[] x, boolean hasFailed) {
    Deque<double[]> points = hasFailed ? failed : worked;
    points.addFirst(x.clone());
    if (points.size() > REMEMBERED) {
      points.removeLast();
    }
  }

  boolean rulesOut(double[] x) {
    if (failed.isEmpty() || worked.isEmpty()) {
      return false;
    }
    double nearest = failed.stream().mapToDouble(y -> squaredDistance(x, y)).min().orElseThrow();
    return worked.stream().allMatch(y -> squaredDistance(x, y) > MARGIN * MARGIN * nearest);
  }

  private double squaredDistance(double[] x, double[] y) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      double gap = (x[j] - y[j]) / scales[j];
      sum += gap * gap;
    }
    return sum;
  }
}
