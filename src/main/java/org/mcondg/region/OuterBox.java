package org.mcondg.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.OpenBounds;
import org.mcondg.internal.solve.lp.EmptyPolytopeException;

/**
 * The bounds that a polytope was given, which may be infinite or far from the set. It finds a point
 * of the set without regard to far bounds, and then the finite boxes in which to measure the set.
 */
final class OuterBox {
  /** Passes of geometric scaling, for a first guess and for the units that verdicts rest on. */
  private static final int ROUGH = 20;

  private static final int THOROUGH = 200;

  /** Hipparchus's tolerances on prices and on pivots, for entries of order 1. */
  private static final double EPSILON = 1e-9;

  private static final double CUT_OFF = 1e-11;

  /** A bound that came from a rounded division holds to this share of its size, as its row does. */
  private static final double LEEWAY = 2 * (Feasibility.HOLDS + Polyhedron.ROUNDING);

  /** The box from which an unbounded set is sampled reaches this many times a point's size. */
  private static final double REACH = 10;

  /** One box resolves the bounds of a set that reaches this many times that size. */
  private static final double WIDER = 1e3;

  /** A computed point needs no repair if it meets each constraint to this share of its terms. */
  private static final double CLOSE = 1e-13;

  /** Two measurements of a bound agree within this share of its size. */
  private static final double SAME = 1e-11;

  /** The set reaches a side of a box if it comes within this share of the side's size. */
  private static final double TOUCH = 1e-9;

  private final double[] lower;
  private final double[] upper;
  private final List<LinearConstraint> constraints;

  /** The bounds as they were before any constraint narrowed them. */
  private final Box stated;

  /** The bounds with their leeway. */
  private final double[] least;

  private final double[] most;

  private final double[] units;

  /** A point of the set, not much further from the origin than it must be. */
  private final double[] feasible;

  /** Reads each constraint on one variable as a bound, and refuses an empty set. */
  OuterBox(double[] lower, double[] upper, List<LinearConstraint> constraints) {
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.constraints = constraints;
    stated = Box.of(lower, upper);
    least = lower.clone();
    most = upper.clone();
    // Exact bounds go first, so that a rounded one yields where the two cross.
    for (boolean exact : new boolean[] {true, false}) {
      for (int k = 0; k < constraints.size(); k++) {
        int[] used = used(constraints.get(k));
        if (used.length == 1 && exact == (Math.abs(constraints.get(k).a[used[0]]) == 1)) {
          narrow(used[0], k, exact ? 0 : LEEWAY);
        }
      }
    }
    units = units(constraints.stream().filter(each -> used(each).length > 1).toList(), THOROUGH);
    Repair repair = new Repair(bounds(), constraints, units, new double[lower.length]);
    if (!repair.succeeded()) {
      throw new EmptyPolytopeException(irreducible(repair.blamed));
    }
    feasible = repair.x;
  }

  /** Drops each constraint without which the others still conflict (the deletion filter). */
  private int[] irreducible(List<Integer> blamed) {
    List<Integer> suspects =
        IntStream.range(0, constraints.size())
            .filter(k -> blamed.contains(k) || boundsAny(constraints.get(k), blamed))
            .boxed()
            .toList();
    List<Integer> kept = suspects;
    for (int dropped : suspects) {
      List<Integer> others = kept.stream().filter(k -> k != dropped).toList();
      List<LinearConstraint> rest = others.stream().map(constraints::get).toList();
      kept = new Repair(stated, rest, units, new double[lower.length]).succeeded() ? kept : others;
    }
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }

  private boolean boundsAny(LinearConstraint constraint, List<Integer> rows) {
    int[] used = used(constraint);
    return used.length == 1 && rows.stream().anyMatch(k -> constraints.get(k).a[used[0]] != 0);
  }

