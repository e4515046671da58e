package org.mcondg.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcondg.solver.Status;

/**
 * One run of one method from one start. A run that threw has its cause and CPU time, counts of 0,
 * and NaN for θ, its point and its objectives.
 */
public final class Trial {
  static final String THREW = "THREW";

  private final String method;
  private final RunColumns columns;
  private final int row;

  Trial(String method, RunColumns columns, int start) {
    this.method = method;
    this.columns = columns;
    this.row = start - columns.first;
  }

  /** The name of the problem. */
  public String problem() {
    return columns.spec.problem();
  }

  /** The name of the method. */
  public String method() {
    return method;
  }

  /** The number of the start, counted from 0. */
  public int start() {
    return columns.first + row;
  }

  /** Whether the final point passed the stopping test. Any other run has failed. */
  public boolean converged() {
    return columns.status[row] == Status.CONVERGED;
  }

  /** Whether the run ended by throwing. */
  public boolean threw() {
    return columns.status[row] == null;
  }

  /** Why the solver stopped; empty if the run threw. */
  public Optional<Status> status() {
    return Optional.ofNullable(columns.status[row]);
  }

  /** The name of the status, or {@code THREW}. */
  public String outcome() {
    return status().map(Status::name).orElse(THREW);
  }

  /**
   * What the run threw, as its class and message; or which constraints an infeasible run could not
   * meet; or the empty string. After a method's first 10,000 such runs only the class is kept.
   */
  public String cause() {
    return isFeasible() ? "" : columns.causes.get(row);
  }

  /** Whether the run ended on a feasible point. */
  boolean isFeasible() {
    return !threw() && columns.status[row] != Status.INFEASIBLE;
  }

  /** The number of steps taken. */
  public int iterations() {
    return columns.iterations[row];
  }

  /** The sum of all steps t. */
  public double stepSum() {
    return columns.stepSum[row];
  }

  /** How often the Jacobian was evaluated. */
  public long jacobians() {
    return columns.jacobians[row];
  }

  /** How often F was evaluated. */
  public long functionEvaluations() {
    return columns.functionEvaluations[row];
  }

  /** The cost of the run, where F counts 1 and a Jacobian n. */
  public long evaluations() {
    return functionEvaluations() + jacobians() * columns.spec.variables().size();
  }

  /** The CPU time of the run's thread. For very short runs it is estimated from wall time. */
  public double cpuSeconds() {
    return cpuNanos() / 1e9;
  }

  long cpuNanos() {
    return columns.cpuNanos[row];
  }

  /** θ at the final point. */
  public double theta() {
    return columns.theta[row];
  }

  /** The final point. */
  public double[] x() {
    return columns.x.get(row);
  }

  /** The objectives at the final point, in the user's own sign. */
  public double[] objectives() {
    return columns.objectives.get(row);
  }

  /** Whether the runs agree bit for bit. CPU time is ignored. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trial that
        && facts().equals(that.facts())
        && Arrays.equals(x(), that.x())
        && Arrays.equals(objectives(), that.objectives());
  }

  @Override
  public int hashCode() {
    return facts().hashCode();
  }

  private List<Object> facts() {
    return List.of(
        problem(),
        method,
        start(),
        outcome(),
        cause(),
        iterations(),
        stepSum(),
        jacobians(),
        functionEvaluations(),
        theta());
  }

  @Override
  public String toString() {
    String end = isFeasible() ? outcome() + " after " + iterations() + " iterations" : cause();
    return method + " on " + problem() + " from start " + start() + ": " + end;
  }
}
