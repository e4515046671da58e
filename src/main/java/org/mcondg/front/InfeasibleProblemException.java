package org.mcondg.front;

import java.util.List;

/** No design was found that meets every constraint. */
@SuppressWarnings("serial") // a design is not serializable
public final class InfeasibleProblemException extends IllegalArgumentException {
  private final List<String> conflicts;
  private final Design leastViolating;

  InfeasibleProblemException(
      String problem, List<String> conflicts, Design leastViolating, boolean cutShort) {
    super(
        "No feasible design of "
            + problem
            + " was found"
            + (cutShort ? " before the budget or the time ran out" : "")
            + ". "
            + (conflicts.size() == 1
                ? "This constraint could not be met within the bounds: '"
                : "These constraints could not be met together: '")
            + String.join("', '", conflicts)
            + "'. The least violating design has "
            + leastViolating
            + ". Relax a constraint or widen the bounds"
            + (cutShort ? ", or allow more work." : "."));
    this.conflicts = conflicts;
    this.leastViolating = leastViolating;
  }

  /**
   * The constraints that the least violating design breaks, and those that keep it from breaking
   * them less. The search is local, so this is evidence of a conflict and not a proof.
   */
  public List<String> conflicts() {
    return conflicts;
  }

  /** The design that came closest. It is not feasible. */
  public Design leastViolating() {
    return leastViolating;
  }
}
