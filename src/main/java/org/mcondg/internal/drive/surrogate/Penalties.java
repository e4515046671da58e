package org.mcondg.internal.drive.surrogate;

import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Finds the calls that report a failure by a made-up value, such as 1e30 or −999. Beside one such
 * value, a model would take all the real ones to be equal.
 */
final class Penalties {
  /** A penalty lies beyond all other values of its output by this many times their range. */
  private static final double GAP = 100;

  /** That range says little unless it comes from this many different values. */
  private static final int LEAST_OTHERS = 4;

  private Penalties() {}

  /**
   * The calls at which a used output has such a value, and is the worse for it. One that does only
   * good, such as an endless life, is real.
   *
   * @param values the minimised objectives and constraints, from some outputs and a call's number
   */
  static BitSet among(
      List<double[]> calls, int[] used, BiFunction<double[], Integer, double[]> values) {
    BitSet penalized = new BitSet();
    for (int k : used) {
      double[] levels =
          calls.stream()
              .mapToDouble(outputs -> outputs[k])
              .filter(Double::isFinite)
              .distinct()
              .sorted()
              .toArray();
      int last = levels.length - 1;
      if (last < LEAST_OTHERS) {
        continue;
      }
      // The extreme, its neighbour and the other extreme, from each end.
      for (int[] end : new int[][] {{0, 1, last}, {last, last - 1, 0}}) {
        double extreme = levels[end[0]];
        double next = levels[end[1]];
        if (Math.abs(extreme - next) > GAP * Math.abs(next - levels[end[2]])) {
          IntStream.range(0, calls.size())
              .filter(call -> calls.get(call)[k] == extreme)
              .filter(
                  call -> {
                    double[] ordinary = calls.get(call).clone();
                    ordinary[k] = next;
                    return isWorse(
                        values.apply(calls.get(call), call), values.apply(ordinary, call));
                  })
              .forEach(penalized::set);
        }
      }
    }
    return penalized;
  }

  /** Whether any value is greater than the other, or is not a number. */
  private static boolean isWorse(double[] values, double[] others) {
    return IntStream.range(0, values.length).anyMatch(i -> !(values[i] <= others[i]));
  }
}
