package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.drive.descent.Starts;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.solve.sqp.NearestPoint;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/** The region as a search moves in it, and the window of it that is worth sampling. */
final class SearchSpace {
  /** Bounds that are this many times wider than a variable's scale say nothing of the designs. */
  private static final double DWARFS = 1e4;

  final Region region;

  /** The width of the window in each variable. */
  final double[] widths;

  private final ConvexSet set;
  private final double[] scales;
  private Optional<Box> window = Optional.empty();

  /** The scales are the run's own array. */
  SearchSpace(Region region, double[] scales) {
    this.region = region;
    this.scales = scales;
    set = ConvexSet.of(region);
    widths = Arrays.copyOf(scales, region.dimension());
  }

  boolean hasRows() {
    return !set.rows.isEmpty();
  }

  /** Whether the bounds are the window. */
  boolean isWhole() {
    return window.isEmpty() && !set.isOpen();
  }

  /** Narrows the window to some designs, in each variable whose bounds dwarf its scale. */
  void focusOn(List<Point> designs) {
    double[] lower = set.lower.clone();
    double[] upper = set.upper.clone();
    boolean narrowed = false;
    for (int j = 0; j < widths.length; j++) {
      int variable = j;
      DoubleSummaryStatistics seen =
          designs.stream().mapToDouble(design -> design.x[variable]).summaryStatistics();
      double reach = Math.max(scales[j], seen.getMax() - seen.getMin());
      if (set.width(j) > DWARFS * reach && set.shape.isEmpty()) {
        lower[j] = set.clip(j, seen.getMin() - 2 * reach);
        upper[j] = set.clip(j, seen.getMax() + 2 * reach);
        narrowed = true;
      }
      widths[j] = upper[j] - lower[j];
    }
    window = narrowed ? Optional.of(Box.of(lower, upper)) : Optional.empty();
  }

  double[] sample(SplittableRandom random) {
    return window
        .map(box -> inside(box.sample(random)))
        .orElseGet(() -> Starts.sample(region, random));
  }

  /** A point of the bounds, moved onto the rows. */
  double[] inside(double[] x) {
    return NearestPoint.in(set, set.clip(x), Arrays.copyOf(scales, x.length));
  }

  /** The same without moving one variable, as far as that can be done. */
  double[] inside(double[] x, int held) {
    if (set.rows.isEmpty()) {
      return set.clip(x);
    }
    double[] others = Arrays.copyOf(scales, x.length);
    others[held] = 0;
    return NearestPoint.in(set, set.clip(x), others);
  }

  boolean contains(double[] x) {
    return set.contains(x, scales) && (set.rows.isEmpty() || region.contains(x));
  }

  /** The point from + t (to − from), within the bounds whatever the rounding. */
  double[] between(double[] from, double[] to, double t) {
    double[] x = new double[from.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = from[j] + t * (to[j] - from[j]);
    }
    return clip(x);
  }

  /** Moves x into the bounds, and returns it. */
  double[] clip(double[] x) {
    return set.clip(x);
  }
}
