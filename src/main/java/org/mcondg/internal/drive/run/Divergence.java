package org.mcondg.internal.drive.run;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/** Ends a run that is on its way to infinity, with an error that says so. */
public final class Divergence {
  /** No design is this far out, and a fourth power of it does not yet overflow. */
  private static final double FAR = 1e50;

  /** Following a curved constraint that far would take too many steps. */
  private static final double FAR_WITH_CONSTRAINTS = 1e30;

  /** A value that has fallen this low is about to overflow. */
  private static final double LOW = -1e200;

  /** Beyond this distance from the start, rounding can stop a run that follows a valley. */
  private static final double BLURRED = 1e12;

  private final Run run;
  private final double[] start;

  Divergence(Run run) {
    this.run = run;
    start = run.x.clone();
  }

  /** Throws if a variable is far out towards an infinite bound, or a value has fallen very low. */
  void checkStep(double @Nullable [] values) {
    boolean low = false;
    for (int i = 0; values != null && i < run.m; i++) {
      low |= values[i] < LOW;
    }
    int j =
        low
            ? largest(run.problem, run.x, k -> run.x[k] * run.jacobian[0][k])
            : farthest(run.problem, run.x);
    if (j >= 0 && (low || Math.abs(run.x[j]) > FAR)) {
      throw error(run.problem, run.x, j);
    }
  }

  /**
   * Throws if a run that seems to have converged far out does much better at twice the distance.
   */
  void checkEnd() {
    int j = farthest(run.problem, run.x);
    if (j < 0 || Math.abs(run.x[j] - start[j]) < BLURRED) {
      return;
    }
    Box bounds = run.problem.region().bounds();
    double[] beyond = new double[run.n];
    Arrays.setAll(
        beyond, k -> Double.isInfinite(bounds.width(k)) ? 2 * run.x[k] - start[k] : run.x[k]);
    if (run.problem.region().contains(beyond)) {
      double[] values = new double[run.m];
      run.evaluate(beyond, values);
      double[] here = run.values();
      if (IntStream.range(0, run.m).allMatch(i -> values[i] < here[i] - Math.abs(here[i]) / 4)) {
        throw error(run.problem, run.x, j);
      }
    }
  }

  /** As {@link #checkStep}, for a feasible design of a problem with nonlinear constraints. */
  public static void checkDesign(Problem problem, double[] x, double[] values, double[] gradient) {
    boolean low = IntStream.range(0, problem.m()).anyMatch(i -> values[i] < LOW);
    int j = low ? largest(problem, x, k -> x[k] * gradient[k]) : farthest(problem, x);
    if (j >= 0 && (low || Math.abs(x[j]) > FAR_WITH_CONSTRAINTS)) {
      throw error(problem, x, j);
    }
  }

  /** Throws if a run that is not stationary finds no step because it is so far out. */
  public static void checkStall(Problem problem, double[] x) {
    int j = farthest(problem, x);
    if (j >= 0 && Math.abs(x[j]) > BLURRED) {
      throw error(problem, x, j);
    }
  }

  private static int farthest(Problem problem, double[] x) {
    return largest(problem, x, k -> x[k]);
  }

  /** Of the variables on the side of an infinite bound, the largest by a measure, or −1. */
  private static int largest(Problem problem, double[] x, IntToDoubleFunction measure) {
    Box bounds = problem.region().bounds();
    int found = -1;
    for (int j = 0; j < x.length; j++) {
      if (Double.isInfinite(x[j] > 0 ? bounds.upper(j) : bounds.lower(j))
          && (found < 0
              || Math.abs(measure.applyAsDouble(j)) > Math.abs(measure.applyAsDouble(found)))) {
        found = j;
      }
    }
    return found;
  }

  private static IllegalArgumentException error(Problem problem, double[] x, int j) {
    String objectives =
        problem.objectives().stream()
            .map(objective -> "'" + objective.name() + "'")
            .collect(Collectors.joining(", "));
    return new IllegalArgumentException(
        "The problem is unbounded: "
            + objectives
            + (problem.m() == 1 ? " improves" : " improve")
            + " without limit as '"
            + problem.variables().get(j).name()
            + (x[j] > 0 ? "' rises" : "' falls")
            + " (it reached "
            + x[j]
            + "). Give it a bound or a constraint, or check which objectives are to be maximised.");
  }
}
