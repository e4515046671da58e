package org.mcondg.solver;

import org.mcondg.internal.drive.run.Snapshot;

/** One point of a run. */
public final class Iterate {
  private final Snapshot point;

  Iterate(Snapshot point) {
    this.point = point;
  }

  /** The number of steps that led here. */
  public int iteration() {
    return point.iteration;
  }

  /** The point. */
  public double[] x() {
    return point.x.clone();
  }

  /** F(x), in the user's own sign. */
  public double[] objectives() {
    return point.objectives.clone();
  }

  /** θ(x). */
  public double theta() {
    return point.theta;
  }

  /** The step t that led here, as a share of the way to the edge of the set; 0 at the start. */
  public double step() {
    return point.step;
  }

  @Override
  public String toString() {
    return "iteration " + point.iteration + ": θ = " + point.theta;
  }
}
