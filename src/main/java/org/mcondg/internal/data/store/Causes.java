package org.mcondg.internal.data.store;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Failures;

/**
 * The exception of each row that failed, as text. A million messages would not fit in memory, so
 * only the lowest rows keep theirs, and the others keep the name of the class. What is kept does
 * not depend on the order of arrival.
 */
public final class Causes {
  static final int KEPT_IN_FULL = 10_000;

  private final @Nullable String[] causes;
  private final TreeSet<Integer> inFull = new TreeSet<>();
  private final Map<String, String> classes = new HashMap<>();

  public Causes(int size) {
    causes = new String[size];
  }

  public synchronized void put(int row, String cause) {
    causes[row] = Failures.abridge(cause);
    inFull.add(row);
    if (inFull.size() > KEPT_IN_FULL) {
      int last = inFull.last();
      inFull.remove(last);
      causes[last] = classes.computeIfAbsent(get(last).split(":", 2)[0], name -> name);
    }
  }

  /** The cause, or the empty string if the row did not fail. */
  public synchronized String get(int row) {
    String cause = causes[row];
    return cause == null ? "" : cause;
  }
}
