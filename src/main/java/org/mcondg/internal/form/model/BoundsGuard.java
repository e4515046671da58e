package org.mcondg.internal.form.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/** The check through which every method's points pass, so that none is evaluated out of bounds. */
public final class BoundsGuard {
  /** A point may pass a bound by this fraction of the variable's scale, through rounding alone. */
  private static final double ROUNDING = 1e-13;

  /** The most that the distance between the bounds counts for in that scale. */
  private static final double WIDEST = 1e3;

  private final Region region;
  private final Box declared;
  private final IntFunction<String> names;
  private final double[] lower;
  private final double[] upper;

  /** A guard for the bounds of a set. The variables' names are for messages. */
  public BoundsGuard(Region region, IntFunction<String> names) {
    this(region, region.bounds(), names);
  }

  /** A guard for declared bounds, which constraints have narrowed to those of the set. */
  public BoundsGuard(Region region, Box declared, IntFunction<String> names) {
    this.declared = declared;
    this.region = region;
    this.names = names;
    Box bounds = region.bounds();
    lower = new double[bounds.dimension()];
    upper = new double[bounds.dimension()];
    Arrays.setAll(lower, bounds::lower);
    Arrays.setAll(upper, bounds::upper);
  }

  /**
   * The point at which to evaluate: x itself, or a copy moved onto the bounds, declared or implied,
   * that x passes by rounding. It is null if a coordinate is NaN, since every output is then
   * undefined.
   *
   * @throws IllegalArgumentException if x lies further outside the declared bounds
   */
  public double @Nullable [] admit(double[] x) {
    for (int j = 0; j < lower.length; j++) {
      if (!(lower[j] <= x[j] && x[j] <= upper[j])) {
        return clamped(x);
      }
    }
    return x;
  }

  private double @Nullable [] clamped(double[] x) {
    if (Arrays.stream(x).anyMatch(Double::isNaN)) {
      return null;
    }
    // A set whose bounds are computed, such as a ball, knows its own rounding best.
    boolean feasible = region.contains(x);
    double[] inside = x.clone();
    for (int j = 0; j < lower.length; j++) {
      inside[j] = onto(x[j], lower[j], upper[j], feasible);
      if (Double.isNaN(inside[j])) {
        inside[j] = onto(x[j], declared.lower(j), declared.upper(j), false);
      }
      if (Double.isNaN(inside[j])) {
        throw new IllegalArgumentException(
            "A method asked for a point where '"
                + names.apply(j)
                + "' is "
                + x[j]
                + ", outside ["
                + declared.lower(j)
                + ", "
                + declared.upper(j)
                + "]. Keep its points within the bounds; only Problem.values and Problem.jacobian"
                + " evaluate outside them.");
      }
    }
    return inside;
  }

  /** The nearest value within the bounds, or NaN if more than rounding lies between. */
  private static double onto(double value, double lower, double upper, boolean feasible) {
    double inside = Math.max(lower, Math.min(upper, value));
    double scale = Math.max(Math.abs(inside), Math.min(upper - lower, WIDEST));
    return !feasible && Math.abs(inside - value) > ROUNDING * scale ? Double.NaN : inside;
  }
}
