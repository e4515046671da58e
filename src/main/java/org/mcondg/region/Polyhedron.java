package org.mcondg.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.lp.PrimalSimplex;

/**
 * Linear constraints within a box, and the linear programs over them. Moves z are <i>scaled</i>:
 * entry j is in units of the box's width in variable j. Each row is divided by its range over the
 * box.
 *
 * <p>Moves are measured from a point x, and a constraint that x violates by rounding is shifted to
 * pass through x. So z = 0 is always feasible, and rounding errors never look like descent.
 */
final class Polyhedron {
  /** A scaled distance, or a slack relative to its constraint's terms, counts as 0 below this. */
  static final double ROUNDING = 2e-15;

  /** A point lies on a constraint within this share of its range. */
  private static final double ACTIVE = 1e-12;

  /** The share of a constraint's terms added to that range, as rounding grows with the terms. */
  private static final double OF_TERMS = 0.01;

  /** A point may also break a constraint by this share of its range, which steps round by. */
  private static final double DRIFT = 1e-13;

  final Box box;
  final List<LinearConstraint> constraints;
  final double[][] rows;
  private final double[] ranges;
  private final int n;

  Polyhedron(Box box, List<LinearConstraint> constraints) {
    this.box = box;
    this.constraints = constraints;
    n = box.dimension();
    ranges = constraints.stream().mapToDouble(constraint -> constraint.range(box)).toArray();
    rows = new double[ranges.length][];
    Arrays.setAll(rows, k -> scaled(constraints.get(k).a, ranges[k] > 0 ? ranges[k] : 1));
  }

  /** The coefficients a for a scaled move, divided by a constant. */
  double[] scaled(double[] a, double divisor) {
    double[] row = new double[n];
    Arrays.setAll(row, j -> a[j] * box.width(j) / divisor);
    return row;
  }

