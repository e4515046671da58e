package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.Multipliers;
import org.mcondg.problem.Model;
import org.mcondg.region.Box;
import org.mcondg.region.Direction;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

/**
 * The fully corrective conditional gradient method (von Hohenbalken 1977), for a set that is known
 * only through its direction subproblem. It minimises over the convex hull of the points that the
 * subproblem has given, and then asks it for one more.
 */
final class SimplicialDecomposition implements ScalarSolver {
  /** Gives up after more than m + MAX_IDLE new corners in a row have brought no progress. */
  private static final int MAX_IDLE = 5;

  private final Program program;
  private final Region region;
  private final double[][] jacobian;
  private boolean sawNegativeCurvature;

  SimplicialDecomposition(Program program, ConvexSet set) {
    this.program = program;
    region = set.shape.orElseThrow();
    jacobian = new double[program.size][program.n];
  }

  @Override
  public void forget() {}

  @Override
  public boolean sawNegativeCurvature() {
    return sawNegativeCurvature;
  }

  /** The hull method on the linearised functions finds them without an evaluation. */
  @Override
  public Solution multipliersAt(Scalarization goal, double[] x, double[] values) {
    double[][] gradients = new double[program.size][program.n];
    program.functions.jacobian(x, gradients);
    Program linear = program.over(new LinearModel(x, values, gradients), program.scales);
    Solution end =
        new SimplicialDecomposition(linear, ConvexSet.of(region))
            .solve(goal, x, values, 1e-14, (z, there) -> true);
    return new Solution(
        x,
        values,
        gradients,
        end.multipliers,
        program.isFeasible(x, values, gradients),
        Double.POSITIVE_INFINITY);
  }

  @Override
  public Solution solve(
      Scalarization goal,
      double[] start,
      double[] startValues,
      double tolerance,
      BiPredicate<double[], double[]> proceed) {
    Hull hull = new Hull(start, proceed);
    double[] shares = {1};
    double[] values = startValues;
    for (int idle = 0; ; ) {
      double[] scales = new double[shares.length];
      Arrays.fill(scales, 1);
      ScalarSolver inner =
          new Sqp(
              program.over(hull, scales),
              LocalPolyhedron.of(ConvexSet.of(Simplex.of(shares.length))).orElseThrow());
      Solution best = inner.solve(goal, shares, values, tolerance / 100, hull);
      sawNegativeCurvature |= inner.sawNegativeCurvature();
      double[] x = hull.differentiateAt(best.x);
      double[] weights = best.multipliers.ofFunctions;
      Direction toward =
          region.direction(new double[][] {Vectors.combination(weights, jacobian)}, x);
      double gain = goal.value(values) - goal.value(best.values);
      idle = Math.abs(gain) > tolerance / 100 ? 0 : idle + 1;
      // The gap is of first order in the distance to the solution, and rounding stops it early.
      double error = -toward.theta();
      if (error <= tolerance || idle > program.m + MAX_IDLE || hull.stopped) {
        Multipliers multipliers = new Multipliers(weights, List.of(), new double[0]);
        return new Solution(x, best.values, jacobian, multipliers, best.feasible, error);
      }
      shares = hull.extend(best.x, toward.target(), idle == 0);
      values = best.values;
    }
  }

  /** The problem over the hull of the corners. Its variables are their weights, called shares. */
  private final class Hull implements Model, BiPredicate<double[], double[]> {
    private final BiPredicate<double[], double[]> proceed;
    private List<double[]> corners;
    private double[] lastShares = {1};
    private double[] lastPoint;
    private double[] differentiated = {};
    boolean stopped;

    Hull(double[] start, BiPredicate<double[], double[]> proceed) {
      this.proceed = proceed;
      corners = List.of(start);
      lastPoint = start;
    }

    /**
     * Adds a corner, and returns the shares of the same point. Corners without a share may be
     * dropped only after progress: until then they fix the multipliers, which would otherwise
     * cycle.
     */
    double[] extend(double[] shares, double[] corner, boolean prune) {
      int[] kept = IntStream.range(0, shares.length).filter(k -> shares[k] > 0 || !prune).toArray();
      lastPoint = point(shares);
      corners =
          Stream.concat(IntStream.of(kept).mapToObj(corners::get), Stream.of(corner)).toList();
      lastShares =
          Arrays.copyOf(IntStream.of(kept).mapToDouble(k -> shares[k]).toArray(), corners.size());
      return lastShares;
    }

    private double[] point(double[] shares) {
      if (!Arrays.equals(shares, lastShares)) {
        double[] x = new double[program.n];
        for (int k = 0; k < shares.length; k++) {
          Vectors.addScaled(x, shares[k], corners.get(k));
        }
        Box bounds = region.bounds();
        Arrays.setAll(x, j -> Math.max(bounds.lower(j), Math.min(bounds.upper(j), x[j])));
        lastShares = shares;
        lastPoint = x;
      }
      return lastPoint;
    }

    double[] differentiateAt(double[] shares) {
      double[] x = point(shares);
      if (!Arrays.equals(x, differentiated)) {
        program.functions.jacobian(x, jacobian);
        for (double[] gradient : jacobian) {
          Arrays.setAll(gradient, j -> Double.isFinite(gradient[j]) ? gradient[j] : 0);
        }
        differentiated = x;
      }
      return x;
    }

    @Override
    public void values(double[] shares, double[] values) {
      program.functions.values(point(shares), values);
    }

    @Override
    public void jacobian(double[] shares, double[][] slopes) {
      double[] x = differentiateAt(shares);
      for (int i = 0; i < slopes.length; i++) {
        double here = Vectors.dot(jacobian[i], x);
        for (int k = 0; k < shares.length; k++) {
          slopes[i][k] = Vectors.dot(jacobian[i], corners.get(k)) - here;
        }
      }
    }

    @Override
    public boolean test(double[] shares, double[] values) {
      stopped |= !proceed.test(point(shares), values);
      return !stopped;
    }
  }
}
