package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.LinearRow;
import org.mcondg.region.L1Ball;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Region;

/** A convex set as bounds and linear constraints, which for a ball depend on the current point. */
class LocalPolyhedron {
  final ConvexSet whole;
  final double[] lower;
  final double[] upper;

  private LocalPolyhedron(ConvexSet whole) {
    this.whole = whole;
    lower = whole.lower.clone();
    upper = whole.upper.clone();
  }

  /** Empty for a user's own set, which is known only through its direction subproblem. */
  static Optional<LocalPolyhedron> of(ConvexSet set) {
    Region shape = set.shape.orElse(null);
    return Optional.ofNullable(
        shape == null
            ? new LocalPolyhedron(set)
            : shape instanceof L1Ball
                ? new Orthant(set, shape)
                : shape instanceof L2Ball ? new TangentPlane(set, shape) : null);
  }

  /** The number of rows. */
  int count() {
    return whole.rows.size();
  }

  /** What a row asks of a step from x. */
  Row row(int index, double[] x) {
    LinearRow row = whole.rows.get(index);
    return Row.from(x, row.a, row.b, row.equality).shiftedToHold();
  }

  /** Describes the set about x, for a descent against this gradient. */
  void moveTo(double[] x, Supplier<double[]> gradient) {}

  /**
   * Brings the end of a step into the set, which rounding or a curved boundary has made it miss.
   */
  double[] retract(double[] x, double[] scales) {
    double[] point = NearestPoint.in(whole, x, scales);
    whole.cones.forEach(cone -> cone.raise(point));
    return whole.clip(point);
  }

  /** The curvature that the boundary adds to the Lagrangian, for each unit of its multiplier. */
  double curvature() {
    return 0;
  }

  /** A ball, described by one half-space. */
  private abstract static class HalfSpace extends LocalPolyhedron {
    final double[] center;
    final double radius;
    final double[] normal;

    HalfSpace(ConvexSet set, Region ball) {
      super(set);
      center = ball.bounds().center();
      radius = ball.diameter() / 2;
      normal = new double[center.length];
    }

    @Override
    int count() {
      return 1;
    }

    @Override
    Row row(int index, double[] x) {
      return Row.from(x, SparseVector.viewOf(normal), radius + Vectors.dot(normal, center), false);
    }
  }

  /** The part of an ℓ1 ball in one orthant. A variable at the centre may leave it downhill. */
  private static final class Orthant extends HalfSpace {
    Orthant(ConvexSet set, Region ball) {
      super(set, ball);
    }

    @Override
    void moveTo(double[] x, Supplier<double[]> gradient) {
      double[] slopes = gradient.get();
      for (int j = 0; j < x.length; j++) {
        boolean above = x[j] == center[j] ? slopes[j] < 0 : x[j] > center[j];
        normal[j] = above ? 1 : -1;
        lower[j] = above ? center[j] : whole.lower[j];
        upper[j] = above ? whole.upper[j] : center[j];
      }
    }
  }

  /** The half-space that touches an ℓ2 ball where it is nearest to x. */
  private static final class TangentPlane extends HalfSpace {
    TangentPlane(ConvexSet set, Region ball) {
      super(set, ball);
    }

    @Override
    void moveTo(double[] x, Supplier<double[]> gradient) {
      double distance = MathArrays.distance(x, center);
      Arrays.setAll(normal, j -> distance > 0 ? (x[j] - center[j]) / distance : 0);
    }

    @Override
    double[] retract(double[] x, double[] scales) {
      double shrink = radius / MathArrays.distance(x, center);
      if (shrink < 1) {
        Arrays.setAll(x, j -> center[j] + shrink * (x[j] - center[j]));
      }
      return whole.clip(x);
    }

    @Override
    double curvature() {
      return radius > 0 ? 1 / radius : 0;
    }
  }
}
