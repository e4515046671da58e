package org.mcondg.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.sqp.ScalarSolver;
import org.mcondg.internal.sqp.Scalarization;
import org.mcondg.internal.sqp.Solution;
import org.mcondg.problem.Constraint;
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
    double[] z = smooth.lift(x);
    Functions functions = new Functions(smooth.problem, true, List.of(), cost -> {}, 0);
    double[] values = functions.values(z);
    double[] weights = Arrays.stream(ranges).map(range -> 1 / range).toArray();
    Solution solution =
        ScalarSolver.of(region(z), smooth.scales, functions, m, functions.equalities)
            .solve(
                new Scalarization(Arrays.copyOf(values, m), new double[m], weights),
                z,
                values,
                Double.POSITIVE_INFINITY,
                (point, there) -> false);
    double[] row = new double[1 + m + stated.constraints().size()];
    row[0] = Math.max(0, solution.gap);
    for (int i = 0; i < row.length - 1; i++) {
      boolean binds = i < m || Math.abs(values[i]) <= BINDING * size(solution.jacobian[i]);
      row[1 + i] = binds ? solution.multipliers[i] : Double.NaN;
    }
    return row;
  }

  private double size(double[] gradient) {
    return IntStream.range(0, gradient.length)
        .mapToDouble(j -> Math.abs(gradient[j]) * smooth.scales[j])
        .max()
        .orElseThrow();
  }

  /**
   * The region without the problem's linear constraints, which need multipliers of their own. Open
   * bounds are closed some way from z, so that the gap is finite.
   */
  private Region region(double[] z) {
    Region region = smooth.problem.region();
    if (!(region instanceof Box) && stated.constraints().stream().noneMatch(Constraint::linear)) {
      return region;
    }
    double[] lower = new double[z.length];
    double[] upper = new double[z.length];
    for (int j = 0; j < z.length; j++) {
      double reach = smooth.scales[j] + Math.abs(z[j]);
      lower[j] = Math.max(region.bounds().lower(j), z[j] - reach);
      upper[j] = Math.min(region.bounds().upper(j), z[j] + reach);
    }
    return Box.of(lower, upper);
  }
}
