package org.mcondg.solver;

import java.util.Arrays;
import java.util.List;
import org.mcondg.internal.drive.run.BindingConstraints;
import org.mcondg.internal.drive.run.Ending;
import org.mcondg.internal.drive.run.Snapshot;
import org.mcondg.internal.form.Budget;
import org.mcondg.problem.Problem;

/** Where a run ended, why, and what it cost. */
public final class Result {
  private final Problem problem;
  private final Method method;
  private final Ending ending;
  private final long functionEvaluations;
  private final long jacobians;
  private final List<Iterate> trace;

  Result(Problem problem, Method method, Ending ending, Budget costs, List<Snapshot> trace) {
    this.problem = problem;
    this.method = method;
    this.ending = ending;
    this.functionEvaluations = costs.functionEvaluations();
    this.jacobians = costs.jacobians();
    this.trace = trace.isEmpty() ? List.of() : trace.stream().map(Iterate::new).toList();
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
    return status() == Status.CONVERGED;
  }

  /** Why the run ended. */
  public Status status() {
    return Status.valueOf(ending.status().name());
  }

  /** Why the run ended, in words, with what to do about it. */
  public String message() {
    return ending.message();
  }

  /** The final point. It is feasible unless the status is {@link Status#INFEASIBLE}. */
  public double[] x() {
    return ending.last().x.clone();
  }

  /** The objectives at the final point, in the user's own sign. */
  public double[] objectives() {
    return ending.last().objectives.clone();
  }

  /**
   * θ at the final point, in the units of the objectives, whatever the method. It is NaN if a black
   * box used up the budget before the first gradient was known, or if the point is infeasible.
   */
  public double theta() {
    return ending.last().theta;
  }

  /**
   * The names of the constraints that hold with equality at the final point, in the order stated.
   * Bounds on variables are not listed.
   */
  public List<String> bindingConstraints() {
    return BindingConstraints.names(problem, ending);
  }

  /**
   * If the status is {@link Status#INFEASIBLE}, the constraints that the final point breaks, and
   * the linear ones that keep it from breaking them less; otherwise none. Unless the problem is
   * convex, this is evidence of a conflict and not a proof.
   */
  public List<String> conflicts() {
    return ending.conflicts();
  }

  /** The number of steps taken. */
  public int iterations() {
    return ending.last().iteration;
  }

  /** The sum of all steps t. */
  public double stepSum() {
    return ending.stepSum();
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
        + (iterations() == 1 ? " iteration: " : " iterations: ")
        + message()
        + "\nθ = "
        + theta()
        + ", F = "
        + Arrays.toString(objectives());
  }
}
