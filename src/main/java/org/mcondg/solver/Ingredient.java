package org.mcondg.solver;

/**
 * What {@link Method#automatic()} adds to TAS on measured curvature; see {@link
 * Method#automaticWith}.
 */
public enum Ingredient {
  /** Each gradient is divided by its range over the bounds, which frees the path from units. */
  SCALING,
  /** Steps away from the worst point of the current face, which can reach a smaller face. */
  AWAY_STEPS,
  /** Quasi-Newton steps, which choose their own face and so replace the away steps. */
  QUASI_NEWTON
}
