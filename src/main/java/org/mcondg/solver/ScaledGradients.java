package org.mcondg.solver;

import java.util.Arrays;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/**
 * The gradients at the current point, each divided by its range Σⱼ |∂ⱼfᵢ| (uⱼ − lⱼ) over the
 * bounds, and the direction subproblem on them. Neither depends on units.
 */
final class ScaledGradients {
  /** A step that leaves this share of every derivative has landed on the objective's minimum. */
  private static final double VANISHED = 1e-14;

  /** One short step may only have been across a narrow valley; this many in a row are a rest. */
  private static final int RESTING_STEPS = 3;

  final double[][] rows;

  /** What each gradient was divided by. */
  final double[] scales;

  private final Run run;
  private final Box bounds;
  private final Region.Oracle oracle;
  private final double[] lastX;
  private final double[][] lastJacobian;

  /** The lengths of the last steps, as shares of the bounds' widths. */
  private final double[] moves = new double[RESTING_STEPS];

  private boolean landed;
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
    lastX = run.x.clone();
    lastJacobian = new double[run.m][run.n];
    Arrays.fill(moves, 1);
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
      scales[i] = range > 0 ? range : 1;
      divide(i, scales[i], rows[i]);
    }
    theta = oracle.solve(rows, run.x, target, slopes);
    measureStep();
    return this;
  }

  private void measureStep() {
    double move = iteration == 0 ? 1 : 0;
    for (int j = 0; j < run.n; j++) {
      if (bounds.width(j) > 0) {
        move = Math.max(move, Math.abs(run.x[j] - lastX[j]) / bounds.width(j));
      }
    }
    moves[iteration % RESTING_STEPS] = move;
    System.arraycopy(run.x, 0, lastX, 0, run.n);
    landed = false;
    for (int i = 0; i < run.m; i++) {
      landed |= hasVanished(run.jacobian[i], lastJacobian[i]);
      System.arraycopy(run.jacobian[i], 0, lastJacobian[i], 0, run.n);
    }
  }

  private boolean hasVanished(double[] gradient, double[] before) {
    for (int j = 0; j < run.n; j++) {
      if (bounds.width(j) > 0 && Math.abs(gradient[j]) > VANISHED * Math.abs(before[j])) {
        return false;
      }
    }
    return true;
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

  /**
   * Whether a run that could go on need not. Curvature counts only once the run has come to rest,
   * since the steep walls of a valley would otherwise hide the slope of its floor.
   */
  boolean hasSettled(double tolerance) {
    boolean resting =
        landed || Arrays.stream(moves).allMatch(move -> move <= tolerance * tolerance);
    if (resting) {
      return isWithin(tolerance);
    }
    double small = Math.sqrt(tolerance);
    return -theta <= tolerance && (moves[iteration % RESTING_STEPS] <= small || cancels(small));
  }

  /**
   * Whether some slope is small because its terms cancel. It can also be small because a variable
   * on or beside its bound makes up nearly all of the range, which says nothing of the others.
   */
  private boolean cancels(double share) {
    for (int i = 0; i < run.m; i++) {
      double terms = 0;
      for (int j = 0; j < run.n; j++) {
        terms += Math.abs(rows[i][j] * (target[j] - run.x[j]));
      }
      if (-slopes[i] <= share * terms) {
        return true;
      }
    }
    return theta == 0;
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
