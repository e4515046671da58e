package org.mcondg.step;

/**
 * TAS on estimates of the Lᵢ, each raised until its gᵢ bounds the objective at the step, and let
 * fall between steps. For one objective this is the rule of Pedregosa et al. (2020).
 */
final class EstimatedTightStep implements StepRule {
  private static final int TRIALS = 100;

  /** An estimate is kept this much above the curvature seen, so rounding cannot break its bound. */
  private static final double SAFETY = 1.001;

  private final TightStep tight = new TightStep();
  private double[] estimates = {};

  @Override
  public double step(Line line) {
    int m = line.m();
    if (estimates.length != m) {
      estimates = new double[m];
    }
    double[] here = line.values(0);
    double[] slopes = new double[m];
    double[] curvatures = new double[m];
    for (int i = 0; i < m; i++) {
      slopes[i] = line.slope(i);
      curvatures[i] = estimates[i] * line.squaredLength();
    }
    double longest = 1;
    for (int trial = 0; trial < TRIALS; trial++) {
      double t = Math.min(longest, tight.minimize(slopes, curvatures));
      double[] there = line.values(t);
      boolean bounded = true;
      for (int i = 0; i < m; i++) {
        double excess = there[i] - here[i] - slopes[i] * t - 2 * Math.ulp(here[i]);
        double seen = SAFETY * Math.max(0, 2 * excess / (t * t));
        if (!Double.isFinite(there[i]) || !Double.isFinite(seen)) {
          longest = t / 2;
          bounded = false;
        } else if (seen > SAFETY * curvatures[i]) {
          // One wild value far along the line must not shrink the step to nothing.
          curvatures[i] = Math.max(2 * curvatures[i], Math.min(seen, -1e3 * slopes[i] / t));
          bounded = false;
        } else {
          estimates[i] = Math.max(seen, curvatures[i] / 2) / line.squaredLength();
        }
      }
      if (bounded) {
        return t;
      }
    }
    return 0;
  }
}
