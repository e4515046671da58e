package org.mcondg.internal.base;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Catches what the user's code throws, so that one failed call need not end all the work. */
public final class Failures {
  /** How many nested causes are followed, since a chain of them can be circular. */
  private static final int DEPTH = 8;

  private static final int LONGEST = 1000;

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

  /** What was caught, ready to throw again. An error is thrown here. */
  public static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
  }

  /** The first 1,000 code points, without lone surrogates, which cannot be written as UTF-8. */
  public static String abridge(String cause) {
    int[] text =
        cause
            .codePoints()
            .limit(LONGEST)
            .map(c -> Character.getType(c) == Character.SURROGATE ? '?' : c)
            .toArray();
    return new String(text, 0, text.length);
  }

  private static Throwable root(Throwable thrown) {
    Throwable root = thrown;
    for (int i = 0; i < DEPTH && root.getCause() != null; i++) {
      root = root.getCause();
    }
    return root;
  }
}
