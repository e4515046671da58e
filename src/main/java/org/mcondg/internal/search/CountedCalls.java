package org.mcondg.internal.search;

import java.util.Arrays;
import java.util.List;
import org.mcondg.internal.batch.CallCache;
import org.mcondg.internal.structure.BlackBox;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;

/** A black box as the search sees it: differenced, and undefined where it is expected to fail. */
final class CountedCalls implements Model {
  /** Independent trials are made this many at a time, whatever the number of threads. */
  static final int BATCH = 8;

  final CallCache cache;
  private final Model differenced;
  private final FailureMap failures;

  CountedCalls(Problem problem, BlackBox box, CallCache cache) {
    this.cache = cache;
    differenced = box.differenced(this::call);
    failures = new FailureMap(problem.n());
  }

  @Override
  public void values(double[] x, double[] outputs) {
    if (isWorthCalling(x)) {
      differenced.values(x, outputs);
      failures.add(x, cache.log().hasFailed(x));
    } else {
      Arrays.fill(outputs, Double.NaN);
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    failures.add(x, cache.log().hasFailed(x));
    differenced.jacobian(x, jacobian);
  }

  /** Makes in one batch the calls that these points will need, as far as the budget goes. */
  void prefetch(List<double[]> points) {
    List<double[]> wanted =
        points.stream()
            .filter(x -> !cache.knows(x) && !failures.rulesOut(x))
            .limit(cache.left())
            .toList();
    Budget.attempt(() -> call(wanted));
  }

  private boolean isWorthCalling(double[] x) {
    return cache.knows(x) || !failures.rulesOut(x);
  }

  private List<double[]> call(List<double[]> points) {
    try {
      return cache.at(points);
    } catch (CallCache.OverBudgetException over) {
      throw new Budget.Exhausted();
    }
  }
}
