package org.mcondg.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mcondg.problem.Lipschitz;
import org.mcondg.step.Line;
import org.mcondg.step.StepRule;

/** The step of MCondG: towards p(x), as far as a rule says. It is also the line the rule sees. */
final class ConditionalGradient implements Descent, Line {
  /** What rounding may add to a change in value, as a share of the values and the curvature. */
  private static final double VALUE_ERROR = 1e-12;

  /** What a gradient by finite differences may add, as a share of the first-order change. */
  private static final double SLOPE_ERROR = 1e-6;

  private final Run run;
  private final StepRule rule;

  private final double[] trialValues;
  private double[] trial;

  /** Fetched when a rule first asks, since exact constants can be costly to compute. */
  private @Nullable Lipschitz lipschitz;

  private double[] constants = {};
  private int largest;

  /** The t to which {@link #trialValues} belongs, or NaN. */
  private double tried;

  /** ‖d‖² in the constants' variables, or NaN if the rule has not used the constants. */
  private double squaredDistance;

  ConditionalGradient(Run run, StepRule rule) {
    this.run = run;
    this.rule = rule.forRun();

    trial = new double[run.n];
    trialValues = new double[run.m];
  }

  @Override
  public boolean advance() {
    if (run.theta() == 0) {
      return false;
    }
    tried = Double.NaN;
    squaredDistance = Double.NaN;
    double t = rule.step(this);
    if (!(0 <= t && t <= 1)) {
      throw new IllegalArgumentException(
          "The step rule returned "
              + t
              + " at iteration "
              + run.iteration
              + ". A step must lie in [0, 1].");
    }
    run.between(run.target, t, trial);
    if (Arrays.equals(trial, run.x)) {
      return false;
    }
    if (!Double.isNaN(squaredDistance)
        && lipschitz != null
        && lipschitz.source() != Lipschitz.Source.EXACT) {
      checkPromise(t, lipschitz);
    }
    run.evaluator.afford(run.n + (tried == t ? 0L : 1L)); // a result needs F at its point
    run.evaluator.jacobian(trial, run.jacobian);
    trial = run.moveTo(trial, t);
    if (tried == t) {
      run.know(trialValues);
    }
    return true;
  }

  /** Halts if an objective lies above the gᵢ that its constant promised. */
  private void checkPromise(double t, Lipschitz promised) {
    double[] here = run.values();
    double[] there = values(t);
    run.evaluator.requireFinite(trial, there);
    for (int i = 0; i < run.m; i++) {
      double bend = there[i] - here[i] - slope(i) * t;
      double slack =
          VALUE_ERROR * (Math.abs(here[i]) + Math.abs(there[i]) + curvature(i))
              + SLOPE_ERROR * t * (t * curvature(i) - slope(i));
      double excess = bend - curvature(i) * t * t / 2 - slack;
      if (excess > 0 && excess > cancellation(i, promised)) {
        throw new Halt(
            Status.CONSTANT_TOO_SMALL,
            "The "
                + (promised.source() == Lipschitz.Source.GIVEN ? "given" : "estimated")
                + " constant L = "
                + constants[i]
                + " of '"
                + run.evaluator.name(i)
                + "' is too small, or its gradient is wrong: the next step needs at least "
                + 2 * bend / (t * t * squaredDistance)
                + ". Raise it, or use Method.automatic().");
      }
    }
  }

  /** The rounding in a value whose terms cancel, as those of x² − 2000x + 10⁶ do near x = 1000. */
  private double cancellation(int i, Lipschitz promised) {
    double terms = constants[i] * promised.squaredDistance(new double[run.n], run.x);
    for (int j = 0; j < run.n; j++) {
      terms += Math.abs(run.jacobian[i][j] * run.x[j]);
    }
    return LineSearch.noise(terms);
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
    return run.theta();
  }

  @Override
  public double slope(int i) {
    return run.slopes[i];
  }

  @Override
  public double squaredLength() {
    double sum = 0;
    for (int j = 0; j < run.n; j++) {
      sum += (run.target[j] - run.x[j]) * (run.target[j] - run.x[j]);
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
    return constants[largest] * squaredDistance;
  }

  private void measure() {
    if (lipschitz == null) {
      lipschitz = run.problem.requireLipschitz();
      constants = lipschitz.values();
      for (int i = 0; i < constants.length; i++) {
        largest = constants[i] > constants[largest] ? i : largest;
      }
    }
    if (Double.isNaN(squaredDistance)) {
      squaredDistance = lipschitz.squaredDistance(run.x, run.target);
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
      run.values(); // paid for first, so that the budget cannot run out with F(x) unknown
      run.between(run.target, t, trial);
      run.evaluator.values(trial, trialValues);
      tried = t;
    }
    return trialValues.clone();
  }
}
