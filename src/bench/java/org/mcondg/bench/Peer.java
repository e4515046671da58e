package org.mcondg.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.util.MathArrays;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Direction;
import org.mcondg.region.Region;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * General LP solvers on the direction subproblem. Each is timed in several formulations, and the
 * fastest counts. None is asked to break ties.
 */
public enum Peer {
  /** The linear programme as the paper states it: free p and τ, with the bounds as rows. */
  HIPPARCHUS_AS_STATED {
    @Override
    double[] target(Box box, double[][] jacobian, double[] x) {
      int n = x.length;
      List<LinearConstraint> rows = new ArrayList<>();
      for (double[] gradient : jacobian) {
        double[] row = Arrays.copyOf(gradient, n + 1);
        row[n] = -1;
        rows.add(
            new LinearConstraint(row, Relationship.LEQ, MathArrays.linearCombination(gradient, x)));
      }
      for (int j = 0; j < n; j++) {
        rows.add(new LinearConstraint(unit(j, n + 1), Relationship.GEQ, box.lower(j)));
        rows.add(new LinearConstraint(unit(j, n + 1), Relationship.LEQ, box.upper(j)));
      }
      double[] p =
          new SimplexSolver(1e-9)
              .optimize(
                  new LinearObjectiveFunction(unit(n, n + 1), 0), new LinearConstraintSet(rows))
              .getPointRef();
      return IntStream.range(0, n).mapToDouble(j -> clamp(box, j, p[j])).toArray();
    }
  },

  /** Bounds as rows, measured from a vertex so that no first phase is needed. */
  HIPPARCHUS {
    @Override
    double[] target(Box box, double[][] jacobian, double[] x) {
      FromVertex lp = new FromVertex(box, jacobian, x);
      List<LinearConstraint> rows = new ArrayList<>();
      for (int r = 0; r < lp.rows.length; r++) {
        rows.add(new LinearConstraint(lp.rows[r], Relationship.LEQ, lp.limits[r]));
      }
      return lp.target(
          new SimplexSolver(1e-9)
              .optimize(
                  new LinearObjectiveFunction(lp.cost, 0),
                  new LinearConstraintSet(rows),
                  new NonNegativeConstraint(true))
              .getPointRef());
    }
  },

  /** The same rows, straight into ojAlgo's tableau solver. */
  OJALGO_TABLEAU {
    @Override
    double[] target(Box box, double[][] jacobian, double[] x) {
      FromVertex lp = new FromVertex(box, jacobian, x);
      LinearSolver.Builder builder = LinearSolver.newBuilder(lp.cost);
      for (int r = 0; r < lp.rows.length; r++) {
        builder.inequality(lp.limits[r], lp.rows[r]);
      }
      return lp.target(builder.build().solve().toRawCopy1D());
    }
  },

  /** Bounds as bounds, into ojAlgo's dual simplex on a dense tableau, skipping presolve. */
  OJALGO_BOUNDED {
    @Override
    double[] target(Box box, double[][] jacobian, double[] x) {
      int n = x.length;
      Optimisation.Options options = new Optimisation.Options();
      options.linear().dual();
      options.sparse = false;
      ExpressionsBasedModel model = new ExpressionsBasedModel(options);
      for (int j = 0; j < n; j++) {
        model.addVariable().lower(box.lower(j) - x[j]).upper(box.upper(j) - x[j]);
      }
      model.addVariable().weight(1);
      for (double[] gradient : jacobian) {
        Expression row = model.addExpression().upper(0).set(n, -1);
        for (int j = 0; j < n; j++) {
          row.set(j, gradient[j]);
        }
      }
      Optimisation.Result d =
          LinearSolver.INTEGRATION.toModelState(LinearSolver.newSolver(model).solve(), model);
      return IntStream.range(0, n)
          .mapToDouble(j -> clamp(box, j, x[j] + d.doubleValue(j)))
          .toArray();
    }
  };

  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  abstract double[] target(Box box, double[][] jacobian, double[] x);

  /** The problem with this solver in place of ours, and all else the same. */
  Problem solving(Problem problem) {
    Box box = problem.region().bounds();
    Region region =
        new Region() {
          @Override
          public Box bounds() {
            return box;
          }

          @Override
          public boolean contains(double[] x) {
            return box.contains(x);
          }

          @Override
          public Direction direction(double[][] jacobian, double[] x) {
            return Direction.toward(target(box, jacobian, x), jacobian, x);
          }
        };
    return Problem.of(problem.name(), problem.m(), region, problem.minimizedModel())
        .withLipschitz(problem.requireLipschitz());
  }

  private static double[] unit(int j, int length) {
    double[] unit = new double[length];
    unit[j] = 1;
    return unit;
  }

  private static double clamp(Box box, int j, double value) {
    return Math.max(box.lower(j), Math.min(box.upper(j), value));
  }

  /** In z ≥ 0, the distance from the vertex that is best for the mean gradient, and u = top − τ. */
  private static final class FromVertex {
    final double[][] rows;
    final double[] limits;
    final double[] cost;
    private final Box box;
    private final double[] vertex;
    private final double[] inward;

    FromVertex(Box box, double[][] jacobian, double[] x) {
      int m = jacobian.length;
      int n = x.length;
      this.box = box;
      rows = new double[m + n][n + 1];
      limits = new double[m + n];
      cost = new double[n + 1];
      vertex = new double[n];
      inward = new double[n];
      for (int j = 0; j < n; j++) {
        double sum = 0;
        for (double[] gradient : jacobian) {
          sum += gradient[j];
        }
        vertex[j] = sum > 0 ? box.lower(j) : box.upper(j);
        inward[j] = sum > 0 ? 1 : -1;
        rows[m + j][j] = 1;
        limits[m + j] = box.width(j);
      }
      double top = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < m; i++) {
        for (int j = 0; j < n; j++) {
          rows[i][j] = jacobian[i][j] * inward[j];
          limits[i] -= jacobian[i][j] * (vertex[j] - x[j]);
        }
        rows[i][n] = 1;
        top = Math.max(top, -limits[i]);
      }
      for (int i = 0; i < m; i++) {
        limits[i] += top;
      }
      cost[n] = -1;
    }

    double[] target(double[] z) {
      double[] target = new double[vertex.length];
      Arrays.setAll(target, j -> clamp(box, j, vertex[j] + inward[j] * z[j]));
      return target;
    }
  }
}
