package org.mcondg.internal.drive.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.base.Interrupts;

/** One run's limits on iterations and time, its watcher and its trace. */
public final class RunLimits {
  public final List<Snapshot> trace = new ArrayList<>();

  private final int maxIterations;
  private final @Nullable Duration timeLimit;
  private final @Nullable Predicate<Snapshot> watcher;
  private final boolean traced;
  private final long began;
  private boolean shown;
  private boolean watcherAgrees = true;

  /** Starts the clock. */
  public RunLimits(
      int maxIterations,
      @Nullable Duration timeLimit,
      @Nullable Predicate<Snapshot> watcher,
      boolean traced) {
    this.maxIterations = maxIterations;
    this.timeLimit = timeLimit;
    this.watcher = watcher;
    this.traced = traced;
    began = timeLimit == null ? 0 : System.nanoTime();
  }

  /** Whether anyone wants to be shown the points. */
  public boolean isWatched() {
    return traced || watcher != null;
  }

  boolean hasShown() {
    return shown;
  }

  public void show(Snapshot point) {
    shown = true;
    if (traced) {
      Heap.require((trace.size() + 1.0) * (point.x.length + point.objectives.length), "The trace");
      trace.add(point);
    }
    watcherAgrees = watcher == null || watcher.test(point);
  }

  /** The reason for which a run may take no further step, or null if it may. */
  public @Nullable Halt reached(int iteration) {
    Interrupts.check();
    if (!watcherAgrees) {
      return new Halt(StopReason.STOPPED, "The watcher stopped the run.");
    }
    if (timeLimit != null
        && Duration.ofNanos(System.nanoTime() - began).compareTo(timeLimit) >= 0) {
      return new Halt(StopReason.TIME_LIMIT, "Ran out of time. Raise timeLimit to go on.");
    }
    return iteration < maxIterations
        ? null
        : new Halt(
            StopReason.ITERATION_LIMIT,
            "Not converged within " + iteration + " iterations. Raise maxIterations to go on.");
  }
}
