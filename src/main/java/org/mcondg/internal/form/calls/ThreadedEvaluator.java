package org.mcondg.internal.form.calls;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Range;
import org.mcondg.internal.base.Workers;

/** Makes the calls on this machine: on the caller's thread if one suffices, or else on a pool. */
public final class ThreadedEvaluator implements BatchEvaluator, AutoCloseable {
  private final UnaryOperator<double[]> function;
  private final int threads;
  private final ExecutorService pool = Workers.newPool();

  /** An evaluator that has at most this many calls running at a time. */
  public ThreadedEvaluator(UnaryOperator<double[]> function, int threads) {
    this.function = function;
    this.threads = threads;
  }

  @Override
  public void evaluate(List<double[]> points, Listener finished) {
    AtomicInteger end = new AtomicInteger(points.size());
    Consumer<Range> work =
        range -> {
          for (int i = range.from(); i < Math.min(range.to(), end.get()); i++) {
            Interrupts.check();
            if (!finished.accept(Call.make(function, points.get(i)))) {
              end.accumulateAndGet(i, Math::min);
            }
          }
        };
    Range all = new Range(0, points.size());
    if (Math.min(threads, points.size()) <= 1) {
      work.accept(all);
    } else {
      new Workers(all, threads, work).run(pool, () -> {});
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
