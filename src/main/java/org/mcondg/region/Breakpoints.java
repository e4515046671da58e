package org.mcondg.region;

/**
 * The ratio test that flips many bounds at once (Maros 2003), as a weighted selection in expected
 * linear time. With two objectives it is a weighted median, and one call solves the subproblem.
 */
final class Breakpoints {
  private final int[] variable;

  /** Ratios are not negative, so their bits compare as they do, and without a branch. */
  private final long[] ratio;

  private final double[] weight;
  private int count;

  /** The variables whose breakpoints lie before the one selected. */
  final int[] passed;

  int passedCount;

  Breakpoints(int capacity) {
    variable = new int[capacity];
    ratio = new long[capacity];
    weight = new double[capacity];
    passed = new int[capacity];
  }

  /** Finds the variables whose move away from their bound repairs the leaving variable. */
  void collect(double[] alpha, double[] side, double[] reduced, double[] span) {
    int found = 0;
    for (int j = 0; j < alpha.length; j++) {
      variable[found] = j;
      // Adding 0 turns −0 into +0, so the sign bit is set by negative numbers alone.
      found += (int) (Double.doubleToRawLongBits(alpha[j] * side[j] + 0.0) >>> 63);
    }
    for (int k = 0; k < found; k++) {
      int j = variable[k];
      double rate = Math.abs(alpha[j]);
      long bits = Double.doubleToRawLongBits(reduced[j] * side[j] / rate);
      ratio[k] = bits & ~(bits >> 63); // a reduced cost that rounding left negative counts as 0
      weight[k] = rate * span[j];
    }
    count = found;
    passedCount = 0;
  }

  /** The first variable, by ratio, at which the weights add up to the need; −1 if they never do. */
  int select(double need) {
    while (count > 0) {
      // The answer tends to come early, so split low.
      long split = Math.min(ratio[count / 4], Math.min(ratio[count / 2], ratio[3 * count / 4]));
      double below = 0;
      for (int k = 0; k < count; k++) {
        long mask = (ratio[k] - split) >> 63;
        below += Double.longBitsToDouble(Double.doubleToRawLongBits(weight[k]) & mask);
      }
      if (below >= need) {
        keepBelow(split);
        continue;
      }
      need -= below;
      for (int k = 0; k < count; k++) {
        if (ratio[k] == split && weight[k] >= need) {
          passBelow(split);
          return variable[k];
        } else if (ratio[k] == split) {
          need -= weight[k];
          passed[passedCount++] = variable[k];
        }
      }
      passBelow(split);
      keepAbove(split);
    }
    return -1;
  }

  /** Bland's choice: the lowest variable of least ratio, with none passed; −1 if there is none. */
  int selectFirst(double leastWeight) {
    int best = -1;
    for (int k = 0; k < count; k++) {
      if (weight[k] > leastWeight && (best < 0 || ratio[k] < ratio[best])) {
        best = k;
      }
    }
    return best < 0 ? -1 : variable[best];
  }

  private void passBelow(long split) {
    int next = passedCount;
    for (int k = 0; k < count; k++) {
      passed[next] = variable[k];
      next += (int) ((ratio[k] - split) >>> 63);
    }
    passedCount = next;
  }

  private void keepBelow(long split) {
    keep(split, 1);
  }

  private void keepAbove(long split) {
    keep(split, -1);
  }

  private void keep(long split, long sign) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      long bits = ratio[k];
      variable[kept] = variable[k];
      ratio[kept] = bits;
      weight[kept] = weight[k];
      kept += (int) ((sign * (bits - split)) >>> 63);
    }
    count = kept;
  }
}
