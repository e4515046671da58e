package org.mcondg.internal.solve.sqp;

import java.util.List;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.LinearRow;

/** Projects onto the rows of a set. Rounding can leave the answer outside, so check it. */
public final class NearestPoint {
  /**
   * Rows are met to this share of their tolerance, so that the errors of many steps stay within it.
   */
  private static final double AIM = 1e-3;

  /**
   * A point within this many tolerances is moved along the bounds that it lies on, if it can be.
   */
  private static final double NEAR = 1e3;

  /** A projection from afar has the rounding errors of its start, so it is repeated. */
  private static final int PASSES = 6;

  private NearestPoint() {}

  /**
   * The point that meets the rows and is nearest to one within the bounds, with each variable
   * measured by its scale. It is the same array if that meets them.
   */
  public static double[] in(ConvexSet set, double[] point, double[] scales) {
    double[] best = point;
    double least = miss(set, point, point, scales);
    boolean alongBounds = least < NEAR;
    for (int pass = 0; pass < PASSES && least > AIM; pass++) {
      double[] next = projected(set, best, scales, alongBounds);
      boolean nearer = miss(set, next, best, scales) < least / 2;
      if (nearer) {
        best = next;
        least = miss(set, next, next, scales);
      } else if (!alongBounds || least <= 1) {
        break;
      }
      alongBounds = nearer && least < NEAR;
    }
    return best;
  }

  /** The largest violation at x, in tolerances at another point. */
  private static double miss(ConvexSet set, double[] x, double[] at, double[] scales) {
    double miss = 0;
    for (LinearRow row : set.rows) {
      double violation = Feasibility.violation(row.residual(x), row.equality);
      miss =
          violation == 0
              ? miss
              : Math.max(miss, violation / Feasibility.tolerance(row.a, at, scales));
    }
    return miss;
  }

  private static double[] projected(
      ConvexSet set, double[] x, double[] scales, boolean alongBounds) {
    double[] down = MathArrays.ebeSubtract(set.lower, x);
    double[] up = MathArrays.ebeSubtract(set.upper, x);
    for (int j = 0; alongBounds && j < x.length; j++) {
      if (down[j] == 0 || up[j] == 0) {
        down[j] = 0;
        up[j] = 0;
      }
    }
    List<Row> rows = set.rows.stream().map(row -> Row.from(x, row.a, row.b, row.equality)).toList();
    double[] d =
        new Projection(down, up, MathArrays.ebeMultiply(scales, scales), rows)
            .solve(new double[x.length]);
    return set.clip(MathArrays.ebeAdd(x, d));
  }
}
