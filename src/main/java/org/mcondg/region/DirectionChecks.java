package org.mcondg.region;

import org.mcondg.internal.base.Vectors;

/** The checks that every set makes on the arguments of a direction subproblem. */
final class DirectionChecks {
  private DirectionChecks() {}

  /** Refuses a wrong shape, a point outside the set or an entry that is not finite. */
  static void check(Region region, double[][] jacobian, double[] x) {
    checkShape(region, jacobian, x);
    checkEntries(jacobian);
  }

  static void checkShape(Region region, double[][] jacobian, double[] x) {
    int n = region.dimension();
    if (x.length != n) {
      throw new IllegalArgumentException(
          "x has " + x.length + " entries, but the set has " + n + " variables.");
    }
    if (jacobian.length == 0) {
      throw new IllegalArgumentException("The Jacobian has no rows. Give one for each objective.");
    }
    for (int i = 0; i < jacobian.length; i++) {
      if (jacobian[i].length != n) {
        throw new IllegalArgumentException(
            "The gradient of objective "
                + (i + 1)
                + " has "
                + jacobian[i].length
                + " entries, but the set has "
                + n
                + " variables.");
      }
    }
    if (!region.contains(x)) {
      Box bounds = region.bounds();
      int j = bounds.firstOutside(x);
      String where =
          j < 0
              ? "x lies outside " + region
              : "Variable "
                  + (j + 1)
                  + " is "
                  + x[j]
                  + ", outside ["
                  + bounds.lower(j)
                  + ", "
                  + bounds.upper(j)
                  + "]";
      throw new IllegalArgumentException(where + ". Give a point of the set.");
    }
  }

  static void checkEntries(double[][] jacobian) {
    for (int i = 0; i < jacobian.length; i++) {
      for (int j = 0; j < jacobian[i].length; j++) {
        if (!Double.isFinite(jacobian[i][j])) {
          throw new IllegalArgumentException(
              "The gradient of objective "
                  + (i + 1)
                  + " is "
                  + jacobian[i][j]
                  + " in variable "
                  + (j + 1)
                  + ". Every entry must be finite.");
        }
      }
    }
  }

  static boolean isFinite(double[][] jacobian) {
    for (double[] gradient : jacobian) {
      if (!Vectors.isFinite(gradient)) {
        return false;
      }
    }
    return true;
  }
}
