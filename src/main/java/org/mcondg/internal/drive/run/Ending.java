package org.mcondg.internal.drive.run;

import java.util.List;

/**
 * Where a run ended, and why.
 *
 * @param binding the names of the nonlinear constraints that bind there
 * @param conflicts the names of the constraints that could not be met together
 */
public record Ending(
    StopReason status,
    String message,
    Snapshot last,
    double stepSum,
    List<String> binding,
    List<String> conflicts) {}
