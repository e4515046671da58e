package org.mcondg.region;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A nonempty, closed, convex feasible set Ω.
 *
 * <p>To add a set, implement {@link #bounds}, {@link #contains} and {@link #direction}, and pass it
 * to {@code Problem.builder().over(set)}. Nothing needs registering. For example, the segment from
 * 0 to (1, 1) solves its subproblem as one in the position t along it:
 *
 * <pre>{@code
 * class Diagonal implements Region {
 *   public Box bounds() { return Box.cube(2, 0, 1); }
 *   public boolean contains(double[] x) { return bounds().contains(x) && x[0] == x[1]; }
 *   public Direction direction(double[][] jacobian, double[] x) {
 *     double[][] slopes =
 *         Arrays.stream(jacobian).map(g -> new double[] {g[0] + g[1]}).toArray(double[][]::new);
 *     double t = Box.cube(1, 0, 1).direction(slopes, new double[] {x[0]}).target()[0];
 *     return Direction.toward(new double[] {t, t}, jacobian, x);
 *   }
 * }
 * }</pre>
 *
 * <p>The other methods are optional. Override {@link #sample} if the set fills little of its
 * bounds, as this one does, and {@link #face} for faster convergence. A set must be safe to share
 * between threads. {@link Simplex} is the shortest complete example.
 */
public interface Region {
  /** A box that holds the set. */
  Box bounds();

  /** Whether x lies in the set, up to the rounding that steps inside it can leave. */
  boolean contains(double[] x);

  /**
   * Solves the direction subproblem θ(x) = min over p in Ω of maxᵢ ⟨∇fᵢ, p − x⟩.
   *
   * @param jacobian one gradient in each row
   * @param x a point of the set
   */
  Direction direction(double[][] jacobian, double[] x);

  /** The number of variables. */
  default int dimension() {
    return bounds().dimension();
  }

  /** The largest distance between two points of the set, or an upper bound on it. */
  default double diameter() {
    return bounds().diameter();
  }

  /** A random point of the set; by default a uniform one, found by rejection from the bounds. */
  default double[] sample(RandomGenerator random) {
    int tries = 100_000;
    for (int i = 0; i < tries; i++) {
      double[] x = bounds().sample(random);
      if (contains(x)) {
        return x;
      }
    }
    throw new IllegalStateException(
        "None of "
            + tries
            + " points drawn from its bounds lies in "
            + this
            + ". Tighten bounds() or override sample().");
  }

  /**
   * The smallest face of the set that holds x. It is empty where that face is x alone, and by
   * default, so a set that does not know its faces gets plain conditional gradient steps.
   */
  default Optional<Face> face(double[] x) {
    return Optional.empty();
  }

  /** A subproblem solver for one run, which may keep a workspace and start from its last answer. */
  default Oracle oracle(int objectives) {
    return (jacobian, x, target, slopes) -> {
      if (!DirectionChecks.isFinite(jacobian)) {
        return Double.NaN;
      }
      Direction direction = direction(jacobian, x);
      System.arraycopy(direction.target(), 0, target, 0, target.length);
      System.arraycopy(direction.slopes(), 0, slopes, 0, slopes.length);
      return direction.theta();
    };
  }

  /** The direction subproblem as an inner loop calls it: on one thread, into given arrays. */
  @FunctionalInterface
  interface Oracle {
    /**
     * Writes p(x) and each slope ⟨∇fᵢ, p − x⟩. Shapes are not checked.
     *
     * @return θ(x), or NaN if the Jacobian is not finite
     */
    double solve(double[][] jacobian, double[] x, double[] target, double[] slopes);
  }
}
