package org.mcondg.front;

import java.util.Arrays;
import java.util.Collection;

/** Scales each objective from 0 at its best to 1 at its worst, so that units do not matter. */
final class Frame {
  /** Hypervolume is measured up to this scaled value, the usual one. */
  static final double REFERENCE = 1.1;

  /** Values this many units in the last place apart are taken to differ by rounding alone. */
  private static final int ROUNDING = 16;

  /** In an objective that is constant but for rounding, that rounding is scaled to this at most. */
  private static final double FAINT = 1e-6;

  /** Scaled values are held within this, so that their products stay finite. */
  private static final double FAR = 1e20;

  private final double[] ideal;
  final double[] range;

  /** The scaled difference in each objective that rounding could have made. */
  final double[] noise;

  /** The frame that changes nothing. */
  Frame(int m) {
    ideal = new double[m];
    range = new double[m];
    noise = new double[m];
    Arrays.fill(range, 1);
  }

  /** The frame of some points. An objective in which they agree keeps its range from this one. */
  Frame around(Collection<Point> points) {
    Frame next = new Frame(ideal.length);
    for (int i = 0; i < ideal.length; i++) {
      double best = Double.POSITIVE_INFINITY;
      double worst = Double.NEGATIVE_INFINITY;
      for (Point point : points) {
        best = Math.min(best, point.values[i]);
        worst = Math.max(worst, point.values[i]);
      }
      double rounding = ROUNDING * Math.ulp(best);
      next.ideal[i] = best;
      next.range[i] = worst - best > rounding ? Math.min(worst - best, Double.MAX_VALUE) : Math.max(range[i], rounding / FAINT);
      next.noise[i] = rounding / next.range[i];
    }
    return next;
  }

  double scale(int i, double value) {
    return Math.max(-FAR, Math.min(FAR, (value - ideal[i]) / range[i]));
  }

  void place(Point point) {
    for (int i = 0; i < ideal.length; i++) {
      point.scaled[i] = scale(i, point.values[i]);
    }
  }

  /** The most that an end of a range moves between this frame and another, as a share of it. */
  double shift(Frame other) {
    double shift = 0;
    for (int i = 0; i < ideal.length; i++) {
      shift = Math.max(shift, Math.abs(scale(i, other.ideal[i])));
      shift = Math.max(shift, Math.abs(other.range[i] / range[i] - 1));
    }
    return shift;
  }
}
