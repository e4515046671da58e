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

  /** The first derivative in t, or NaN where the objective is undefined. */
  double slope(int i) {
    return (4 * (near[i] - here[i]) - (far[i] - here[i])) / (2 * SPACING);
  }

  /** How much of {@link #slope} may be rounding or bending. */
  double slopeError(int i) {
    return 4 * LineSearch.noise(here[i]) / SPACING + Math.abs(bend(i)) / SPACING;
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
