package org.mcondg.region;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.solve.lp.EmptyPolytopeException;
import org.mcondg.internal.solve.lp.PrimalSimplex;

/** Finds a polytope's tight bounds and a point of its relative interior, or that it is empty. */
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

  private final Polyhedron outer;
  private final int n;
  private final double[] start;
  private final double[] least;
  private final double[] most;

  /** For each constraint, the point visited so far that has the most slack in it. */
  private final double[][] slackest;

  /** The sum of the moves from the start to the points visited. */
  private final double[] moves;

  private int visits = 1;

  private PolytopeBounds(Polyhedron outer) {
    this.outer = outer;
    n = outer.box.dimension();
    start = feasiblePoint();
    least = start.clone();
    most = start.clone();
    slackest = rows().mapToObj(k -> start).toArray(double[][]::new);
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

  static PolytopeBounds of(Box box, List<LinearConstraint> constraints) {
    PolytopeBounds found = new PolytopeBounds(new Polyhedron(box, constraints));
    for (int round = 0; round < ROUNDS && found.isLoose(); round++) {
      found = new PolytopeBounds(new Polyhedron(found.closerBox(), constraints));
    }
    return found;
  }

  /** The error for constraints, counted from 0, that cannot hold together. */
  static IllegalArgumentException empty(IntStream conflicting) {
    return new EmptyPolytopeException(conflicting.toArray());
  }

  /** Starts near the origin, where a loose box costs the fewest digits. */
  private double[] feasiblePoint() {
    double[] origin = outer.moved(new double[n], new double[n]);
    for (int k = 0; k < outer.rows.length; k++) {
      LinearConstraint constraint = outer.constraints.get(k);
      if (constraint.violation(origin) > 2 * constraint.range(outer.box)
          && !outer.admits(k, origin)) {
        throw empty(IntStream.of(k));
      }
    }
    PrimalSimplex repair = outer.repair(origin);
    double[] point = outer.moved(origin, repair.maximizeLast());
    if (!outer.admits(point)) {
      IntStream blamed = rows().filter(k -> Math.abs(repair.multiplier(k)) > RESOLUTION);
      throw empty(irreducible(blamed.boxed().toList(), origin));
    }
    return point;
  }

  /** Drops each constraint without which the others still conflict (the deletion filter). */
  private IntStream irreducible(List<Integer> conflicting, double[] origin) {
    List<Integer> kept = conflicting;
    for (int dropped : conflicting) {
      List<Integer> others = kept.stream().filter(k -> k != dropped).toList();
      Polyhedron rest =
          new Polyhedron(outer.box, others.stream().map(outer.constraints::get).toList());
      if (!others.isEmpty()
          && !rest.admits(rest.moved(origin, rest.repair(origin).maximizeLast()))) {
        kept = others;
      }
    }
    return kept.stream().mapToInt(Integer::intValue);
  }

  private IntStream rows() {
    return IntStream.range(0, outer.rows.length);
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

  private Box closerBox() {
    Box box = outer.box;
    double[] lower = new double[n];
    double[] upper = new double[n];
    for (int j = 0; j < n; j++) {
      double margin = Math.max(MARGIN * box.width(j), MARGIN * Math.abs(start[j]));
      lower[j] = Math.max(box.lower(j), least[j] - margin);
      upper[j] = Math.min(box.upper(j), most[j] + margin);
    }
    return Box.of(lower, upper);
  }

  /** The constraints within the smallest box that holds the set. */
  Polyhedron tight() {
    double[] lower = new double[n];
    double[] upper = new double[n];
    for (int j = 0; j < n; j++) {
      lower[j] = cleaned(j, least[j]);
      upper[j] = most[j] - least[j] <= resolution(j) ? lower[j] : cleaned(j, most[j]);
    }
    Polyhedron tight = new Polyhedron(Box.of(lower, upper), outer.constraints);
    if (!tight.admits(tight.moved(start, new double[n]))) {
      throw empty(rows().filter(k -> tight.isActive(k, start)));
    }
    return tight;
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
