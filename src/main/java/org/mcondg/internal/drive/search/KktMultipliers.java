package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.search.SearchSettings.Limit;
import org.mcondg.internal.form.Structure;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/**
 * The weights of the objectives and constraints that come closest to making a design stationary.
 * They are the multipliers of one quadratic subproblem there, so they cost one value and one
 * Jacobian.
 */
public final class KktMultipliers {
  /** A constraint binds within this share of what a large move of one variable does to it. */
  private static final double BINDING = 1e-6;

  /**
   * The looser limit for a constraint with a nonzero multiplier, since a design may be only nearly
   * optimal.
   */
  private static final double HOLDING = 1e-3;

  /** A multiplier that moves the scaled objectives by less than this is the solver's noise. */
  private static final double NOISE = 1e-6;

  /** A constraint is part of a conflict if its entry in {@link #forces} is above this. */
  private static final double RESISTS = 1e-4;

  private final Problem stated;
  private final SmoothForm smooth;
  private final double[] ranges;

  KktMultipliers(Problem stated, SmoothForm smooth, double[] ranges) {
    this.stated = stated;
    this.smooth = smooth;
    this.ranges = ranges;
  }

  /**
   * The stationarity gap, then a weight for each minimised objective, then a multiplier for each
   * constraint of the problem, which is NaN if the constraint does not bind.
   */
  public double[] at(double[] x) {
    int m = stated.m();
    Solution solution = solve(x, new Functions(smooth.problem, true, List.of(), cost -> {}, 0));
    double[] row = new double[1 + m + stated.constraints().size()];
    row[0] = Math.max(0, solution.gap);
    for (int i = 0; i < row.length - 1; i++) {
      double size = i < m ? ranges[i] : size(solution, i);
      boolean noise = Math.abs(solution.multipliers[i]) * size < NOISE;
      boolean binds = i < m || Math.abs(solution.values[i]) <= (noise ? BINDING : HOLDING) * size;
      row[1 + i] = !binds ? Double.NaN : noise ? 0 : solution.multipliers[i];
    }
    return row;
  }

  /**
   * The constraints, linear ones and limits included, that an infeasible x breaks or that keep it
   * from breaking them less.
   */
  List<String> conflicts(double[] x, List<Limit> limits, LongConsumer costs) {
    Functions functions = new Functions(smooth.problem, true, limits, costs, stated.n());
    Solution solution = solve(x, functions);
    int m = stated.m();
    double[] forces = forces(solution);
    int firstLimit = smooth.problem.constraints().size();
    return IntStream.range(0, functions.size - m)
        .filter(c -> c < stated.constraints().size() || c >= firstLimit)
        .filter(
            c ->
                forces[m + c] > RESISTS
                    || functions.violation(solution.values, c) > BINDING * size(solution, m + c))
        .mapToObj(functions.constraintNames::get)
        .toList();
  }

  /**
   * Gets the multipliers at x from the scalar solver. It is given functions that are undefined
   * everywhere else, so that it cannot move.
   */
  private Solution solve(double[] x, Functions functions) {
    int m = stated.m();
    double[] z = smooth.lift(x);
    double[] values = functions.values(z);
    Model onlyHere =
        new Model() {
          @Override
          public void values(double[] elsewhere, double[] undefined) {
            Arrays.fill(undefined, Double.NaN);
          }

          @Override
          public void jacobian(double[] here, double[][] jacobian) {
            functions.jacobian(here, jacobian);
          }
        };
    double[] weights = Arrays.stream(ranges).map(range -> 1 / range).toArray();
    return ScalarSolver.of(region(z), smooth.scales, onlyHere, m, functions.equalities)
        .solve(
            new Scalarization(Arrays.copyOf(values, m), new double[m], weights),
            z,
            values,
            Double.POSITIVE_INFINITY,
            (point, there) -> false);
  }

  /** Each function's term in the Lagrangian's gradient, as a share of the largest. */
  private double[] forces(Solution at) {
    double[] forces = new double[at.multipliers.length];
    Arrays.setAll(forces, i -> Math.abs(at.multipliers[i]) * size(at, i));
    return MathArrays.scale(1 / Vectors.max(forces), forces);
  }

  private double size(Solution at, int function) {
    double size = 0;
    for (int j = 0; j < smooth.scales.length; j++) {
      size = Math.max(size, Math.abs(at.jacobian[function][j]) * smooth.scales[j]);
    }
    return size;
  }

  /**
   * The region without the problem's linear constraints, which need multipliers of their own. The
   * bounds of a box are closed some way from z, so that the gap is finite.
   */
  private Region region(double[] z) {
    Region region = Structure.declaredRegion(smooth.problem);
    if (!(region instanceof Box box)) {
      return region;
    }
    double[] lower = new double[z.length];
    double[] upper = new double[z.length];
    for (int j = 0; j < z.length; j++) {
      double reach = smooth.scales[j] + Math.abs(z[j]);
      lower[j] = Math.min(z[j], Math.max(box.lower(j), z[j] - reach));
      upper[j] = Math.max(z[j], Math.min(box.upper(j), z[j] + reach));
    }
    return Box.of(lower, upper);
  }
}
