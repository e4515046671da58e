package org.mcondg.internal.drive.run;

/** Measures the scale of a variable whose value says nothing of it, because it is near 0. */
final class NaturalScale {
  private NaturalScale() {}

  /**
   * The least move in variable j over which an objective's curvature adds as much as its value, by
   * one evaluation of F. It is infinite if none curves, and NaN if the trial is not feasible.
   *
   * @param move the length of the trial move, in either direction
   */
  static double of(Run run, int j, double move) {
    double[] trial = run.x.clone();
    trial[j] += move;
    if (!run.problem.region().contains(trial)) {
      trial[j] -= 2 * move;
      if (!run.problem.region().contains(trial)) {
        return Double.NaN;
      }
    }
    double[] there = new double[run.m];
    run.evaluate(trial, there);
    double[] here = run.values();
    double scale = Double.POSITIVE_INFINITY;
    for (int i = 0; i < run.m; i++) {
      double bend = there[i] - here[i] - run.jacobian[i][j] * (trial[j] - run.x[j]);
      if (!(bend <= Evaluator.noise(here[i]))) {
        double own = move * Math.sqrt(Math.abs(here[i]) / bend);
        scale = Math.min(scale, Double.isNaN(own) ? 0 : own);
      }
    }
    return scale;
  }
}
