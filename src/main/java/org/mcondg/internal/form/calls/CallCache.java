package org.mcondg.internal.form.calls;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.base.Interrupts;

/**
 * A run's only way to a costly function. It calls it at most once at each point, counts the calls,
 * never passes the budget, and lists the failures. Nothing that it returns depends on the order in
 * which calls finish. Use it from one thread.
 */
public final class CallCache {
  /** The heap that an entry takes besides its outputs, in doubles. */
  private static final int ENTRY_OVERHEAD = 12;

  /** A batch is split so that its points take at most this many doubles at a time. */
  private static final int BATCH_DOUBLES = 1 << 22;

  /** A cache that forgets keeps this many calls, and at least this many for each variable. */
  private static final int RECENT = 500_000;

  private static final int RECENT_PER_VARIABLE = 200;

  private final BatchEvaluator evaluator;
  private final int width;
  private final long budget;
  private final boolean skipFailures;

  /** The outputs at each point, least recently used first. */
  private final Map<UUID, double[]> outputs = new LinkedHashMap<>(16, 0.75f, true);

  private boolean forgets;
  private long forgotten;
  private final FailureLog log;
  private final List<double[]> prepaid = new ArrayList<>();
  private BooleanSupplier outOfTime = () -> false;

  /** An empty cache for a function with {@code width} outputs. */
  public CallCache(BatchEvaluator evaluator, int width, long budget, boolean skipFailures) {
    this.evaluator = evaluator;
    this.width = width;
    this.budget = budget;
    this.skipFailures = skipFailures;
    log = new FailureLog(skipFailures);
  }

  /**
   * A cache for one descent on this thread. Its memory is bounded, as a descent never goes back.
   */
  public static CallCache ofRecentCalls(UnaryOperator<double[]> function, int width, long budget) {
    CallCache cache = new CallCache(new ThreadedEvaluator(function, 1), width, budget, false);
    cache.forgets = true;
    return cache;
  }

  /** Begins no call, but the first, once this is true. It is asked on any thread. */
  public void stopWhen(BooleanSupplier outOfTime) {
    this.outOfTime = outOfTime;
  }

  /** Whether the outputs at x cost nothing. */
  public boolean knows(double[] x) {
    return outputs.containsKey(Call.key(x));
  }

  /** Takes in a call that was made earlier. It counts against the budget. */
  public void add(Call call) {
    prepaid.add(call.x());
    remember(call);
  }

  /** The points of the calls that were {@link #add}ed. */
  public List<double[]> prepaid() {
    return List.copyOf(prepaid);
  }

  private void remember(Call call) {
    log.note(call);
    outputs.put(Call.key(call.x()), call.outputsOrNaN(width));
    if (Integer.bitCount(outputs.size()) == 1) { // at each doubling
      Heap.require((double) outputs.size() * (width + ENTRY_OVERHEAD), "The cache of calls");
    }
  }

  /**
   * The outputs at each point, in new arrays, with NaN for a failure that is skipped. If failures
   * are not skipped, it waits for the calls that are running and throws what the first point to
   * fail in the list threw.
   *
   * @throws OverBudgetException if there are more new points than calls left
   */
  public List<double[]> at(List<double[]> points) {
    Interrupts.check();
    while (forgets
        && outputs.size() > Math.max(RECENT, RECENT_PER_VARIABLE * points.get(0).length)) {
      outputs.remove(outputs.keySet().iterator().next());
      forgotten++;
    }
    List<UUID> keys = points.stream().map(Call::key).toList();
    Map<UUID, Integer> unknown = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!outputs.containsKey(keys.get(i))) {
        unknown.putIfAbsent(keys.get(i), i);
      }
    }
    if (unknown.size() > left()) {
      throw new OverBudgetException();
    }
    List<Integer> wanted = List.copyOf(unknown.values());
    for (int from = 0; from < wanted.size(); ) {
      int most = Math.min(log.patience(), 1 + BATCH_DOUBLES / points.get(0).length);
      int to = from + Math.min(wanted.size() - from, most);
      call(wanted.subList(from, to).stream().map(i -> points.get(i).clone()).toList());
      from = to;
    }
    return keys.stream().map(key -> Objects.requireNonNull(outputs.get(key)).clone()).toList();
  }

  private void call(List<double[]> points) {
    log.requireHope();
    if (calls() > 0 && outOfTime.getAsBoolean()) {
      throw new OverBudgetException();
    }
    Map<UUID, Call> finished = new ConcurrentHashMap<>();
    evaluator.evaluate(
        points,
        call -> {
          finished.put(Call.key(call.x()), call);
          return (skipFailures || !call.failed()) && !outOfTime.getAsBoolean();
        });
    points.stream()
        .map(x -> finished.get(Call.key(x)))
        .filter(Objects::nonNull)
        .forEach(this::remember);
    if (finished.size() < points.size()) {
      throw new OverBudgetException();
    }
  }

  /** The number of calls made, failed ones included. */
  public long calls() {
    return outputs.size() + forgotten;
  }

  /** The number of calls that the budget still allows. */
  public long left() {
    return budget - calls();
  }

  /** The calls that failed, in the order in which they were asked for. */
  public List<Call> failures() {
    return log.failures();
  }

  /** What has become of the calls. */
  public FailureLog log() {
    return log;
  }
}
