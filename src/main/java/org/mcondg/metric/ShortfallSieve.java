package org.mcondg.metric;

import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.mcondg.internal.Interrupts;

/**
 * Each target's least squared {@link Shortfall}, for three objectives. It halves the targets again
 * and again, and drops the points that one rival matches throughout a half's box.
 *
 * <p>That test is exact, so unlike a bound from a {@link PointTree}'s corner it does not weaken
 * with the distance between the sets. Still, the worst case is quadratic.
 */
final class ShortfallSieve {
  private static final int M = 3;
  private static final int LEAF_SIZE = 16;

  // The points lie end to end. Those still in the running come first, up to an offset called end.
  private final double[] points;
  private final double[][] targets;
  private final DoubleConsumer results;
  private final SplittableRandom random = new SplittableRandom(0);

  private ShortfallSieve(double[][] points, double[][] targets, DoubleConsumer results) {
    this.points = new double[points.length * M];
    for (int k = 0; k < points.length; k++) {
      System.arraycopy(points[k], 0, this.points, k * M, M);
    }
    this.targets = targets.clone();
    this.results = results;
  }

  /** Gives a result for each target, in an order of its own. Neither set may be empty. */
  static void least(double[][] points, double[][] targets, DoubleConsumer results) {
    ShortfallSieve sieve = new ShortfallSieve(points, targets, results);
    sieve.solve(0, targets.length, sieve.points.length, 0);
  }

  private void solve(int from, int to, int end, int turn) {
    Interrupts.check();
    double[] low = targets[from].clone();
    double[] high = low.clone();
    for (int t = from; t < to; t++) {
      for (int i = 0; i < M; i++) {
        low[i] = Math.min(low[i], targets[t][i]);
        high[i] = Math.max(high[i], targets[t][i]);
      }
    }
    int kept = sift(end, low, high);
    if (to - from <= LEAF_SIZE) {
      for (int t = from; t < to; t++) {
        results.accept(squared(nearest(kept, targets[t]), targets[t]));
      }
      return;
    }
    // The objectives that vary take turns. Cutting the widest would starve those in small units.
    int axis = turn;
    while (axis < turn + M && low[axis % M] == high[axis % M]) {
      axis++;
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, axis % M);
    solve(from, middle, kept, axis + 1);
    solve(middle, to, kept, axis + 1);
  }

  /** Keeps the point nearest the low corner, and those that beat it somewhere in the box. */
  private int sift(int end, double[] low, double[] high) {
    swap(0, nearest(end, low));
    int kept = M;
    for (int k = M; k < end; k += M) {
      // Each term is monotone in the target, so it is least at one side of the box.
      double change = 0;
      for (int i = 0; i < M; i++) {
        double value = points[k + i];
        change += Shortfall.change(points[i], value, value < points[i] ? low[i] : high[i]);
      }
      // A NaN drops the point, rightly: its square overflows throughout the box.
      if (change < 0) {
        swap(kept, k);
        kept += M;
      }
    }
    return kept;
  }

  private int nearest(int end, double[] target) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < end; k += M) {
      double squared = squared(k, target);
      if (squared < least) {
        least = squared;
        nearest = k;
      }
    }
    return nearest;
  }

  private double squared(int k, double[] target) {
    return Shortfall.term(points[k], target[0])
        + Shortfall.term(points[k + 1], target[1])
        + Shortfall.term(points[k + 2], target[2]);
  }

  private void swap(int a, int b) {
    for (int i = 0; i < M; i++) {
      double value = points[a + i];
      points[a + i] = points[b + i];
      points[b + i] = value;
    }
  }

  /** Hoare's selection: parts the targets from first to last about the one of this rank. */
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
