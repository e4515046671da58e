package org.mcondg.internal.drive.run;

import java.util.Arrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.region.Region;

/**
 * The stopping test on the relative θ, for one run. It depends neither on units nor on how far away
 * unused bounds lie. The manual's page on methods tabulates its cases.
 */
final class RelativeTest {
  /** A step that leaves this share of every derivative has landed on the objective's minimum. */
  private static final double VANISHED = 1e-14;

  /** One short step may only have crossed a narrow valley; after this many the run is at rest. */
  private static final int RESTING_STEPS = 3;

  private final Run run;
  private final WorkingSet workingSet;
  private final double[][] lastJacobian;

  /** The lengths of the last steps, as shares of the widths of {@link #measuredIn}. */
  private final double[] stepLengths = new double[RESTING_STEPS];

  private Region measuredIn;
  private boolean landed;
  private int iteration = -1;

  RelativeTest(Run run) {
    this.run = run;
    workingSet = run.workingSet();
    measuredIn = workingSet.region();
    lastJacobian = new double[run.m][run.n];
    Arrays.fill(stepLengths, 1);
  }

  /** Whether the current point passes the test. It must be asked at every point of the run. */
  boolean isMet(double tolerance) {
    while (hasSettled(tolerance)) {
      if (!workingSet.revise(run)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a run that finds no further step is close enough to a stationary point. */
  boolean isMetAtStall(double tolerance) {
    workingSet.narrow();
    if (isWithin(tolerance)) {
      return true;
    }
    // A variable that has come down from 10⁹ to 1 may change no value within its narrowed bounds.
    return workingSet.isCut()
        && StallDiagnosis.faultyObjective(run).isEmpty()
        && workingSet.widenToPath()
        && isWithin(tolerance);
  }

  /**
   * Curvature counts only once the run is at rest, since the steep walls of a valley would
   * otherwise hide the slope of its floor.
   */
  private boolean hasSettled(double tolerance) {
    ScaledGradients scaled = run.scaled();
    recordStep();
    if (landed || Vectors.max(stepLengths) <= tolerance * tolerance) {
      return isWithin(tolerance);
    }
    double small = Math.sqrt(tolerance);
    return -scaled.theta <= tolerance
        && (stepLengths[iteration % RESTING_STEPS] <= small || termsCancel(scaled, small));
  }

  private void recordStep() {
    if (measuredIn != workingSet.region()) {
      measuredIn = workingSet.region();
      Arrays.fill(stepLengths, 1);
    } else if (iteration == run.iteration) {
      return;
    }
    stepLengths[run.iteration % RESTING_STEPS] =
        run.iteration == 0 ? 1 : workingSet.lastStepLength();
    if (iteration != run.iteration) {
      iteration = run.iteration;
      landed = false;
      for (int i = 0; i < run.m; i++) {
        landed |= hasVanished(run.jacobian[i], lastJacobian[i]);
        System.arraycopy(run.jacobian[i], 0, lastJacobian[i], 0, run.n);
      }
    }
  }

  private static boolean hasVanished(double[] gradient, double[] before) {
    for (int j = 0; j < gradient.length; j++) {
      if (Math.abs(gradient[j]) > VANISHED * Math.abs(before[j])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether some slope is small because its terms cancel. It can also be small because a variable
   * on or beside its bound makes up nearly all of the range, which says nothing of the others.
   */
  private boolean termsCancel(ScaledGradients scaled, double share) {
    for (int i = 0; i < run.m; i++) {
      double terms = 0;
      for (int j = 0; j < run.n; j++) {
        terms += Math.abs(scaled.rows[i][j] * (scaled.target[j] - run.x[j]));
      }
      if (-scaled.slopes[i] <= share * terms) {
        return true;
      }
    }
    return scaled.theta == 0;
  }

  /**
   * Whether the relative |θ| is within a tolerance. Where an objective nears its own minimum, its
   * range vanishes with its gradient, so its curvature towards the target is added to the divisor.
   */
  private boolean isWithin(double tolerance) {
    ScaledGradients scaled = run.scaled();
    if (-scaled.theta <= tolerance) {
      return true;
    }
    DifferenceProbe probe = new DifferenceProbe(run, scaled.target);
    double[][] damped = new double[run.m][run.n];
    for (int i = 0; i < run.m; i++) {
      boolean credible = !probe.contradicts(i, scaled.slopes[i] * scaled.scales[i]);
      scaled.divide(i, scaled.scales[i] + (credible ? probe.curvature(i) : 0), damped[i]);
    }
    return -workingSet.region().direction(damped, run.x).theta() <= tolerance;
  }
}
