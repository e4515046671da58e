package org.mcondg.front;

import org.hipparchus.util.FastMath;
import org.mcondg.internal.form.formula.Scope;

/**
 * One side of a desirability function: a power of the share of the way from the value at which it
 * is 0 to that at which it is 1. A target has two sides, and its desirability is the smaller.
 */
record DesirabilityRamp(double zero, double one, double exponent) {
  /** The ε of {@link #penalty}. It changes the logarithm of a share s by about (ε / 2s)². */
  private static final double SMOOTHING = 1e-4;

  double at(double response) {
    return Math.pow(Math.max(0, Math.min(1, (response - zero) / (one - zero))), exponent);
  }

  /**
   * A formula for minus the logarithm of this side, without the cap at 1. It has asinh(s / ε) in
   * place of log s, which goes on falling below s = 0, so that a search can leave settings whose
   * desirability is 0.
   */
  String penalty(String response) {
    String share = "(%s - (%s)) / (%s)".formatted(Scope.quoted(response), zero, one - zero);
    return "%s * (%s - asinh(%s / %s))"
        .formatted(exponent, FastMath.asinh(1 / SMOOTHING), share, SMOOTHING);
  }
}
