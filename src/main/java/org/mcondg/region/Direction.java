package org.mcondg.region;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Vectors;

/** The answer to a direction subproblem: the point p(x) to move towards, and θ(x). */
public final class Direction {
  private final double[] target;
  private final double[] slopes;
  private final double @Nullable [] weights;

  /** Takes ownership of the arrays. */
  Direction(double[] target, double[] slopes, double @Nullable [] weights) {
    this.target = target;
    this.slopes = slopes;
    this.weights = weights;
  }

  /**
   * The direction from x to a target p that solves the subproblem. A custom {@link Region} returns
   * this from {@link Region#direction}; the slopes and θ are computed here.
   */
  public static Direction toward(double[] target, double[][] jacobian, double[] x) {
    if (target.length != x.length) {
      throw new IllegalArgumentException(
          "The target has " + target.length + " entries, but x has " + x.length + ".");
    }
    double[] d = new double[x.length];
    Arrays.setAll(d, j -> target[j] - x[j]);
    double[] slopes = new double[jacobian.length];
    Arrays.setAll(slopes, i -> Vectors.dot(jacobian[i], d));
    return new Direction(target.clone(), slopes, null);
  }

  Direction certifiedBy(double[] weights) {
    return new Direction(target, slopes, weights);
  }

  /** θ(x), the largest slope. It is never positive, and 0 exactly where x is Pareto stationary. */
  public double theta() {
    return Math.min(0, Vectors.max(slopes));
  }

  /** The point p(x). */
  public double[] target() {
    return target.clone();
  }

  /** Each objective's slope ⟨∇fᵢ, p − x⟩. */
  public double[] slopes() {
    return slopes.clone();
  }

  /**
   * The dual certificate, where the set gives one: weights λ ≥ 0 that sum to 1, for which the least
   * value of Σ λᵢ⟨∇fᵢ, p − x⟩ over the set is θ(x).
   */
  public Optional<double[]> weights() {
    return Optional.ofNullable(weights).map(double[]::clone);
  }

  @Override
  public String toString() {
    return "θ = " + theta() + ", p = " + Arrays.toString(target);
  }
}
