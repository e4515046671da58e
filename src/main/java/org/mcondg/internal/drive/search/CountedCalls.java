package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.calls.CallCache;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;

/** A black box as the search sees it: differenced, and undefined where it is expected to fail. */
final class CountedCalls implements Model {
  /** Independent trials are made this many at a time, whatever the number of threads. */
  static final int BATCH = 8;

  /** An output that is flat at more levels than this is a staircase, as rounding makes it. */
  private static final int PLATEAUS = 3;

  final CallCache cache;
  private final Model differenced;
  private final FailureMap failures;

  /** For each output in use, its values at which no difference saw a change. */
  private final Map<Integer, Set<Double>> plateaus = new HashMap<>();

  CountedCalls(Problem problem, BlackBox box, CallCache cache) {
    this.cache = cache;
    differenced = box.differenced(cache::at);
    failures = new FailureMap(problem.n());
    Arrays.stream(box.usedOutputs()).forEach(k -> plateaus.put(k, new HashSet<>()));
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
    plateaus.forEach(
        (k, levels) -> {
          if (levels.size() <= PLATEAUS && Arrays.stream(jacobian[k]).allMatch(d -> d == 0)) {
            levels.add(cache.at(List.<double[]>of(x)).get(0)[k]);
          }
        });
  }

  /** Whether the differences are blind to an output, so that any design looks stationary. */
  boolean sawStaircase() {
    return plateaus.values().stream().anyMatch(levels -> levels.size() > PLATEAUS);
  }

  /** Makes in one batch the calls that these points will need, as far as the budget goes. */
  void prefetch(List<double[]> points) {
    List<double[]> wanted =
        points.stream()
            .filter(x -> !cache.knows(x) && !failures.rulesOut(x))
            .limit(cache.left())
            .toList();
    Budget.attempt(() -> cache.at(wanted));
  }

  private boolean isWorthCalling(double[] x) {
    return cache.knows(x) || !failures.rulesOut(x);
  }
}
