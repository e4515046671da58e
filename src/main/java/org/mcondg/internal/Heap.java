package org.mcondg.internal;

import java.util.Locale;

/** Refuses a workspace that cannot fit, before it is allocated. */
public final class Heap {
  private static final double LIMIT = Runtime.getRuntime().maxMemory() / 2.0;

  private Heap() {}

  /** Throws if this many numbers would take more than half of the heap. */
  public static void require(double numbers, String purpose) {
    double bytes = numbers * Double.BYTES;
    if (bytes > LIMIT) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s would take %,.0f MB, but the limit is %,.0f MB, half of the heap. Ask for less, or raise -Xmx.",
              purpose,
              bytes / 1e6,
              LIMIT / 1e6));
    }
  }
}
