package org.mcondg.region;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.lp.PrimalSimplex;

/**
 * The convex hull of points that each differ from a centre along one axis: a simplex, an ℓ1 ball,
 * or a face of either. Its direction subproblem is a linear program in the weights of these
 * corners, with only m + 1 rows.
 */
final class AxisHull {
  /** A corner's weight below this is rounding, and would keep the target off its face. */
  private static final double NEGLIGIBLE = 1e-15;

  private final double[] center;
  private final int[] axes;
  private final double[] offsets;

  AxisHull(double[] center, int[] axes, double[] offsets) {
    this.center = center;
    this.axes = axes;
    this.offsets = offsets;
  }

  /** The face of the set ‖x − center‖₁ = radius that contains x. */
  static Optional<Face> face(double[] center, double radius, double[] x) {
    int[] axes = IntStream.range(0, x.length).filter(j -> x[j] != center[j]).toArray();
    double[] signs = new double[x.length];
    double[] lower = center.clone();
    double[] upper = center.clone();
    for (int j : axes) {
      signs[j] = Math.signum(x[j] - center[j]);
      lower[j] += Math.min(0, signs[j] * radius);
      upper[j] += Math.max(0, signs[j] * radius);
    }
    LinearConstraint plane = new LinearConstraint(signs, Vectors.dot(signs, x), true);
    double[] at = x.clone();
    PolytopeFace face = new PolytopeFace(new Polyhedron(Box.of(lower, upper), List.of(plane)), at);
    int[] free = Arrays.stream(axes).filter(j -> face.held.box.width(j) > 0).toArray();
    AxisHull corners =
        new AxisHull(
            center, free, Arrays.stream(free).mapToDouble(j -> signs[j] * radius).toArray());
    return face.dimension() > 0 ? Optional.of(corners.asFace(face, at)) : Optional.empty();
  }

  /** Combines the geometry of a general face with the faster subproblem of this hull. */
  private Face asFace(Face geometry, double[] x) {
    return new Face() {
      @Override
      public Direction direction(double[][] jacobian) {
        return AxisHull.this.direction(jacobian, x);
      }

      @Override
      public double[] edge(double[] d) {
        return geometry.edge(d);
      }

      @Override
      public double[] parallel(double[] vector) {
        return geometry.parallel(vector);
      }
    };
  }

  /** Solves for p − x = Σ wₖ (cornerₖ − x) with Σ wₖ ≤ 1, so that w = 0 is feasible. */
  Direction direction(double[][] jacobian, double[] x) {
    int m = jacobian.length;
    int count = axes.length;
    double[] inward = new double[x.length];
    Arrays.setAll(inward, j -> center[j] - x[j]);
    double[][] rows = new double[m + 1][count + 1];
    double[] ranges = new double[m];
    for (int i = 0; i < m; i++) {
      double toCenter = Vectors.dot(jacobian[i], inward);
      for (int k = 0; k < count; k++) {
        rows[i][k] = toCenter + jacobian[i][axes[k]] * offsets[k];
        ranges[i] = Math.max(ranges[i], Math.abs(rows[i][k]));
      }
    }
    Arrays.fill(rows[m], 0, count, 1);
    double[] floors = new double[count + m + 2];
    double[] ceilings = new double[floors.length];
    Arrays.fill(floors, count + 1, floors.length, Double.NEGATIVE_INFINITY);
    Arrays.fill(ceilings, 0, count + 1, 2); // the solver needs finite bounds; these never bind
    ceilings[count + m + 1] = 1;
    Minimax.Solver solver =
        (shares, target, multipliers) -> {
          for (int i = 0; i < m; i++) {
            rows[i][count] = shares[i];
          }
          PrimalSimplex program = new PrimalSimplex(rows, floors, ceilings);
          double[] weights = program.maximizeLast();
          Arrays.setAll(multipliers, program::multiplier);
          return mix(weights, target) ? weights[count] : 0;
        };
    return Minimax.direction(jacobian, x, rows, ranges, solver);
  }

  /** Writes the weighted mean of the corners, and tells whether any has weight. */
  private boolean mix(double[] weights, double[] mean) {
    int[] used = IntStream.range(0, axes.length).filter(k -> weights[k] > NEGLIGIBLE).toArray();
    double sum = Arrays.stream(used).mapToDouble(k -> weights[k]).sum();
    Arrays.fill(mean, 0);
    for (int k : used) {
      mean[axes[k]] += offsets[k] * (weights[k] / sum);
    }
    Vectors.addScaled(mean, 1, center);
    return used.length > 0;
  }
}
