package org.mcondg.internal.drive.run;

/** Why a run ended. The public {@code Status} of the same name explains each. */
public enum StopReason {
  CONVERGED,
  ITERATION_LIMIT,
  EVALUATION_LIMIT,
  TIME_LIMIT,
  STOPPED,
  STALLED,
  CONSTANT_TOO_SMALL,
  INFEASIBLE
}
