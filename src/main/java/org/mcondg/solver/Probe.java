package org.mcondg.solver;

/** The slope and curvature of each objective towards a point, from values alone. */
final class Probe {
  /** Near enough to be local, far enough for a second difference to stand clear of rounding. */
  private static final double SPACING = 1e-4;

  private final double[] here;
  private final double[] near;
  private final double[] far;

  /** Costs two evaluations of F. */
  Probe(Run run, double[] end) {
    here = run.values().clone();
    near = new double[run.m];
    far = new double[run.m];
    double[] point = new double[run.n];
    run.between(end, SPACING, point);
    run.evaluator.values(point, near);
    run.between(end, 2 * SPACING, point);
    run.evaluator.values(point, far);
  }

  boolean isDefined(int i) {
    return Double.isFinite(near[i]) && Double.isFinite(far[i]);
  }

  /** Whether the values rule out the slope that the gradient claims, even by half. */
  boolean contradicts(int i, double claimed) {
    double slope = (4 * (near[i] - here[i]) - (far[i] - here[i])) / (2 * SPACING);
    double error = (4 * LineSearch.noise(here[i]) + Math.abs(bend(i))) / SPACING;
    return Math.abs(slope - claimed) > error + Math.abs(claimed) / 2;
  }

  /** The second derivative in t, or 0 where it is negative, unknown or lost in rounding. */
  double curvature(int i) {
    double bend = bend(i) - 4 * LineSearch.noise(here[i]);
    return bend > 0 && Double.isFinite(bend) ? bend / (SPACING * SPACING) : 0;
  }

  private double bend(int i) {
    return (far[i] - near[i]) - (near[i] - here[i]);
  }
}
