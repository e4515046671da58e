package org.mcondg.internal.verify;

import java.util.Arrays;
import org.mcondg.internal.base.Vectors;

/**
 * What one point shows of a front: no feasible point has λ · F below λ · F(z) less a gap. If the
 * problem is convex, the Lagrangian lies above its tangent plane, which proves that for the
 * conditional gradient gap (Jaggi 2013).
 */
final class Certificate {
  /** The local gap lets a variable go this many times as far as it takes to cross the front. */
  static final double FAR = 30;

  private final double[] weights;
  final double[] values;

  /** The gap over the whole set, which is infinite where that is unbounded downhill. */
  final double gap;

  /**
   * The gap with each variable kept within its reach. Unlike the other, it does not grow when a
   * slack bound is widened.
   */
  double localGap;

  /**
   * Measures the gaps.
   *
   * @param ranges of the objectives over the front, from which each reach is measured
   * @param aim a variable's reach is probed by real calls if the local gap is over this share
   */
  Certificate(Lagrangian lagrangian, double[] ranges, double aim) {
    int n = lagrangian.z.length;
    weights = Arrays.copyOf(lagrangian.weights, ranges.length);
    values = Arrays.copyOf(lagrangian.values, ranges.length);
    double level = Vectors.dot(weights, ranges);
    double[] scales = lagrangian.evaluator.scaling().scales;
    double[] falls = new double[n];
    double overBounds = 0;
    for (int j = 0; j < n; j++) {
      double slope = Math.abs(lagrangian.slopes[j]);
      if (slope > 0) {
        double room = lagrangian.room(j);
        double reach = level / lagrangian.terms[j];
        for (int i = 0; i < ranges.length; i++) {
          reach = Math.min(reach, ranges[i] / Math.abs(lagrangian.jacobian[i][j]));
        }
        overBounds += slope * room;
        falls[j] =
            slope
                * Math.min(
                    room,
                    FAR * (n > PointVerifier.MOST_PROBED ? Math.min(reach, scales[j]) : reach));
      }
    }
    double rest = Math.max(0, lagrangian.slack) + lagrangian.noise;
    double overShape = lagrangian.fallOverShape();
    gap = rest + Math.min(overBounds, overShape);
    for (int j = 0; j < n && n <= PointVerifier.MOST_PROBED; j++) {
      if (falls[j] > aim * level / n && Math.min(overShape, Vectors.sum(falls)) > aim * level) {
        falls[j] = Math.min(falls[j], probedFall(lagrangian, j, level, scales[j]));
      }
    }
    localGap = rest + Math.min(Vectors.sum(falls), overShape);
  }

  /** Where a variable's slopes all vanish, its curvature sets its reach. */
  private static double probedFall(Lagrangian lagrangian, int j, double level, double scale) {
    AxisProbe probe = new AxisProbe(lagrangian, j, scale / FAR, Double.POSITIVE_INFINITY);
    double slope = Math.abs(lagrangian.slopes[j]);
    return probe.contradicts
        ? Double.POSITIVE_INFINITY
        : FAR * slope * Math.sqrt(level / probe.curvature);
  }

  /**
   * How far the objectives of a design could all fall, as a share of their ranges, if the gap is
   * this. It is negative if the design refutes the certificate.
   */
  double depth(double[] design, double givenGap, double[] ranges) {
    double excess = givenGap;
    for (int i = 0; i < weights.length; i++) {
      excess += weights[i] * (design[i] - values[i]);
    }
    double level = Vectors.dot(weights, ranges);
    return level > 0 ? excess / level : Double.POSITIVE_INFINITY;
  }

  /** How far one objective could fall below a design's while the others rise by their ranges. */
  double depthIn(int objective, double[] design, double[] ranges) {
    double own = weights[objective] * ranges[objective];
    double level = Vectors.dot(weights, ranges);
    return (Math.max(0, depth(design, localGap, ranges)) * level + (level - own)) / own;
  }

  /** Whether a design has the values of this point, to a share of each range. */
  boolean isAt(double[] design, double[] ranges, double share) {
    for (int i = 0; i < values.length; i++) {
      if (ranges[i] > 0 && Math.abs(design[i] - values[i]) > share * ranges[i]) {
        return false;
      }
    }
    return true;
  }
}
