package org.mcondg.internal.solve.lp;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** No point within the bounds meets all of some linear constraints. */
public final class EmptyPolytopeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int[] conflicting;

  /** The constraints are counted from 0 here, and from 1 in the message. */
  public EmptyPolytopeException(int[] conflicting) {
    super(describe(conflicting, k -> String.valueOf(k + 1)));
    this.conflicting = conflicting.clone();
  }

  /** The message, with these names for the constraints. */
  public String describe(IntFunction<String> names) {
    return describe(conflicting, names);
  }

  private static String describe(int[] conflicting, IntFunction<String> names) {
    List<String> named = Arrays.stream(conflicting).mapToObj(names).distinct().toList();
    return "The polytope is empty: no point within the bounds meets "
        + (named.size() == 1 ? "constraint " : "all of the constraints ")
        + String.join(", ", named)
        + ". Loosen a constraint or a bound.";
  }
}
