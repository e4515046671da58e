package org.mcondg.notebook;

import java.time.Duration;
import java.util.Locale;
import java.util.UUID;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Progress;

/**
 * Shows a progress bar during long work, and removes it when the work ends. Where work is nested,
 * as the experiments of a replication are, only the outermost has a bar.
 */
final class ProgressBars {
  private static final long DELAY = Duration.ofSeconds(1).toNanos();
  private static final long INTERVAL = Duration.ofMillis(250).toNanos();
  private static final int LENGTH = 20;

  /** A pause earns up to so many quick updates, since slow calls in parallel end together. */
  private static final int BURST = 32;

  private final Kernel kernel;
  private final LongSupplier nanoTime;
  private boolean busy;

  ProgressBars(Kernel kernel, LongSupplier nanoTime) {
    this.kernel = kernel;
    this.nanoTime = nanoTime;
  }

  /** A batch run gets no bar, because even a removed one leaves an empty output in the notebook. */
  synchronized Progress.Meter start(String title) {
    if (busy || !kernel.isInteractive()) {
      return (done, total) -> {};
    }
    busy = true;
    return new Bar(title);
  }

  private record Sample(long nanos, long done) {}

  private final class Bar implements Progress.Meter {
    private final String id = UUID.randomUUID().toString();
    private final String title;
    private volatile long due = nanoTime.getAsLong() + DELAY;
    private boolean shown;
    private boolean closed;

    /** The first update, from which the rate is measured. */
    private volatile @Nullable Sample first;

    Bar(String title) {
      this.title = title;
    }

    @Override
    public void update(long done, long total) {
      long now = nanoTime.getAsLong();
      if (first == null) {
        first = new Sample(now, done);
      }
      if (now - due < 0) {
        return;
      }
      synchronized (ProgressBars.this) {
        if (closed || now - due < 0) {
          return;
        }
        due = now + INTERVAL - Math.min(now - due, BURST * INTERVAL);
        if (shown) {
          kernel.update(id, picture(done, total, now));
        } else {
          kernel.display(id, picture(done, total, now));
        }
        shown = true;
      }
    }

    private Output picture(long done, long total, long now) {
      int full = (int) (LENGTH * Math.min(1, (double) Math.max(0, done) / Math.max(1, total)));
      String bar = "█".repeat(full) + "░".repeat(LENGTH - full);
      return Output.text(
          String.format(
              Locale.ROOT,
              "%s %s: %,d of %,d%s",
              bar,
              title,
              done,
              total,
              timeLeft(done, total, now)));
    }

    private String timeLeft(long done, long total, long now) {
      Sample from = first;
      if (from == null || done <= from.done() || now - from.nanos() < DELAY / 2) {
        return "";
      }
      double seconds = (now - from.nanos()) / 1e9 * (total - done) / (done - from.done());
      String time =
          seconds < 100
              ? Math.round(seconds) + " s"
              : seconds < 6000
                  ? Math.round(seconds / 60) + " min"
                  : Math.round(seconds / 3600) + " h";
      return ", about " + time + " left";
    }

    @Override
    public void close() {
      // An interrupted thread would close the kernel's sockets, so clear the flag and restore it.
      boolean interrupted = Thread.interrupted();
      try {
        finish();
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }

    private void finish() {
      synchronized (ProgressBars.this) {
        if (!closed) {
          closed = true;
          busy = false;
          if (shown) {
            kernel.update(id, Output.NOTHING);
          }
        }
      }
    }
  }
}
