package org.mcondg.internal.form.model;

import java.util.Arrays;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

/**
 * The sets that bounds and a few linear constraints describe, and from which a polytope can start.
 */
public final class LinearSets {
  private LinearSets() {}

  /** Whether the set is a box, a simplex or a polytope. */
  public static boolean isLinear(Region set) {
    return set instanceof Box || set instanceof Simplex || set instanceof Polytope;
  }

  /** Adds what such a set asks beside its bounds, as rows over the first variables of so many. */
  public static Polytope.Builder withRowsOf(Region set, Polytope.Builder start, int variables) {
    int n = set.dimension();
    Polytope.Builder builder = start;
    if (set instanceof Simplex) {
      double[] ones = new double[variables];
      Arrays.fill(ones, 0, n, 1);
      builder = builder.equalTo(ones, set.bounds().upper(0));
    } else if (set instanceof Polytope polytope) {
      for (double[] row : polytope.inequalities()) {
        builder = builder.atMost(Arrays.copyOf(Arrays.copyOf(row, n), variables), row[n]);
      }
      for (double[] row : polytope.equalities()) {
        builder = builder.equalTo(Arrays.copyOf(Arrays.copyOf(row, n), variables), row[n]);
      }
    }
    return builder;
  }
}
