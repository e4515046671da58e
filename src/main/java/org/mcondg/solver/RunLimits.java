package org.mcondg.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.Heap;
import org.mcondg.internal.Interrupts;

/** One run's limits on iterations and time, its watcher and its trace. */
final class RunLimits {
  final List<Iterate> trace = new ArrayList<>();

  private final int maxIterations;
  private final @Nullable Duration timeLimit;
  private final @Nullable Predicate<Iterate> watcher;
  private final boolean traced;
  private final long began;
  private boolean watcherAgrees = true;

  /** Starts the clock. */
  RunLimits(
      int maxIterations,
      @Nullable Duration timeLimit,
      @Nullable Predicate<Iterate> watcher,
      boolean traced) {
    this.maxIterations = maxIterations;
    this.timeLimit = timeLimit;
    this.watcher = watcher;
    this.traced = traced;
    began = timeLimit == null ? 0 : System.nanoTime();
  }

  /** Whether anyone wants to be shown the points. */
  boolean isWatched() {
    return traced || watcher != null;
  }

  void show(Iterate iterate) {
    if (traced) {
      Heap.require((trace.size() + 1.0) * iterate.size(), "The trace");
      trace.add(iterate);
    }
    watcherAgrees = watcher == null || watcher.test(iterate);
  }

  /** The reason for which a run may take no further step, or null if it may. */
  @Nullable Halt reached(int iteration) {
    Interrupts.check();
    if (!watcherAgrees) {
      return new Halt(Status.STOPPED, "The watcher stopped the run.");
    }
    if (timeLimit != null
        && Duration.ofNanos(System.nanoTime() - began).compareTo(timeLimit) >= 0) {
      return new Halt(Status.TIME_LIMIT, "Ran out of time. Raise timeLimit to go on.");
    }
    return iteration < maxIterations
        ? null
        : new Halt(
            Status.ITERATION_LIMIT,
            "Not converged within " + iteration + " iterations. Raise maxIterations to go on.");
  }
}
