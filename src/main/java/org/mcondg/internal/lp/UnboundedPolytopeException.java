package org.mcondg.internal.lp;

import java.util.function.IntFunction;

/** Linear constraints that should bound every variable do not bound this one. */
public final class UnboundedPolytopeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int variable;
  private final boolean above;

  /** The variable is counted from 0 here, and from 1 in the message. */
  public UnboundedPolytopeException(int variable, boolean above, Throwable cause) {
    super(describe(String.valueOf(variable + 1), above), cause);
    this.variable = variable;
    this.above = above;
  }

  /** The message, with these names for the variables. */
  public String describe(IntFunction<String> names) {
    return describe(names.apply(variable), above);
  }

  private static String describe(String variable, boolean above) {
    return "The polytope is unbounded: nothing keeps variable "
        + variable
        + (above ? " from rising" : " from falling")
        + " for ever. Give it a bound, or add a constraint.";
  }
}
