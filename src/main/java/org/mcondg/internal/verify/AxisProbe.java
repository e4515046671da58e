package org.mcondg.internal.verify;

/**
 * What real calls show of a Lagrangian along one variable, downhill from its point. The step is
 * searched over decades, so no scale need be known.
 */
final class AxisProbe {
  /** The ratio of neighbouring steps. */
  private static final double RATIO = 30;

  /** A change is clear of rounding at this many times the noise. */
  private static final double CLEAR = 100;

  private static final int MAX_STEPS = 40;

  /** The move to the lowest point, which was either called or fitted. */
  double move;

  /** How much lower that point is. */
  double gain;

  /** The second derivative, if the point was fitted, and otherwise 0. */
  double curvature;

  /** Whether rounding hid even the longest step. */
  boolean flat;

  /** Whether a real call was lower than the start. */
  boolean beaten;

  /** Whether the values rise in proportion to the step, where the gradient says that they fall. */
  boolean contradicts;

  private final Lagrangian lagrangian;
  private final int j;
  private final double sign;
  private final double slope;
  private final double room;
  private double shortestBeaten;

  /** Starts from a step of about the first length, and goes no farther than the other. */
  AxisProbe(Lagrangian lagrangian, int j, double first, double farthest) {
    this.lagrangian = lagrangian;
    this.j = j;
    sign = -Math.signum(lagrangian.slopes[j]);
    slope = Math.abs(lagrangian.slopes[j]);
    room = Math.min(farthest, lagrangian.room(j));
    double shortest = CLEAR * Math.ulp(lagrangian.z[j]);
    double t = Math.min(room, Math.max(first, shortest));
    double change = change(t);
    for (int k = 0; k < MAX_STEPS && Math.abs(change) <= clear() && t < room; k++) {
      t = Math.min(room, t * RATIO);
      change = change(t);
    }
    flat = Math.abs(change) <= clear();
    // Shorten the step until the rise above the tangent is that of a parabola.
    double ratio = RATIO * RATIO;
    for (int k = 0; k < MAX_STEPS && change > clear() && t / RATIO >= shortest; k++) {
      double shorter = change(t / RATIO);
      double bend = shorter + slope * t / RATIO;
      if (shorter >= -clear()
          && bend <= clear() / RATIO
          && Double.isFinite(change)
          && change <= RATIO * RATIO * RATIO * clear()) {
        break;
      }
      ratio = (change + slope * t) / bend;
      t /= RATIO;
      change = shorter;
      if (RATIO * RATIO / 2 < ratio && ratio < 2 * RATIO * RATIO) {
        break;
      }
    }
    if (change < -clear()) {
      follow(t, change);
    } else {
      fit(t, Math.max(0, change + slope * t));
      contradicts = (ratio < 2 * RATIO && change > lagrangian.noise) || Double.isInfinite(change);
    }
  }

  /** How far the values lie from the fitted parabola, up to its lowest point. */
  double scatter() {
    double scatter = 0;
    double longest = beaten ? shortestBeaten : Math.abs(move);
    for (double t = longest; t > longest / 5 && longest < room; t *= 0.6) {
      scatter = Math.max(scatter, Math.abs(change(t) + t * (slope - curvature * t / 2)));
    }
    return scatter;
  }

  private double clear() {
    return CLEAR * lagrangian.noise;
  }

  private double change(double t) {
    return lagrangian.change(lagrangian.moved(j, sign * t));
  }

  private void follow(double first, double firstChange) {
    beaten = true;
    shortestBeaten = first / RATIO;
    double t = first;
    gain = -firstChange;
    for (int k = 0; k < MAX_STEPS && t < room; k++) {
      double longer = Math.min(room, t * 10);
      double fall = -change(longer);
      if (!(fall > gain && Double.isFinite(fall))) {
        break;
      }
      t = longer;
      gain = fall;
    }
    move = sign * t;
  }

  private void fit(double t, double bend) {
    curvature = Double.isFinite(bend) ? 2 * bend / t / t : 0;
    double best = Math.min(room, slope / curvature);
    move = sign * best;
    gain = best * (slope - curvature * best / 2);
  }
}
