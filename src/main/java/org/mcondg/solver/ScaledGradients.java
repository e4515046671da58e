package org.mcondg.solver;

import org.mcondg.region.Box;
import org.mcondg.region.Region;

/**
 * The gradients at the current point, each divided by its range Σⱼ |∂ⱼfᵢ| (uⱼ − lⱼ) over the
 * bounds, and the direction subproblem on them. Neither depends on units.
 */
final class ScaledGradients {
  /** Curvature is probed once a slope is within this factor of the tolerance, against its peak. */
  private static final double WORTH_PROBING = 100;

  final double[][] rows;

  /** What each gradient was divided by. */
  final double[] scales;

  private final Run run;
  private final Box bounds;
  private final Region.Oracle oracle;
  private final double[] peaks;
  private final double[] target;
  private final double[] slopes;
  private double theta;
  private int iteration = -1;

  ScaledGradients(Run run) {
    this.run = run;
    bounds = run.problem.region().bounds();
    oracle = run.problem.region().oracle(run.m);
    rows = new double[run.m][run.n];
    scales = new double[run.m];
    peaks = new double[run.m];
    target = new double[run.n];
    slopes = new double[run.m];
  }

  /** Catches up with the run. */
  ScaledGradients update() {
    if (iteration == run.iteration) {
      return this;
    }
    iteration = run.iteration;
    for (int i = 0; i < run.m; i++) {
      double range = 0;
      for (int j = 0; j < run.n; j++) {
        range += Math.abs(run.jacobian[i][j]) * bounds.width(j);
      }
      if (!Double.isFinite(range)) {
        throw run.evaluator.notFinite(run.x, run.jacobian);
      }
      peaks[i] = Math.max(peaks[i], range);
      scales[i] = range > 0 ? range : 1;
      divide(i, scales[i], rows[i]);
    }
    theta = oracle.solve(rows, run.x, target, slopes);
    return this;
  }

  private void divide(int i, double scale, double[] row) {
    for (int j = 0; j < run.n; j++) {
      row[j] = run.jacobian[i][j] / scale;
    }
  }

  /** θ of the scaled gradients, in [−1, 0]. */
  double theta() {
    return theta;
  }

  double[] target() {
    return target;
  }

  /** Whether {@link #isWithin} is likely enough to be worth its two evaluations. */
  boolean looksWithin(double tolerance) {
    for (int i = 0; i < run.m; i++) {
      if (-slopes[i] * scales[i] <= WORTH_PROBING * tolerance * peaks[i]) {
        return true;
      }
    }
    return -theta <= tolerance;
  }

  /**
   * Whether the relative |θ| is within a tolerance. Where an objective nears its own minimum, its
   * range vanishes with its gradient, so its curvature towards the target is added to the divisor.
   */
  boolean isWithin(double tolerance) {
    if (-theta <= tolerance) {
      return true;
    }
    Probe probe = new Probe(run, target);
    double[][] damped = new double[run.m][run.n];
    for (int i = 0; i < run.m; i++) {
      boolean credible = !probe.contradicts(i, slopes[i] * scales[i]);
      divide(i, scales[i] + (credible ? probe.curvature(i) : 0), damped[i]);
    }
    return -run.problem.region().direction(damped, run.x).theta() <= tolerance;
  }
}
