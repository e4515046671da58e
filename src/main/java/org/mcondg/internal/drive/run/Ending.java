package org.mcondg.internal.drive.run;

import java.util.List;

/**
 * Where a run ended, and why.
 *
 * @param binding the nonlinear constraints that bind there, by their index in the problem
 * @param conflicts the names of the constraints that could not be met together
 */
public record Ending(
    StopReason status,
    String message,
    Snapshot last,
    double stepSum,
    List<Integer> binding,
    List<String> conflicts) {

  /** The end of a run without nonlinear constraints. */
  public Ending(StopReason status, String message, Snapshot last, double stepSum) {
    this(status, message, last, stepSum, List.of(), List.of());
  }
}