  /** A computed point, rid of the rounding that it took on far from where it lies. */
  double[] refined(double[] x, Box within) {
    boolean close =
        constraints.stream().allMatch(each -> each.violation(x) <= CLOSE * each.terms(x));
    return close ? x : new Repair(within, constraints, units, x).x;
  }

  private static int[] used(LinearConstraint constraint) {
    return IntStream.range(0, constraint.a.length).filter(j -> constraint.a[j] != 0).toArray();
  }

  private void narrow(int j, int k, double leeway) {
    LinearConstraint constraint = constraints.get(k);
    double bound = constraint.b / constraint.a[j] + 0.0;
    double within = Math.max(lower[j], Math.min(upper[j], bound));
    boolean above = constraint.equality || constraint.a[j] > 0;
    boolean below = constraint.equality || constraint.a[j] < 0;
    double crossing = Math.max(above ? within - bound : 0, below ? bound - within : 0);
    if (crossing > LEEWAY * Math.abs(within)) {
      throw new EmptyPolytopeException(
          IntStream.range(0, constraints.size())
              .filter(other -> Arrays.equals(used(constraints.get(other)), new int[] {j}))
              .toArray());
    }
    double slack = leeway * Math.abs(within);
    double rounded = Math.max(least[j], Math.min(most[j], bound));
    most[j] = above ? Math.min(most[j], Math.max(within, rounded + slack)) : most[j];
    least[j] = below ? Math.max(least[j], Math.min(within, rounded - slack)) : least[j];
    upper[j] = above ? within : upper[j];
    lower[j] = below ? within : lower[j];
  }

  /** The bounds, narrowed by each constraint on one variable. */
  Box bounds() {
    return Box.of(lower, upper);
  }

  /**
   * Whether the set holds a ray, if huge bounds far from its near end count as infinite. The
   * directions of its rays are the points of its recession cone, in which each finite bound and
   * right-hand side is 0.
   */
  boolean isOpen() {
    int n = lower.length;
    double[] from = new double[n];
    double[] to = new double[n];
    Box near = window(REACH, true);
    Arrays.setAll(from, j -> near.lower(j) > lower[j] ? -1 : 0);
    Arrays.setAll(to, j -> near.upper(j) < upper[j] ? 1 : 0);
    if (Arrays.equals(from, to)) {
      return false;
    }
    List<LinearConstraint> cone = new ArrayList<>();
    for (LinearConstraint constraint : constraints) {
      if (used(constraint).length > 1) {
        double[] row = new double[n];
        Arrays.setAll(row, j -> constraint.a[j] * units[j]);
        cone.add(new LinearConstraint(row, 0, constraint.equality));
      }
    }
    // A ray runs to the side of the cube, so anything short of that is rounding.
    return new PolytopeBounds(new Polyhedron(Box.of(from, to), cone), new double[n])
            .tight()
            .diameter()
        > 0.5;
  }

  /** The size of variable j near the origin. */
  private double size(int j) {
    return Math.max(Math.abs(feasible[j]), units[j]);
  }

  /** The bounds, cut to so many times each variable's size on the sides that are to be cut. */
  private Box window(double times, boolean openOnly) {
    double[] from = lower.clone();
    double[] to = upper.clone();
    for (int j = 0; j < from.length; j++) {
      if (!openOnly || OpenBounds.isOpenBelow(lower[j], upper[j])) {
        from[j] = Math.max(lower[j], -times * size(j));
      }
      if (!openOnly || OpenBounds.isOpenAbove(lower[j], upper[j])) {
        to[j] = Math.min(upper[j], times * size(j));
      }
    }
    return Box.of(from, to);
  }

