package org.mcondg.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.LocalizedOptimFormats;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.OpenBounds;

/**
 * The bounds that a polytope was given, which may be infinite. It finds a finite box around a
 * bounded polytope, or one that meets an unbounded polytope, by Hipparchus's solver.
 */
final class OuterBox {
  private static final int SCALING_PASSES = 20;

  /** Hipparchus's tolerances on prices and on pivots, for entries of order 1. */
  private static final double EPSILON = 1e-9;

  private static final double CUT_OFF = 1e-11;

  /** Bounds that cross by less than this share of their size do so by rounding. */
  private static final double CROSSING = 1e-14;

  /** A ray of the set, in the unit cube, counts if it moves some variable by this much. */
  private static final double RAY = 1e-9;

  /** The box from which an unbounded set is sampled reaches this many times a point's size. */
  private static final double REACH = 10;

  private final double[] lower;
  private final double[] upper;
  private final List<LinearConstraint> constraints;

  /** The bounds as they were before any constraint narrowed them. */
  private final Box stated;

  /**
   * The relative tolerance on each bound. It is 0 unless the bound came from a rounded division.
   */
  private final double[] leeway;

  /** Reads each constraint on one variable as a bound. */
  OuterBox(double[] lower, double[] upper, List<LinearConstraint> constraints) {
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.constraints = constraints;
    stated = Box.of(lower, upper);
    leeway = new double[lower.length];
    for (int k = 0; k < constraints.size(); k++) {
      int[] used = used(constraints.get(k));
      if (used.length == 1) {
        narrow(used[0], k);
      }
    }
  }

  private static int[] used(LinearConstraint constraint) {
    return IntStream.range(0, constraint.a.length).filter(j -> constraint.a[j] != 0).toArray();
  }

  private void narrow(int j, int k) {
    LinearConstraint constraint = constraints.get(k);
    double bound = constraint.b / constraint.a[j] + 0.0;
    double within = Math.max(lower[j], Math.min(upper[j], bound));
    boolean above = constraint.equality || constraint.a[j] > 0;
    boolean below = constraint.equality || constraint.a[j] < 0;
    double crossing = Math.max(above ? within - bound : 0, below ? bound - within : 0);
    if (crossing > CROSSING * Math.abs(within)) {
      throw PolytopeBounds.empty(
          IntStream.rangeClosed(0, k)
              .filter(other -> Arrays.equals(used(constraints.get(other)), new int[] {j})));
    }
    if (Math.abs(constraint.a[j]) != 1 && bound == within) {
      leeway[j] = CROSSING;
    }
    upper[j] = above ? within : upper[j];
    lower[j] = below ? within : lower[j];
  }

  /** The bounds, narrowed by each constraint on one variable. */
  Box bounds() {
    return Box.of(lower, upper);
  }

  /**
   * Whether the set holds a ray, if huge bounds count as infinite. The directions of its rays are
   * the points of its recession cone, in which each finite bound and right-hand side is 0.
   */
  boolean isOpen() {
    int n = lower.length;
    double[] from = new double[n];
    double[] to = new double[n];
    Arrays.setAll(from, j -> OpenBounds.isOpenBelow(lower[j], upper[j]) ? -1 : 0);
    Arrays.setAll(to, j -> OpenBounds.isOpenAbove(lower[j], upper[j]) ? 1 : 0);
    if (Arrays.equals(from, to)) {
      return false;
    }
    double[] units = units();
    List<LinearConstraint> cone = new ArrayList<>();
    for (LinearConstraint constraint : constraints) {
      if (used(constraint).length > 1) {
        double[] row = new double[n];
        Arrays.setAll(row, j -> constraint.a[j] * units[j]);
        cone.add(new LinearConstraint(row, 0, constraint.equality));
      }
    }
    return PolytopeBounds.of(Box.of(from, to), cone).tight().box.diameter() > RAY;
  }

  /** For an open set, a modest box around one of its points. */
  Box nearBox() {
    int n = lower.length;
    double[] units = units();
    double[] point = maximize(scaled(units), new double[n]).getPoint();
    double[] from = lower.clone();
    double[] to = upper.clone();
    for (int j = 0; j < n; j++) {
      double reach = REACH * Math.abs(units[j] * point[j]);
      if (OpenBounds.isOpenBelow(lower[j], upper[j])) {
        from[j] = Math.max(lower[j], Math.min(-reach, OpenBounds.nearLower(lower[j], upper[j])));
      }
      if (OpenBounds.isOpenAbove(lower[j], upper[j])) {
        to[j] = Math.min(upper[j], Math.max(reach, OpenBounds.nearUpper(lower[j], upper[j])));
      }
    }
    return Box.of(from, to);
  }

