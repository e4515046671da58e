package org.mcondg.front;

import java.util.List;
import org.mcondg.internal.drive.descent.Conflicts;
import org.mcondg.internal.drive.search.NoFeasiblePoint;

/** No design was found that meets every constraint. */
@SuppressWarnings("serial") // a design is not serializable
public final class InfeasibleProblemException extends IllegalArgumentException {
  private final List<String> conflicts;
  private final Design leastViolating;

  InfeasibleProblemException(String problem, NoFeasiblePoint failure, Design leastViolating) {
    super(
        "No feasible design of "
            + problem
            + " was found"
            + (failure.cutShort ? " before the budget or the time ran out. " : ". ")
            + (!failure.inConflict
                ? "The search ended before it could meet '"
                : failure.conflicts.size() == 1
                    ? "This constraint could not be met within the bounds: '"
                    : "These constraints could not be met together: '")
            + String.join("', '", failure.conflicts)
            + "'. The least violating design has "
            + leastViolating
            + ". "
            + (failure.inConflict
                ? "Relax a constraint or widen the bounds. If the constraints are not convex, a start of your own may succeed."
                : failure.cutShort
                    ? "Relax a constraint or widen the bounds, or allow more work."
                    : Conflicts.UNCONFIRMED));
    conflicts = failure.conflicts;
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
