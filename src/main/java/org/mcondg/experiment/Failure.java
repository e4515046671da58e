package org.mcondg.experiment;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Tells a fault of the user's code, which fails one run, from what must end all the work. */
final class Failure {
  /** Causes are followed only so far, since a chain of them can be a loop. */
  private static final int DEPTH = 8;

  private Failure() {}

  /** Does the work, and returns what it threw. Interruption and a full heap are passed on. */
  static @Nullable Throwable caught(Runnable work) {
    try {
      work.run();
      return null;
    } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
      if (Thread.currentThread().isInterrupted() || root(thrown) instanceof InterruptedException) {
        throw new CancellationException("A run was interrupted.");
      }
      return thrown;
    }
  }

  /** The class and message of what was thrown, and of its root cause. */
  static String describe(Throwable thrown) {
    String text = thrown.toString();
    String root = root(thrown).toString();
    return text.contains(root) ? text : text + ": " + root;
  }

  private static Throwable root(Throwable thrown) {
    Throwable root = thrown;
    for (int i = 0; i < DEPTH && root.getCause() != null; i++) {
      root = root.getCause();
    }
    return root;
  }
}
