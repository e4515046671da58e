package org.mcondg.problem;

import java.util.concurrent.CancellationException;

/** Lets long work on a problem be stopped. */
final class Interrupts {
  private Interrupts() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted while taking differences.");
    }
  }
}
