package org.mcondg.internal.drive.run;

/** One point of a run, with its objectives in the user's own sign. No array here ever changes. */
public final class Snapshot {
  public final int iteration;
  public final double[] x;
  public final double[] objectives;
  public final double theta;

  /** The step t that led here. */
  public final double step;

  public Snapshot(int iteration, double[] x, double[] objectives, double theta, double step) {
    this.iteration = iteration;
    this.x = x;
    this.objectives = objectives;
    this.theta = theta;
    this.step = step;
  }
}
