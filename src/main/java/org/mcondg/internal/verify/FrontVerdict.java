package org.mcondg.internal.verify;

import java.util.OptionalDouble;

/** What the verifier found of a front. Only this package can call one accurate. */
public final class FrontVerdict {
  /** For designs that nothing has checked. */
  public static final FrontVerdict UNCHECKED =
      new FrontVerdict(false, Double.POSITIVE_INFINITY, OptionalDouble.empty(), false);

  public final boolean accurate;

  /** An estimate of the largest error of a design, as a share of the objectives' ranges. */
  public final double error;

  /** A bound on that error, which holds if the problem is convex. */
  public final OptionalDouble bound;

  /** Whether the problem is known to be convex. */
  public final boolean convex;

  FrontVerdict(boolean accurate, double error, OptionalDouble bound, boolean convex) {
    this.accurate = accurate;
    this.error = error;
    this.bound = bound;
    this.convex = convex;
  }
}
