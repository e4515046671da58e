package org.mcondg.internal.solve.sqp;

import java.util.Optional;
import org.hipparchus.util.MathArrays;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/** Projects onto a region. Rounding can leave the answer outside, so the caller must check it. */
public final class NearestPoint {
  private NearestPoint() {}

  /** The point of a polytope nearest to another, with each variable measured by its scale. */
  public static double[] in(Polytope polytope, double[] point, double[] scales) {
    return nearest(LocalPolyhedron.of(polytope).orElseThrow(), point.clone(), scales);
  }

  /**
   * The point of a bounded region nearest to x + d, among those that keep x's variables on their
   * bounds, with each variable measured by its width. It is empty for a user's own set.
   */
  public static Optional<double[]> of(Region region, double[] x, double[] d) {
    return LocalPolyhedron.of(region).map(set -> project(set, x, d));
  }

  private static double[] project(LocalPolyhedron set, double[] x, double[] d) {
    set.moveTo(x, () -> MathArrays.scale(-1, d));
    double[] widths = MathArrays.ebeSubtract(set.upper, set.lower);
    for (int j = 0; j < x.length; j++) {
      if (x[j] == set.lower[j] || x[j] == set.upper[j]) {
        set.lower[j] = x[j];
        set.upper[j] = x[j];
      }
    }
    return nearest(set, MathArrays.ebeAdd(x, d), widths);
  }

  private static double[] nearest(LocalPolyhedron set, double[] point, double[] scales) {
    double[] squares = MathArrays.ebeMultiply(scales, scales);
    return new Projection(set.lower, set.upper, squares, set.rows).solve(point);
  }
}
