package org.mcondg.experiment;

/** A measure of what a run spends, by which methods are compared. */
public enum Cost {
  /** Steps taken. */
  ITERATIONS("iterations"),
  /** Evaluations of the Jacobian. */
  JACOBIANS("Jacobians"),
  /** Evaluations of F. */
  FUNCTION_EVALUATIONS("function evaluations"),
  /** Evaluations of F and of the Jacobian together, where F counts 1 and a Jacobian n. */
  EVALUATIONS("evaluations"),
  /** CPU time. */
  CPU_SECONDS("CPU seconds");

  private final String label;

  Cost(String label) {
    this.label = label;
  }

  /** What a table or an axis calls this cost. */
  public String label() {
    return label;
  }

  /** What the run spent, whether it converged or not. */
  public double of(Trial trial) {
    return switch (this) {
      case ITERATIONS -> trial.iterations();
      case JACOBIANS -> (double) trial.jacobians();
      case FUNCTION_EVALUATIONS -> (double) trial.functionEvaluations();
      case EVALUATIONS -> (double) trial.evaluations();
      case CPU_SECONDS -> trial.cpuSeconds();
    };
  }

  /**
   * The cost for use in a ratio: 0 becomes half a unit, which is still less than any other cost.
   */
  double positive(double cost) {
    return Math.max(cost, this == CPU_SECONDS ? 0.5e-9 : 0.5);
  }
}
