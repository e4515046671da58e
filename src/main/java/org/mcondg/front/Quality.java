package org.mcondg.front;

import java.util.Locale;
import java.util.OptionalDouble;
import org.mcondg.internal.drive.search.FrontSearch;
import org.mcondg.internal.verify.FrontVerdict;

/**
 * How good a front is, and why its search stopped. The error of a design is how far all its
 * objectives could still improve together, as a share of each one's range over the front. The error
 * of a front is that of its worst design.
 */
public final class Quality {
  static final Quality UNKNOWN =
      new Quality(Reason.UNKNOWN, Double.POSITIVE_INFINITY, OptionalDouble.empty(), false);

  private final Reason reason;
  private final double estimatedError;
  private final OptionalDouble errorBound;

  /** Whether the problem is known to be convex. */
  final boolean convex;

  /** Why a search stopped. Only {@link #ACCURATE} is a success. */
  public enum Reason {
    /**
     * Every design and every end was verified to be within the accuracy: locally, unless the
     * problem is known to be convex.
     */
    ACCURATE,
    /** The budget ran out first. */
    BUDGET,
    /** The time ran out first. */
    TIME_LIMIT,
    /** Some design could not be brought within the accuracy, though there was budget left. */
    STALLED,
    /** The front comes from a release that did not verify it. */
    UNKNOWN
  }

  Quality(Reason reason, double estimatedError, OptionalDouble errorBound, boolean convex) {
    this.reason = reason;
    this.estimatedError = estimatedError;
    this.errorBound = errorBound;
    this.convex = convex;
  }

  /** The verifier's verdict, or else the limit that kept the search from earning one. */
  static Quality of(FrontSearch.Outcome outcome) {
    FrontVerdict verdict = outcome.verdict();
    Reason limit = outcome.outOfTime() ? Reason.TIME_LIMIT : Reason.BUDGET;
    Reason reason = verdict.accurate ? Reason.ACCURATE : outcome.limited() ? limit : Reason.STALLED;
    return new Quality(reason, verdict.error, verdict.bound, verdict.convex);
  }

  /** Why the search stopped. */
  public Reason reason() {
    return reason;
  }

  /**
   * An estimate of the error, which is infinite if some design was never checked. It is measured to
   * the nearest local front.
   */
  public double estimatedError() {
    return estimatedError;
  }

  /**
   * A bound on the error from the true, global front, which holds if the problem is convex. It
   * comes from the conditional gradient gaps of the solved designs. It is empty if the search saw
   * that the problem is not convex, and may be if bounds are infinite or far beyond the designs.
   */
  public OptionalDouble errorBound() {
    return errorBound;
  }

  /**
   * Whether the problem is known to be convex, so that {@link #errorBound} is proven. That can be
   * known of quadratics and of formulas, but not of code.
   */
  public boolean isBoundProven() {
    return convex && errorBound.isPresent();
  }

  @Override
  public String toString() {
    String estimate =
        estimatedError < Math.ulp(1.0)
            ? "the error is below rounding"
            : Double.isFinite(estimatedError)
                ? "the error is about " + shown(estimatedError) + " of the objectives' ranges"
                : "some designs are unchecked";
    String verdict =
        switch (reason) {
          case ACCURATE ->
              convex
                  ? "Accurate: " + estimate + "."
                  : "Accurate locally: "
                      + estimate
                      + ". The problem is not known to be convex, so better designs may lie elsewhere.";
          case BUDGET -> "Not accurate yet: the budget ran out, and " + estimate + ". Raise it.";
          case TIME_LIMIT -> "Not accurate yet: time ran out, and " + estimate + ". Allow more.";
          case STALLED ->
              "Not accurate: progress stalled, and "
                  + estimate
                  + ". A function may be flat, noisy, rounded, not smooth or very badly conditioned, a gradient"
                  + " may be wrong (GradientCheck can tell), or the accuracy may be too tight.";
          case UNKNOWN -> "Its accuracy was not measured.";
        };
    if (errorBound.isEmpty()) {
      return verdict;
    }
    return verdict
        + (convex ? " The problem is convex, which proves" : " If the problem is convex, then")
        + " the error is at most "
        + shown(1.05 * errorBound.getAsDouble()) // never rounded down
        + ".";
  }

  private static String shown(double error) {
    return String.format(Locale.ROOT, "%.1e", error);
  }
}
