package org.mcondg.internal.form.diff;

import java.util.stream.DoubleStream;

/**
 * The derivative of a function of one variable from its values between two bounds.
 *
 * <p>No one step suits every function: the bounds may be far wider than its features, or its values
 * far larger than its changes. So where the first step is not clearly accurate, a geometric
 * sequence of steps is searched, each compared with its neighbour: downward until the curvature is
 * resolved, then upward while that lessens the rounding error and agrees with the shorter steps.
 * Hipparchus's differentiator takes one fixed step, and so cannot do this.
 */
public final class FiniteDifferences {
  /** Near ∛ε, which balances rounding against the error of a second-order formula. */
  private static final double FIRST_STEP = 1e-5;

  /** The ratio of neighbouring steps. */
  private static final double RATIO = 32;

  /** The most steps tried in one direction of the search. */
  private static final int MAX_TRIES = 12;

  /** The two offsets are in the golden ratio, so neither symmetry nor a period hides curvature. */
  private static final double SHORT = 0.6180339887498949;

  /** If two secants agree to this relative gap, the slope's error is about its square. */
  private static final double STRAIGHT = 1e-4;

  /** A relative error that ends the search. */
  private static final double ACCURATE = 1e-7;

  /** Below this relative error a step resolves the function; a shorter, worse one sees noise. */
  private static final double RESOLVED = 0.03;

  /** Roughness below this fraction of the value is taken for noise, such as that of floats. */
  private static final double NOISY = 1e-6;

  /** Bounds this far apart say nothing of the variable's scale, so the first step ignores them. */
  private static final double WIDE = 1e10;

  /** Bounds this far apart stand for infinity, so no step passes {@link #OPEN_REACH}. */
  private static final double OPEN = 1e15;

  /** The longest step between open bounds, as a multiple of max(|x|, 1). */
  private static final double OPEN_REACH = 1e3;

  /** A function of one variable. It gets a stencil's points together, to evaluate as a batch. */
  @FunctionalInterface
  public interface Section {
    /** The value at each of these coordinates. */
    double[] at(double... coordinates);
  }

  /**
   * The slope of the parabola through three values.
   *
   * @param bend the gap between its two secants
   * @param noise the rounding error in one value
   */
  private record Stencil(double step, double slope, double bend, double noise) {
    double steepness() {
      return Math.abs(slope) + bend;
    }

    boolean isFlat() {
      return steepness() == 0;
    }

    /** A bound on the error in the slope, if each value is off by this much. */
    double rounding(double noise) {
      return 8 * noise / step;
    }
  }

  /** A slope and its error, from the stencils of two neighbouring steps. */
  public static final class Estimate {
    private final Stencil fine;
    private final Stencil coarse;
    private final boolean roundingDominates;
    private final double error;

    private Estimate(Stencil fine, Stencil coarse) {
      this.fine = fine;
      this.coarse = coarse;
      double gap = Math.abs(fine.slope() - coarse.slope());
      double rounding = fine.rounding(Math.max(fine.noise(), coarse.noise()));
      roundingDominates = gap <= rounding;
      error =
          Double.isNaN(gap) ? Double.POSITIVE_INFINITY : fine.isFlat() ? rounding : gap + rounding;
    }

    /** The estimate of the derivative. */
    public double slope() {
      return roundingDominates ? coarse.slope() : fine.slope();
    }

    /** A cautious estimate of the error in the slope. */
    public double error() {
      return error;
    }

    /** The shorter of the two steps. */
    public double step() {
      return fine.step();
    }

    private boolean isWithin(double share) {
      return error <= share * fine.steepness();
    }

    /** Whether the steps are short enough for the slope to mean something. */
    public boolean isResolved() {
      return isWithin(RESOLVED);
    }
  }

  private final Section function;
  private final double x;
  private final double value;
  private final double lower;
  private final double upper;
  private final boolean wide;
  private final double shortest;
  private final double longest;

  /** Differences of a function that has this value at x. The bounds widen to hold x. */
  public FiniteDifferences(Section function, double x, double value, double lower, double upper) {
    this.function = function;
    this.x = x;
    this.value = value;
    double reach = upper - lower < OPEN ? Double.POSITIVE_INFINITY : OPEN_REACH * magnitude(x);
    this.lower = Math.max(Math.min(lower, x), x - reach);
    this.upper = Math.min(Math.max(upper, x), x + reach);
    wide = upper - lower >= WIDE;
    shortest = 8 * Math.ulp(x);
    longest = Math.max(this.upper - x, x - this.lower);
  }

  private static double magnitude(double x) {
    return Math.max(Math.abs(x), 1);
  }

  /** The derivative, from two values where they suffice. It is 0 if the bounds leave no room. */
  public double slope() {
    if (longest == 0) {
      return 0;
    }
    Stencil first = stencil(firstStep());
    // An output often ignores a variable. The longest step shows that without those between.
    if (first.isFlat() && stencil(longest).isFlat()) {
      return 0;
    }
    double size = Math.abs(first.slope());
    boolean plain =
        first.bend() < STRAIGHT * size && first.rounding(first.noise()) <= ACCURATE * size;
    return plain ? first.slope() : search(first).slope();
  }

  /** The derivative with its error, which takes at least four values. */
  public Estimate estimate() {
    return search(stencil(firstStep()));
  }

