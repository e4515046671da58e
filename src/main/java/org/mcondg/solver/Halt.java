package org.mcondg.solver;

/** Ends a run from wherever the reason is found, with the last accepted point intact. */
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
