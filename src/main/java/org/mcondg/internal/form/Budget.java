package org.mcondg.internal.form;

import java.time.Duration;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.form.calls.CallCache;
import org.mcondg.internal.form.calls.OverBudgetException;

/**
 * What a run may spend and has spent. The values at a point cost 1 and a Jacobian n, except with a
 * black box, where each real call costs 1 and nothing else costs anything.
 */
public final class Budget {
  /**
   * After this many requests in a row that cost nothing, a search has run out of points to try, and
   * its budget counts as spent.
   */
  private static final int MAX_FREE_REQUESTS = 5000;

  public final long limit;
  private final int n;
  private final @Nullable CallCache calls;
  private final long prepaid;
  private double nanos = Double.POSITIVE_INFINITY;
  private long began;
  private LongConsumer progress = spent -> {};
  private long values;
  private long jacobians;
  private long lastSpent;
  private long freeRequests;

  /** Calls that are in the cache already count neither as spent nor as part of the limit. */
  public Budget(long limit, int n, @Nullable CallCache calls) {
    this.n = n;
    this.calls = calls;
    prepaid = calls == null ? 0 : calls.calls();
    this.limit = limit - prepaid;
  }

  /** A budget without a limit. */
  public static Budget unlimited(int n) {
    return new Budget(Long.MAX_VALUE, n, null);
  }

  /** Allows no evaluation but the first once this much time has passed. */
  public void endAfter(Duration time) {
    began = System.nanoTime();
    nanos = time.toSeconds() * 1e9 + time.toNanosPart();
    if (calls != null) {
      calls.stopWhen(this::isOutOfTime);
    }
  }

  /** Tells a listener what has been spent, at each evaluation. */
  public void reportTo(LongConsumer listener) {
    progress = listener;
  }

  /** Runs some work, which ends early if the budget does. Tells whether it finished. */
  public static boolean attempt(Runnable work) {
    try {
      work.run();
      return true;
    } catch (OverBudgetException exhausted) {
      Interrupts.check();
      return false;
    }
  }

  void payForValues() {
    charge(1);
    values++;
  }

  void payForJacobian() {
    charge(n);
    jacobians++;
  }

  private void charge(long cost) {
    Interrupts.check();
    noteRequest();
    // A cache of calls enforces the limit and the time itself.
    if (calls == null && (cost > limit - spent() || (values > 0 && isOutOfTime()))) {
      throw new OverBudgetException();
    }
    progress.accept(spent());
  }

  void noteRequest() {
    long spent = spent();
    freeRequests = spent == lastSpent ? freeRequests + 1 : 0;
    lastSpent = spent;
  }

  /** Throws unless this much more can be paid. */
  public void afford(long cost) {
    if (cost > limit - spent()) {
      throw new OverBudgetException();
    }
  }

  public long spent() {
    return functionEvaluations() + n * jacobians();
  }

  /** How often the values were evaluated, or else the black box called. */
  public long functionEvaluations() {
    return calls == null ? values : calls.calls() - prepaid;
  }

  /** How often the Jacobian was evaluated. A black box has none. */
  public long jacobians() {
    return calls == null ? jacobians : 0;
  }

  /** The cost of so many steps of a solver, each of a Jacobian and a value or two. */
  public long steps(int count) {
    return count * (n + 2L);
  }

  /** The limit, or what the time limit allows at the pace so far if that is less. */
  public long total() {
    if (freeRequests > MAX_FREE_REQUESTS + 2 * prepaid) {
      return spent(); // which ends every loop that runs until the budget does
    }
    if (nanos == Double.POSITIVE_INFINITY) {
      return limit;
    }
    // A whole Jacobian may take no longer than the first value did.
    long credit = calls != null || isOutOfTime() ? 1 : steps(1);
    return Math.min(limit, (long) (Math.max(credit, spent()) * (nanos / elapsed())));
  }

  public long left() {
    return Math.max(0, total() - spent());
  }

  public long share(double share) {
    return (long) (share * total());
  }

  public boolean isOutOfTime() {
    return nanos < Double.POSITIVE_INFINITY && elapsed() >= nanos;
  }

  private long elapsed() {
    return Math.max(1, System.nanoTime() - began);
  }
}
