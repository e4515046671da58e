package org.mcondg.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.lp.PrimalSimplex;

/**
 * Moves a point onto linear constraints by iterative refinement. Each step minimises the largest
 * relative violation within a box in proportion to it, so that far bounds cost no digits, and rows
 * that disagree by rounding share the error.
 */
final class Repair {
  private static final int STEPS = 40;

  /**
   * The box starts at this many times the violation, and grows by it whenever a step falls short.
   */
  private static final double GROWTH = 30;

  /** Rows that meet only this many violations away are parallel up to rounding. */
  private static final double FARTHEST = 3e10;

  /** A variable keeps this share of its moves in its size, since it carries their rounding. */
  private static final double OF_MOVES = 1e-3;

  private final Box bounds;
  private final List<LinearConstraint> constraints;
  private final double[] units;
  private final double[] travelled;
  private final double[] sizes;

  /** The constraints that limited the last step. */
  final List<Integer> blamed = new ArrayList<>();

  double[] x;

  Repair(Box bounds, List<LinearConstraint> constraints, double[] units, double[] start) {
    this.bounds = bounds;
    this.constraints = constraints;
    this.units = units;
    travelled = new double[start.length];
    sizes = new double[start.length];
    x = bounds.nearest(start);
    moveTo(x);
    double reach = GROWTH;
    for (int step = 0; step < STEPS && error() > Polyhedron.ROUNDING; step++) {
      reach *= step(reach) < 0.99 ? GROWTH : 1;
      if (reach > (succeeded() ? GROWTH * GROWTH * GROWTH : FARTHEST)) {
        break;
      }
    }
  }

  boolean succeeded() {
    return error() <= Feasibility.HOLDS;
  }

  private double error() {
    return constraints.stream().mapToDouble(this::error).max().orElse(0);
  }

  private double error(LinearConstraint constraint) {
    double violation = constraint.violation(x);
    return violation > 0 ? violation / constraint.terms(sizes) : 0;
  }

  private void moveTo(double[] point) {
    Arrays.setAll(travelled, j -> travelled[j] + Math.abs(point[j] - x[j]));
    Arrays.setAll(sizes, j -> Math.abs(point[j]) + OF_MOVES * travelled[j]);
    x = point;
  }

  /** Returns the share of the violation that a step can remove, and takes it if that is a half. */
  private double step(double reach) {
    int n = x.length;
    double error = error();
    LinearConstraint worst =
        constraints.stream().filter(each -> error(each) == error).findFirst().orElseThrow();
    double distance = worst.violation(x) / Vectors.absoluteDot(worst.a, units);
    blamed.clear();
    if (Double.isInfinite(distance)) {
      blamed.add(constraints.indexOf(worst));
      return 0;
    }
    double[] widths = new double[n];
    double[] near = new double[n];
    Arrays.setAll(widths, j -> Math.min(reach * distance * units[j], bounds.width(j)));
    Arrays.setAll(near, j -> sizes[j] + Math.min(distance * units[j], bounds.width(j)));
    double level =
        constraints.stream()
            .mapToDouble(each -> each.violation(x) > 0 ? each.violation(x) / each.terms(near) : 0)
            .max()
            .orElseThrow();

    // Maximise t ≤ 1 such that each side of each constraint is broken by at most (1 − t) level.
    int sides = 2 * constraints.size();
    double[][] rows = new double[sides][n + 1];
    double[] floors = new double[n + 1 + sides];
    double[] ceilings = new double[n + 1 + sides];
    for (int j = 0; j < n; j++) {
      floors[j] = widths[j] > 0 ? Math.max(-1, (bounds.lower(j) - x[j]) / widths[j]) : 0;
      ceilings[j] = widths[j] > 0 ? Math.min(1, (bounds.upper(j) - x[j]) / widths[j]) : 0;
    }
    ceilings[n] = 1;
    Arrays.fill(floors, n + 1, floors.length, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < sides; i++) {
      LinearConstraint constraint = constraints.get(i / 2);
      double way = i % 2 == 0 ? 1 : -1;
      double allowed = level * constraint.terms(near);
      double size = allowed + Vectors.absoluteDot(constraint.a, widths);
      if (size > 0 && (way > 0 || constraint.equality)) {
        Arrays.setAll(rows[i], j -> (j < n ? way * constraint.a[j] * widths[j] : allowed) / size);
        ceilings[n + 1 + i] = Math.max(0, way * constraint.slack(x) + allowed) / size;
      }
    }
    PrimalSimplex program = new PrimalSimplex(rows, floors, ceilings);
    double[] z = program.maximizeLast();
    IntStream.range(0, sides)
        .filter(i -> program.multiplier(i) != 0)
        .map(i -> i / 2)
        .distinct()
        .forEach(blamed::add);
    if (z[n] >= 0.5) {
      double[] point = new double[n];
      Arrays.setAll(point, j -> x[j] + z[j] * widths[j]);
      moveTo(bounds.nearest(point));
    }
    return z[n];
  }
}
