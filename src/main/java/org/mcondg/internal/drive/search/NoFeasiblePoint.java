package org.mcondg.internal.drive.search;

import java.util.List;
import org.mcondg.internal.drive.archive.Point;

/** Ends a search that found no point within the constraints. */
@SuppressWarnings("serial") // it never leaves the library
public final class NoFeasiblePoint extends RuntimeException {
  public final Point leastViolating;

  /** The constraints that this point violates, or that keep it from violating them less. */
  public final List<String> conflicts;

  /** Whether the search ended for lack of budget or time. */
  public final boolean cutShort;

  /** Whether the verifier found the constraints to be in conflict. */
  public final boolean inConflict;

  /** Reports the point that came nearest. */
  public NoFeasiblePoint(
      Point leastViolating, List<String> conflicts, boolean cutShort, boolean inConflict) {
    super(null, null, false, false);
    this.leastViolating = leastViolating;
    this.conflicts = conflicts;
    this.cutShort = cutShort;
    this.inConflict = inConflict;
  }
}