  /**
   * The box in which an open set is sampled. Saved experiments record a sample, so the box round
   * Hipparchus's point is kept wherever that point is sound.
   */
  private Box sampledPart() {
    double[] units = units(rows(), ROUGH);
    double[] point =
        MathArrays.ebeMultiply(units, maximize(scaled(units), new double[units.length]));
    double[] from = lower.clone();
    double[] to = upper.clone();
    for (int j = 0; j < from.length; j++) {
      double reach = REACH * Math.abs(point[j]);
      if (OpenBounds.isOpenBelow(lower[j], upper[j])) {
        from[j] = Math.max(lower[j], Math.min(-reach, OpenBounds.nearLower(lower[j], upper[j])));
      }
      if (OpenBounds.isOpenAbove(lower[j], upper[j])) {
        to[j] = Math.min(upper[j], Math.max(reach, OpenBounds.nearUpper(lower[j], upper[j])));
      }
    }
    Box box = Box.of(from, to);
    return isSound(point) && box.holds(Box.of(feasible, feasible)) ? box : window(REACH, true);
  }

  /** The constraints within their tight bounds, and a point of the relative interior. */
  static final class Measured {
    final Polyhedron tight;
    final double[] interiorPoint;

    Measured(Polyhedron tight, double[] interiorPoint) {
      this.tight = tight;
      this.interiorPoint = interiorPoint;
    }
  }

  /** Measures a bounded set, or the part of an open one that lies near the origin. */
  Measured measure(boolean open) {
    Box limits = open ? sampledPart() : bounds();
    PolytopeBounds found = PolytopeBounds.of(open ? limits : guess(), constraints, feasible);
    Box tight = found.tight();
    Box searched = found.outer.box;
    Measured whole = measured(found, tight);
    boolean sound =
        isSound(found.start)
            && whole.tight.admits(whole.interiorPoint)
            && searched.holds(widened(searched, tight, limits));
    if (sound && window(WIDER, false).holds(tight)) {
      return whole;
    }
    // Journals record bounds, and iterates depend on their last digit, so right ones must stay.
    Measured outwards = measureOutwards(limits);
    return sound && agree(tight, outwards.tight.box) ? whole : outwards;
  }

  /**
   * The rounding of a long set's far ends hides its near ones. So this grows a box round the near
   * end, and keeps each bound from the smallest box that shows it.
   */
  private Measured measureOutwards(Box limits) {
    Box box = window(REACH, false);
    PolytopeBounds found = new PolytopeBounds(new Polyhedron(box, constraints), feasible);
    Box tight = found.tight();
    while (!box.holds(widened(box, tight, limits))) {
      box = widened(box, tight, limits);
      if (!box.isBounded()) {
        throw new IllegalArgumentException(
            "The constraints are too nearly parallel to show whether they bound the polytope."
                + " Give finite bounds.");
      }
      found = new PolytopeBounds(new Polyhedron(box, constraints), feasible);
      tight = found.extending(tight);
    }
    Measured measured = measured(found, tight);
    // Cleaning the bounds of a set as thin as their rounding can leave it outside them.
    return measured.tight.admits(refined(measured.interiorPoint, tight))
        ? measured
        : new Measured(new Polyhedron(tight.including(feasible), constraints), feasible);
  }

  private Measured measured(PolytopeBounds found, Box tight) {
    Polyhedron polyhedron = new Polyhedron(tight, constraints);
    return new Measured(polyhedron, found.interiorPoint(polyhedron));
  }

  private boolean agree(Box one, Box other) {
    return IntStream.range(0, lower.length)
        .allMatch(
            j -> agree(j, one.lower(j), other.lower(j)) && agree(j, one.upper(j), other.upper(j)));
  }

  private boolean agree(int j, double one, double other) {
    return Math.abs(one - other) <= SAME * Math.max(Math.abs(other), size(j));
  }

  /** Whether x meets each constraint closely, by the terms at the near end of the set. */
  private boolean isSound(double[] x) {
    double[] sizes = IntStream.range(0, x.length).mapToDouble(this::size).toArray();
    return constraints.stream().allMatch(each -> each.violation(x) <= CLOSE * each.terms(sizes));
  }

