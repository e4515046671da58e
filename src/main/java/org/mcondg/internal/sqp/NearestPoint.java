package org.mcondg.internal.sqp;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import org.mcondg.region.Region;

/** Projects onto a region, with each variable measured by the width of its finite bounds. */
public final class NearestPoint {
  private NearestPoint() {}

  /**
   * The point of the region nearest to x + d, among those that keep x's variables on their bounds.
   * It is empty for a user's own set. Rounding can leave it outside, so the caller must check.
   */
  public static Optional<double[]> of(Region region, double[] x, double[] d) {
    return LocalPolyhedron.of(region).map(set -> project(set, x, d));
  }

  private static double[] project(LocalPolyhedron set, double[] x, double[] d) {
    set.moveTo(x, () -> MathArrays.scale(-1, d));
    double[] squaredWidths = new double[x.length];
    Arrays.setAll(squaredWidths, j -> Math.pow(set.upper[j] - set.lower[j], 2));
    for (int j = 0; j < x.length; j++) {
      if (x[j] == set.lower[j] || x[j] == set.upper[j]) {
        set.lower[j] = x[j];
        set.upper[j] = x[j];
      }
    }
    return new Projection(set.lower, set.upper, squaredWidths, set.rows)
        .solve(MathArrays.ebeAdd(x, d));
  }
}
