package org.mcondg.internal.form.calls;

import java.util.List;

/** A way to call one function at several points: on threads, on a cluster, or from a journal. */
@FunctionalInterface
public interface BatchEvaluator {
  /**
   * Calls the function at each point, and returns when no call is running. What the function throws
   * is reported as a failed call.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  void evaluate(List<double[]> points, Listener finished);

  /** Is given each call as soon as it ends, in any order and on any thread. */
  @FunctionalInterface
  interface Listener {
    /** If this returns false, the points later in the list may be left out. */
    boolean accept(Call call);
  }
}
