package org.mcondg.internal.form.calls;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Decides what a failed call does to a run: it ends it, or is listed and passed over. */
public final class FailureLog {
  /** Code that fails at this many points and works at none is taken to be broken. */
  private static final int PATIENCE = 200;

  private final boolean skip;
  private final Map<UUID, Call> failures = new LinkedHashMap<>();
  private boolean anyWorked;

  /** An empty log. Unless failures are skipped, it throws what the first one threw. */
  public FailureLog(boolean skip) {
    this.skip = skip;
  }

  /** Takes note of a finished call. */
  public synchronized void note(Call call) {
    if (!call.failed() || !skip) {
      call.outputsOrThrow();
      anyWorked = true;
      return;
    }
    // Stack traces are large, so only the first is kept.
    failures.putIfAbsent(Call.key(call.x()), failures.isEmpty() ? call : call.withoutThrown());
  }

  /** Throws if so many calls have failed, and none has worked, that going on is pointless. */
  public synchronized void requireHope() {
    if (!anyWorked && failures.size() >= PATIENCE) {
      throw nothingWorked();
    }
  }

  /** The most calls to make before {@link #requireHope} is asked again. */
  synchronized int patience() {
    return anyWorked ? Integer.MAX_VALUE : Math.max(1, PATIENCE - failures.size());
  }

  /** The failed calls, in the order noted. */
  public synchronized List<Call> failures() {
    return List.copyOf(failures.values());
  }

  /** Whether a call at x has failed. */
  public synchronized boolean hasFailed(double[] x) {
    return !failures.isEmpty() && failures.containsKey(Call.key(x));
  }

  /** Whether there were calls, and each failed. */
  public synchronized boolean allFailed() {
    return !anyWorked && !failures.isEmpty();
  }

  /** The error for a run in which {@link #allFailed}. */
  public synchronized IllegalArgumentException nothingWorked() {
    Call first = failures.values().iterator().next();
    return new IllegalArgumentException(
        "All "
            + failures.size()
            + " calls failed, the first with "
            + first.cause().replaceFirst("\\.$", "")
            + ". Mend the code, or give startFrom a design at which it works.",
        first.thrown());
  }
}
