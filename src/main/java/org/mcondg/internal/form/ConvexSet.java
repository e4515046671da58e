package org.mcondg.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.OpenBounds;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.form.model.LinearSets;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

/** The part of the feasible set that is known without evaluating any function. */
public final class ConvexSet {
  public final double[] lower;
  public final double[] upper;
  public final List<LinearRow> rows;
  public final List<Cone> cones;

  /** A ball or a user's own set, which bounds and rows do not describe. */
  public final Optional<Region> shape;

  ConvexSet(
      double[] lower,
      double[] upper,
      List<LinearRow> rows,
      List<Cone> cones,
      Optional<Region> shape) {
    this.lower = lower;
    this.upper = upper;
    this.rows = rows;
    this.cones = cones;
    this.shape = shape;
  }

  /** The bounds and rows of a region. */
  public static ConvexSet of(Region region) {
    int n = region.dimension();
    double[] lower = new double[n];
    double[] upper = new double[n];
    Arrays.setAll(lower, region.bounds()::lower);
    Arrays.setAll(upper, region.bounds()::upper);
    List<LinearRow> rows = new ArrayList<>();
    if (region instanceof Simplex) {
      double[] ones = new double[n];
      Arrays.fill(ones, 1);
      rows.add(new LinearRow(SparseVector.viewOf(ones), upper[0], true));
    } else if (region instanceof Polytope polytope) {
      addRows(polytope.equalities(), true, rows);
      addRows(polytope.inequalities(), false, rows);
    }
    return new ConvexSet(
        lower, upper, rows, List.of(), Optional.of(region).filter(r -> !LinearSets.isLinear(r)));
  }

  /** A polytope's bounds already hold its constraints on one variable. */
  private static void addRows(double[][] given, boolean equality, List<LinearRow> rows) {
    for (double[] row : given) {
      int n = row.length - 1;
      if (Arrays.stream(row, 0, n).filter(entry -> entry != 0).count() > 1) {
        rows.add(new LinearRow(SparseVector.copyOf(row, n), row[n], equality));
      }
    }
  }

  /** The same set within other bounds. */
  public ConvexSet within(double[] least, double[] most) {
    return new ConvexSet(least, most, rows, cones, shape);
  }

  /** The same set for other functions than the form's, among which its cones are not. */
  public ConvexSet withoutCones() {
    return new ConvexSet(lower, upper, rows, List.of(), shape);
  }

  public int dimension() {
    return lower.length;
  }

  public double width(int j) {
    return upper[j] - lower[j];
  }

  /** Whether a bound of variable j is infinite, or stands for infinity. */
  public boolean isOpen(int j) {
    return OpenBounds.isOpenBelow(lower[j], upper[j]) || OpenBounds.isOpenAbove(lower[j], upper[j]);
  }

  /** Whether any variable is open. */
  public boolean isOpen() {
    return IntStream.range(0, dimension()).anyMatch(this::isOpen);
  }

  /** How far variable j can move from z, upward if the sign is positive and else downward. */
  public double room(double[] z, int j, double sign) {
    return sign > 0 ? upper[j] - z[j] : z[j] - lower[j];
  }

  /** The move between two points, as a share of the way to the first bound or row in its path. */
  public double shareToEdge(double[] from, double[] to) {
    double share = 0;
    for (int j = 0; j < from.length; j++) {
      double move = to[j] - from[j];
      share = move == 0 ? share : Math.max(share, Math.abs(move) / room(from, j, move));
    }
    for (LinearRow row : rows) {
      double slack = -row.residual(from);
      boolean ahead = !row.equality && slack > Evaluator.noise(row.a.absoluteDot(from));
      share = ahead ? Math.max(share, 1 + row.residual(to) / slack) : share;
    }
    return Math.min(1, share);
  }

  /** The value within the bounds of variable j that is nearest to this one. */
  public double clip(int j, double value) {
    return value < lower[j] ? lower[j] : value > upper[j] ? upper[j] : value;
  }

  /** Moves the first variables into their bounds, and returns the same array. */
  public double[] clip(double[] z) {
    for (int j = 0; j < z.length; j++) {
      z[j] = clip(j, z[j]);
    }
    return z;
  }

  /** Whether the first variables are finite and within their bounds. */
  boolean isWithinBounds(double[] z) {
    for (int j = 0; j < z.length; j++) {
      if (!(lower[j] <= z[j] && z[j] <= upper[j]) || Double.isInfinite(z[j])) {
        return false;
      }
    }
    return true;
  }

  /** Whether z is within the bounds and the shape, and meets every row. */
  public boolean contains(double[] z, double[] scales) {
    for (LinearRow row : rows) {
      if (!Feasibility.holds(row.residual(z), row.equality, row.a, z, scales)) {
        return false;
      }
    }
    return isWithinBounds(z) && (shape.isEmpty() || shape.get().contains(z));
  }
}
