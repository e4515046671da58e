package org.mcondg.experiment;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Why runs threw. A million messages would not fit in memory, so the earliest are kept in full and
 * the others as the class that was thrown, in whatever order they arrive.
 */
final class Causes {
  static final int KEPT_IN_FULL = 10_000;
  private static final int LONGEST = 1000;

  private final @Nullable String[] causes;
  private final TreeSet<Integer> inFull = new TreeSet<>();
  private final Map<String, String> classes = new HashMap<>();

  Causes(int size) {
    causes = new String[size];
  }

  synchronized void put(int row, String cause) {
    // Through code points, so that the cut leaves no half of a character for a file to refuse.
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

  /** The cause, or the empty string if the run did not throw. */
  synchronized String get(int row) {
    String cause = causes[row];
    return cause == null ? "" : cause;
  }
}
