package org.mcondg.internal.drive.run;

import java.util.Arrays;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.step.Surrogate;

/**
 * TAS on curvature measured along a segment: each trial value of F fits one parabola to each
 * objective, and the minimiser of their scaled envelope is the next trial. On quadratics the second
 * trial is exact.
 */
final class LineSearch {
  private static final int TRIALS = 40;

  /** The share of its first-order decrease that each objective must achieve. */
  private static final double SUFFICIENT = 1e-4;

  /** An acceptable trial ends the search if the fit would move it by less than this share. */
  private static final double SETTLED = 0.2;

  /** Acceptable trials to try for a better one. */
  private static final int REFINEMENTS = 4;

  /** Trials to spend where rounding decides whether a value rose. */
  private static final int BLIND_TRIALS = 8;

  private final Run run;
  private final double[] scales;
  private final double[] slopes;
  private final double[] curvatures;
  private final double[] trial;
  private final double[] trialValues;

  /** The step found, with its point and values. */
  double step;

  final double[] point;
  final double[] values;

  /** The largest scaled change of any objective at the step found. */
  double change;

  LineSearch(Run run, double[] scales) {
    this.run = run;
    this.scales = scales;
    slopes = new double[run.m];
    curvatures = new double[run.m];
    trial = new double[run.n];
    trialValues = new double[run.m];
    point = new double[run.n];
    values = new double[run.m];
  }

  /**
   * Looks for a step from x towards an end at which no objective rises, and each falls enough where
   * rounding lets that be seen.
   *
   * @param first the first trial
   * @param longest no trial is longer
   */
  boolean search(double[] end, double first, double longest) {
    double[] here = begin(end);
    double t = Math.min(first, longest);
    double refused = Double.POSITIVE_INFINITY;
    int accepted = 0;
    int blind = 0;
    double retreat = 1;
    for (int trials = 0; trials < TRIALS && blind < BLIND_TRIALS; trials++) {
      run.between(end, t, trial);
      if (Arrays.equals(trial, run.x)) {
        break;
      }
      run.evaluator.objectives(trial, trialValues);
      boolean acceptable = isAcceptable(here, t);
      if (acceptable) {
        keepIfBetter(here, t);
        accepted++;
      } else {
        refused = t;
      }
      if (isBlind(here, t)) {
        if (step > 0) {
          break;
        }
        blind++;
        t *= 0.9;
        continue;
      }
      boolean fitted = fit(here, t);
      // Each retreat is sharper than the last, as very wide bounds overflow for most of the line.
      retreat = fitted ? 1 : retreat / 2;
      double next = Math.min(longest, fitted ? bestOfFit(t) : t * retreat);
      if (step > 0
          && (accepted == REFINEMENTS
              || (trials > 0 && Math.abs(next - step) <= SETTLED * step)
              || next == t)) {
        break;
      }
      t = next < 0.9 * refused ? next : Math.max(refused / 2, Math.sqrt(step * refused));
    }
    return step > 0;
  }

  private double[] begin(double[] end) {
    Arrays.setAll(slopes, i -> run.slope(i, end) / scales[i]);
    step = 0;
    return run.values();
  }

  private boolean isAcceptable(double[] here, double t) {
    for (int i = 0; i < run.m; i++) {
      double allowed =
          Math.min(0, SUFFICIENT * t * slopes[i] * scales[i] + Evaluator.noise(here[i]));
      if (!Double.isFinite(trialValues[i]) || trialValues[i] - here[i] > allowed) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether rounding decides the fate of this trial: no objective rose by more than its noise, and
   * some objective's predicted fall is within its noise.
   */
  private boolean isBlind(double[] here, double t) {
    boolean blind = false;
    for (int i = 0; i < run.m; i++) {
      double rise = trialValues[i] - here[i];
      if (!(rise <= Evaluator.noise(here[i]))) {
        return false;
      }
      blind |= -t * slopes[i] * scales[i] <= Evaluator.noise(here[i]);
    }
    return blind;
  }

  private void keepIfBetter(double[] here, double t) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < run.m; i++) {
      worst = Math.max(worst, (trialValues[i] - here[i]) / scales[i]);
    }
    if (step == 0 || worst <= change) {
      step = t;
      change = worst;
      System.arraycopy(trial, 0, point, 0, run.n);
      System.arraycopy(trialValues, 0, values, 0, run.m);
    }
  }

  /** Fits a parabola to each objective, unless one is undefined at the trial. */
  private boolean fit(double[] here, double t) {
    for (int i = 0; i < run.m; i++) {
      double bend = (trialValues[i] - here[i]) / scales[i] - slopes[i] * t;
      curvatures[i] =
          Math.abs(bend) * scales[i] <= Evaluator.noise(here[i])
              ? 0
              : Math.max(0, 2 * bend / t / t);
      if (!Double.isFinite(trialValues[i]) || !Double.isFinite(curvatures[i])) {
        return false;
      }
    }
    return true;
  }

  private double bestOfFit(double t) {
    // One wild value far along the line must not shrink the step to nothing.
    return Math.max(t * 1e-4, Surrogate.of(slopes, curvatures).tightStep());
  }
}
