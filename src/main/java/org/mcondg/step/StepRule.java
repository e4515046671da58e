package org.mcondg.step;

import java.util.function.Supplier;

/**
 * Chooses how far to go along a descent direction. A new rule is one lambda:
 *
 * <pre>{@code
 * StepRule half = line -> line.surrogate().tightStep() / 2;
 * }</pre>
 */
@FunctionalInterface
public interface StepRule {
  /** A step in (0, 1], or 0 if the rule can find none, which ends the run as stalled. */
  double step(Line line);

  /** The rule to use in a new run. One that remembers earlier steps returns a fresh copy. */
  default StepRule forRun() {
    return this;
  }

  /** A rule with a memory: each run gets its own from the supplier, so none leaks into the next. */
  static StepRule perRun(Supplier<StepRule> fresh) {
    return new StepRule() {
      @Override
      public double step(Line line) {
        return forRun().step(line);
      }

      @Override
      public StepRule forRun() {
        return fresh.get().forRun(); // the supplier may itself return a rule with a memory
      }
    };
  }

  /** AS, the minimiser of h (Assunção, Ferreira and Prudente 2021). It needs constants. */
  static StepRule adaptive() {
    return line -> Surrogate.adaptiveStep(line.theta(), line.maxCurvature());
  }

  /** TAS, the minimiser of g (Chen, Zhao, Tang and Yang). It needs constants. */
  static StepRule tight() {
    return perRun(TightStep::new);
  }

  /** TAS with each Lᵢ estimated during the run, by backtracking. It needs no constants. */
  static StepRule estimatedTight() {
    return perRun(EstimatedTightStep::new);
  }

  /** Halves t from 1 until every objective falls by at least 10⁻⁴ t |θ| (Assunção et al. 2021). */
  static StepRule armijo() {
    return perRun(() -> new ArmijoStep(0));
  }

  /**
   * Armijo's test against a running average of past values, with a decay of 0.85 (Mita, Fukuda and
   * Yamashita 2019), so an objective may rise for a while.
   */
  static StepRule nonmonotoneArmijo() {
    return perRun(() -> new ArmijoStep(0.85));
  }

  /** t = 2/(k + 2) at iteration k (Assunção et al. 2021). An objective may rise. */
  static StepRule diminishing() {
    return line -> 2.0 / (line.iteration() + 2);
  }
}
