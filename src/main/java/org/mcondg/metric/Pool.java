package org.mcondg.metric;

import java.util.Arrays;
import java.util.List;

/** The points of all methods together, and how many of each method's are nondominated there. */
final class Pool {
  final double[][] points;
  final double[][] front;
  final int[] survivors;

  Pool(List<double[][]> sets, double[] tolerance) {
    points = PointSets.pool(sets);
    int[] kept = Dominance.nondominated(points, tolerance);
    front = Arrays.stream(kept).mapToObj(k -> points[k]).toArray(double[][]::new);
    survivors = new int[sets.size()];
    int next = 0;
    int end = 0;
    for (int s = 0; s < survivors.length; s++) {
      end += sets.get(s).length;
      for (; next < kept.length && kept[next] < end; next++) {
        survivors[s]++;
      }
    }
  }
}
