package org.mcondg.internal.drive.run;

/**
 * Ends a run in the middle of a step, at the last accepted point. {@link Evaluator} throws it when
 * the budget is spent, and a step when a Lipschitz constant proves too small.
 */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final StopReason status;
  public final String reason;

  public Halt(StopReason status, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.reason = reason;
  }
}
