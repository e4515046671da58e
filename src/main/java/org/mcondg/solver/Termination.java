package org.mcondg.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.Heap;
import org.mcondg.internal.Interrupts;

/**
 * Decides when a run stops, and why; it also shows each point to the watcher and the trace. Every
 * {@link Status} is set here, except for the two that arise within a step and arrive as a {@link
 * Halt}.
 */
final class Termination {
  /** What the user asked of a run. */
  record Settings(
      StoppingTest test,
      int maxIterations,
      @Nullable Duration timeLimit,
      @Nullable Predicate<Iterate> watcher,
      boolean traced) {}

  private final Run run;
  private final Settings settings;
  private final long began;
  private final @Nullable RelativeTest relative;
  private final List<Iterate> trace = new ArrayList<>();
  private @Nullable Status status;
  private String message = "";

  /** For a run that began at this {@link System#nanoTime}. */
  Termination(Run run, Settings settings, long began) {
    this.run = run;
    this.settings = settings;
    this.began = began;
    relative = settings.test.relative() ? new RelativeTest(run) : null;
  }

  /** Runs an algorithm until it stops. */
  Result resultOf(Method method) {
    try {
      if (run.haltAtStart != null) {
        observe();
        throw run.haltAtStart;
      }
      method.algorithm().descend(run, this);
      if (status == null) {
        stall();
      }
      if (status == Status.CONVERGED && run.divergence != null) {
        run.divergence.checkEnd();
      }
    } catch (Halt halt) {
      stop(halt.status, halt.reason);
    }
    return new Result(run, method, Objects.requireNonNull(status), message, trace);
  }

  /** Whether the run ends at its current point. An algorithm asks once at each point. */
  boolean isDue() {
    boolean watcherAgrees = observe();
    StoppingTest test = settings.test;
    if (relative != null ? relative.isMet(test.tolerance()) : -run.theta() <= test.tolerance()) {
      return stop(Status.CONVERGED, test.message());
    }
    Interrupts.check();
    if (!watcherAgrees) {
      return stop(Status.STOPPED, "The watcher stopped the run.");
    }
    if (isOutOfTime()) {
      return stop(Status.TIME_LIMIT, "Ran out of time. Raise timeLimit to go on.");
    }
    if (run.iteration < settings.maxIterations) {
      return false;
    }
    if (relative != null && relative.isMet(test.acceptable())) {
      return stop(Status.CONVERGED, test.acceptableMessage());
    }
    return stop(
        Status.ITERATION_LIMIT,
        "Not converged within " + run.iteration + " iterations. Raise maxIterations to go on.");
  }

  /** The algorithm found no step. */
  private void stall() {
    if (relative != null && relative.isMetAtStall(settings.test.acceptable())) {
      stop(Status.CONVERGED, settings.test.acceptableMessage());
    } else {
      stop(Status.STALLED, StallDiagnosis.explain(run));
    }
  }

  private boolean stop(Status reason, String inWords) {
    status = reason;
    message = inWords;
    return true;
  }

  private boolean isOutOfTime() {
    Duration limit = settings.timeLimit;
    return limit != null && Duration.ofNanos(System.nanoTime() - began).compareTo(limit) >= 0;
  }

  /** Shows the current point to the trace and the watcher; false if the watcher says to stop. */
  private boolean observe() {
    Predicate<Iterate> watcher = settings.watcher;
    if (!settings.traced && watcher == null) {
      return true;
    }
    Iterate iterate = run.snapshot();
    if (settings.traced) {
      Heap.require((trace.size() + 1.0) * (run.m + run.n), "The trace");
      trace.add(iterate);
    }
    return watcher == null || watcher.test(iterate);
  }
}
