package org.mcondg.paper;

import org.mcondg.experiment.Summary;

/** A column of the paper's tables, in their order and in the paper's conventions. */
public enum Measure {
  /** The mean step. It is the only measure for which larger is better. */
  STEP("Stp"),
  /** The mean number of iterations. */
  ITERATIONS("Iter"),
  /** The mean CPU time of a run, which depends on the machine and so gets no verdict. */
  CPU_SECONDS("CPU"),
  /** The size of the reference front over the number of the method's points in it. */
  PURITY("Purity"),
  /** How uneven the gaps between final points are. */
  DELTA("Δ"),
  /** The largest gap between final points. */
  GAMMA("Γ");

  private final String label;

  Measure(String label) {
    this.label = label;
  }

  /** The heading of the column. */
  public String label() {
    return label;
  }

  /** This measure of one of our experiments. */
  public double of(Summary summary) {
    return switch (this) {
      case STEP -> summary.step();
      case ITERATIONS -> summary.iterations();
      case CPU_SECONDS -> summary.cpuSeconds();
      case PURITY -> summary.paper().purity();
      case DELTA -> summary.paper().delta();
      case GAMMA -> summary.paper().gamma();
    };
  }

  /** Whether the one value is strictly better than the other. */
  public boolean isBetter(double one, double other) {
    return this == STEP ? one > other : one < other;
  }
}
