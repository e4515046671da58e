package org.mcondg.internal.drive.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.StartStream;
import org.mcondg.internal.form.BlackBox;

/**
 * One run's calls of a black box. It pays for each call, and remembers it so as not to repeat it.
 */
final class BlackBoxCalls {
  /** At about 150 bytes for each call, this bounds the memory of a long run on a cheap function. */
  private static final int REMEMBERED = 500_000;

  /** One step makes fewer calls than this for each variable, so the memory always holds a step. */
  private static final int CALLS_PER_VARIABLE = 200;

  private final BlackBox box;
  private final LongConsumer pay;
  private final long capacity;

  /** The outputs at each point, least recently used first. */
  private final Map<PointHash, double[]> known = new LinkedHashMap<>(16, 0.75f, true);

  /** Stands for a point in 128 bits, where the points themselves would take O(n²) for each step. */
  private record PointHash(long first, long second) {
    static PointHash of(double[] x) {
      long first = 1;
      long second = 2;
      for (double coordinate : x) {
        long bits = Double.doubleToLongBits(coordinate + 0.0); // −0 is the same point as 0
        first = StartStream.mix(first + bits);
        second = StartStream.mix(second + first) ^ bits;
      }
      return new PointHash(first, second);
    }
  }

  /** Before each batch, pay gets the number of new points in it, and throws to refuse them. */
  BlackBoxCalls(BlackBox box, int n, LongConsumer pay) {
    this.box = box;
    this.pay = pay;
    capacity = Math.max(REMEMBERED, (long) CALLS_PER_VARIABLE * n);
  }

  /** The outputs at distinct points. A part of a batch is no use, so it is paid for as a whole. */
  List<double[]> at(List<double[]> points) {
    List<PointHash> hashes = points.stream().map(PointHash::of).toList();
    pay.accept(hashes.stream().filter(hash -> !known.containsKey(hash)).count());
    List<double[]> outputs = new ArrayList<>();
    for (int p = 0; p < points.size(); p++) {
      double[] found = known.get(hashes.get(p));
      if (found == null) {
        Interrupts.check();
        found = box.call(points.get(p));
        known.put(hashes.get(p), found);
      }
      outputs.add(found);
    }
    while (known.size() > capacity) {
      known.remove(known.keySet().iterator().next());
    }
    return outputs;
  }
}
