package org.mcondg.solver;

/** The loop of a {@link Method}. */
@FunctionalInterface
interface Algorithm {
  /**
   * Moves the run from point to point, and asks {@link Termination#isDue} once at each. Returns
   * when that is true, or when it finds no step.
   */
  void descend(Run run, Termination termination);
}
