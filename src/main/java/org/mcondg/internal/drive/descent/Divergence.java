package org.mcondg.internal.drive.descent;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/** Ends a descent that is on its way to infinity, with an error that says so. */
public final class Divergence {
  /** No design is this far out. */
  private static final double FAR = 1e30;

  /** A variable can drift that far while huge values fall, but not this far. */
  private static final double FARTHEST = 1e100;

  /** A value that has fallen this low is about to overflow. */
  private static final double LOW = -1e200;

  /** Beyond this distance from the start, rounding can stop a run that follows a valley. */
  private static final double BLURRED = 1e12;

  private final Problem problem;
  private final Box bounds;
  private final int[] objectives;
  private final double[] start;

  /** Watches a descent in some objectives. */
  public Divergence(Problem problem, boolean[] judged, double[] start) {
    this.problem = problem;
    this.start = start;
    bounds = problem.region().bounds();
    objectives = IntStream.range(0, judged.length).filter(i -> judged[i]).toArray();
  }

  /** Throws if a variable is far out towards an infinite bound, or a value has fallen very low. */
  public void checkStep(double[] x, double @Nullable [] values, double[][] jacobian) {
    for (int i : objectives) {
      boolean low = values != null && values[i] < LOW;
      int j = largest(x, k -> low ? x[k] * jacobian[i][k] : x[k]);
      if (j >= 0 && (low || Math.abs(x[j]) > (values != null && values[i] < 0 ? FAR : FARTHEST))) {
        throw error(x, j);
      }
    }
  }

  /** Throws if a run has ended far out, and does much better at twice the distance or is stuck. */
  public void checkEnd(Evaluator evaluator, double[] x, boolean stationary) {
    int j = largest(x, k -> x[k] - start[k]);
    if (j < 0 || Math.abs(x[j] - start[j]) < BLURRED) {
      return;
    }
    double[] beyond = new double[x.length];
    Arrays.setAll(beyond, k -> Double.isInfinite(bounds.width(k)) ? 2 * x[k] - start[k] : x[k]);
    if (problem.region().contains(beyond)) {
      double[] here = evaluator.stated(x);
      double[] there = evaluator.stated(beyond);
      if (Arrays.stream(objectives).allMatch(i -> there[i] < here[i] - Math.abs(here[i]) / 4)
          && (!stationary || evaluator.form().holdsExactly(there))) {
        throw error(x, j);
      }
    }
  }

  /** Of the variables on the side of an infinite bound, the largest by a measure, or −1. */
  private int largest(double[] x, IntToDoubleFunction measure) {
    int found = -1;
    for (int j = 0; j < problem.n(); j++) {
      if (Double.isInfinite(x[j] > 0 ? bounds.upper(j) : bounds.lower(j))
          && (found < 0
              || Math.abs(measure.applyAsDouble(j)) > Math.abs(measure.applyAsDouble(found)))) {
        found = j;
      }
    }
    return found;
  }

  private IllegalArgumentException error(double[] x, int j) {
    return new IllegalArgumentException(
        "The problem is unbounded: "
            + Arrays.stream(objectives)
                .mapToObj(i -> "'" + problem.objectives().get(i).name() + "'")
                .collect(Collectors.joining(", "))
            + (objectives.length == 1 ? " improves" : " improve")
            + " without limit as '"
            + problem.variables().get(j).name()
            + (x[j] > 0 ? "' rises" : "' falls")
            + " (it reached "
            + (float) x[j]
            + "). Bound that variable, add a constraint, or check which objectives are to be maximised.");
  }
}
