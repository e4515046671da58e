package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import java.util.List;
import org.mcondg.internal.base.Vectors;

/**
 * Solves a quadratic program with a diagonal Hessian, bounds and linear constraints, by Newton's
 * method on its dual. For given multipliers the answer is a vector clipped to the bounds, so any
 * number of bounds change in one step.
 */
final class Projection {
  private static final int MAX_STEPS = 50;

  /** Newton steps on an unchanged active set only reduce rounding error, so this many suffice. */
  private static final int REFINEMENTS = 2;

  /** A full dual step is taken unless its slope has turned by this share of the first slope. */
  private static final double OVERSHOOT = 0.05;

  private final double[] lower;
  private final double[] upper;
  private final double[] inverseDiagonal;
  private final List<Row> rows;

  Projection(double[] lower, double[] upper, double[] inverseDiagonal, List<Row> rows) {
    this.lower = lower;
    this.upper = upper;
    this.inverseDiagonal = inverseDiagonal;
    this.rows = rows;
  }

  /**
   * Returns the solution, and leaves its multipliers in the rows.
   *
   * @param center minimises the Lagrangian without the bounds, for the rows' multipliers; it is
   *     overwritten
   */
  double[] solve(double[] center) {
    double[] d = new double[center.length];
    double[] last = new double[center.length];
    for (int step = 0, onSameFace = 0; ; step++) {
      for (int j = 0; j < d.length; j++) {
        d[j] = clip(j, center[j]);
      }
      if (step == MAX_STEPS || rows.stream().allMatch(row -> row.optimalityError(d) == 0)) {
        return d;
      }
      onSameFace = isSameFace(last, d) ? onSameFace + 1 : 0;
      if (onSameFace > REFINEMENTS || !dualStep(center, d, last)) {
        return d;
      }
      System.arraycopy(d, 0, last, 0, d.length);
    }
  }

  private boolean dualStep(double[] center, double[] d, double[] work) {
    double[] before = rows.stream().mapToDouble(row -> row.multiplier).toArray();
    double[] residuals = rows.stream().mapToDouble(row -> row.residual(d)).toArray();
    System.arraycopy(d, 0, work, 0, d.length);
    new DualActiveSet(a -> onFreeVariables(a, center, d), inverseDiagonal).solve(rows, work);
    double[] pull = new double[d.length];
    double slope = 0;
    for (int r = 0; r < before.length; r++) {
      double change = rows.get(r).multiplier - before[r];
      if (change != 0) {
        rows.get(r).a.addTo(pull, change);
        slope += change * residuals[r];
      }
    }
    double t = slope > 0 ? lineSearch(center, d, pull, slope, work) : 0;
    for (int r = 0; r < before.length && t < 1; r++) {
      rows.get(r).setMultiplier(before[r] + t * (rows.get(r).multiplier - before[r]));
    }
    for (int j = 0; j < d.length && t > 0; j++) {
      center[j] -= t * inverseDiagonal[j] * pull[j];
    }
    return t > 0;
  }

  private double[] onFreeVariables(double[] a, double[] center, double[] d) {
    double[] image = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      image[j] = d[j] == center[j] && lower[j] < upper[j] ? inverseDiagonal[j] * a[j] : 0;
    }
    return image;
  }

  /** The dual's slope is linear between the steps at which a variable meets a bound. */
  private double lineSearch(
      double[] center, double[] d, double[] pull, double slope, double[] work) {
    double highSlope = slope + slopeChange(center, d, pull, 1, work);
    if (highSlope >= -OVERSHOOT * slope) {
      return 1;
    }
    double[] breaks = breakpoints(center, pull);
    int low = 0;
    int high = breaks.length - 1;
    double lowSlope = slope;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      double there = slope + slopeChange(center, d, pull, breaks[middle], work);
      if (there > 0) {
        low = middle;
        lowSlope = there;
      } else {
        high = middle;
        highSlope = there;
      }
    }
    return breaks[low] + (breaks[high] - breaks[low]) * (lowSlope / (lowSlope - highSlope));
  }

  private double slopeChange(double[] center, double[] d, double[] pull, double t, double[] work) {
    for (int j = 0; j < d.length; j++) {
      work[j] = clip(j, center[j] - t * inverseDiagonal[j] * pull[j]) - d[j];
    }
    return Vectors.dot(pull, work);
  }

  /** In rising order, from 0 to 1. */
  private double[] breakpoints(double[] center, double[] pull) {
    double[] breaks = new double[2 * center.length + 2];
    int count = 1;
    for (int j = 0; j < 2 * center.length; j++) {
      int k = j / 2;
      double t = (center[k] - (j % 2 == 0 ? lower[k] : upper[k])) / (inverseDiagonal[k] * pull[k]);
      if (0 < t && t < 1) {
        breaks[count++] = t;
      }
    }
    breaks[count++] = 1;
    Arrays.sort(breaks, 0, count);
    return Arrays.copyOf(breaks, count);
  }

  private boolean isSameFace(double[] a, double[] b) {
    for (int j = 0; j < a.length; j++) {
      if ((a[j] == lower[j]) != (b[j] == lower[j]) || (a[j] == upper[j]) != (b[j] == upper[j])) {
        return false;
      }
    }
    return true;
  }

  /** The JIT vectorises min and max, but not comparisons. */
  private double clip(int j, double value) {
    return Math.max(lower[j], Math.min(upper[j], value));
  }
}
