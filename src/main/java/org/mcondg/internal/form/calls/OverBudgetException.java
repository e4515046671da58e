package org.mcondg.internal.form.calls;

/** Ends the work that asked for more evaluations or more time than is left. */
public final class OverBudgetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OverBudgetException() {
    super(null, null, false, false);
  }
}
