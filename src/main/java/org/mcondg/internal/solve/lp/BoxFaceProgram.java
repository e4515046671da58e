package org.mcondg.internal.solve.lp;

import org.jspecify.annotations.Nullable;

/**
 * The face of a box that holds a point: the smaller box in which each variable on a bound is fixed.
 * One instance can follow a whole run without allocating.
 */
public final class BoxFaceProgram {
  /** The bounds of the face. */
  public final double[] lower;

  public final double[] upper;

  private final double[] outerLower;
  private final double[] outerUpper;
  private final double[] x;
  private @Nullable BoxProgram program;

  /** Takes the finite bounds of the whole box, whose arrays must not change afterwards. */
  public BoxFaceProgram(double[] outerLower, double[] outerUpper) {
    this.outerLower = outerLower;
    this.outerUpper = outerUpper;
    lower = new double[outerLower.length];
    upper = new double[outerLower.length];
    x = new double[outerLower.length];
  }

  /** Becomes the face that holds a point, and tells whether that is more than the point itself. */
  public boolean moveTo(double[] point) {
    boolean anyFree = false;
    for (int j = 0; j < x.length; j++) {
      x[j] = point[j];
      boolean free = outerLower[j] < x[j] && x[j] < outerUpper[j];
      lower[j] = free ? outerLower[j] : x[j];
      upper[j] = free ? outerUpper[j] : x[j];
      anyFree |= free;
    }
    return anyFree;
  }

  /** As {@link BoxProgram#solve}, over the face. Every call must have as many objectives. */
  public double solve(double[][] jacobian, double[] target, double[] slopes) {
    if (program == null) {
      program = new BoxProgram(lower, upper, jacobian.length);
    }
    program.boundsChanged();
    return program.solve(jacobian, x, target, slopes);
  }

  /** Writes the last point of the face on the ray x + t d. */
  public void edge(double[] d, double[] edge) {
    double reach = Double.POSITIVE_INFINITY;
    for (int j = 0; j < x.length; j++) {
      if (moves(d, j)) {
        reach = Math.min(reach, reach(d, j));
      }
    }
    for (int j = 0; j < x.length; j++) {
      edge[j] = x[j];
      if (moves(d, j)) {
        // Variables that reach their bounds at the same step, up to rounding, all land on them.
        edge[j] = reach(d, j) <= reach * (1 + 1e-12) ? bound(d, j) : x[j] + reach * d[j];
      }
    }
  }

  /** Sets the entries of the fixed variables to 0. */
  public void project(double[] vector) {
    for (int j = 0; j < x.length; j++) {
      vector[j] = lower[j] < upper[j] ? vector[j] : 0;
    }
  }

  private boolean moves(double[] d, int j) {
    return d[j] != 0 && lower[j] < upper[j];
  }

  private double bound(double[] d, int j) {
    return d[j] > 0 ? upper[j] : lower[j];
  }

  private double reach(double[] d, int j) {
    return (bound(d, j) - x[j]) / d[j];
  }
}
