package org.mcondg.internal.batch;

import java.util.List;
import java.util.function.Predicate;

/** A way to call one function at several points: on threads, on a cluster, or from a journal. */
@FunctionalInterface
public interface BatchEvaluator {
  /**
   * Calls the function at each point, and returns when no call is running. What the function throws
   * is reported as a failed call.
   *
   * @param finished is given each call as soon as it ends, in any order and on any thread. If it
   *     returns false, the points later in the list may be left out.
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  void evaluate(List<double[]> points, Predicate<Call> finished);
}
