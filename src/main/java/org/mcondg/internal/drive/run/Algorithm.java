package org.mcondg.internal.drive.run;

/** The loop of a method. */
@FunctionalInterface
public interface Algorithm {
  /**
   * Moves the run from point to point, and asks {@link Termination#isDue} once at each. Returns
   * when that is true, or when it finds no step.
   */
  void descend(Run run, Termination termination);
}
