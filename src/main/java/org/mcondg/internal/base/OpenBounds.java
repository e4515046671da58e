package org.mcondg.internal.base;

/**
 * Recognises bounds that stand for infinity, and gives a modest interval in their place from which
 * to take starting points.
 */
public final class OpenBounds {
  /** A bound of at least this size may stand for infinity. */
  private static final double HUGE = 1e12;

  /**
   * It does unless the interval stays this share of its width away from 0, as [10¹², 10¹³] does.
   */
  private static final double NEAR_ZERO = 1e-9;

  /** The modest interval reaches this many times the size of the other bound, or of 1. */
  private static final double REACH = 10;

  private OpenBounds() {}

  /** Whether a variable with these bounds is as good as unbounded below. */
  public static boolean isOpenBelow(double lower, double upper) {
    return lower <= -HUGE && -upper <= NEAR_ZERO * (upper - lower);
  }

  /** Whether a variable with these bounds is as good as unbounded above. */
  public static boolean isOpenAbove(double lower, double upper) {
    return isOpenBelow(-upper, -lower);
  }

  /** The lower end of the modest interval, which is the bound itself unless that is open. */
  public static double nearLower(double lower, double upper) {
    if (!isOpenBelow(lower, upper)) {
      return lower;
    }
    double size = isOpenAbove(lower, upper) ? 1 : Math.max(1, Math.abs(upper));
    return Math.max(lower, -REACH * size);
  }

  /** The upper end of the modest interval. */
  public static double nearUpper(double lower, double upper) {
    return isOpenAbove(lower, upper) ? -nearLower(-upper, -lower) : upper;
  }

  /** The middle of the modest interval. */
  public static double nearCenter(double lower, double upper) {
    double from = nearLower(lower, upper);
    return from + (nearUpper(lower, upper) - from) / 2;
  }
}
