package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import java.util.List;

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
    int onSameFace = 0;
    for (int step = 0; ; step++) {
      onSameFace++;
      for (int j = 0; j < d.length; j++) {
        double next = clip(j, center[j]);
        onSameFace = next != d[j] && (isBound(j, next) || isBound(j, d[j])) ? 0 : onSameFace;
        d[j] = next;
      }
      if (step == MAX_STEPS
          || onSameFace > REFINEMENTS
          || rows.stream().allMatch(row -> row.optimalityError(d) == 0)
          || !dualStep(center, d)) {
        return d;
      }
    }
  }

  private boolean dualStep(double[] center, double[] d) {
    double[] before = rows.stream().mapToDouble(row -> row.multiplier).toArray();
    double[] residuals = rows.stream().mapToDouble(row -> row.residual(d)).toArray();
    new DualActiveSet(a -> onFreeVariables(a, center), inverseDiagonal).solve(rows, d.clone());
    double[] pull = new double[d.length];
    double slope = 0;
    for (int r = 0; r < before.length; r++) {
      double change = rows.get(r).multiplier - before[r];
      if (change != 0) {
        rows.get(r).a.addTo(pull, change);
        slope += change * residuals[r];
      }
    }
    double t = slope > 0 ? lineSearch(center, d, pull, slope) : 0;
    for (int r = 0; r < before.length && t < 1; r++) {
      rows.get(r).setMultiplier(before[r] + t * (rows.get(r).multiplier - before[r]));
    }
    for (int j = 0; j < d.length && t > 0; j++) {
      center[j] -= t * inverseDiagonal[j] * pull[j];
    }
    return t > 0;
  }

  private double[] onFreeVariables(double[] a, double[] center) {
    double[] image = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      boolean free = lower[j] <= center[j] && center[j] <= upper[j] && lower[j] < upper[j];
      image[j] = free ? inverseDiagonal[j] * a[j] : 0;
    }
    return image;
  }

  /** The dual's slope is linear between the steps at which a variable meets a bound. */
  private double lineSearch(double[] center, double[] d, double[] pull, double slope) {
    double highSlope = slope + slopeChange(center, d, pull, 1);
    if (highSlope >= -OVERSHOOT * slope) {
      return 1;
    }
    double[] breaks = breakpoints(center, pull);
    int low = 0;
    int high = breaks.length - 1;
    double lowSlope = slope;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      double there = slope + slopeChange(center, d, pull, breaks[middle]);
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

  private double slopeChange(double[] center, double[] d, double[] pull, double t) {
    double change = 0;
    for (int j = 0; j < d.length; j++) {
      change += pull[j] * (clip(j, center[j] - t * inverseDiagonal[j] * pull[j]) - d[j]);
    }
    return change;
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

  private boolean isBound(int j, double value) {
    return value == lower[j] || value == upper[j];
  }

  private double clip(int j, double value) {
    return value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
  }
}
