package org.mcondg.internal.search;

import java.time.Duration;
import java.util.Optional;
import org.mcondg.internal.Interrupts;
import org.mcondg.internal.Progress;

/** What a search may spend and has spent, where F costs 1 and a Jacobian n. */
final class Budget {
  final long limit;
  private final double nanos;
  private final long began = System.nanoTime();
  private final Progress.Meter meter;
  private final long expected;
  private long spent;

  /** Ends the work that asked for more than is left. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  /** Progress is shown as a share of what the search is expected to spend. */
  Budget(long limit, Optional<Duration> timeLimit, Progress.Meter meter, long expected) {
    this.limit = limit;
    this.meter = meter;
    this.expected = Math.min(limit, expected);
    nanos =
        timeLimit
            .map(time -> time.toSeconds() * 1e9 + time.getNano())
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** Runs some work, which ends early if the budget does. */
  static void attempt(Runnable work) {
    try {
      work.run();
    } catch (Exhausted exhausted) {
      Interrupts.check();
    }
  }

  void pay(long cost) {
    Interrupts.check();
    if (cost > limit - spent || (spent > 0 && isOutOfTime())) {
      throw new Exhausted();
    }
    spent += cost;
    meter.update(Math.min(spent, expected), expected);
  }

  void finish() {
    meter.update(expected, expected);
  }

  long spent() {
    return spent;
  }

  /** The limit, or what the time limit allows at the pace so far if that is less. */
  long total() {
    return nanos == Double.POSITIVE_INFINITY
        ? limit
        : Math.min(limit, (long) (Math.max(1, spent) * (nanos / elapsed())));
  }

  long left() {
    return Math.max(0, total() - spent);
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
