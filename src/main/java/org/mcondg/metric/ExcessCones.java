package org.mcondg.metric;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.mcondg.internal.Interrupts;

/**
 * For each target r, the least maxᵢ (aᵢ − rᵢ) of any point a, as the additive ε uses it. It takes
 * O(N log N), and serves two or three objectives.
 *
 * <p>A point exceeds the target most in objective i when aᵢ − aⱼ ≥ rᵢ − rⱼ for each other j. Those
 * points form a cone, of which only the least aᵢ matters. With three objectives a cone has two
 * conditions: a sweep meets one, and a Fenwick tree the other.
 */
final class ExcessCones {
  private ExcessCones() {}

  /** Gives a result for each target. */
  static void least(double[][] points, double[][] targets, DoubleConsumer results) {
    // The targets come first, so a row's index tells which kind it is.
    double[][] rows =
        Stream.concat(Arrays.stream(targets), Arrays.stream(points)).toArray(double[][]::new);
    int m = rows[0].length;
    // Opposite orders share their ties out, so each point is in just one of a target's cones.
    int[][][] orders = new int[m][m][];
    for (int i = 0; i < m; i++) {
      for (int j = i + 1; j < m; j++) {
        orders[j][i] = DifferenceOrder.rising(rows, i, j);
        orders[i][j] = reversed(orders[j][i]);
      }
    }
    double[] least = new double[targets.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int i = 0; i < m; i++) {
      sweep(rows, i, orders[i][(i + 1) % m], orders[i][(i + m - 1) % m], least);
    }
    Arrays.stream(least).forEach(results);
  }

  /**
   * Lowers each target's excess to that, in objective i, of the points before it in both orders.
   */
  private static void sweep(double[][] rows, int i, int[] one, int[] other, double[] least) {
    Interrupts.check();
    int[] place = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      place[other[k]] = k + 1;
    }
    double[] fenwick = new double[rows.length + 1];
    Arrays.fill(fenwick, Double.POSITIVE_INFINITY);
    for (int row : one) {
      double value = rows[row][i];
      if (row < least.length) {
        for (int k = place[row]; k > 0; k -= k & -k) {
          least[row] = Math.min(least[row], fenwick[k] - value);
        }
      } else {
        for (int k = place[row]; k < fenwick.length && value < fenwick[k]; k += k & -k) {
          fenwick[k] = value;
        }
      }
    }
  }

  private static int[] reversed(int[] order) {
    int[] reversed = new int[order.length];
    Arrays.setAll(reversed, k -> order[order.length - 1 - k]);
    return reversed;
  }
}
