package org.mcondg.internal.solve.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Cone;
import org.mcondg.internal.form.LinearRow;

/**
 * A scalarization and its constraints, linearised at one point. It turns them into a {@link
 * QuadraticSubproblem}, and that one's multipliers back into weights of the functions.
 */
final class LocalModel {
  /** Inequalities are aimed this share of their tolerance inside, so that most hold exactly. */
  private static final double MARGIN = 0.01;

  /** A cone is cut again while a step leaves it by more than this share of its norm. */
  private static final double OUTSIDE_CONE = 1e-2;

  private static final int MAX_CUTS = 50;

  /** A term of the maximum whose share is below this has it by rounding. */
  private static final double NEGLIGIBLE = 1e-12;

  private final Program program;
  private final LocalPolyhedron set;
  private final CurvatureMemory curvature;
  private final Merit merit;
  private final double[] x;
  private final double[][] jacobian;
  private final double[] lower;
  private final double[] upper;

  /** A step, and the weight at its end of each function, each row of the set, and each cut. */
  static final class Step {
    final double[] d;
    final double[] multipliers;

    /** Tangent planes of cones. */
    final List<LinearRow> cuts;

    /** Whether some variable moves as far as one step may take it. */
    boolean capped;

    Step(double[] d, double[] multipliers, List<LinearRow> cuts) {
      this.d = d;
      this.multipliers = multipliers;
      this.cuts = cuts;
    }

    static Step none(int multipliers) {
      return new Step(new double[0], new double[multipliers], List.of());
    }

    /** The same with more cuts, whose weights are 0. */
    Step with(List<LinearRow> more) {
      return new Step(
          d,
          Arrays.copyOf(multipliers, multipliers.length + more.size()),
          Stream.concat(cuts.stream(), more.stream()).toList());
    }

    /** The same without the cuts that have no weight. */
    Step pruned() {
      int first = multipliers.length - cuts.size();
      int[] kept =
          IntStream.range(0, multipliers.length)
              .filter(i -> i < first || multipliers[i] > 0)
              .toArray();
      return new Step(
          d,
          Arrays.stream(kept).mapToDouble(i -> multipliers[i]).toArray(),
          Arrays.stream(kept).skip(first).mapToObj(i -> cuts.get(i - first)).toList());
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
      double reach = reach(j);
      double down = set.lower[j] - x[j];
      double up = set.upper[j] - x[j];
      lower[j] = down > -reach ? down : -reach;
      upper[j] = up < reach ? up : reach;
    }
  }

  /** Where bounds are open, this limit on a move keeps the subproblem bounded. */
  private double reach(int j) {
    return program.scales[j] + Math.abs(x[j]);
  }

  /** The functions at x + d, to first order. */
  double[] predict(double[] values, double[] d) {
    double[] predicted = new double[values.length];
    Arrays.setAll(predicted, i -> values[i] + Vectors.dot(jacobian[i], d));
    return predicted;
  }

  /** By how much a step lowers the merit, to first order. */
  double decrease(double[] values, Step step) {
    return merit.value(values) - merit.value(predict(values, step.d));
  }

  /**
   * The quasi-Newton step, unless meeting the bounds has spoilt its descent. Where it passes the
   * tip of a cone, one tangent plane is a poor model, and more are added (Kelley 1960).
   */
  Step bestStep(double[] values, Step last) {
    Step step = last;
    for (int round = 0; ; round++) {
      List<Step> steps = steps(values, step);
      step = steps.get(1);
      merit.follow(step.multipliers);
      if (!(decrease(values, step) > 1e-3 * Math.abs(decrease(values, steps.get(0))))) {
        step = steps.get(0);
        merit.follow(step.multipliers);
      }
      List<LinearRow> more = round < MAX_CUTS ? cutsFor(step.d) : List.of();
      if (more.isEmpty()) {
        step = step.cuts.isEmpty() ? step : step.pruned();
        for (int j = 0; j < x.length; j++) {
          step.capped |= step.d[j] != 0 && Math.abs(step.d[j]) >= reach(j);
        }
        return step;
      }
      step = step.with(more);
    }
  }

