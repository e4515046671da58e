package org.mcondg.internal.base;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares a range among threads. Each takes the next batch when it is free, and sizes its batches by
 * how long the last one took, so that quick items share the overhead and slow ones are spread
 * evenly.
 */
public final class Workers {
  /** The time that a batch should take: long enough to make the cost of claiming it negligible. */
  private static final long BATCH_NANOS = 1_000_000;

  /** How often the calling thread runs the watcher. */
  private static final long WATCH_MILLIS = 50;

  /** How long to wait, after a stop, for work that ignores its interruption. */
  private static final long GRACE_NANOS = 1_000_000_000;

  private final Range range;
  private final Consumer<Range> work;
  private final int count;

  // Guarded by this.
  private final BitSet finished = new BitSet();
  private int next;
  private int done;
  private int active;
  private boolean stopped;
  private @Nullable Throwable failure;

  public Workers(Range range, int threads, Consumer<Range> work) {
    this.range = range;
    this.work = work;
    count = Math.min(threads, range.size());
    next = range.from();
  }

  /** A pool that grows as needed. Its threads are daemons, so that stuck work cannot block exit. */
  public static ExecutorService newPool() {
    return Executors.newCachedThreadPool(
        task -> {
          Thread thread = new Thread(task, "mcondg-worker");
          thread.setDaemon(true);
          return thread;
        });
  }

  /**
   * Does all the work, and meanwhile runs the watcher on the calling thread. If the work throws or
   * the caller is interrupted, the other threads are interrupted too.
   */
  public void run(Executor executor, Runnable watcher) {
    List<Future<?>> tasks = new ArrayList<>();
    try {
      Interrupts.check();
      submit(executor, tasks);
      while (!await()) {
        if (executor instanceof ExecutorService service && service.isTerminated() && !await()) {
          throw new CancellationException("The executor was shut down before the work was done.");
        }
        watcher.run();
      }
    } finally {
      stop(tasks);
    }
  }

  /** The number of finished indices. */
  public synchronized int done() {
    return done;
  }

  /** The least index that is not finished. */
  public synchronized int firstUnfinished() {
    return range.from() + finished.nextClearBit(0);
  }

  private void submit(Executor executor, List<Future<?>> tasks) {
    try {
      while (tasks.size() < count) {
        FutureTask<?> task = new FutureTask<>(this::serve, true);
        executor.execute(task);
        tasks.add(task);
      }
    } catch (RejectedExecutionException full) {
      if (tasks.isEmpty()) { // otherwise the tasks that were accepted do all the work
        throw new RejectedExecutionException(
            "The executor took no task, so it is shut down or full. Give one that is running.",
            full);
      }
    }
  }

  private void serve() {
    enter();
    try {
      int size = 1;
      for (Range batch = claim(size); batch.size() > 0; batch = claim(size)) {
        long began = System.nanoTime();
        work.accept(batch);
        long fitting = batch.size() * BATCH_NANOS / Math.max(1, System.nanoTime() - began);
        size = (int) Math.max(1, Math.min(2L * batch.size(), fitting));
        finish(batch);
      }
    } catch (Throwable thrown) {
      fail(thrown);
    } finally {
      leave();
    }
  }

  private synchronized Range claim(int wanted) {
    int left = stopped ? 0 : range.to() - next;
    int from = next;
    next += Math.min(left, Math.min(wanted, 1 + left / count / 4)); // smaller near the end
    return new Range(from, next);
  }

  private synchronized void finish(Range batch) {
    if (!stopped) { // otherwise an interruption may have spoilt its results
      finished.set(batch.from() - range.from(), batch.to() - range.from());
      done += batch.size();
    }
  }

  private synchronized void fail(Throwable thrown) {
    if (!stopped) {
      failure = thrown;
      stopped = true;
    }
  }

  private synchronized void enter() {
    active++;
  }

  private synchronized void leave() {
    active--;
    notifyAll();
  }

  /** Waits briefly, and says whether all is done. Throws what a worker threw. */
  @SuppressWarnings("WaitNotInLoop") // the caller loops
  private synchronized boolean await() {
    try {
      if (failure == null && (done < range.size() || active > 0)) {
        wait(WATCH_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Interrupts.check();
    if (failure != null) {
      throw Failures.unchecked(failure);
    }
    return done == range.size() && active == 0;
  }

  private synchronized void stop(List<Future<?>> tasks) {
    stopped = true;
    tasks.forEach(task -> task.cancel(done < range.size()));
    boolean interrupted = Thread.interrupted();
    long deadline = System.nanoTime() + GRACE_NANOS;
    try {
      while (active > 0 && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException again) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
