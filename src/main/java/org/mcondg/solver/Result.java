package org.mcondg.solver;

import java.util.Arrays;
import java.util.List;
import org.mcondg.problem.Problem;

/** Where a run ended, why, and what it cost. */
public final class Result {
  private final Problem problem;
  private final Method method;
  private final Iterate last;
  private final Status status;
  private final String message;
  private final double stepSum;
  private final long functionEvaluations;
  private final long jacobians;
  private final List<Iterate> trace;

  Result(Run run, Method method, Status status, String message, List<Iterate> trace) {
    this.problem = run.problem;
    this.method = method;
    this.last = run.snapshot();
    this.status = status;
    this.message = message;
    this.stepSum = run.stepSum;
    this.functionEvaluations = run.evaluator.functionEvaluations;
    this.jacobians = run.evaluator.jacobians;
    this.trace = List.copyOf(trace);
  }

  /** The problem that was solved. */
  public Problem problem() {
    return problem;
  }

  /** The method that ran. */
  public Method method() {
    return method;
  }

  /** Whether the point passed the stopping test. */
  public boolean converged() {
    return status == Status.CONVERGED;
  }

  /** Why the run ended. */
  public Status status() {
    return status;
  }

  /** Why the run ended, in words, with what to do about it. */
  public String message() {
    return message;
  }

  /** The final point. */
  public double[] x() {
    return last.x();
  }

  /** The objectives at the final point, in the user's own sign. */
  public double[] objectives() {
    return last.objectives();
  }

  /**
   * θ at the final point, in the units of the objectives, whatever the method. It is NaN if a black
   * box used up the budget before the first gradient was known.
   */
  public double theta() {
    return last.theta();
  }

  /** The number of steps taken. */
  public int iterations() {
    return last.iteration();
  }

  /** The sum of all steps t. */
  public double stepSum() {
    return stepSum;
  }

  /** How often F was evaluated. With a black box, its calls, finite differences included. */
  public long functionEvaluations() {
    return functionEvaluations;
  }

  /** How often the Jacobian was evaluated. It is 0 with a black box, which has values alone. */
  public long jacobians() {
    return jacobians;
  }

  /** The cost of the run, where F counts 1 and a Jacobian n; with a black box, its calls. */
  public long evaluations() {
    return functionEvaluations + jacobians * problem.n();
  }

  /** Every point from the start to the end. Throws unless the solver was {@link Solver#traced}. */
  public List<Iterate> trace() {
    if (trace.isEmpty()) {
      throw new IllegalStateException(
          "This run kept no trace. Solve it with Solver.of(problem).traced().");
    }
    return trace;
  }

  @Override
  public String toString() {
    return method
        + " on "
        + problem.name()
        + ", after "
        + iterations()
        + " iterations: "
        + message
        + "\nθ = "
        + theta()
        + ", F = "
        + Arrays.toString(objectives());
  }
}