  private List<LinearRow> cutsFor(double[] d) {
    List<LinearRow> cuts = new ArrayList<>();
    double[] end = set.whole.cones.isEmpty() ? x : MathArrays.ebeAdd(x, d);
    for (Cone cone : set.whole.cones) {
      LinearRow cut = cone.tangentAt(end);
      double allowed =
          OUTSIDE_CONE * (cone.norm(x) + cone.norm(end) / 10)
              + MARGIN * Feasibility.tolerance(cut.a, x, program.scales);
      if (cone.excess(end) > allowed) {
        cuts.add(cut);
      }
    }
    return cuts;
  }

  /** The quasi-Newton step for other values of the functions. */
  Step newtonStep(double[] values, Step last) {
    return steps(values, last).get(1);
  }

  /**
   * The projected gradient step, and then the quasi-Newton step.
   *
   * <p>A maximum of terms is one term, the pivot, plus the others' excess over it, which are
   * elastic rows with a penalty of 1. That is exact if their multipliers sum to at most 1; if they
   * do not, another pivot is tried.
   */
  private List<Step> steps(double[] values, Step guess) {
    double[] maxWeights = merit.goal.maxWeights;
    List<Step> steps = List.of();
    double[] multipliers = guess.multipliers;
    for (int tries = 0; tries < program.m; tries++) {
      int pivot = pivot(multipliers);
      steps = steps(values, multipliers, guess.cuts, pivot);
      multipliers = steps.get(1).multipliers;
      if (pivot < 0 || share(multipliers, pivot) >= -1e-9) {
        break;
      }
    }
    for (Step step : steps) {
      for (int i = 0; i < maxWeights.length; i++) {
        boolean counts = maxWeights[i] > 0 && share(step.multipliers, i) > NEGLIGIBLE;
        step.multipliers[i] = counts ? step.multipliers[i] : merit.goal.sumWeights[i];
      }
    }
    return steps;
  }

  /** The shortest step, in the diagonal metric, that meets the linearised constraints. */
  double[] shortestFeasibleStep(double[] values) {
    List<Row> rows =
        IntStream.range(program.m, program.size + set.count())
            .mapToObj(
                i -> i < program.size ? constraintRow(values, i) : set.row(i - program.size, x))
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

  private List<Step> steps(double[] values, double[] guess, List<LinearRow> cuts, int pivot) {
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
              : i < program.size ? constraintRow(values, i) : linearRow(i - program.size, cuts);
      byIndex[i].setMultiplier(i < program.m ? share(guess, i) : guess[i]);
      rows.add(byIndex[i]);
    }
    QuadraticSubproblem subproblem =
        new QuadraticSubproblem(gradient, lower, upper, rows, curvature);
    Step first = new Step(subproblem.gradientStep(), multipliers(byIndex, pivot), cuts);
    double[] newton = subproblem.newtonStep(first.d);
    return List.of(first, new Step(newton, multipliers(byIndex, pivot), cuts));
  }

  private Row excessRow(double[] values, int i, int pivot) {
    Scalarization goal = merit.goal;
    double[] a = new double[x.length];
    Vectors.addScaled(a, goal.maxWeights[i], jacobian[i]);
    Vectors.addScaled(a, -goal.maxWeights[pivot], jacobian[pivot]);
    Row row =
        new Row(SparseVector.viewOf(a), goal.term(pivot, values) - goal.term(i, values), false, 1);
    row.terms = 1;
    return row;
  }

  private Row constraintRow(double[] values, int c) {
    SparseVector gradient = SparseVector.viewOf(jacobian[c]);
    double tolerance = Feasibility.tolerance(gradient, x, program.scales);
    boolean equality = program.isEquality(c);
    double b = -values[c] - (equality ? 0 : MARGIN * tolerance);
    Row row = new Row(gradient, b, equality, merit.penaltyLimit(c));
    row.terms = Vectors.absoluteDot(jacobian[c], x);
    return row;
  }

  private Row linearRow(int index, List<LinearRow> cuts) {
    if (index < set.count()) {
      return set.row(index, x);
    }
    LinearRow cut = cuts.get(index - set.count());
    return Row.from(x, cut.a, cut.b, false).shiftedToHold();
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
    return set.retract(point, program.scales);
  }
}
