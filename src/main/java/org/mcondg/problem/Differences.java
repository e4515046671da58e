package org.mcondg.problem;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.mcondg.internal.Interrupts;
import org.mcondg.region.Box;

/**
 * The derivative of a function of one variable from its values between two bounds.
 *
 * <p>No one step suits every function: the bounds may be far wider than its features, or its values
 * far larger than its changes. So where the first step leaves doubt, steps on a ladder are compared
 * with their neighbours: downward until the curvature is resolved, then upward while that lessens
 * the rounding and agrees with what the finer steps saw. Hipparchus's differentiator has one step.
 */
final class Differences {
  /** Near ∛ε, which balances rounding against the error of a second-order formula. */
  private static final double FIRST_STEP = 1e-5;

  /** The ratio of neighbouring steps. */
  private static final double RUNG = 32;

  /** The most rungs taken in one direction. */
  private static final int RUNGS = 12;

  /** The two offsets are in the golden ratio, so neither symmetry nor a period hides a bend. */
  private static final double SHORT = 0.6180339887498949;

  /** Secants that agree to this share leave an error of about its square. */
  private static final double STRAIGHT = 1e-4;

  /** A relative error that ends the search. */
  private static final double ACCURATE = 1e-7;

  /** A relative error that shows a step to resolve the function, so that worse below is noise. */
  private static final double RESOLVED = 0.03;

  /** Roughness below this share of the value is taken for noise, such as that of floats. */
  private static final double NOISY = 1e-6;

  /**
   * The slope of the parabola through three values.
   *
   * @param bend the gap between its two secants
   * @param noise the rounding in one value
   */
  private record Stencil(double step, double slope, double bend, double noise) {
    double steepness() {
      return Math.abs(slope) + bend;
    }

    boolean isFlat() {
      return steepness() == 0;
    }

    /**
     * What an error of this size in each value can do to the slope, one-sided stencils included.
     */
    double rounding(double noise) {
      return 8 * noise / step;
    }
  }

  /** What two neighbouring steps say together. */
  static final class Estimate {
    private final Stencil fine;
    private final Stencil coarse;
    private final boolean roundingRules;
    private final double error;

    private Estimate(Stencil fine, Stencil coarse) {
      this.fine = fine;
      this.coarse = coarse;
      double gap = Math.abs(fine.slope() - coarse.slope());
      double rounding = fine.rounding(Math.max(fine.noise(), coarse.noise()));
      roundingRules = gap <= rounding;
      error =
          Double.isNaN(gap) ? Double.POSITIVE_INFINITY : fine.isFlat() ? rounding : gap + rounding;
    }

    double slope() {
      return roundingRules ? coarse.slope() : fine.slope();
    }

    /** A cautious estimate of the error in the slope. */
    double error() {
      return error;
    }

    double step() {
      return fine.step();
    }

    private boolean isWithin(double share) {
      return error <= share * fine.steepness();
    }

    boolean isResolved() {
      return isWithin(RESOLVED);
    }
  }

  private final DoubleUnaryOperator function;
  private final double x;
  private final double value;
  private final double lower;
  private final double upper;
  private final double shortest;
  private final double longest;

  private Differences(
      DoubleUnaryOperator function, double x, double value, double lower, double upper) {
    this.function = function;
    this.x = x;
    this.value = value;
    this.lower = Math.min(lower, x);
    this.upper = Math.max(upper, x);
    shortest = 8 * Math.ulp(x);
    longest = Math.max(this.upper - x, x - this.lower);
  }

  /** Differences in variable j of a function that has this value at x. */
  static Differences along(
      int j, ToDoubleFunction<double[]> function, double[] x, double value, Box bounds) {
    DoubleUnaryOperator line =
        coordinate -> {
          Interrupts.check();
          double[] moved = x.clone();
          moved[j] = coordinate;
          return function.applyAsDouble(moved);
        };
    return new Differences(line, x[j], value, bounds.lower(j), bounds.upper(j));
  }

