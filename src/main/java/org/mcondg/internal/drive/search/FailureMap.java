package org.mcondg.internal.drive.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Predicts where a black box fails, from the nearest recent points on each side. The area ruled out
 * around a failure shrinks as good points come near, so the search can still reach its edge.
 */
final class FailureMap {
  /** A point is ruled out if every good point is this many times farther off than a failed one. */
  private static final double MARGIN = 3;

  /** Of each kind. This bounds the time that a prediction takes. */
  private static final int REMEMBERED = 1000;

  // Distances are in units of the range that each variable has had, since bounds may be open.
  private final double[] least;
  private final double[] most;

  private final Deque<double[]> worked = new ArrayDeque<>();
  private final Deque<double[]> failed = new ArrayDeque<>();

  FailureMap(int n) {
    least = new double[n];
    most = new double[n];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
  }

  void add(double[] x, boolean hasFailed) {
    Arrays.setAll(least, j -> Math.min(least[j], x[j]));
    Arrays.setAll(most, j -> Math.max(most[j], x[j]));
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
      double gap = most[j] > least[j] ? (x[j] - y[j]) / (most[j] - least[j]) : 0;
      sum += gap * gap;
    }
    return sum;
  }
}
