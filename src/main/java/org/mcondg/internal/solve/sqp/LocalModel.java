package org.mcondg.internal.solve.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;

/**
 * A scalarization and its constraints, linearised at one point. It turns them into a {@link
 * QuadraticSubproblem}, and that one's multipliers back into weights of the functions.
 */
final class LocalModel {
  /** Inequalities are aimed this share of their tolerance inside, so that most hold exactly. */
  private static final double MARGIN = 0.1;

  private final Program program;
  private final LocalPolyhedron set;
  private final CurvatureMemory curvature;
  private final Merit merit;
  private final double[] x;
  private final double[][] jacobian;
  private final double[] lower;
  private final double[] upper;

  /** A step, and the weight of each function and of each row of the region at its end. */
  static final class Step {
    final double[] d;
    final double[] multipliers;

    Step(double[] d, double[] multipliers) {
      this.d = d;
      this.multipliers = multipliers;
    }
  }

  LocalModel(
      Program program,
      LocalPolyhedron set,
      CurvatureMemory curvature,
      Merit merit,
      double[] x,
      double[][] jacobian) {
    this.program = program;
    this.set = set;
    this.curvature = curvature;
    this.merit = merit;
    this.x = x;
    this.jacobian = jacobian;
    lower = new double[x.length];
    upper = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      // Where bounds are open, this limit keeps the subproblem bounded.
      double reach = program.scales[j] + Math.abs(x[j]);
      double down = set.lower[j] - x[j];
      double up = set.upper[j] - x[j];
      lower[j] = down > -reach ? down : -reach;
      upper[j] = up < reach ? up : reach;
    }
  }

  /** The functions at x + d, to first order. */
  double[] predict(double[] values, double[] d) {
    double[] predicted = new double[values.length];
    Arrays.setAll(predicted, i -> values[i] + Vectors.dot(jacobian[i], d));
    return predicted;
  }

  /**
   * The projected gradient step, and then the quasi-Newton step.
   *
   * <p>A maximum of terms is one term, the pivot, plus the others' excess over it, which are
   * elastic rows with a penalty of 1. That is exact if their multipliers sum to at most 1; if they
   * do not, another pivot is tried.
   */
  List<Step> steps(double[] values, double[] guess) {
    double[] maxWeights = merit.goal.maxWeights;
    List<Step> steps = List.of();
    double[] multipliers = guess;
    for (int tries = 0; tries < program.m; tries++) {
      int pivot = pivot(multipliers);
      steps = steps(values, multipliers, pivot);
      multipliers = steps.get(1).multipliers;
      if (pivot < 0 || share(multipliers, pivot) >= -1e-9) {
        break;
      }
    }
    for (Step step : steps) {
      for (int i = 0; i < maxWeights.length; i++) {
        step.multipliers[i] = Math.max(step.multipliers[i], merit.goal.sumWeights[i]);
      }
    }
    return steps;
  }

  /** The shortest step, in the diagonal metric, that meets the linearised constraints. */
  double[] shortestFeasibleStep(double[] values) {
    List<Row> rows =
        IntStream.range(program.m, program.size + set.rows.size())
            .mapToObj(
                i -> i < program.size ? constraintRow(values, i) : regionRow(i - program.size))
            .toList();
    return new Projection(lower, upper, curvature.inverseDiagonal, rows)
        .solve(new double[x.length]);
  }

  private int pivot(double[] multipliers) {
    int pivot = -1;
    for (int i = 0; i < program.m; i++) {
      if (merit.goal.maxWeights[i] > 0
          && (pivot < 0 || share(multipliers, i) > share(multipliers, pivot))) {
        pivot = i;
      }
    }
    return pivot;
  }

  /** The multiplier of a term of the maximum. These sum to 1. */
  private double share(double[] multipliers, int i) {
    return (multipliers[i] - merit.goal.sumWeights[i]) / merit.goal.maxWeights[i];
  }

  private List<Step> steps(double[] values, double[] guess, int pivot) {
    Scalarization goal = merit.goal;
    double[] gradient = new double[x.length];
    Row[] byIndex = new Row[guess.length];
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < guess.length; i++) {
      if (i < program.m) {
        double weight = goal.sumWeights[i] + (i == pivot ? goal.maxWeights[i] : 0);
        Vectors.addScaled(gradient, weight, jacobian[i]);
        if (i == pivot || goal.maxWeights[i] == 0) {
          continue;
        }
      }
      byIndex[i] =
          i < program.m
              ? excessRow(values, i, pivot)
              : i < program.size ? constraintRow(values, i) : regionRow(i - program.size);
      byIndex[i].setMultiplier(i < program.m ? share(guess, i) : guess[i]);
      rows.add(byIndex[i]);
    }
    QuadraticSubproblem subproblem =
        new QuadraticSubproblem(gradient, lower, upper, rows, curvature);
    Step first = new Step(subproblem.gradientStep(), multipliers(byIndex, pivot));
    return List.of(first, new Step(subproblem.newtonStep(first.d), multipliers(byIndex, pivot)));
  }

  private Row excessRow(double[] values, int i, int pivot) {
    Scalarization goal = merit.goal;
    double[] a = new double[x.length];
    Vectors.addScaled(a, goal.maxWeights[i], jacobian[i]);
    Vectors.addScaled(a, -goal.maxWeights[pivot], jacobian[pivot]);
    Row row = new Row(a, goal.term(pivot, values) - goal.term(i, values), false, 1);
    row.terms = 1;
    return row;
  }

  private Row constraintRow(double[] values, int c) {
    double tolerance = program.tolerance(jacobian[c], x);
    boolean equality = program.isEquality(c);
    double b = -values[c] - (equality ? 0 : MARGIN * tolerance);
    Row row = new Row(jacobian[c], b, equality, merit.penaltyLimit(c));
    row.terms = Vectors.absoluteDot(jacobian[c], x);
    return row;
  }

  private Row regionRow(int index) {
    Row given = set.rows.get(index);
    Row row = Row.hard(given.a, -given.residual(x), given.least < 0);
    row.terms = Math.abs(given.b) + Vectors.absoluteDot(given.a, x);
    return row;
  }

  private double[] multipliers(Row[] byIndex, int pivot) {
    Scalarization goal = merit.goal;
    double[] multipliers = Arrays.copyOf(goal.sumWeights, byIndex.length);
    double rest = 1;
    for (int i = 0; i < byIndex.length; i++) {
      if (byIndex[i] != null) {
        multipliers[i] += byIndex[i].multiplier * (i < program.m ? goal.maxWeights[i] : 1);
        rest -= i < program.m ? byIndex[i].multiplier : 0;
      }
    }
    if (pivot >= 0) {
      multipliers[pivot] += rest * goal.maxWeights[pivot];
    }
    return multipliers;
  }

  /** The point x + t d, exactly on the bounds that a full step reaches. */
  double[] along(double[] d, double t) {
    double[] point = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double move = t * d[j];
      double value = x[j] + move;
      point[j] =
          move <= set.lower[j] - x[j] || value < set.lower[j]
              ? set.lower[j]
              : move >= set.upper[j] - x[j] || value > set.upper[j] ? set.upper[j] : value;
    }
    set.retract(point);
    return point;
  }
}
