package org.mcondg.internal.parallel;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Catches what the user's code throws, so that one failed call need not end all the work. */
public final class Failures {
  /** How many nested causes are followed, since a chain of them can be circular. */
  private static final int DEPTH = 8;

  private Failures() {}

  /**
   * Does the work, and returns what it threw, or null. An interruption, and errors of the JVM such
   * as a full heap, are thrown on.
   */
  public static @Nullable Throwable caught(Runnable work) {
    try {
      work.run();
      return null;
    } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
      if (Thread.currentThread().isInterrupted() || root(thrown) instanceof InterruptedException) {
        throw new CancellationException("The work was interrupted.");
      }
      return thrown;
    }
  }

  /** The class and message of what was thrown, and of its root cause. */
  public static String describe(Throwable thrown) {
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
