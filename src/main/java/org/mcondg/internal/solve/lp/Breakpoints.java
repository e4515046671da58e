package org.mcondg.internal.solve.lp;

/**
 * The breakpoints of a ratio test, in a four-way tournament tree that yields the least ratio first.
 * Filling it takes linear time, and each removal takes logarithmic time.
 *
 * <p>The comparisons are unpredictable, so they are made without branches. An entry holds the bits
 * of the inverse ratio, which sort as the number does, with the variable's index in the lowest few.
 * Ratios that differ only in those bits, by about 10⁻¹⁶ times the number of variables, count as
 * equal.
 */
final class Breakpoints {
  /**
   * The inverse of each ratio, or 0 for a variable that was removed, or whose move would increase
   * the violation.
   */
  private final double[] inverseRatios;

  /** A heap: the winner among entries 4k + 1 to 4k + 4 is entry k. */
  private final long[] winners;

  /** Where the winners of the first round, among four variables each, begin. */
  private final int firstRound;

  private final long indexBits;

  /** The signed factor by which the last step scaled each change of the row. */
  private double unit;

  /** The first {@link #passedCount} are the variables that the last step passed. */
  final int[] passed;

  int passedCount;

  Breakpoints(int variables) {
    int groups = (variables + 3) / 4;
    int width = 1;
    while (width < groups) {
      width *= 4;
    }
    inverseRatios = new double[4 * groups];
    firstRound = width / 3;
    winners = new long[firstRound + width];
    indexBits = 4L * width - 1;
    passed = new int[variables];
  }

  /**
   * The bound-flipping ratio test. It passes variables in order of their ratios, until flipping
   * them to their other bounds would change the row by the amount needed. Among moves that cost
   * nothing the largest comes first, since small pivots lose digits.
   *
   * @param sign the direction in which the row's value must change
   * @param travel each variable's signed distance to its other bound
   * @param size a bound on the change that any one flip makes to the row
   * @return the entering variable, or −1 if all flips together fall short
   */
  int longStep(
      double[] row, double sign, double[] travel, double[] cost, double size, double need) {
    fill(row, sign, travel, cost, size);
    for (int j = nearest(); j >= 0; j = nearest()) {
      need -= Math.abs(row[j] * travel[j]);
      if (need <= 0) {
        return j;
      }
      passed[passedCount++] = j;
      remove(j);
    }
    return -1;
  }

  /**
   * Harris's ratio test (1973): the largest pivot among the remaining variables whose ratio could
   * be the least, given this rounding error in the cost of each move.
   */
  int harrisChoice(int nearest, double[] row, double[] travel, double[] cost, double costError) {
    double least = 0;
    for (int j = 0; j < row.length; j++) {
      if (inverseRatios[j] > 0) {
        least =
            Math.max(
                least, inverseRatio(row[j] * travel[j] * unit, cost[j] * travel[j], costError));
      }
    }
    int best = nearest;
    for (int j = 0; j < row.length; j++) {
      if (inverseRatios[j] > least
          && Math.abs(row[j] * travel[j]) > Math.abs(row[best] * travel[best])) {
        best = j;
      }
    }
    return best;
  }

  /** Twice the row's change per unit of cost, or 0 if the change has the wrong sign. */
  private static double inverseRatio(double change, double cost, double costError) {
    return (change + Math.abs(change)) / (Math.abs(cost) + costError);
  }

  private void fill(double[] row, double sign, double[] travel, double[] cost, double size) {
    passedCount = 0;
    unit = sign / (1 + 16 * size); // so that no inverse ratio overflows
    for (int j = 0; j < row.length; j++) {
      inverseRatios[j] =
          inverseRatio(row[j] * travel[j] * unit, cost[j] * travel[j], Double.MIN_NORMAL);
    }
    for (int j = 0; j < inverseRatios.length; j += 4) {
      winners[firstRound + (j >> 2)] = bestOfGroup(j);
    }
    for (int k = firstRound - 1; k >= 0; k--) {
      winners[k] = bestBelow(k);
    }
  }

  /** The variable with the least ratio, or −1 if none is left. */
  private int nearest() {
    return winners[0] > indexBits ? (int) (winners[0] & indexBits) : -1;
  }

  private void remove(int j) {
    inverseRatios[j] = 0;
    int k = firstRound + (j >> 2);
    winners[k] = bestOfGroup(j & -4);
    while (k > 0) {
      k = (k - 1) >> 2;
      winners[k] = bestBelow(k);
    }
  }

  private long bestOfGroup(int j) {
    return j + max(max(entry(j), entry(j + 1) + 1), max(entry(j + 2) + 2, entry(j + 3) + 3));
  }

  private long bestBelow(int k) {
    return max(
        max(winners[4 * k + 1], winners[4 * k + 2]), max(winners[4 * k + 3], winners[4 * k + 4]));
  }

  private long entry(int j) {
    return Double.doubleToRawLongBits(inverseRatios[j]) & ~indexBits;
  }

  private static long max(long a, long b) {
    long lead = a - b;
    return b + (lead & ~(lead >> 63));
  }
}
