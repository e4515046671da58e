package org.mcondg.internal.drive.archive;

import java.util.Arrays;
import java.util.List;

/** Scales each objective from 0 at its best to 1 at its worst, so that units do not matter. */
public final class ObjectiveScaling {
  /** Hypervolume is measured up to this scaled value, the usual one. */
  static final double REFERENCE = 1.1;

  /** Values this many units in the last place apart are taken to differ by rounding alone. */
  private static final int ROUNDING = 16;

  /**
   * An objective that is constant up to rounding gets a range so wide that its noise scales to at
   * most this.
   */
  private static final double FAINT = 1e-6;

  /** Scaled values are held within this, so that their products stay finite. */
  private static final double FAR = 1e20;

  public final double[] ideal;
  private final double[] floor;
  private final boolean[] constant;
  public final double[] range;

  /** The scaled difference in each objective that rounding could have made. */
  final double[] noise;

  /** The scaling that changes nothing. */
  public ObjectiveScaling(int m) {
    ideal = new double[m];
    floor = new double[m];
    constant = new boolean[m];
    range = new double[m];
    noise = new double[m];
    Arrays.fill(range, 1);
  }

  /** The scaling of some points. An objective in which they agree keeps its range from this one. */
  public ObjectiveScaling around(List<Point> points) {
    ObjectiveScaling next = new ObjectiveScaling(ideal.length);
    for (int i = 0; i < ideal.length; i++) {
      double best = Double.POSITIVE_INFINITY;
      double worst = Double.NEGATIVE_INFINITY;
      for (Point point : points) {
        best = Math.min(best, point.values[i]);
        worst = Math.max(worst, point.values[i]);
      }
      double rounding = Math.max(ROUNDING * Math.ulp(best), floor[i]);
      next.floor[i] = floor[i];
      next.ideal[i] = best;
      next.constant[i] = !(worst - best > rounding);
      next.range[i] =
          !next.constant[i]
              ? Math.min(worst - best, Double.MAX_VALUE)
              : Math.max(range[i], rounding / FAINT);
      next.noise[i] = (next.constant[i] ? rounding : ROUNDING * Math.ulp(best)) / next.range[i];
    }
    return next;
  }

  /** Sets the range up to which an objective counts as constant. */
  public void resolve(int objective, double resolution) {
    floor[objective] = resolution;
  }

  /** Whether an objective was the same at all the points that gave this scaling. */
  public boolean isConstant(int objective) {
    return constant[objective];
  }

  /** Whether one value of an objective is below another by more than a tie is broken for. */
  public boolean isClearlyBelow(int objective, double value, double other) {
    double tie = constant[objective] ? 0 : 10 * ParetoArchive.TIE_BREAK * range[objective];
    return other - value > Math.max(tie, Math.max(floor[objective], ROUNDING * Math.ulp(value)));
  }

  /** Whether the same objectives are constant in another scaling. */
  boolean agreesWith(ObjectiveScaling other) {
    return Arrays.equals(constant, other.constant);
  }

  /** The most that a range of another scaling is narrower than in this one, as a factor. */
  double narrowing(ObjectiveScaling other) {
    double factor = 1;
    for (int i = 0; i < ideal.length; i++) {
      factor = Math.max(factor, range[i] / other.range[i]);
    }
    return Math.min(factor, Double.MAX_VALUE);
  }

  double scale(int i, double value) {
    return Math.max(-FAR, Math.min(FAR, (value - ideal[i]) / range[i]));
  }

  /** Scales the objectives of a point. */
  public void place(Point point) {
    point.sum = 0;
    for (int i = 0; i < ideal.length; i++) {
      point.scaled[i] = scale(i, point.values[i]);
      point.sum += point.scaled[i];
    }
  }

  /** The most that an end of a range moves between this scaling and another, as a share of it. */
  public double shift(ObjectiveScaling other) {
    double shift = 0;
    for (int i = 0; i < ideal.length; i++) {
      shift = Math.max(shift, Math.abs(scale(i, other.ideal[i])));
      shift = Math.max(shift, Math.abs(other.range[i] / range[i] - 1));
    }
    return shift;
  }
}
