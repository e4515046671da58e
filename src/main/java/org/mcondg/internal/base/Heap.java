package org.mcondg.internal.base;

import java.util.Locale;

/** Refuses work that cannot fit in the heap, before anything is allocated for it. */
public final class Heap {
  /** The share of the free heap that one request may take. The collector needs the rest. */
  private static final double SHARE = 0.75;

  private static final long LIMIT = Runtime.getRuntime().maxMemory();

  /** Smaller requests pass unchecked, since asking the JVM costs as much as a quick run. */
  private static final double SMALL = LIMIT / 64.0;

  private Heap() {}

  /** Throws unless this many doubles fit. The purpose is the subject of the message. */
  public static void require(double numbers, String purpose) {
    requireBytes(numbers * Double.BYTES, purpose, "Ask for less");
  }

  /** Throws unless this many bytes fit, with advice on how to need fewer. */
  public static void requireBytes(double bytes, String purpose, String advice) {
    if (bytes <= SMALL || bytes <= SHARE * free()) {
      return;
    }
    if (bytes <= SHARE * LIMIT) {
      System.gc(); // what looks used may be garbage
    }
    double available = SHARE * free();
    if (bytes > available) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s would take %,.0f MB, but the heap limit of %,.0f MB leaves only %,.0f MB."
                  + " %s, or raise -Xmx.",
              purpose,
              bytes / 1e6,
              LIMIT / 1e6,
              available / 1e6,
              advice));
    }
  }

  /** The bytes that can still be allocated, not counting those that garbage takes. */
  public static double free() {
    Runtime runtime = Runtime.getRuntime();
    return (double) LIMIT - runtime.totalMemory() + runtime.freeMemory();
  }
}
