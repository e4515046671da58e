package org.mcondg.internal.drive.run;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a run on a convex set stops, and why: by the stopping test, by one of the {@link
 * RunLimits}, for want of a step, or by a {@link Halt} within a step.
 */
public final class Termination {
  private final Run run;
  private final StoppingTest test;
  private final RunLimits limits;
  private final @Nullable RelativeTest relative;
  private @Nullable StopReason status;
  private String message = "";

  public Termination(Run run, StoppingTest test, RunLimits limits) {
    this.run = run;
    this.test = test;
    this.limits = limits;
    relative = test.relative() ? new RelativeTest(run) : null;
  }

  /** Runs an algorithm until it stops. */
  public Ending endingOf(Algorithm algorithm) {
    try {
      if (run.haltAtStart != null) {
        observe();
        throw run.haltAtStart;
      }
      algorithm.descend(run, this);
      if (status == null) {
        stall();
      }
      if (status == StopReason.CONVERGED && run.divergence != null) {
        run.divergence.checkEnd();
      }
    } catch (Halt halt) {
      stop(halt.status, halt.reason);
    }
    return new Ending(Objects.requireNonNull(status), message, run.snapshot(), run.stepSum);
  }

  /** Whether the run ends at its current point. An algorithm asks once at each point. */
  public boolean isDue() {
    observe();
    boolean stationary =
        relative != null ? relative.isMet(test.tolerance()) : -run.theta() <= test.tolerance();
    if (stationary && run.meetsConstraints()) {
      return stop(StopReason.CONVERGED, test.message());
    }
    Halt limit = limits.reached(run.iteration);
    if (limit == null) {
      return false;
    }
    if (limit.status == StopReason.ITERATION_LIMIT
        && relative != null
        && relative.isMet(test.acceptable())
        && run.meetsConstraints()) {
      return stop(StopReason.CONVERGED, test.acceptableMessage());
    }
    return stop(limit.status, limit.reason);
  }

  /** The algorithm found no step. */
  private void stall() {
    if (relative != null && relative.isMetAtStall(test.acceptable()) && run.meetsConstraints()) {
      stop(StopReason.CONVERGED, test.acceptableMessage());
    } else {
      stop(StopReason.STALLED, StallDiagnosis.explain(run));
    }
  }

  private boolean stop(StopReason reason, String inWords) {
    status = reason;
    message = inWords;
    return true;
  }

  private void observe() {
    if (limits.isWatched()) {
      limits.show(run.snapshot());
    }
  }
}
