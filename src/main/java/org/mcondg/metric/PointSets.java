package org.mcondg.metric;

import java.util.Arrays;
import java.util.List;

/** Checks, orders and compares points in objective space. */
final class PointSets {
  private PointSets() {}

  /** Refuses a set unless its points are finite and equally long. */
  static void check(String set, double[][] points) {
    if (points.length > 0) {
      check(set, points, points[0].length);
    }
  }

  /** Refuses a set unless each point has m finite values. */
  static void check(String set, double[][] points, int m) {
    if (m == 0) {
      throw new IllegalArgumentException("A point needs at least one objective.");
    }
    for (int k = 0; k < points.length; k++) {
      if (points[k].length != m) {
        throw new IllegalArgumentException(
            "Point "
                + (k + 1)
                + " of "
                + set
                + " has "
                + points[k].length
                + " objectives, not "
                + m
                + ". Give every point the same objectives.");
      }
      for (int i = 0; i < m; i++) {
        if (!Double.isFinite(points[k][i])) {
          throw new IllegalArgumentException(
              "Objective "
                  + (i + 1)
                  + " of point "
                  + (k + 1)
                  + " of "
                  + set
                  + " is "
                  + points[k][i]
                  + ". Leave out points that are not finite.");
        }
      }
    }
  }

  /** The points of all methods, checked, in one set that shares their rows. */
  static double[][] pool(List<double[][]> sets) {
    double[][] pool = sets.stream().flatMap(Arrays::stream).toArray(double[][]::new);
    for (int s = 0; s < sets.size() && pool.length > 0; s++) {
      check("set " + (s + 1), sets.get(s), pool[0].length);
    }
    return pool;
  }

  /** The lexicographic order, in which −0 equals 0. No point dominates an earlier one. */
  static int compare(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] != b[i]) {
        return a[i] < b[i] ? -1 : 1;
      }
    }
    return 0;
  }

  /** Each point once, in lexicographic order; the rows are shared. */
  static double[][] distinct(double[][] points) {
    double[][] sorted = points.clone();
    Arrays.sort(sorted, PointSets::compare);
    int count = 0;
    for (double[] point : sorted) {
      if (count == 0 || compare(sorted[count - 1], point) != 0) {
        sorted[count++] = point;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** Whether a is at most b in every objective of b. */
  static boolean covers(double[] a, double[] b) {
    for (int i = 0; i < b.length; i++) {
      if (a[i] > b[i]) {
        return false;
      }
    }
    return true;
  }

  static boolean dominates(double[] a, double[] b) {
    return covers(a, b) && compare(a, b) != 0;
  }
}
