package org.mcondg.internal.solve.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.region.Box;
import org.mcondg.region.L1Ball;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

/** A region as bounds and linear constraints, which for a ball depend on the current point. */
class LocalPolyhedron {
  final Region region;
  final double[] lower;
  final double[] upper;

  /** Constraints on x itself, not on a step. */
  final List<Row> rows = new ArrayList<>();

  private LocalPolyhedron(Region region) {
    this.region = region;
    lower = new double[region.dimension()];
    upper = new double[region.dimension()];
    Arrays.setAll(lower, region.bounds()::lower);
    Arrays.setAll(upper, region.bounds()::upper);
  }

  /** Empty for a user's own set, which is known only through its direction subproblem. */
  static Optional<LocalPolyhedron> of(Region region) {
    if (region instanceof L1Ball) {
      return Optional.of(new Orthant(region));
    }
    if (region instanceof L2Ball) {
      return Optional.of(new TangentPlane(region));
    }
    LocalPolyhedron set = new LocalPolyhedron(region);
    int n = region.dimension();
    if (region instanceof Simplex) {
      double[] ones = new double[n];
      Arrays.fill(ones, 1);
      set.rows.add(Row.hard(ones, set.upper[0], true));
    } else if (region instanceof Polytope polytope) {
      for (double[] row : polytope.equalities()) {
        set.rows.add(Row.hard(Arrays.copyOf(row, n), row[n], true));
      }
      for (double[] row : polytope.inequalities()) {
        set.rows.add(Row.hard(Arrays.copyOf(row, n), row[n], false));
      }
    } else if (!(region instanceof Box)) {
      return Optional.empty();
    }
    return Optional.of(set);
  }

  /** Describes the region about x, for a descent against this gradient. */
  void moveTo(double[] x, Supplier<double[]> gradient) {}

  /** Brings a point of the polyhedron into the region. */
  void retract(double[] x) {}

  /** The curvature that the boundary adds to the Lagrangian, for each unit of its multiplier. */
  double curvature() {
    return 0;
  }

  /**
   * The most that gradient · (x − p) can be for p in the region, or a bound on it. For a polytope
   * the rows' multipliers give one by weak duality, without solving a linear program.
   */
  double gap(double[] x, double[] gradient, double[] multipliers) {
    if (!(region instanceof Box || region instanceof Polytope)) {
      return -region.direction(new double[][] {gradient}, x).theta();
    }
    double gap = 0;
    for (int r = 0; r < rows.size(); r++) {
      Vectors.addScaled(gradient, multipliers[r], rows.get(r).a);
      gap -= multipliers[r] * rows.get(r).residual(x);
    }
    for (int j = 0; j < x.length; j++) {
      gap += gradient[j] == 0 ? 0 : gradient[j] * (x[j] - (gradient[j] > 0 ? lower[j] : upper[j]));
    }
    return gap;
  }

  /** The part of an ℓ1 ball in one orthant. A variable at the centre may leave it downhill. */
  private static final class Orthant extends LocalPolyhedron {
    private final double[] center;
    private final double radius;

    Orthant(Region ball) {
      super(ball);
      center = ball.bounds().center();
      radius = ball.diameter() / 2;
      rows.add(Row.hard(new double[center.length], 0, false));
    }

    @Override
    void moveTo(double[] x, Supplier<double[]> gradient) {
      Row facet = rows.get(0);
      double[] slopes = gradient.get();
      for (int j = 0; j < x.length; j++) {
        boolean above = x[j] == center[j] ? slopes[j] < 0 : x[j] > center[j];
        facet.a[j] = above ? 1 : -1;
        lower[j] = above ? center[j] : region.bounds().lower(j);
        upper[j] = above ? region.bounds().upper(j) : center[j];
      }
      facet.b = radius + Vectors.dot(facet.a, center);
    }
  }

  /** The half-space that touches an ℓ2 ball where it is nearest to x. */
  private static final class TangentPlane extends LocalPolyhedron {
    private final double[] center;
    private final double radius;

    TangentPlane(Region ball) {
      super(ball);
      center = ball.bounds().center();
      radius = ball.diameter() / 2;
      rows.add(Row.hard(new double[center.length], 0, false));
    }

    @Override
    void moveTo(double[] x, Supplier<double[]> gradient) {
      Row plane = rows.get(0);
      double distance = MathArrays.distance(x, center);
      Arrays.setAll(plane.a, j -> distance > 0 ? (x[j] - center[j]) / distance : 0);
      plane.b = radius + Vectors.dot(plane.a, center);
    }

    @Override
    void retract(double[] x) {
      double shrink = radius / MathArrays.distance(x, center);
      if (shrink < 1) {
        Arrays.setAll(x, j -> center[j] + shrink * (x[j] - center[j]));
      }
    }

    @Override
    double curvature() {
      return radius > 0 ? 1 / radius : 0;
    }
  }
}
