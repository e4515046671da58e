package org.mcondg.experiment;

import java.io.File;
import java.util.List;
import java.util.Locale;

/** Finds room for results before any are made, or refuses and names the limit. */
final class Room {
  /** Final points leave the heap when they would take more than this share of what is free. */
  private static final double POINTS_SHARE = 0.25;

  /** The rest may take this share, which leaves the collector and the runs some space. */
  private static final double HEAP_SHARE = 0.75;

  /** A temporary file may be this many times the heap, and half of the free disk. */
  private static final double FILE_IN_HEAPS = 4;

  private static final String MEND =
      " Ask for fewer starts, run ranges of them apart, or raise -Xmx.";

  private Room() {}

  /** Empty results, one for each design. */
  static List<ExperimentResult> allocate(List<Design> designs, Range range) {
    double runs = 0;
    double pointBytes = 0;
    for (Design design : designs) {
      double count = (double) range.size() * design.methods().size();
      runs += count;
      pointBytes += count * Double.BYTES * (design.variables().size() + design.objectives().size());
    }
    double columnBytes = runs * Columns.BYTES_PER_RUN;
    requireHeap(columnBytes, "The results of %,.0f runs", runs);
    boolean onDisk = pointBytes > POINTS_SHARE * (freeHeap() - columnBytes);
    if (onDisk) {
      requireDisk(pointBytes, runs);
    }
    return designs.stream()
        .map(
            design ->
                new ExperimentResult(
                    design,
                    range,
                    design.methods().stream()
                        .map(method -> new Columns(design, range, onDisk))
                        .toList()))
        .toList();
  }

  /** Throws unless the heap has this much to spare, for a purpose that counts runs. */
  static void requireHeap(double bytes, String purpose, double runs) {
    if (bytes <= HEAP_SHARE * freeHeap()) {
      return;
    }
    System.gc(); // what looks used may be garbage
    if (bytes > HEAP_SHARE * freeHeap()) {
      throw refusal(
          purpose + " need %,.0f MB, but the heap limit of %,.0f MB leaves %,.0f MB for them.",
          runs,
          bytes / 1e6,
          Runtime.getRuntime().maxMemory() / 1e6,
          HEAP_SHARE * freeHeap() / 1e6);
    }
  }

  private static void requireDisk(double bytes, double runs) {
    File folder = new File(System.getProperty("java.io.tmpdir"));
    double limit =
        Math.min(FILE_IN_HEAPS * Runtime.getRuntime().maxMemory(), folder.getUsableSpace() / 2.0);
    if (bytes > limit) {
      throw refusal(
          "The final points of %,.0f runs need %,.0f MB, but the limit is %,.0f MB: four times the"
              + " heap limit, or half of the free space in %s if that is less.",
          runs, bytes / 1e6, limit / 1e6, folder);
    }
  }

  private static double freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return (double) runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  private static IllegalArgumentException refusal(String format, Object... values) {
    return new IllegalArgumentException(String.format(Locale.ROOT, format, values) + MEND);
  }
}
