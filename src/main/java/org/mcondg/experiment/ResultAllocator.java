package org.mcondg.experiment;

import java.io.File;
import java.util.List;
import java.util.Locale;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.base.Range;

/** Allocates the results of a plan before it runs, or refuses the plan and names the limit. */
final class ResultAllocator {
  /**
   * Final points go to a temporary file if they would take more than this share of the free heap.
   */
  private static final double POINTS_SHARE = 0.25;

  /** That file may be this many times the heap limit, and half of the free disk. */
  private static final double FILE_IN_HEAPS = 4;

  private static final String ADVICE = "Ask for fewer starts, run ranges of them apart";

  private ResultAllocator() {}

  /** Empty results, one for each problem. */
  static List<ExperimentResult> allocate(List<ExperimentSpec> specs, Range range) {
    double runs = 0;
    double pointBytes = 0;
    for (ExperimentSpec spec : specs) {
      double count = (double) range.size() * spec.methods().size();
      runs += count;
      pointBytes += count * Double.BYTES * (spec.variables().size() + spec.objectives().size());
    }
    double columnBytes = runs * RunColumns.BYTES_PER_RUN;
    requireHeap(columnBytes, "The results", runs);
    boolean onDisk = pointBytes > POINTS_SHARE * (Heap.free() - columnBytes);
    if (onDisk) {
      requireDisk(pointBytes, runs);
    }
    return specs.stream().map(spec -> ExperimentResult.empty(spec, range, onDisk)).toList();
  }

  /** Throws unless the heap can hold something whose size grows with the number of runs. */
  static void requireHeap(double bytes, String purpose, double runs) {
    Heap.requireBytes(bytes, purpose + " of " + (long) runs + " runs", ADVICE);
  }

  private static void requireDisk(double bytes, double runs) {
    File folder = new File(System.getProperty("java.io.tmpdir"));
    double limit =
        Math.min(FILE_IN_HEAPS * Runtime.getRuntime().maxMemory(), folder.getUsableSpace() / 2.0);
    if (bytes > limit) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The final points of %,.0f runs need %,.0f MB, but the limit is %,.0f MB: four times"
                  + " the heap limit, or half of the free space in %s if that is less. %s, or raise -Xmx.",
              runs,
              bytes / 1e6,
              limit / 1e6,
              folder,
              ADVICE));
    }
  }
}
