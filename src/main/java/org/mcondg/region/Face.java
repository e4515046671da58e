package org.mcondg.region;

import java.util.Optional;

/**
 * The smallest face of a set that holds a point x: where x can move, both ways, without leaving a
 * constraint that it lies on. Away steps and quasi-Newton steps stay in it.
 */
public interface Face {
  /** Solves the direction subproblem at x over this face alone. */
  Direction direction(double[][] jacobian);

  /**
   * The last point of the face on the ray x + t d, t ≥ 0, for a nonzero d parallel to the face. It
   * lies exactly on a smaller face, despite rounding.
   */
  double[] edge(double[] d);

  /**
   * The part of a vector that is parallel to the face, by orthogonal projection. Entry j of both
   * vectors is in units of the width of the set's bounds in variable j, so that the answer does not
   * depend on the variables' units; it is 0 for a fixed variable.
   */
  double[] parallel(double[] vector);

  /**
   * Empty for a flat face. A round boundary may stand in for a face, and then gives its inward
   * normal over its radius, in the units of {@link #parallel}. The other methods then work in its
   * tangent plane, and {@link #edge} carries x + d back to the boundary.
   */
  default Optional<double[]> curvature() {
    return Optional.empty();
  }
}
