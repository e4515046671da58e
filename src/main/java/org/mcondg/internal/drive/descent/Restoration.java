package org.mcondg.internal.drive.descent;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Solution;

/**
 * Finds a feasible point, or else the least violating one. Newton steps on the constraints usually
 * suffice. Where they stagnate it minimises the sum of squared violations, whose minimum breaks
 * only constraints that are in conflict. That minimum is local, so other starts are tried as well,
 * and first the point to which the objectives lead.
 */
public final class Restoration {
  /** Newton steps stagnate when this many in a row fail to halve the violation. */
  private static final int PATIENCE = 6;

  /** Steps of one descent, of either kind. */
  private static final int STEPS = 60;

  /** An attempt is set aside after this many descents. The best one goes on at the end. */
  private static final int PASSES = 2;

  /**
   * The feasible point that was found, or else the least violating one, and the functions there.
   */
  public double[] point = {};

  public double[] values = {};

  /** Whether the observer ended the search. */
  public boolean stopped;

  /** The constraints that the verifier found in conflict at the least violating point, if any. */
  public List<String> conflict = List.of();

  private final Evaluator evaluator;
  private final Form form;
  private final Observer observer;
  private final SquaredViolation squares;

  public Restoration(Evaluator evaluator, Observer observer) {
    this.evaluator = evaluator;
    this.observer = observer;
    form = evaluator.form();
    squares = new SquaredViolation(evaluator, new int[0]);
  }

  /**
   * Tries one design of the region after another, and tells whether it found a feasible point.
   *
   * @param starts gives the design for each attempt, counted from 0
   */
  public boolean search(IntFunction<double[]> starts, int attempts) {
    double[] least = {};
    double[] leastValues = {};
    boolean found = false;
    double[] scales = evaluator.scaling().scales.clone();
    try {
      for (int k = 0; k <= attempts && !found && !stopped; k++) {
        evaluator.scaling().adopt(scales);
        boolean last = k == attempts || (form.isConvex() && (!conflict.isEmpty() || k == 3));
        found = from(last ? least : start(k, starts, least, leastValues), last);
        if (least.length == 0 || isLess(values, leastValues)) {
          least = point;
          leastValues = values;
        }
        if (k == 0 || last) {
          conflict =
              !found && !stopped && isDefined(values)
                  ? squares.conflictAt(point, values)
                  : List.of();
        }
        k = last ? attempts : k;
      }
      return found;
    } finally {
      if (!found && least.length > 0 && !isLess(values, leastValues)) {
        point = least;
        values = leastValues;
      }
    }
  }

  /**
   * Unless the first attempt showed a conflict, the objectives lead the second on from its end. For
   * a convex problem they lead the third from the origin, since far out within loose bounds
   * rounding can hide a thin feasible set.
   */
  private double[] start(
      int k, IntFunction<double[]> starts, double[] least, double[] leastValues) {
    boolean fromOrigin = k == 2 && form.isConvex() && form.set.shape.isEmpty();
    boolean leadsOn =
        k == 1 && conflict.isEmpty() && (form.isConvex() || evaluator.affordsHessians());
    if (!(leadsOn || fromOrigin) || !Vectors.isFinite(leastValues)) {
      return evaluator.lift(starts.apply(k));
    }
    double[] z =
        leadsOn
            ? least
            : evaluator.lift(
                Starts.nearest(form.problem.region(), form.set.clip(new double[form.n])));
    return Vectors.isFinite(evaluator.values(z))
        ? WeightedSumDescent.from(evaluator, Descent.all(form.m), z, this::show)
        : z;
  }

  private boolean isLess(double[] one, double[] other) {
    double difference = 0;
    for (int c = form.m; c < form.size; c++) {
      double a = form.violation(one, c);
      double b = form.violation(other, c);
      double size = a + b + (squares.weights[c] > 0 ? 1 / squares.weights[c] : 0);
      difference += size > 0 ? (a - b) / size * ((a + b) / size) : 0;
    }
    return isDefined(one) && (!isDefined(other) || difference < 0);
  }

  private boolean isDefined(double[] found) {
    return Arrays.stream(found, form.m, form.size).allMatch(Double::isFinite);
  }

  private boolean from(double[] start, boolean last) {
    values = evaluator.values(start);
    point = start;
    double[] ignored = new double[form.m];
    Arrays.fill(ignored, Double.POSITIVE_INFINITY);
    boolean promising = isDefined(values);
    for (int pass = 0; promising && !stopped && (last || pass < PASSES); pass++) {
      if (nearby(point, values)) {
        return true;
      }
      if (pass > 0 || form.isConvex()) {
        evaluator.scaling().fit(point, values, ignored);
      }
      double before = squares.weigh(point, values).of(values);
      promising =
          before > Double.MIN_NORMAL
              && !stopped
              && leastSquares(before, last) < (form.isConvex() ? 0.99 : 0.5) * before;
    }
    return false;
  }

  /** Takes Newton steps from a point of the set, and tells whether they reached a feasible one. */
  boolean nearby(double[] start, double[] startValues) {
    point = start;
    values = startValues;
    if (evaluator.isFeasible(point, values)) {
      return true;
    }
    squares.weigh(point, values);
    SquaredViolation constraints =
        new SquaredViolation(evaluator, IntStream.range(form.m, form.size).toArray());
    int[] idle = {0};
    int[] steps = {0};
    Solution end =
        constraints
            .solver()
            .solve(
                SquaredViolation.goal(0),
                point,
                constraints.select(values),
                Double.POSITIVE_INFINITY,
                (z, selected) -> {
                  double before = squares.of(values);
                  step(z);
                  idle[0] = squares.of(values) < before / 4 ? 0 : idle[0] + 1;
                  return !stopped && idle[0] < PATIENCE && ++steps[0] < STEPS;
                });
    if (end.feasible) {
      values = evaluator.values(end.x);
      point = end.x;
    }
    return evaluator.isFeasible(point, values);
  }

  /** The last descents are exact enough for the verifier. */
  private double leastSquares(double first, boolean last) {
    int[] steps = {0};
    ScalarSolver solver = squares.solver();
    if (last && conflict.isEmpty() && evaluator.affordsHessians()) {
      solver.measureHessians();
    }
    solver.solve(
        SquaredViolation.goal(1 / first),
        point,
        new double[] {first},
        last ? 0 : 1e-9,
        (z, value) -> step(z) && ++steps[0] < STEPS && value[0] > 1e-4 * first);
    return squares.of(values);
  }

  private boolean step(double[] z) {
    double[] there = evaluator.values(z);
    if (squares.of(there) <= squares.of(values) + Evaluator.noise(squares.of(values))) {
      point = z;
      values = there;
    }
    return show(z, there, false);
  }

  private boolean show(double[] z, double[] there, boolean best) {
    stopped = !observer.stepped(z, there, best);
    return !stopped;
  }
}
