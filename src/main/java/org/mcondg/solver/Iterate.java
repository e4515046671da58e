package org.mcondg.solver;

/** One point of a run. */
public final class Iterate {
  private final int iteration;
  private final double[] x;
  private final double[] objectives;
  private final double theta;
  private final double step;

  Iterate(int iteration, double[] x, double[] objectives, double theta, double step) {
    this.iteration = iteration;
    this.x = x;
    this.objectives = objectives;
    this.theta = theta;
    this.step = step;
  }

  /** The number of steps that led here. */
  public int iteration() {
    return iteration;
  }

  /** The point. */
  public double[] x() {
    return x.clone();
  }

  /** F(x), in the user's own sign. */
  public double[] objectives() {
    return objectives.clone();
  }

  /** θ(x). */
  public double theta() {
    return theta;
  }

  /** The step t that led here, as a share of the way to the edge of the set; 0 at the start. */
  public double step() {
    return step;
  }

  /** How many numbers it holds. */
  int size() {
    return x.length + objectives.length;
  }

  @Override
  public String toString() {
    return "iteration " + iteration + ": θ = " + theta;
  }
}