  /** The box, with each side that the set's part in it reaches moved out, up to the limits. */
  private Box widened(Box box, Box part, Box limits) {
    double[] from = new double[lower.length];
    double[] to = new double[lower.length];
    Arrays.setAll(from, j -> Math.max(limits.lower(j), -raised(j, -box.lower(j), -part.lower(j))));
    Arrays.setAll(to, j -> Math.min(limits.upper(j), raised(j, box.upper(j), part.upper(j))));
    return Box.of(from, to);
  }

  private double raised(int j, double side, double reached) {
    double size = Math.max(Math.abs(side), size(j));
    return reached < side - TOUCH * size ? side : side + WIDER * size;
  }

  /** The bounds, each infinite one replaced by one that should lie well outside a bounded set. */
  private Box guess() {
    if (bounds().isBounded()) {
      return bounds();
    }
    double[] units = units(rows(), ROUGH);
    LinearConstraintSet scaled = scaled(units);
    double[] from = lower.clone();
    double[] to = upper.clone();
    for (int j = 0; j < units.length; j++) {
      double low = Double.isFinite(lower[j]) ? lower[j] : units[j] * extreme(scaled, j, -1);
      double high = Double.isFinite(upper[j]) ? upper[j] : units[j] * extreme(scaled, j, 1);
      double margin = Math.abs(low) + Math.abs(high) + units[j];
      from[j] = Math.max(lower[j], Math.min(feasible[j], low - margin));
      to[j] = Math.min(upper[j], Math.max(feasible[j], high + margin));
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
  private double[] units(List<LinearConstraint> rows, int passes) {
    int n = lower.length;
    double[][] logs = new double[rows.size()][n + 1];
    int[][] used = new int[rows.size()][];
    for (int k = 0; k < logs.length; k++) {
      LinearConstraint row = rows.get(k);
      double[] log = logs[k];
      Arrays.setAll(log, j -> Math.log(Math.abs(j < n ? row.a[j] : row.b)));
      used[k] = IntStream.rangeClosed(0, n).filter(j -> Double.isFinite(log[j])).toArray();
    }
    double[] logUnits = new double[n + 1];
    int[] counts = new int[n + 1];
    for (int pass = 0; pass < passes; pass++) {
      double[] sums = new double[n + 1];
      Arrays.fill(counts, 0);
      for (int k = 0; k < logs.length; k++) {
        double[] log = logs[k];
        double sum = Arrays.stream(used[k]).mapToDouble(j -> log[j] + logUnits[j]).sum();
        for (int j : used[k].length > 1 ? used[k] : new int[0]) {
          sums[j] += sum / used[k].length - log[j];
          counts[j]++;
        }
      }
      Arrays.setAll(logUnits, j -> counts[j] > 0 ? sums[j] / counts[j] : 0);
    }
    return IntStream.range(0, n)
        .mapToDouble(j -> counts[j] > 0 ? Math.exp(logUnits[j] - logUnits[n]) : 1)
        .toArray();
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
    return maximize(scaled, gain)[j];
  }

  /** The best point by Hipparchus's solver, or the origin where that fails. */
  private double[] maximize(LinearConstraintSet scaled, double[] gain) {
    Interrupts.check();
    try {
      return new SimplexSolver(EPSILON, 10, CUT_OFF)
          .optimize(
              new LinearObjectiveFunction(gain, 0),
              scaled,
              GoalType.MAXIMIZE,
              PivotSelectionRule.BLAND,
              new MaxIter(100 * (gain.length + constraints.size())))
          .getPointRef();
    } catch (MathIllegalStateException e) {
      return new double[gain.length];
    }
  }

  /** Whether x is within the bounds that were given. */
  boolean holds(double[] x) {
    for (int j = 0; j < x.length; j++) {
      if (!(least[j] <= x[j] && x[j] <= most[j] && Double.isFinite(x[j]))) {
        return false;
      }
    }
    return true;
  }
}
