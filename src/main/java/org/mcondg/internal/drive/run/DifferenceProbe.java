package org.mcondg.internal.drive.run;

import org.mcondg.internal.form.Evaluator;

/** The slope of each objective towards a point, by forward differences of F. */
final class DifferenceProbe {
  /** Near enough to be local, far enough for a second difference to stand clear of rounding. */
  private static final double SPACING = 1e-4;

  private final double[] here;
  private final double[] near;
  private final double[] far;

  /** Costs two evaluations of F. */
  DifferenceProbe(Run run, double[] end) {
    here = run.values().clone();
    near = new double[run.m];
    far = new double[run.m];
    double[] point = new double[run.n];
    run.between(end, SPACING, point);
    run.evaluator.objectives(point, near);
    run.between(end, 2 * SPACING, point);
    run.evaluator.objectives(point, far);
  }

  boolean isDefined(int i) {
    return Double.isFinite(near[i]) && Double.isFinite(far[i]);
  }

  /** Whether the measured slope misses the claimed one by over half of it, beyond its error. */
  boolean contradicts(int i, double claimed) {
    double slope = (4 * (near[i] - here[i]) - (far[i] - here[i])) / (2 * SPACING);
    double error = (4 * Evaluator.noise(here[i]) + Math.abs(secondDifference(i))) / SPACING;
    return Math.abs(slope - claimed) > error + Math.abs(claimed) / 2;
  }

  private double secondDifference(int i) {
    return (far[i] - near[i]) - (near[i] - here[i]);
  }
}
