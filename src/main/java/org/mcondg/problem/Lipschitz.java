package org.mcondg.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/** A Lipschitz constant Lᵢ for each objective's gradient, and how far it can be trusted. */
public final class Lipschitz {
  /** Where the constants come from. */
  public enum Source {
    /** Proved, so a run does not check them. */
    EXACT,
    /** Stated by the user, so a run checks every step against them. */
    GIVEN,
    /** Estimated from samples, so a run checks every step against them. */
    ESTIMATED
  }

  private final double[] values;
  private final Source source;

  /** For coded variables, the change in each for one of its own units. */
  private final double @Nullable [] perUnit;

  private Lipschitz(double[] values, Source source, double @Nullable [] perUnit) {
    this.values = values;
    this.source = source;
    this.perUnit = perUnit;
  }

  /** Constants that are proved. A linear objective has 0. */
  public static Lipschitz exact(double... values) {
    return new Lipschitz(values.clone(), Source.EXACT, null);
  }

  /** Constants that a run should check. A linear objective has 0. */
  public static Lipschitz given(double... values) {
    return new Lipschitz(values.clone(), Source.GIVEN, null);
  }

  static Lipschitz estimated(double[] values) {
    return new Lipschitz(values.clone(), Source.ESTIMATED, null);
  }

  /** The same constants, holding for the variables coded so that the box becomes [−1, 1]ⁿ. */
  public Lipschitz codedOver(Box box) {
    if (IntStream.range(0, box.dimension()).anyMatch(j -> Double.isInfinite(box.width(j)))) {
      throw new IllegalArgumentException(
          "The box is unbounded, so its variables cannot be coded. Give finite bounds.");
    }
    double[] factors = new double[box.dimension()];
    Arrays.setAll(
        factors, j -> box.upper(j) > box.lower(j) ? 2 / (box.upper(j) - box.lower(j)) : 0);
    return new Lipschitz(values, source, factors);
  }

  /** The constants, in the order of the objectives. */
  public double[] values() {
    return values.clone();
  }

  /** The largest constant, L_max. */
  public double max() {
    return Arrays.stream(values).max().orElse(0);
  }

  /** Where the constants come from. */
  public Source source() {
    return source;
  }

  /** ‖to − from‖², in the variables for which the constants hold. */
  public double squaredDistance(double[] from, double[] to) {
    double even = 0;
    double odd = 0;
    int j = 0;
    for (; j < from.length - 1; j += 2) {
      even += squaredGap(from, to, j);
      odd += squaredGap(from, to, j + 1);
    }
    return j < from.length ? even + odd + squaredGap(from, to, j) : even + odd;
  }

  private double squaredGap(double[] from, double[] to, int j) {
    double gap = perUnit == null ? to[j] - from[j] : (to[j] - from[j]) * perUnit[j];
    return gap * gap;
  }

  /** A bound D on the diameter of a set, in the variables for which the constants hold. */
  public double diameter(Region region) {
    if (perUnit == null) {
      return region.diameter();
    }
    double[] lower = new double[perUnit.length];
    double[] upper = new double[perUnit.length];
    Arrays.setAll(lower, region.bounds()::lower);
    Arrays.setAll(upper, region.bounds()::upper);
    return Math.sqrt(squaredDistance(lower, upper));
  }

  boolean fits(int variables) {
    return perUnit == null || perUnit.length == variables;
  }

  @Override
  public String toString() {
    return Arrays.toString(values)
        + " ("
        + source.name().toLowerCase(Locale.ROOT)
        + (perUnit == null ? ")" : ", in coded variables)");
  }
}