  /** Whether a step finer than an estimate's comes within a tolerance of this slope. */
  public boolean finerStepGives(Estimate estimate, double slope, double tolerance) {
    double step = estimate.step();
    for (int tries = 0; tries < MAX_TRIES && step > shortest; tries++) {
      step = Math.max(shortest, step / RATIO);
      Stencil stencil = stencil(step);
      if (!stencil.isFlat() && Math.abs(stencil.slope() - slope) < tolerance) {
        return true;
      }
    }
    return false;
  }

  /** The largest finite size of the function at its bounds, or 0. */
  public double sizeAtBounds() {
    return DoubleStream.of(function.at(lower, upper))
        .map(Math::abs)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private double firstStep() {
    double width = upper - lower;
    // The variable's scale may be the width, or 1 if the bounds are loose: take the geometric mean.
    double scale = wide ? magnitude(x) : Math.min(width, Math.max(Math.abs(x), Math.sqrt(width)));
    return Math.min(longest / RATIO, Math.max(FIRST_STEP * scale, shortest));
  }

  private Estimate search(Stencil first) {
    Estimate start = new Estimate(first, above(first));
    Estimate lowest = descend(start);
    // Rounded values are piecewise constant, so very short steps look smooth but mislead.
    if (lowest.step() < start.step()
        && (lowest.fine.isFlat() || start.error * start.step() <= NOISY * Math.abs(value))) {
      Estimate highest = ascend(start);
      if (highest.step() > start.step() && highest.isResolved()) {
        return highest;
      }
    }
    Estimate best = ascend(lowest);
    if (best.fine.isFlat() && !best.coarse.isFlat() && 2 * best.coarse.step() <= longest) {
      Estimate beyond = ascend(new Estimate(best.coarse, above(best.coarse)));
      // Rounding hides a slope that longer steps see on both sides; a true plateau ends in a bend.
      if (beyond.isResolved() && 2 * beyond.coarse.bend() < Math.abs(beyond.slope())) {
        return beyond;
      }
    }
    return best;
  }

  private Estimate descend(Estimate start) {
    Estimate best = start;
    Estimate last = start;
    for (int tries = 0; tries < MAX_TRIES && last.step() >= 2 * shortest; tries++) {
      if (last.isWithin(ACCURATE)
          || last.fine.isFlat()
          || (last.roundingDominates && last.coarse.noise() <= RATIO * last.fine.noise())) {
        break;
      }
      last = new Estimate(stencil(Math.max(shortest, last.step() / RATIO)), last.fine);
      boolean better = last.error < best.error || (last.isResolved() && !best.isResolved());
      if (better && (!last.fine.isFlat() || !best.isResolved())) {
        best = last;
      } else if (best.isResolved()) {
        break;
      }
    }
    return best;
  }

  private Estimate ascend(Estimate start) {
    Estimate best = start;
    for (int tries = 0; tries < MAX_TRIES && 2 * best.coarse.step() <= longest; tries++) {
      if (best.isWithin(ACCURATE)) {
        break;
      }
      Estimate next = new Estimate(best.coarse, above(best.coarse));
      boolean agrees = Math.abs(next.slope() - best.slope()) <= 2 * best.error;
      if (!(next.fine.isFlat() || (agrees && next.error < best.error))) {
        break;
      }
      best = next;
    }
    return best;
  }

  private Stencil above(Stencil stencil) {
    return stencil(Math.min(longest, RATIO * stencil.step()));
  }

  /** A stencil on both sides of x if there is room and the function is defined, or else on one. */
  private Stencil stencil(double step) {
    if (step < shortest) {
      return secant();
    }
    Stencil stencil = stencil(step, -SHORT * step, step);
    if (!Double.isFinite(stencil.slope())) {
      stencil = stencil(step, SHORT * SHORT * step, step);
    }
    return Double.isFinite(stencil.slope()) ? stencil : stencil(step, -SHORT * SHORT * step, -step);
  }

  private Stencil stencil(double step, double near, double far) {
    if (Math.min(near, far) < lower - x || Math.max(near, far) > upper - x) {
      return new Stencil(step, Double.NaN, Double.NaN, Double.NaN);
    }
    double a = Math.max(lower, Math.min(upper, x + near));
    double b = Math.max(lower, Math.min(upper, x + far));
    double[] values = function.at(a, b);
    double atA = values[0];
    double atB = values[1];
    // a − x and b − x are the offsets after rounding, which differ from those asked for.
    double toA = (atA - value) / (a - x);
    double toB = (atB - value) / (b - x);
    double slope = toA + (toA - toB) * ((a - x) / (b - a));
    return new Stencil(step, slope, Math.abs(toA - toB), noise(atA, atB));
  }

  /** The secant to the farther bound, for bounds that are only a few ulps apart. */
  private Stencil secant() {
    double end = upper - x == longest ? upper : lower;
    double atEnd = function.at(end)[0];
    return new Stencil(longest, (atEnd - value) / (end - x), 0, noise(atEnd, atEnd));
  }

  /** The rounding error in the values. Cancellation and floats show as trailing zero bits. */
  private double noise(double atA, double atB) {
    double ulp = Math.ulp(Math.max(Math.abs(value), Math.max(Math.abs(atA), Math.abs(atB))));
    boolean flat = atA == value && atB == value;
    return flat
        ? ulp
        : Math.max(ulp, Math.min(lowestBit(value), Math.min(lowestBit(atA), lowestBit(atB))));
  }

  /** The value of a number's lowest set bit. */
  private static double lowestBit(double number) {
    long significand = Double.doubleToRawLongBits(number) | 1L << 52;
    return number == 0
        ? Double.POSITIVE_INFINITY
        : Math.ulp(number) * Long.lowestOneBit(significand);
  }
}