  /** The derivative, from two values where they suffice. It is 0 if the bounds leave no room. */
  double slope() {
    if (longest == 0) {
      return 0;
    }
    Stencil first = stencil(firstStep());
    double size = Math.abs(first.slope());
    boolean plain =
        first.bend() < STRAIGHT * size && first.rounding(first.noise()) <= ACCURATE * size;
    return plain ? first.slope() : search(first).slope();
  }

  /** The derivative with its error, which takes at least four values. */
  Estimate estimate() {
    return search(stencil(firstStep()));
  }

  /** Whether a step finer than an estimate's comes within a tolerance of this slope. */
  boolean finerStepGives(Estimate estimate, double slope, double tolerance) {
    double step = estimate.step();
    for (int rung = 0; rung < RUNGS && step > shortest; rung++) {
      step = Math.max(shortest, step / RUNG);
      Stencil stencil = stencil(step);
      if (!stencil.isFlat() && Math.abs(stencil.slope() - slope) < tolerance) {
        return true;
      }
    }
    return false;
  }

  /** The largest finite size of the function at its bounds, or 0. */
  double sizeAtBounds() {
    return DoubleStream.of(lower, upper)
        .map(function)
        .map(Math::abs)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private double firstStep() {
    double width = upper - lower;
    // Wide bounds may mean large units or a careless guess; the root lies between the two.
    double scale = Math.min(width, Math.max(Math.abs(x), Math.sqrt(width)));
    return Math.min(longest / RUNG, Math.max(FIRST_STEP * scale, shortest));
  }

  private Estimate search(Stencil first) {
    Estimate start = new Estimate(first, above(first));
    Estimate lowest = descend(start);
    // Rounded values form stairs, whose treads look smooth from close up but tell nothing.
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
      // Stairs rise on both sides, where the end of a plateau bends.
      if (beyond.isResolved() && 2 * beyond.coarse.bend() < Math.abs(beyond.slope())) {
        return beyond;
      }
    }
    return best;
  }

  private Estimate descend(Estimate start) {
    Estimate best = start;
    Estimate last = start;
    for (int rung = 0; rung < RUNGS && last.step() >= 2 * shortest; rung++) {
      if (last.isWithin(ACCURATE)
          || last.fine.isFlat()
          || (last.roundingRules && last.coarse.noise() <= RUNG * last.fine.noise())) {
        break;
      }
      last = new Estimate(stencil(Math.max(shortest, last.step() / RUNG)), last.fine);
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
    for (int rung = 0; rung < RUNGS && 2 * best.coarse.step() <= longest; rung++) {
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
    return stencil(Math.min(longest, RUNG * stencil.step()));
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
    double atA = function.applyAsDouble(a);
    double atB = function.applyAsDouble(b);
    // The offsets are taken as rounding left them.
    double toA = (atA - value) / (a - x);
    double toB = (atB - value) / (b - x);
    double slope = toA + (toA - toB) * ((a - x) / (b - a));
    return new Stencil(step, slope, Math.abs(toA - toB), noise(atA, atB));
  }

  /** All that bounds a few doubles apart allow. */
  private Stencil secant() {
    double end = upper - x == longest ? upper : lower;
    double atEnd = function.applyAsDouble(end);
    return new Stencil(longest, (atEnd - value) / (end - x), 0, noise(atEnd, atEnd));
  }

  /** Values that come of cancellation, or of floats, end in zero bits, which show their grain. */
  private double noise(double atA, double atB) {
    double ulp = Math.ulp(Math.max(Math.abs(value), Math.max(Math.abs(atA), Math.abs(atB))));
    boolean flat = atA == value && atB == value;
    return flat ? ulp : Math.max(ulp, Math.min(grain(value), Math.min(grain(atA), grain(atB))));
  }

  /** The worth of a number's lowest set bit. */
  private static double grain(double number) {
    long significand = Double.doubleToRawLongBits(number) | 1L << 52;
    return number == 0
        ? Double.POSITIVE_INFINITY
        : Math.ulp(number) * Long.lowestOneBit(significand);
  }
}
