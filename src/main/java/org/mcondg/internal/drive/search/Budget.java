package org.mcondg.internal.drive.search;

import java.time.Duration;
import java.util.Optional;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Progress;

/**
 * What a search may spend and has spent. F costs 1 and a Jacobian n, except for a black box, where
 * each real call costs 1 and nothing else costs anything.
 */
final class Budget {
  /**
   * After this many requests in a row without a new call of the black box, the search has run out
   * of points to try, and its budget counts as spent.
   */
  private static final int MAX_FREE_REQUESTS = 5000;

  final long limit;

  /**
   * The cost of one solver step. Under a time limit it is the least spending from which the pace is
   * judged, since a whole Jacobian may take no longer than the first value did.
   */
  private final long step;

  private final double nanos;
  private final long began = System.nanoTime();
  private final Progress.Meter meter;
  private final long expected;
  final Optional<CountedCalls> calls;
  private final long prepaid;
  private long charged;
  private long freeRequests;

  /** Ends the work that asked for more than is left. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  /**
   * Progress is shown as a share of what the search is expected to spend. Calls that are in the
   * cache already count neither as spent nor as part of the limit.
   */
  Budget(
      long limit,
      long step,
      Optional<CountedCalls> calls,
      Optional<Duration> timeLimit,
      Progress.Meter meter,
      long expected) {
    this.calls = calls;
    this.step = step;
    prepaid = calls.map(each -> each.cache.calls()).orElse(0L);
    this.limit = limit - prepaid;
    this.meter = meter;
    this.expected = Math.min(this.limit, expected);
    nanos =
        timeLimit
            .map(time -> time.toSeconds() * 1e9 + time.toNanosPart())
            .orElse(Double.POSITIVE_INFINITY);
    calls.ifPresent(each -> each.cache.stopWhen(this::isOutOfTime));
  }

  /** Runs some work, which ends early if the budget does. */
  static void attempt(Runnable work) {
    try {
      work.run();
    } catch (Exhausted exhausted) {
      Interrupts.check();
    }
  }

  /** Charges for an evaluation before it is made, or throws {@link Exhausted}. */
  void pay(long cost) {
    Interrupts.check();
    if (calls.isPresent()) { // the cache of calls enforces the budget and the time limit
      freeRequests = spent() == charged ? freeRequests + 1 : 0;
      charged = spent();
    } else if (cost > limit - charged || (charged > 0 && isOutOfTime())) {
      throw new Exhausted();
    } else {
      charged += cost;
    }
    meter.update(Math.min(charged, expected), expected);
  }

  void finish() {
    meter.update(expected, expected);
  }

  long spent() {
    return calls.isEmpty() ? charged : calls.get().cache.calls() - prepaid;
  }

  /** The limit, or what the time limit allows at the pace so far if that is less. */
  long total() {
    if (freeRequests > MAX_FREE_REQUESTS + 2 * prepaid) {
      return spent(); // which ends every loop that runs until the budget does
    }
    if (nanos == Double.POSITIVE_INFINITY) {
      return limit;
    }
    long credit = calls.isPresent() || isOutOfTime() ? 1 : step;
    return Math.min(limit, (long) (Math.max(credit, spent()) * (nanos / elapsed())));
  }

  long left() {
    return Math.max(0, total() - spent());
  }

  long share(double share) {
    return (long) (share * total());
  }

  boolean isOutOfTime() {
    return nanos < Double.POSITIVE_INFINITY && elapsed() >= nanos;
  }

  private long elapsed() {
    return Math.max(1, System.nanoTime() - began);
  }
}
