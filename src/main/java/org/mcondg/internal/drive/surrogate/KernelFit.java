package org.mcondg.internal.drive.surrogate;

import java.util.Arrays;
import java.util.List;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.problem.Model;
import org.mcondg.region.Box;

/**
 * Finds the most probable length scales and noise of a Gaussian process. Its parameters are the
 * logarithms of the weights, for variables of extent 1, and then that of the nugget. Each fit
 * starts from the last.
 */
final class KernelFit implements Model {
  private static final double LEAST_LOG_WEIGHT = -16;
  private static final double MOST_LOG_WEIGHT = 7;
  private static final double LEAST_LOG_NUGGET = -25;
  private static final double FIRST_LOG_NUGGET = -12;

  /** The prior's standard deviation of a log weight about the mean of them all. */
  private static final double SPREAD = 1.5;

  /** The prior's standard deviation of that mean, about log(1 / n). */
  private static final double SHIFT = 2;

  private static final int MAX_STEPS = 10;

  /** A change in the log likelihood that does not matter. */
  private static final double TOLERANCE = 0.5;

  private static final Scalarization GOAL =
      new Scalarization(new double[] {0}, new double[] {1}, new double[] {0});

  private final int n;
  private final double usualLogWeight;
  private final ScalarSolver solver;
  private double[] parameters;

  private List<double[]> points = List.of();
  private double[] y = {};
  private double[] tried = {};
  private GaussianProcess trial;

  KernelFit(int n) {
    this.n = n;
    usualLogWeight = -StrictMath.log(n);
    parameters = filled(usualLogWeight, FIRST_LOG_NUGGET);
    trial = new GaussianProcess(new double[n], 1);
    Box bounds = Box.of(filled(LEAST_LOG_WEIGHT, LEAST_LOG_NUGGET), filled(MOST_LOG_WEIGHT, 2));
    solver = ScalarSolver.of(ConvexSet.of(bounds), filled(5, 15), this, 1, new boolean[1]);
  }

  private double[] filled(double logWeight, double logNugget) {
    double[] all = new double[n + 1];
    Arrays.fill(all, logWeight);
    all[n] = logNugget;
    return all;
  }

  /** Fits to values that are not all equal, and returns minus the log posterior. */
  double improve(List<double[]> points, double[] y) {
    this.points = points;
    this.y = y;
    tried = new double[0];
    double[] value = new double[1];
    values(parameters, value);
    int[] steps = {0};
    solver.forget();
    parameters =
        solver.solve(GOAL, parameters, value, TOLERANCE, (x, f) -> ++steps[0] < MAX_STEPS).x;
    values(parameters, value);
    return value[0];
  }

  /** A process with the best kernel so far, and no points. */
  GaussianProcess process() {
    return process(parameters);
  }

  private GaussianProcess process(double[] logs) {
    double[] weights = new double[n];
    Arrays.setAll(weights, j -> StrictMath.exp(logs[j]));
    return new GaussianProcess(weights, StrictMath.exp(logs[n]));
  }

  private GaussianProcess fitted(double[] logs) {
    if (!Arrays.equals(logs, tried)) {
      tried = logs.clone();
      trial = process(logs);
      trial.fit(points, y);
    }
    return trial;
  }

  @Override
  public void values(double[] logs, double[] values) {
    values[0] = fitted(logs).misfit() + prior(logs, new double[n + 1]);
  }

  @Override
  public void jacobian(double[] logs, double[][] jacobian) {
    System.arraycopy(fitted(logs).misfitGradient(points), 0, jacobian[0], 0, n + 1);
    prior(logs, jacobian[0]);
  }

  /** Returns minus the log prior, and adds its gradient. */
  private double prior(double[] logs, double[] gradient) {
    double mean = Arrays.stream(logs, 0, n).sum() / n;
    double shift = (mean - usualLogWeight) / SHIFT;
    double sum = shift * shift / 2;
    for (int j = 0; j < n; j++) {
      double spread = (logs[j] - mean) / SPREAD;
      sum += spread * spread / 2;
      gradient[j] += spread / SPREAD + shift / SHIFT / n;
    }
    return sum;
  }
}
