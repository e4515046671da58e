package org.mcondg.catalog;

import java.util.function.BiPredicate;

/** The sizes (m, n) that a problem can take: in words, and as a test. */
record Sizes(String rule, BiPredicate<Integer, Integer> test) {
  /** A fixed number of objectives, and at least a given number of variables. */
  static Sizes anyN(int objectives, int least) {
    return new Sizes(
        "m = " + objectives + ", n ≥ " + least, (m, n) -> m == objectives && n >= least);
  }

  /** At least two objectives, and a variable for each. */
  static Sizes anyMUpToN() {
    return new Sizes("n ≥ m ≥ 2", (m, n) -> n >= m && m >= 2);
  }

  /** One objective for each variable. */
  static Sizes square() {
    return new Sizes("m = n ≥ 2", (m, n) -> m.equals(n) && n >= 2);
  }

  static Sizes only(int objectives, int variables) {
    return new Sizes(
        "m = " + objectives + ", n = " + variables, (m, n) -> m == objectives && n == variables);
  }
}