  /**
   * For a bounded set, the bounds, each infinite one replaced by one that lies well outside the
   * set.
   */
  Box box() {
    if (bounds().isBounded()) {
      return bounds();
    }
    double[] units = units();
    LinearConstraintSet scaled = scaled(units);
    double[] from = lower.clone();
    double[] to = upper.clone();
    for (int j = 0; j < units.length; j++) {
      double least = Double.isFinite(lower[j]) ? lower[j] : units[j] * extreme(scaled, j, -1);
      double most = Double.isFinite(upper[j]) ? upper[j] : units[j] * extreme(scaled, j, 1);
      double margin = Math.abs(least) + Math.abs(most) + units[j];
      from[j] = Math.max(lower[j], least - margin);
      to[j] = Math.min(upper[j], most + margin);
    }
    return Box.of(from, to);
  }

  /** The constraints and the stated bounds as rows, without any bound that stands for infinity. */
  private List<LinearConstraint> rows() {
    List<LinearConstraint> rows = new ArrayList<>(constraints);
    for (int j = 0; j < lower.length; j++) {
      for (int way : new int[] {-1, 1}) {
        double[] axis = new double[lower.length];
        axis[j] = way;
        rows.add(new LinearConstraint(axis, way < 0 ? -stated.lower(j) : stated.upper(j), false));
      }
    }
    rows.removeIf(this::standsForInfinity);
    return rows;
  }

  private boolean standsForInfinity(LinearConstraint row) {
    int[] used = used(row);
    if (used.length != 1) {
      return false;
    }
    int j = used[0];
    return Double.isInfinite(row.b)
        || (row.a[j] > 0
            ? OpenBounds.isOpenAbove(lower[j], row.b / row.a[j])
            : OpenBounds.isOpenBelow(row.b / row.a[j], upper[j]));
  }

  /** A unit for each variable that brings the entries, right-hand sides included, close to 1. */
  private double[] units() {
    int n = lower.length;
    List<LinearConstraint> rows = rows();
    double[] logUnits = new double[n + 1];
    for (int pass = 0; pass < SCALING_PASSES; pass++) {
      double[] sums = new double[n + 1];
      int[] counts = new int[n + 1];
      for (LinearConstraint constraint : rows) {
        double[] logs = new double[n + 1];
        Arrays.setAll(logs, j -> Math.log(Math.abs(j < n ? constraint.a[j] : constraint.b)));
        int[] used = IntStream.rangeClosed(0, n).filter(j -> Double.isFinite(logs[j])).toArray();
        double mean = Arrays.stream(used).mapToDouble(j -> logs[j] + logUnits[j]).sum();
        for (int j : used.length > 1 ? used : new int[0]) {
          sums[j] += mean / used.length - logs[j];
          counts[j]++;
        }
      }
      Arrays.setAll(logUnits, j -> counts[j] > 0 ? sums[j] / counts[j] : 0);
    }
    return IntStream.range(0, n).mapToDouble(j -> Math.exp(logUnits[j] - logUnits[n])).toArray();
  }

  private LinearConstraintSet scaled(double[] units) {
    List<org.hipparchus.optim.linear.LinearConstraint> scaled = new ArrayList<>();
    for (LinearConstraint constraint : rows()) {
      double[] row = new double[units.length];
      Arrays.setAll(row, j -> constraint.a[j] * units[j]);
      double largest = Arrays.stream(row).map(Math::abs).max().orElseThrow();
      double size = largest > 0 ? largest : 1;
      Arrays.setAll(row, j -> row[j] / size);
      scaled.add(
          new org.hipparchus.optim.linear.LinearConstraint(
              row, constraint.equality ? Relationship.EQ : Relationship.LEQ, constraint.b / size));
    }
    return new LinearConstraintSet(scaled);
  }

  private double extreme(LinearConstraintSet scaled, int j, int way) {
    double[] gain = new double[lower.length];
    gain[j] = way;
    return maximize(scaled, gain).getPointRef()[j];
  }

  private PointValuePair maximize(LinearConstraintSet scaled, double[] gain) {
    Interrupts.check();
    try {
      return new SimplexSolver(EPSILON, 10, CUT_OFF)
          .optimize(
              new LinearObjectiveFunction(gain, 0),
              scaled,
              GoalType.MAXIMIZE,
              PivotSelectionRule.BLAND);
    } catch (MathIllegalStateException e) {
      if (e.getSpecifier() == LocalizedOptimFormats.NO_FEASIBLE_SOLUTION) {
        throw PolytopeBounds.empty(IntStream.range(0, constraints.size()));
      }
      throw new IllegalArgumentException(
          "The constraints are too nearly parallel to show whether they bound the polytope."
              + " Give finite bounds.",
          e);
    }
  }

  /** Whether x is within the bounds that were given. */
  boolean holds(double[] x) {
    for (int j = 0; j < x.length; j++) {
      double beyond = Math.max(lower[j] - x[j], x[j] - upper[j]);
      if (!(beyond <= leeway[j] * Math.abs(x[j]) && Double.isFinite(x[j]))) {
        return false;
      }
    }
    return true;
  }
}
