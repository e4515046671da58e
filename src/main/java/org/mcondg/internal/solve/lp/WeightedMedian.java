package org.mcondg.internal.solve.lp;

import org.mcondg.internal.base.Heap;
import org.mcondg.internal.base.Vectors;

/**
 * The direction subproblem over a box when just two objectives are active.
 *
 * <p>The answer is then the best vertex for a weighted sum of their gradients, except in one
 * variable, the median. The weighted sum is 0 in that variable, which takes the value that makes
 * the two slopes equal.
 */
final class WeightedMedian {
  private final double[] lower;
  private final double[] upper;
  private final double[] d;
  private final double[] terms;
  private final double[] blend;
  private final double[] difference;
  private final double[] travel;
  private final Breakpoints breakpoints;

  // The two objectives, and their dual weights.
  private int first;
  private int second;
  private double firstWeight;
  private double secondWeight;

  /** The last median, which is likely to be the next, or −1. */
  private int median;

  WeightedMedian(double[] lower, double[] upper, int m) {
    int n = lower.length;
    Heap.require(BoxProgram.VECTORS * n, "The subproblem on this many variables");
    this.lower = lower;
    this.upper = upper;
    d = new double[n];
    terms = new double[m];
    blend = new double[n];
    difference = new double[n];
    travel = new double[n];
    breakpoints = new Breakpoints(n);
  }

  /** Selects the two objectives, with a guess at their weights. */
  void begin(int first, int second, double firstWeight, double secondWeight) {
    this.first = first;
    this.second = second;
    this.firstWeight = firstWeight;
    this.secondWeight = secondWeight;
    median = -1;
  }

  /**
   * Writes the answer, or returns false unless it is the only one, exact enough, and has θ &lt; 0.
   */
  boolean solve(double[][] jacobian, double[] x, double[] target, double[] slopes) {
    double[] a = jacobian[first];
    double[] b = jacobian[second];
    if (!balance(a, b, x, target)) {
      search(a, b, x);
      if (!balance(a, b, x, target)) {
        return false;
      }
    }
    Vectors.times(jacobian, d, slopes);
    Vectors.terms(jacobian, d, terms);
    double worst = CheckedSimplex.worstWithRounding(slopes, terms);
    double gap = worst - (firstWeight * slopes[first] + secondWeight * slopes[second]);
    for (double size : terms) {
      if (!(gap <= CheckedSimplex.GAP * size)) {
        return false;
      }
    }
    return worst < 0;
  }

  /** Writes the two weights among those of all objectives. */
  void weights(double[] weights) {
    weights[first] = firstWeight;
    weights[second] = secondWeight;
  }

  /**
   * Tries the current median. Succeeds if it equalises the slopes within its bounds, and the
   * weighted sum is 0 in no other variable.
   */
  private boolean balance(double[] a, double[] b, double[] x, double[] target) {
    int k = median;
    if (k < 0 || !(a[k] * b[k] < 0)) {
      return false;
    }
    firstWeight = b[k] / (b[k] - a[k]);
    secondWeight = a[k] / (a[k] - b[k]);
    double lead = 0;
    long steep = 0;
    for (int j = 0; j < x.length; j++) {
      double part = firstWeight * a[j];
      double cost = part + secondWeight * b[j];
      double p = Vectors.bySign(cost, upper[j], lower[j]);
      double move = p - x[j];
      steep += Vectors.signBit(2 * DualSimplex.TIED * Math.abs(part) - Math.abs(cost));
      lead += (a[j] - b[j]) * move;
      target[j] = p;
      d[j] = move;
    }
    target[k] -= lead / (a[k] - b[k]);
    d[k] = target[k] - x[k];
    return steep == x.length - 1 && lower[k] <= target[k] && target[k] <= upper[k];
  }

  /** Finds the median, by moving weight to the larger slope until the other catches up. */
  private void search(double[] a, double[] b, double[] x) {
    double lead = 0;
    for (int j = 0; j < x.length; j++) {
      double cost = firstWeight * a[j] + secondWeight * b[j];
      double gap = a[j] - b[j];
      double p = Vectors.bySign(cost, upper[j], lower[j]);
      lead += gap * (p - x[j]);
      travel[j] = (lower[j] - p) + (upper[j] - p);
      blend[j] = cost;
      difference[j] = gap;
    }
    double sign = Math.copySign(1, -lead);
    median = breakpoints.longStep(difference, sign, travel, blend, 0, Math.abs(lead));
  }
}
