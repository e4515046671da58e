package org.mcondg.solver;

import java.util.List;

/**
 * Where a run ended, and why.
 *
 * @param binding the nonlinear constraints that bind there, by their index in the problem
 * @param conflicts the names of the constraints that could not be met together
 */
record Ending(
    Status status,
    String message,
    Iterate last,
    double stepSum,
    List<Integer> binding,
    List<String> conflicts) {

  /** The end of a run without nonlinear constraints. */
  Ending(Status status, String message, Iterate last, double stepSum) {
    this(status, message, last, stepSum, List.of(), List.of());
  }
}
