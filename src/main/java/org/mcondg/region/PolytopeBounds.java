package org.mcondg.region;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/** Finds the tight bounds of a polytope's part in a box, and a point of its relative interior. */
final class PolytopeBounds {
  /**
   * A box this much larger than the set costs digits, so the search is repeated in a tighter one.
   */
  private static final double LOOSE = 30;

  /**
   * When the box is tightened, this share of the old one is kept around the set as a margin. It is
   * far above the error of the computed bounds.
   */
  private static final double MARGIN = 1e-6;

  private static final int ROUNDS = 20;

  /** Values of a variable are the same within this share of the box's width. */
  private static final double RESOLUTION = 1e-13;

  /** A bound counts as a short decimal if it has this many digits. */
  private static final MathContext SHORT = new MathContext(10);

  final Polyhedron outer;
  private final int n;
  final double[] start;
  private final double[] least;
  private final double[] most;

  /** For each constraint, the point visited so far that has the most slack in it. */
  private final double[][] slackest;

  /** The sum of the moves from the start to the points visited. */
  private final double[] moves;

  private int visits = 1;

  PolytopeBounds(Polyhedron outer, double[] start) {
    this.outer = outer;
    this.start = start;
    n = start.length;
    least = start.clone();
    most = start.clone();
    slackest = outer.constraints.stream().map(each -> start).toArray(double[][]::new);
    moves = new double[n];
    for (int j = 0; j < n; j++) {
      if (least[j] > outer.box.lower(j)) {
        visit(axis(j, -1));
      }
      if (most[j] < outer.box.upper(j)) {
        visit(axis(j, 1));
      }
    }
  }

  /** Searches in ever closer boxes, each of which keeps a point known to be feasible. */
  static PolytopeBounds of(Box box, List<LinearConstraint> constraints, double[] feasible) {
    PolytopeBounds found = in(new Polyhedron(box, constraints));
    for (int round = 0; round < ROUNDS && found.isLoose(); round++) {
      found = in(new Polyhedron(found.closerBox(feasible), constraints));
    }
    return found;
  }

  private static PolytopeBounds in(Polyhedron outer) {
    return new PolytopeBounds(outer, outer.start());
  }

  private double[] axis(int j, double way) {
    double[] axis = new double[n];
    axis[j] = way;
    return axis;
  }

  private void visit(double[] gain) {
    double[] point = outer.extreme(start, gain);
    visits++;
    Arrays.setAll(moves, j -> moves[j] + (point[j] - start[j]));
    for (int k = 0; k < slackest.length; k++) {
      LinearConstraint constraint = outer.constraints.get(k);
      slackest[k] = constraint.slack(point) > constraint.slack(slackest[k]) ? point : slackest[k];
    }
    Arrays.setAll(least, j -> Math.min(least[j], point[j]));
    Arrays.setAll(most, j -> Math.max(most[j], point[j]));
  }

  private boolean isLoose() {
    Box found = Box.of(least, most);
    for (LinearConstraint constraint : outer.constraints) {
      double size = constraint.range(found) + constraint.terms(start);
      if (size > 0 && constraint.range(outer.box) > LOOSE * size) {
        return true;
      }
    }
    return false;
  }

  private Box closerBox(double[] feasible) {
    Box box = outer.box;
    double[] lower = new double[n];
    double[] upper = new double[n];
    for (int j = 0; j < n; j++) {
      double margin = Math.max(MARGIN * box.width(j), MARGIN * Math.abs(start[j]));
      lower[j] = Math.max(box.lower(j), Math.min(feasible[j], least[j] - margin));
      upper[j] = Math.min(box.upper(j), Math.max(feasible[j], most[j] + margin));
    }
    return Box.of(lower, upper);
  }

  /** The smallest box that holds the set. */
  Box tight() {
    double[] lower = new double[n];
    double[] upper = new double[n];
    for (int j = 0; j < n; j++) {
      lower[j] = cleaned(j, least[j]);
      upper[j] = most[j] - least[j] <= resolution(j) ? lower[j] : cleaned(j, most[j]);
    }
    return Box.of(lower, upper);
  }

  /**
   * Bounds found in a smaller box, moved out where this search passes them by more than rounding.
   */
  Box extending(Box known) {
    Box tight = tight();
    double[] lower = new double[n];
    double[] upper = new double[n];
    Arrays.setAll(
        lower, j -> (tight.lower(j) < known.lower(j) - resolution(j) ? tight : known).lower(j));
    Arrays.setAll(
        upper, j -> (tight.upper(j) > known.upper(j) + resolution(j) ? tight : known).upper(j));
    return Box.of(lower, upper);
  }

  /**
   * Snaps a bound to 0 or to a short decimal if only rounding separates them. A formula such as
   * sqrt(x) then never sees x = −1e-17.
   */
  private double cleaned(int j, double bound) {
    double lower = outer.box.lower(j);
    double upper = outer.box.upper(j);
    double decimal = BigDecimal.valueOf(bound).round(SHORT).doubleValue();
    double clean =
        Math.abs(bound) <= resolution(j)
            ? 0
            : Math.abs(decimal - bound) <= 8 * Math.ulp(bound) ? decimal : bound;
    return lower < bound && bound < upper && lower <= clean && clean <= upper ? clean : bound;
  }

  private double resolution(int j) {
    return RESOLUTION * outer.box.width(j);
  }

  /** The mean of the points visited. Every inequality that can be slack is slack at one of them. */
  double[] interiorPoint(Polyhedron tight) {
    for (int k = 0; k < slackest.length; k++) {
      if (!outer.constraints.get(k).equality && tight.isActive(k, slackest[k])) {
        visit(Arrays.stream(outer.rows[k]).map(entry -> -entry).toArray());
      }
    }
    double[] mean = new double[n];
    Arrays.setAll(mean, j -> start[j] + moves[j] / visits);
    return tight.moved(mean, new double[n]);
  }
}
