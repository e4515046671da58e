package org.mcondg.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.mcondg.internal.Interrupts;

/**
 * Each target's least squared {@link Shortfall} for two objectives, in O(N log N) if no target
 * dominates another.
 *
 * <p>The square is a sum of convex functions of differences, so between two sorted fronts it forms
 * a Monge matrix: a later target never needs an earlier point. Dominated targets break that order,
 * and go to a {@link PointTree}.
 */
final class PlanarShortfall {
  private PlanarShortfall() {}

  /** Gives a result for each target, in an order of its own. There must be a point. */
  static void least(double[][] points, double[][] targets, DoubleConsumer results) {
    double[][] sorted = targets.clone();
    Arrays.sort(sorted, PointSets::compare);
    List<double[]> falling = new ArrayList<>();
    List<double[]> dominated = new ArrayList<>();
    double lowest = Double.POSITIVE_INFINITY;
    for (double[] target : sorted) {
      (target[1] <= lowest ? falling : dominated).add(target);
      lowest = Math.min(lowest, target[1]);
    }
    double[][] front = Dominance.sharedFront(points);
    solve(front, 0, front.length - 1, falling, results);
    if (!dominated.isEmpty()) {
      new PointTree(front).least(dominated.toArray(double[][]::new), Shortfall::squared, results);
    }
  }

  private static void solve(
      double[][] front, int first, int last, List<double[]> targets, DoubleConsumer results) {
    if (targets.isEmpty()) {
      return;
    }
    Interrupts.check();
    int middle = targets.size() / 2;
    double[] target = targets.get(middle);
    int nearest = first;
    for (int k = first + 1; k <= last; k++) {
      double loss = Shortfall.change(front[nearest][0], front[k][0], target[0]);
      double gain = Shortfall.change(front[k][1], front[nearest][1], target[1]);
      if (gain > loss) {
        nearest = k;
      }
    }
    results.accept(Shortfall.squared(front[nearest], target));
    solve(front, first, nearest, targets.subList(0, middle), results);
    solve(front, nearest, last, targets.subList(middle + 1, targets.size()), results);
  }
}
