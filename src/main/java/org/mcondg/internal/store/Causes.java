package org.mcondg.internal.store;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The exception of each row that failed, as text. A million messages would not fit in memory, so
 * only the lowest rows keep theirs, and the others keep the name of the class. What is kept does
 * not depend on the order of arrival.
 */
public final class Causes {
  static final int KEPT_IN_FULL = 10_000;
  private static final int LONGEST = 1000;

  private final @Nullable String[] causes;
  private final TreeSet<Integer> inFull = new TreeSet<>();
  private final Map<String, String> classes = new HashMap<>();

  public Causes(int size) {
    causes = new String[size];
  }

  public synchronized void put(int row, String cause) {
    // Cut by code points, and without lone surrogates, which cannot be written as UTF-8.
    int[] text =
        cause
            .codePoints()
            .limit(LONGEST)
            .map(c -> Character.getType(c) == Character.SURROGATE ? '?' : c)
            .toArray();
    causes[row] = new String(text, 0, text.length);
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
