package org.mcondg.internal.lp;

/**
 * The breakpoints of a ratio test, handed out nearest first by a tournament among fours. Filling it
 * takes linear time, and each one taken logarithmic time.
 *
 * <p>Who wins a match cannot be predicted, so nothing branches on it. An entry is the bits of the
 * inverse ratio, which order as it does, with the variable's number in the last few. Ratios that
 * differ only there, by about 10⁻¹⁶ times the number of variables, count as equal.
 */
final class Breakpoints {
  /** The inverse of each ratio, or 0 for a variable that is taken or whose move would not help. */
  private final double[] nearness;

  /** A heap: the winner among entries 4k + 1 to 4k + 4 is entry k. */
  private final long[] winners;

  /** Where the winners of the first round, among four variables each, begin. */
  private final int firstRound;

  private final long numberBits;

  /** What the last step multiplied each help by, with its sign. */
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
    nearness = new double[4 * groups];
    firstRound = width / 3;
    winners = new long[firstRound + width];
    numberBits = 4L * width - 1;
    passed = new int[variables];
  }

  /**
   * The variable to enter: the first, by ratio, at which those whose move through their room
   * changes the row with this sign add up to the need; −1 if they never do.
   *
   * <p>Among moves that cost nothing the largest comes first, as small pivots lose digits. That
   * holds for moves that change the row by no more than the size.
   */
  int longStep(double[] row, double sign, double[] room, double[] cost, double size, double need) {
    fill(row, sign, room, cost, size);
    for (int j = nearest(); j >= 0; j = nearest()) {
      need -= Math.abs(row[j] * room[j]);
      if (need <= 0) {
        return j;
      }
      passed[passedCount++] = j;
      remove(j);
    }
    return -1;
  }

  /**
   * Harris's choice (1973), in place of the long step's: the variable that helps most among those
   * left whose ratio may be the least, if the cost of each move is off by this doubt.
   */
  int firmest(int nearest, double[] row, double[] room, double[] cost, double doubt) {
    double least = 0;
    for (int j = 0; j < row.length; j++) {
      if (nearness[j] > 0) {
        least = Math.max(least, nearness(row[j] * room[j] * unit, cost[j] * room[j], doubt));
      }
    }
    int best = nearest;
    for (int j = 0; j < row.length; j++) {
      if (nearness[j] > least && Math.abs(row[j] * room[j]) > Math.abs(row[best] * room[best])) {
        best = j;
      }
    }
    return best;
  }

  /** Twice the help over the cost, or 0 if the help is negative. */
  private static double nearness(double help, double cost, double doubt) {
    return (help + Math.abs(help)) / (Math.abs(cost) + doubt);
  }

  private void fill(double[] row, double sign, double[] room, double[] cost, double size) {
    passedCount = 0;
    unit = sign / (1 + 16 * size); // so that no nearness overflows
    for (int j = 0; j < row.length; j++) {
      nearness[j] = nearness(row[j] * room[j] * unit, cost[j] * room[j], Double.MIN_NORMAL);
    }
    for (int j = 0; j < nearness.length; j += 4) {
      winners[firstRound + (j >> 2)] = bestOfGroup(j);
    }
    for (int k = firstRound - 1; k >= 0; k--) {
      winners[k] = bestBelow(k);
    }
  }

  /** The variable with the least ratio, or −1 if none is left. */
  private int nearest() {
    return winners[0] > numberBits ? (int) (winners[0] & numberBits) : -1;
  }

  private void remove(int j) {
    nearness[j] = 0;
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
    return Double.doubleToRawLongBits(nearness[j]) & ~numberBits;
  }

  private static long max(long a, long b) {
    long lead = a - b;
    return b + (lead & ~(lead >> 63));
  }
}
