package org.mcondg.internal.drive.run;

import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.LinearRow;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/**
 * A bounded part of an open set that follows a run, so that the direction subproblem has an answer.
 */
final class Window {
  /** It reaches this many times a variable's size, or 1, to either side of it. */
  private static final double RADIUS = 10;

  private final Region whole;
  private final ConvexSet set;
  private ConvexSet near;
  private Region region;

  Window(Region whole, double[] x) {
    this.whole = whole;
    set = ConvexSet.of(whole);
    near = around(set, x);
    region = intersection(x);
  }

  /** The set with each open variable kept near its value at z. */
  static ConvexSet around(ConvexSet set, double[] z) {
    double[] lower = set.lower.clone();
    double[] upper = set.upper.clone();
    for (int j = 0; j < z.length && set.shape.isEmpty(); j++) {
      if (set.isOpen(j)) {
        double radius = RADIUS * Math.max(1, Math.abs(z[j]));
        lower[j] = set.clip(j, z[j] - radius);
        upper[j] = set.clip(j, z[j] + radius);
      }
    }
    return set.within(lower, upper);
  }

  /** The part about x. It is a new object whenever it has moved. */
  Region at(double[] x) {
    ConvexSet fitted = around(set, x);
    for (int j = 0; j < x.length; j++) {
      for (int side = -1; side <= 1; side += 2) {
        double ratio = near.room(x, j, side) / fitted.room(x, j, side);
        if (ratio < 1 / RADIUS || ratio > RADIUS) {
          near = fitted;
          region = intersection(x);
          return region;
        }
      }
    }
    return region;
  }

  /** A constraint that rounding has carried x past is moved to pass through x. */
  private Region intersection(double[] x) {
    Box box = Box.of(near.lower, near.upper);
    if (!(whole instanceof Polytope)) {
      return whole instanceof Box ? box : whole;
    }
    Polytope.Builder builder = Polytope.within(box);
    for (LinearRow row : set.rows) {
      double[] a = row.a.dense(x.length);
      builder =
          row.equality
              ? builder.equalTo(a, row.a.dot(x))
              : builder.atMost(a, Math.max(row.b, row.a.dot(x)));
    }
    return builder.build();
  }
}
