package org.mcondg.internal.base;

import java.util.concurrent.CancellationException;

/** Lets long work be stopped, as when a notebook cell is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread has been interrupted, and leaves its interrupt flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The work was interrupted.");
    }
  }
}
