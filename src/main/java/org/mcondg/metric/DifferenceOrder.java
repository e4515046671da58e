package org.mcondg.metric;

import java.util.Arrays;
import org.mcondg.internal.Interrupts;

/**
 * Orders points by the exact difference of two objectives. The rounded difference would lose an
 * objective that is far smaller than the other.
 */
final class DifferenceOrder {
  private DifferenceOrder() {}

  /** The rows' indices by rising objective i less objective j. Ties keep their order. */
  static int[] rising(double[][] rows, int i, int j) {
    Interrupts.check();
    Sum[] sums = new Sum[rows.length];
    Arrays.setAll(sums, k -> Sum.of(k, rows[k][i], -rows[k][j]));
    Arrays.sort(sums);
    return Arrays.stream(sums).mapToInt(Sum::row).toArray();
  }

  /**
   * A sum as high + low exactly, or half of it if it overflows, on the side that the sign gives.
   */
  private record Sum(int row, int overflow, double high, double low) implements Comparable<Sum> {
    static Sum of(int row, double a, double b) {
      double high = a + b;
      if (Double.isInfinite(high)) {
        Sum half = of(row, a / 2, b / 2);
        return new Sum(row, high > 0 ? 1 : -1, half.high, half.low);
      }
      // Dekker's two-sum.
      return new Sum(row, 0, high, Math.abs(a) > Math.abs(b) ? b - (high - a) : a - (high - b));
    }

    @Override
    public int compareTo(Sum that) {
      if (overflow != that.overflow) {
        return overflow - that.overflow;
      }
      return (int) Math.signum(high != that.high ? high - that.high : low - that.low);
    }
  }
}
