package org.mcondg.internal.verify;

import java.util.Optional;

/** What the verifier found at one point. Only this package can make one. */
public final class PointVerdict {
  /** Why a point passed or not. */
  public enum Finding {
    STATIONARY,
    INFEASIBLE,

    /** Some variable can still lower the Lagrangian. */
    IMPROVABLE,

    /** The values contradict the gradients, or are undefined just ahead. */
    NOT_SMOOTH,

    /** Rounding in the values hides whatever the variables do. */
    HIDDEN
  }

  public final Finding finding;

  /** A feasible point that is better in the judged objectives, if a probe met one. */
  public final Optional<double[]> better;

  /** For each variable, how far a probe found that it should move, or 0. */
  public final double[] moves;

  /** The least change in the weighted mean of the objectives that means anything here. */
  public final double resolution;

  PointVerdict(Finding finding, Optional<double[]> better, double[] moves, double resolution) {

    this.finding = finding;

    this.better = better;
    this.moves = moves;
    this.resolution = resolution;
  }

  public boolean passed() {
    return finding == Finding.STATIONARY;
  }
}
