package org.mcondg.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.run.Halt;
import org.mcondg.internal.drive.run.Run;
import org.mcondg.internal.drive.run.StopReason;
import org.mcondg.internal.drive.run.Undefined;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.problem.Lipschitz;
import org.mcondg.step.Line;

/**
 * The segment from x to p(x) as a step rule sees it, and the checks on the step that the rule
 * returns. One instance serves a whole run, so that an iteration allocates nothing.
 */
final class Segment implements Line {
  /** What rounding may add to a change in value, as a share of the values and the curvature. */
  private static final double VALUE_ERROR = 1e-12;

  /** What a gradient by finite differences may add, as a share of the first-order change. */
  private static final double SLOPE_ERROR = 1e-6;

  private final Run run;
  private final double[] trialValues;
  private double[] end;
  private double theta;

  /** Fetched when a rule first asks, since exact constants can be costly to compute. */
  private @Nullable Lipschitz lipschitz;

  private double[] constants = {};
  private double maxConstant;

  /** The t to which {@link #trialValues} belongs, or NaN. */
  private double tried;

  /** ‖d‖² in the norm of the constants, or NaN if the rule has not used them on this segment. */
  private double squaredDistance;

  Segment(Run run) {
    this.run = run;
    end = run.target;
    trialValues = new double[run.m];
  }

  /** Becomes the segment from the run's current point to p. */
  Segment towards(double[] p, double theta) {
    end = p;
    this.theta = theta;
    tried = Double.NaN;
    squaredDistance = Double.NaN;
    return this;
  }

  /**
   * Whether the step t to {@link Run#next} moves at all. Throws if t is outside [0, 1], and halts
   * the run if the step shows that a Lipschitz constant is too small.
   */
  boolean admits(double t) {
    if (!(0 <= t && t <= 1)) {
      throw new IllegalArgumentException(
          "The step rule returned "
              + t
              + " at iteration "
              + run.iteration
              + ". A step must lie in [0, 1].");
    }
    if (Arrays.equals(run.next, run.x)) {
      return false;
    }
    if (!Double.isNaN(squaredDistance)
        && lipschitz != null
        && lipschitz.source() != Lipschitz.Source.EXACT) {
      checkConstants(t, lipschitz);
    }
    return true;
  }

  /** F at the step t if that was the last one tried, and otherwise null. */
  double @Nullable [] knownValues(double t) {
    return tried == t ? trialValues : null;
  }

  /** Halts if an objective lies above its surrogate gᵢ(t), which a true constant rules out. */
  private void checkConstants(double t, Lipschitz claimed) {
    double[] here = run.values();
    double[] there = values(t);
    Undefined.requireFinite(run.problem, run.next, there);
    for (int i = 0; i < run.m; i++) {
      double secondOrder = there[i] - here[i] - slope(i) * t;
      double slack =
          VALUE_ERROR * (Math.abs(here[i]) + Math.abs(there[i]) + curvature(i))
              + SLOPE_ERROR * t * (t * curvature(i) - slope(i));
      double excess = secondOrder - curvature(i) * t * t / 2 - slack;
      if (excess > 0 && excess > cancellation(i, claimed)) {
        throw new Halt(
            StopReason.CONSTANT_TOO_SMALL,
            "The "
                + (claimed.source() == Lipschitz.Source.GIVEN ? "given" : "estimated")
                + " constant L = "
                + constants[i]
                + " of '"
                + run.problem.objectives().get(i).name()
                + "' is too small, or its gradient is wrong: the next step needs at least "
                + 2 * secondOrder / (t * t * squaredDistance)
                + ". Raise it, or use Method.automatic().");
      }
    }
  }

  /** The rounding in a value whose terms cancel, as those of x² − 2000x + 10⁶ do near x = 1000. */
  private double cancellation(int i, Lipschitz claimed) {
    double terms = constants[i] * claimed.squaredDistance(new double[run.n], run.x);
    for (int j = 0; j < run.n; j++) {
      terms += Math.abs(run.jacobian[i][j] * run.x[j]);
    }
    return Evaluator.noise(terms);
  }

  @Override
  public int iteration() {
    return run.iteration;
  }

  @Override
  public int m() {
    return run.m;
  }

  @Override
  public double theta() {
    return theta;
  }

  @Override
  public double slope(int i) {
    return run.slopes[i];
  }

  @Override
  public double squaredLength() {
    double sum = 0;
    for (int j = 0; j < run.n; j++) {
      sum += (end[j] - run.x[j]) * (end[j] - run.x[j]);
    }
    return sum;
  }

  @Override
  public double curvature(int i) {
    measure();
    return constants[i] * squaredDistance;
  }

  @Override
  public double maxCurvature() {
    measure();
    return maxConstant * squaredDistance;
  }

  private void measure() {
    if (lipschitz == null) {
      lipschitz = run.problem.requireLipschitz();
      constants = lipschitz.values();
      maxConstant = Vectors.max(constants);
    }
    if (Double.isNaN(squaredDistance)) {
      squaredDistance = lipschitz.squaredDistance(run.x, end);
    }
  }

  @Override
  public double[] values(double t) {
    if (t == 0) {
      return run.values().clone();
    }
    if (!(0 < t && t <= 1)) {
      throw new IllegalArgumentException(
          "The step rule asked for F at t = " + t + ", which may be infeasible. Keep t in [0, 1].");
    }
    if (t != tried) {
      run.between(end, t, run.next);
      run.evaluate(run.next, trialValues);
      tried = t;
    }
    return trialValues.clone();
  }
}
