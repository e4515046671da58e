package org.mcondg.region;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.Vectors;

/**
 * The geometry that {@link L1Ball} and {@link L2Ball} share. The <i>unit point</i> of x is (x −
 * center) / radius.
 */
final class Ball {
  /** The norm of a unit point may exceed its limit by this multiple of {@link #rounding} too. */
  private static final int TOLERATED_ROUNDINGS = 500;

  /** A unit point is on the boundary within this distance, plus twice {@link #rounding}. */
  private static final double ACTIVE = 1e-13;

  final double[] center;
  final double radius;
  final Box bounds;
  private final String name;
  private final ToDoubleFunction<double[]> norm;

  /** How far rounding x can move the norm of its unit point. */
  private final double rounding;

  Ball(String name, ToDoubleFunction<double[]> norm, double[] center, double radius) {
    if (center.length == 0 || !Arrays.stream(center).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "The centre of an " + name + " needs at least one entry, and each must be finite.");
    }
    if (!(radius >= 0 && Double.isFinite(radius))) {
      throw new IllegalArgumentException(
          "The radius is "
              + radius
              + ", so the "
              + name
              + (radius > 0 ? " is unbounded" : " is empty")
              + ". Give a finite radius that is not negative.");
    }
    this.name = name;
    this.norm = norm;
    this.center = center.clone();
    this.radius = radius;
    bounds =
        Box.of(
            Arrays.stream(center).map(c -> c - radius).toArray(),
            Arrays.stream(center).map(c -> c + radius).toArray());
    rounding = radius > 0 ? Math.ulp(1.0) * norm.applyAsDouble(center) / radius : 0;
  }

  double[] unit(double[] x) {
    double[] unit = new double[x.length];
    Arrays.setAll(unit, j -> radius > 0 ? (x[j] - center[j]) / radius : 0);
    return unit;
  }

  double[] point(double[] unit) {
    double[] x = new double[unit.length];
    Arrays.setAll(x, j -> center[j] + radius * Math.max(-1, Math.min(1, unit[j])));
    return x;
  }

  boolean contains(double[] x) {
    return bounds.contains(x)
        && norm.applyAsDouble(unit(x)) <= 1 + Feasibility.HOLDS + TOLERATED_ROUNDINGS * rounding;
  }

  boolean isInterior(double[] x) {
    return radius > 0 && norm.applyAsDouble(unit(x)) < 1 - ACTIVE - 2 * rounding;
  }

  /**
   * The whole ball, as the face of an interior point.
   *
   * @param reach the t at which a unit point plus t times a vector of norm 1 has norm 1
   */
  Face interior(Region region, double[] at, ToDoubleBiFunction<double[], double[]> reach) {
    double[] x = at.clone();
    return new Face() {
      @Override
      public Direction direction(double[][] jacobian) {
        return region.direction(jacobian, x);
      }

      @Override
      public double[] edge(double[] d) {
        double length = norm.applyAsDouble(d);
        double[] way = Arrays.stream(d).map(entry -> entry / length).toArray();
        double[] unit = unit(x);
        Vectors.addScaled(unit, reach.applyAsDouble(unit, way), way);
        return point(unit);
      }

      @Override
      public double[] parallel(double[] vector) {
        return vector.clone();
      }
    };
  }

  @Override
  public String toString() {
    int n = center.length;
    return "an " + name + " of radius " + radius + " in " + n + " variable" + (n == 1 ? "" : "s");
  }
}