  /** Whether x meets every constraint, ignoring the bounds. */
  boolean admits(double[] x) {
    for (int k = 0; k < ranges.length; k++) {
      LinearConstraint constraint = constraints.get(k);
      double tolerance = (Feasibility.HOLDS + ROUNDING) * constraint.terms(x) + DRIFT * ranges[k];
      if (!(constraint.violation(x) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  boolean isActive(int k, double[] x) {
    LinearConstraint constraint = constraints.get(k);
    return constraint.equality
        || constraint.slack(x) <= ACTIVE * (ranges[k] + OF_TERMS * constraint.terms(x));
  }

  /** The same, with each bound and constraint that x lies on made an equality. */
  Polyhedron activeAt(double[] x) {
    double[] lower = x.clone();
    double[] upper = x.clone();
    for (int j = 0; j < n; j++) {
      if (Math.min(x[j] - box.lower(j), box.upper(j) - x[j]) > ROUNDING * box.width(j)) {
        lower[j] = box.lower(j);
        upper[j] = box.upper(j);
      }
    }
    List<LinearConstraint> held = new ArrayList<>();
    for (int k = 0; k < ranges.length; k++) {
      held.add(new LinearConstraint(constraints.get(k).a, constraints.get(k).b, isActive(k, x)));
    }
    return new Polyhedron(Box.of(lower, upper), held);
  }

  /** How far each variable, and then each row, may fall from x. */
  double[] floors(double[] x) {
    double[] floors = new double[n + ranges.length];
    for (int j = 0; j < n; j++) {
      floors[j] = box.width(j) > 0 ? Math.min(0, box.lower(j) - x[j]) / box.width(j) : 0;
    }
    for (int k = 0; k < ranges.length; k++) {
      floors[n + k] = constraints.get(k).equality ? 0 : Double.NEGATIVE_INFINITY;
    }
    return floors;
  }

  /** How far each variable, and then each row, may rise from x. */
  double[] ceilings(double[] x) {
    double[] ceilings = new double[n + ranges.length];
    for (int j = 0; j < n; j++) {
      ceilings[j] = box.width(j) > 0 ? Math.max(0, box.upper(j) - x[j]) / box.width(j) : 0;
    }
    for (int k = 0; k < ranges.length; k++) {
      LinearConstraint constraint = constraints.get(k);
      double slack = constraint.equality ? 0 : constraint.slack(x);
      ceilings[n + k] = slack > ROUNDING * constraint.terms(x) ? slack / ranges[k] : 0;
    }
    return ceilings;
  }

  /** A scaled move, followed by the change in each row. */
  double[] image(double[] z) {
    double[] image = Arrays.copyOf(z, n + rows.length);
    for (int k = 0; k < rows.length; k++) {
      image[n + k] = Vectors.dot(rows[k], z);
    }
    return image;
  }

  /** The point that a scaled move reaches, exactly on the bounds that it touches. */
  double[] moved(double[] x, double[] z) {
    double[] point = new double[n];
    for (int j = 0; j < n; j++) {
      double value = x[j] + z[j] * box.width(j);
      double near = z[j] == 0 ? 0 : ROUNDING * box.width(j);
      point[j] =
          value <= box.lower(j) + near
              ? box.lower(j)
              : value >= box.upper(j) - near ? box.upper(j) : value;
    }
    return point;
  }

  /** The point with the largest gain, given for scaled moves, found from a feasible x. */
  double[] extreme(double[] x, double[] gain) {
    return moved(x, new PrimalSimplex(rows, floors(x), ceilings(x), rows.length).maximize(gain));
  }

  /** Phase one, from near the origin. Its point is feasible only up to the rounding of the box. */
  double[] start() {
    double[] x = moved(new double[n], new double[n]);
    double[] violations = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      LinearConstraint constraint = constraints.get(k);
      boolean broken = constraint.violation(x) > 0 && ranges[k] > 0;
      violations[k] = broken ? -constraint.slack(x) / ranges[k] : 0;
    }
    return moved(x, program(x, new double[0][], violations, 1).maximizeLast());
  }

  Direction direction(double[][] jacobian, double[] x) {
    int m = jacobian.length;
    double[][] slopes = new double[m][];
    double[] slopeRanges = new double[m];
    Arrays.setAll(slopes, i -> scaled(jacobian[i], 1));
    Arrays.setAll(slopeRanges, i -> Arrays.stream(slopes[i]).map(Math::abs).sum());
    Minimax.Solver solver =
        (shares, target, multipliers) -> {
          double[] column = new double[rows.length + m];
          System.arraycopy(shares, 0, column, rows.length, m);
          PrimalSimplex program = program(x, slopes, column, 2);
          double[] z = program.maximizeLast();
          System.arraycopy(moved(x, z), 0, target, 0, n);
          Arrays.setAll(multipliers, i -> program.multiplier(rows.length + i));
          return z[n];
        };
    return Minimax.direction(jacobian, x, slopes, slopeRanges, solver);
  }

  /**
   * The linear program at x, extended by more rows that must be at most 0, and by a last variable t
   * in [0, most] with the given column.
   */
  private PrimalSimplex program(double[] x, double[][] more, double[] column, double most) {
    double[][] all = new double[column.length][];
    for (int k = 0; k < all.length; k++) {
      all[k] = Arrays.copyOf(k < rows.length ? rows[k] : more[k - rows.length], n + 1);
      all[k][n] = column[k];
    }
    return new PrimalSimplex(
        all,
        widened(floors(x), 0, more.length, Double.NEGATIVE_INFINITY),
        widened(ceilings(x), most, more.length, 0),
        rows.length);
  }

  /** Inserts the bound on t after those of the variables, and appends those of the extra rows. */
  private double[] widened(double[] limits, double ofT, int moreRows, double ofMoreRows) {
    double[] wide = Arrays.copyOf(limits, limits.length + 1 + moreRows);
    wide[n] = ofT;
    System.arraycopy(limits, n, wide, n + 1, rows.length);
    Arrays.fill(wide, limits.length + 1, wide.length, ofMoreRows);
    return wide;
  }
}
