package org.mcondg.metric;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.mcondg.internal.base.Interrupts;

/**
 * For each target r, the distance of IGD+ to the nearest point a: the length of max(a − r, 0).
 *
 * <p>It splits the targets in half recursively. In the bounding box of each half, it discards the
 * points that are nowhere nearer than one chosen point. That test is exact, so unlike the bounds of
 * a k-d tree it stays sharp when the two sets lie far apart. The worst case is quadratic.
 */
final class NearestPoints {
  private static final int LEAF_SIZE = 16;

  private final int m;

  /** The points, end to end. The candidates for the current targets come first. */
  private final double[] points;

  private final double[][] targets;
  private final DoubleStream.Builder distances = DoubleStream.builder();
  private final SplittableRandom random = new SplittableRandom(0);

  private NearestPoints(double[][] points, double[][] targets) {
    m = points[0].length;
    this.points = new double[points.length * m];
    for (int k = 0; k < points.length; k++) {
      System.arraycopy(points[k], 0, this.points, k * m, m);
    }
    this.targets = targets.clone();
  }

  /** One distance for each target, in no particular order. Neither set may be empty. */
  static DoubleStream distances(double[][] points, double[][] targets) {
    NearestPoints search = new NearestPoints(points, targets);
    search.solve(0, targets.length, search.points.length, 0);
    return search.distances.build();
  }

  /** Solves a range of the targets, whose candidates lie before the offset {@code end}. */
  private void solve(int from, int to, int end, int nextAxis) {
    Interrupts.check();
    double[] low = targets[from].clone();
    double[] high = low.clone();
    for (int t = from; t < to; t++) {
      for (int i = 0; i < m; i++) {
        low[i] = Math.min(low[i], targets[t][i]);
        high[i] = Math.max(high[i], targets[t][i]);
      }
    }
    int kept = prune(end, low, high);
    if (to - from <= LEAF_SIZE) {
      for (int t = from; t < to; t++) {
        distances.add(Math.sqrt(squaredDistance(nearest(kept, targets[t]), targets[t])));
      }
      return;
    }
    // Cycle through the objectives that vary. Always splitting the widest would ignore those that
    // are measured in small units.
    int axis = nextAxis;
    while (axis < nextAxis + m && low[axis % m] == high[axis % m]) {
      axis++;
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, axis % m);
    solve(from, middle, kept, axis + 1);
    solve(middle, to, kept, axis + 1);
  }

  /**
   * Keeps the point nearest to the box's low corner, and those that are nearer than it somewhere in
   * the box. Returns the offset at which they end.
   */
  private int prune(int end, double[] low, double[] high) {
    swap(0, nearest(end, low));
    int kept = m;
    for (int k = m; k < end; k += m) {
      // Each term of the difference is monotone in the target, so it is least at a side of the box.
      double difference = 0;
      for (int i = 0; i < m; i++) {
        double value = points[k + i];
        difference += growth(points[i], value, value < points[i] ? low[i] : high[i]);
      }
      // A NaN discards the point, rightly: its squared distance overflows throughout the box.
      if (difference < 0) {
        swap(kept, k);
        kept += m;
      }
    }
    return kept;
  }

  /**
   * How much max(value − target, 0)² grows from one value to another. It is factored, so that a
   * large distance that both share does not hide a small difference.
   */
  private static double growth(double from, double to, double target) {
    double before = Math.max(from, target);
    double after = Math.max(to, target);
    return (after - before) * ((after - target) + (before - target));
  }

  private int nearest(int end, double[] target) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < end; k += m) {
      double squared = squaredDistance(k, target);
      if (squared < least) {
        least = squared;
        nearest = k;
      }
    }
    return nearest;
  }

  private double squaredDistance(int k, double[] target) {
    double sum = 0;
    for (int i = 0; i < m; i++) {
      double excess = Math.max(0, points[k + i] - target[i]);
      sum += excess * excess;
    }
    return sum;
  }

  private void swap(int a, int b) {
    for (int i = 0; i < m; i++) {
      double value = points[a + i];
      points[a + i] = points[b + i];
      points[b + i] = value;
    }
  }

  /** Hoare's selection: partitions the targets from first to last around the given rank. */
  private void select(int first, int last, int rank, int axis) {
    while (first < last) {
      double pivot = targets[random.nextInt(first, last + 1)][axis];
      int left = first;
      int right = last;
      while (left <= right) {
        while (targets[left][axis] < pivot) {
          left++;
        }
        while (targets[right][axis] > pivot) {
          right--;
        }
        if (left <= right) {
          double[] target = targets[left];
          targets[left++] = targets[right];
          targets[right--] = target;
        }
      }
      first = right < rank ? left : first;
      last = rank < left ? right : last;
    }
  }
}
