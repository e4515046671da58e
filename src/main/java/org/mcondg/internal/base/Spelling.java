package org.mcondg.internal.base;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Suggests the name that was meant, for messages about an unknown one. */
public final class Spelling {
  /** Longer names are not compared, since the cost is quadratic in the length. */
  private static final int LONGEST = 100;

  private Spelling() {}

  /** The sentence that offers a name, with a space before it. */
  public static String suggestion(String text) {
    return " Did you mean '" + text + "'?";
  }

  /** The candidate at the least edit distance from the name, if that distance is small. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    String typed = normal(name).toLowerCase(Locale.ROOT);
    int allowed = typed.length() < 2 ? 0 : typed.length() < 5 ? 1 : 2;
    String nearest = null;
    for (String candidate : candidates) {
      String meant = normal(candidate).toLowerCase(Locale.ROOT);
      if (Math.abs(meant.length() - typed.length()) <= allowed) {
        int distance = meant.length() > LONGEST ? Integer.MAX_VALUE : distance(typed, meant);
        if (distance <= allowed) {
          nearest = candidate;
          allowed = distance - 1;
        }
      }
    }
    // A name such as "flow rate" is parsed only up to its space, so try it as a prefix.
    return Optional.ofNullable(nearest)
        .or(() -> candidates.stream().filter(c -> c.startsWith(name)).findFirst());
  }

  /** The edit distance, in which swapping two neighbours counts once. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }

  /** The Unicode normal form NFKC, in which names that look alike are equal. */
  public static String normal(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }
}
