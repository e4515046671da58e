package org.mcondg.solver;

/**
 * Ends a run in the middle of a step, at the last accepted point. {@link Evaluator} throws it when
 * the budget is spent, and {@link Segment} when a Lipschitz constant proves too small.
 */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Status status;
  final String reason;

  Halt(Status status, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.reason = reason;
  }
}
