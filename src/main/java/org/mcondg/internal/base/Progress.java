package org.mcondg.internal.base;

import java.util.function.Function;

/**
 * Reports the progress of long work. Nothing is shown unless a notebook has installed a display.
 */
public final class Progress {
  private static volatile Function<String, Meter> display = title -> (done, total) -> {};

  private Progress() {}

  /**
   * The progress of one task. It is updated often, from any thread, and closed however the task
   * ends.
   */
  @FunctionalInterface
  public interface Meter extends AutoCloseable {
    void update(long done, long total);

    @Override
    default void close() {}
  }

  /** Starts a meter, on the thread that asked for the work. */
  public static Meter start(String title) {
    return display.apply(title);
  }

  /** Shows all later work through these meters. */
  public static void install(Function<String, Meter> meters) {
    display = meters;
  }
}
