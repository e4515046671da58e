package org.mcondg.problem;

import java.util.Locale;

/**
 * What a fitted surface expects of one new run, in the response's unit.
 *
 * @param lower the lower end of the 95% prediction interval, which assumes that the surface has the
 *     right form, and that errors are independent and normal with one variance
 * @param upper its upper end
 * @param extrapolates whether the settings lie beyond the runs, where that form is untested
 */
public record PredictedResponse(double value, double lower, double upper, boolean extrapolates) {
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.6g (95%% interval %.6g to %.6g)", value, lower, upper)
        + (extrapolates ? ", extrapolated" : "");
  }
}
