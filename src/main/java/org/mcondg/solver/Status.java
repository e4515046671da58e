package org.mcondg.solver;

/** Why a run ended. Only {@link #CONVERGED} is a success. */
public enum Status {
  /** The point passed the stopping test. */
  CONVERGED,
  /** The limit on iterations was reached. */
  ITERATION_LIMIT,
  /** One more evaluation would have passed the limit. */
  EVALUATION_LIMIT,
  /** The time ran out. */
  TIME_LIMIT,
  /** The watcher asked to stop. */
  STOPPED,
  /** No step made progress: rounding hides it, or a gradient is wrong. */
  STALLED,
  /** A step broke the descent that a Lipschitz constant promised, and was not taken. */
  CONSTANT_TOO_SMALL,
  /** No point was found that meets the constraints. Every other status has a feasible point. */
  INFEASIBLE
}
