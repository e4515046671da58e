package org.mcondg.internal.solve.lp;

import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Vectors;

/**
 * The direction subproblem over a box: minimise τ subject to J d ≤ τ, where d = p − x.
 *
 * <p>{@link CheckedSimplex} solves every case. But the active objectives, whose slopes equal θ,
 * seldom change along a run. With one active objective the answer is a vertex, and with two it is a
 * {@link WeightedMedian}. These shortcuts are tried first, and are accepted only if they prove
 * their answer unique, so that the simplex method alone breaks ties.
 */
public final class BoxProgram {
  /** About how many arrays of n numbers the solvers hold together, besides the tableau. */
  static final double VECTORS = 20;

  private enum Way {
    VERTEX,
    MEDIAN,
    SIMPLEX
  }

  private final double[] lower;
  private final double[] upper;
  private final int m;
  private final double[] d;

  // Created on demand, since many runs need neither.
  private @Nullable WeightedMedian median;
  private @Nullable CheckedSimplex simplex;

  /** The cheapest method that could have found the last answer, which is tried first next time. */
  private Way way = Way.VERTEX;

  /** An objective that was active in the last answer. */
  private int leader;

  /** A solver for m objectives within finite bounds, whose arrays it keeps. */
  public BoxProgram(double[] lower, double[] upper, int m) {
    this.lower = lower;
    this.upper = upper;
    this.m = m;
    d = new double[lower.length];
  }

  /** Writes p and each slope ⟨∇fᵢ, p − x⟩, and returns θ, or NaN if a slope is not finite. */
  public double solve(double[][] jacobian, double[] x, double[] target, double[] slopes) {
    if (way == Way.MEDIAN && median().solve(jacobian, x, target, slopes)) {
      return Vectors.max(slopes);
    }
    // The second try is for the objective that overtook the leader.
    for (int tries = 0, tried = -1; tries < 2 && way != Way.SIMPLEX && leader != tried; tries++) {
      tried = leader;
      if (leadersVertexSolves(jacobian, x, target, slopes)) {
        way = Way.VERTEX;
        return slopes[leader];
      }
    }
    way = Way.SIMPLEX;
    double theta = simplex().solve(jacobian, x, target, slopes);
    if (theta < 0 && simplex().wasUnique()) {
      chooseWay(simplex().weights);
    }
    return theta;
  }

  /** Forgets the last answer, so that the next depends on its arguments alone. */
  public void forget() {
    leader = 0;
    way = m == 1 ? Way.VERTEX : m == 2 ? Way.MEDIAN : Way.SIMPLEX;
    if (way == Way.MEDIAN) {
      median().begin(0, 1, 0.5, 0.5);
    }
    if (simplex != null) {
      simplex.forget();
    }
  }

  /** Reads the arrays of bounds again, and forgets the last answer. */
  void boundsChanged() {
    forget();
    if (simplex != null) {
      simplex.boundsChanged();
    }
  }

  /** Whether this solver was made for so many objectives. */
  public boolean fits(int objectives) {
    return m == objectives;
  }

  /** The dual weights of the last answer. */
  public double[] weights() {
    double[] copy = new double[m];
    switch (way) {
      case VERTEX -> copy[leader] = 1;
      case MEDIAN -> median().weights(copy);
      case SIMPLEX -> System.arraycopy(simplex().weights, 0, copy, 0, m);
    }
    return copy;
  }

  /**
   * Whether the leader's best vertex is the unique answer. If another objective has a larger slope
   * there, that one becomes the leader.
   */
  private boolean leadersVertexSolves(
      double[][] jacobian, double[] x, double[] target, double[] slopes) {
    double[] gradient = jacobian[leader];
    for (int j = 0; j < d.length; j++) {
      double p = Vectors.cheaperBound(gradient[j], lower[j], upper[j]);
      d[j] = p - x[j];
      target[j] = p;
    }
    Vectors.times(jacobian, d, slopes);
    int tried = leader;
    double sum = 0;
    for (int i = 0; i < slopes.length; i++) {
      if (slopes[i] > slopes[leader]) {
        leader = i;
      }
      sum += slopes[i];
    }
    return leader == tried && Double.isFinite(sum);
  }

  /** Chooses the way for the next call from the number of active objectives. */
  private void chooseWay(double[] weights) {
    int count = 0;
    int other = 0;
    for (int i = 0; i < m; i++) {
      if (weights[i] > 0) {
        count++;
        other = leader;
        leader = i;
      }
    }
    way = count == 1 ? Way.VERTEX : count == 2 ? Way.MEDIAN : Way.SIMPLEX;
    if (way == Way.MEDIAN) {
      median().begin(leader, other, weights[leader], weights[other]);
    }
  }

  private WeightedMedian median() {
    if (median == null) {
      median = new WeightedMedian(lower, upper, m);
    }
    return median;
  }

  private CheckedSimplex simplex() {
    if (simplex == null) {
      simplex = new CheckedSimplex(lower, upper, m);
    }
    return simplex;
  }
}
