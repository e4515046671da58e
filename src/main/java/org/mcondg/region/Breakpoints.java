package org.mcondg.region;

/**
 * The ratio test that flips many bounds at once, as a weighted quickselect in expected linear time.
 * With two objectives it is a weighted median, and one call solves the subproblem.
 *
 * <p>Which side of a split a ratio falls on cannot be predicted, so the loops do not branch on it:
 * sets of variables are bit masks, and ratios, being positive, are compared by their bits.
 */
final class Breakpoints {
  /**
   * The search looks first this many times as far as the last pivot's gain in cost would take it.
   */
  private static final double REACH = 3;

  private double lastGain;
  private final long[] ratio;
  private final double[] weight;

  /** The variables that may still be the answer, and those of them before the current split. */
  private final long[] open;

  private final long[] before;

  /** The variables whose breakpoints lie before the one selected. */
  final long[] passed;

  Breakpoints(int variables) {
    int words = (variables + 63) / 64;
    ratio = new long[variables];
    weight = new double[variables];
    open = new long[words];
    before = new long[words];
    passed = new long[words];
  }

  /**
   * The variable to enter: the first, by ratio, at which those whose move repairs the row add up to
   * the need; −1 if they never do. Most lie far beyond it, so the search starts with those that
   * promise no more than a few times the last gain.
   */
  int longStep(double[] row, double sign, double[] room, double[] cost, double need) {
    int entering = -1;
    if (lastGain > 0) {
      double limit = sign * REACH * lastGain / need;
      for (int j = 0; j < row.length; j++) {
        weight[j] = limit * row[j] * room[j] - Math.abs(cost[j] * room[j]);
      }
      collect(row, sign, room, cost);
      entering = select(need);
    }
    if (entering < 0) {
      collectAll(row, sign, room, cost);
      entering = select(need);
    }
    lastGain = entering < 0 ? 0 : Double.longBitsToDouble(ratio[entering]) * need;
    return entering;
  }

  void forget() {
    lastGain = 0;
  }

  private void collectAll(double[] row, double sign, double[] room, double[] cost) {
    for (int j = 0; j < row.length; j++) {
      weight[j] = sign * row[j] * room[j];
    }
    collect(row, sign, room, cost);
  }

  /** Opens each variable that has a positive entry in {@link #weight}. */
  private void collect(double[] row, double sign, double[] room, double[] cost) {
    for (int word = 0; word < open.length; word++) {
      long found = 0;
      for (int j = Math.min(row.length, 64 * word + 64) - 1; j >= 64 * word; j--) {
        found = 2 * found + (Double.doubleToRawLongBits(0 - weight[j]) >>> 63); // 0 − 0 is +0
      }
      open[word] = found;
      passed[word] = 0;
      for (; found != 0; found &= found - 1) {
        int j = first(word, found);
        long bits = Double.doubleToRawLongBits(sign * cost[j] / row[j]);
        ratio[j] = bits & ~(bits >> 63); // a reduced cost that rounding left negative counts as 0
        weight[j] = Math.abs(row[j] * room[j]);
      }
    }
  }

  private int select(double need) {
    int random = 0;
    while (true) {
      int one = openNear(random += 0x9E3779B9);
      if (one < 0) {
        return -1;
      }
      int other = openNear(random += 0x9E3779B9);
      int split = ratio[one] < ratio[other] ? one : other; // the answer tends to come early
      double earlier = weighBefore(split);
      if (earlier >= need) {
        System.arraycopy(before, 0, open, 0, open.length);
        continue;
      }
      for (int word = 0; word < open.length; word++) {
        passed[word] |= before[word];
        open[word] ^= before[word];
      }
      need -= earlier + weight[split];
      if (need <= 0) {
        return split;
      }
      passed[split >> 6] |= 1L << split;
      open[split >> 6] ^= 1L << split;
    }
  }

  /** Bland's choice: the lowest variable of least ratio, with none passed; −1 if there is none. */
  int shortStep(double[] row, double sign, double[] room, double[] cost, double leastWeight) {
    collectAll(row, sign, room, cost);
    int best = -1;
    for (int word = 0; word < open.length; word++) {
      for (long rest = open[word]; rest != 0; rest &= rest - 1) {
        int j = first(word, rest);
        best = weight[j] > leastWeight && (best < 0 || ratio[j] < ratio[best]) ? j : best;
      }
    }
    return best;
  }

  /** The lowest variable in a word of a mask. */
  static int first(int word, long bits) {
    return 64 * word + Long.numberOfTrailingZeros(bits);
  }

  /** The first open variable from a random place on, going round; −1 if there is none. */
  private int openNear(int random) {
    int place = (int) ((Integer.toUnsignedLong(random) * ratio.length) >>> 32);
    int word = place >> 6;
    long bits = open[word] & (-1L << place);
    for (int seen = 0; bits == 0 && seen < open.length; seen++) {
      word = word + 1 == open.length ? 0 : word + 1;
      bits = open[word];
    }
    return bits == 0 ? -1 : first(word, bits);
  }

  /** Marks and weighs the open variables that precede the split, by ratio and then by index. */
  private double weighBefore(int split) {
    long limit = ratio[split];
    double sum = 0;
    for (int word = 0; word < open.length; word++) {
      long marked = 0;
      for (long rest = open[word]; rest != 0; rest &= rest - 1) {
        int j = first(word, rest);
        long precedes = (ratio[j] - limit + ((j - split) >> 31)) >> 63;
        marked |= rest & -rest & precedes;
        sum += Double.longBitsToDouble(Double.doubleToRawLongBits(weight[j]) & precedes);
      }
      before[word] = marked;
    }
    return sum;
  }
}
