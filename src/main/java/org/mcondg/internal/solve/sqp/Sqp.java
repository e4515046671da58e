package org.mcondg.internal.solve.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.LinearRow;
import org.mcondg.internal.form.Multipliers;
import org.mcondg.step.Surrogate;

/**
 * Sequential quadratic programming with a line search (Nocedal and Wright 2006, chapter 18). With
 * only bounds and a weighted sum it is a projected L-BFGS method.
 */
final class Sqp implements ScalarSolver {
  /** Armijo's constant: the share of its predicted decrease that a step must achieve. */
  private static final double SUFFICIENT = 1e-4;

  private static final int MAX_TRIALS = 40;

  /** Before any curvature is known, the steepest variable moves by this share of its scale. */
  private static final double FIRST_STEP = 0.2;

  /** A step that ends on a wall, as that of −√x at 0, is cut to this share. */
  private static final double SHORT_OF_SINGULARITY = 0.99;

  /**
   * Gives up after this many steps in a row that rounding hides and that do not halve the model's.
   */
  private static final int PATIENCE = 4;

  /** A multiplier is suspect if its constraint outweighs the objectives by this factor. */
  private static final double INFLATED = 30;

  /** Measured Hessians serve for this many steps. */
  private static final int REUSED = 5;

  private final Program program;
  private final LocalPolyhedron set;
  private final CurvatureMemory curvature;
  private double[][] jacobian;
  private double[][] nextJacobian;
  private boolean sawNegativeCurvature;
  private boolean newton;

  /** The last step that was planned. Its multipliers are those of the Lagrangian. */
  private LocalModel.Step step;

  /** Lengthens steps while they meet no positive curvature, which BFGS cannot learn from. */
  private double stretch;

  /** The steps in a row that gained more than a parabola would let them. */
  private int undershoots;

  /** A point on a search line, with its functions. */
  private static final class Trial {
    final double[] x;
    final double[] values;
    final boolean fullStep;

    Trial(double[] x, double[] values, boolean fullStep) {
      this.x = x;
      this.values = values;
      this.fullStep = fullStep;
    }
  }

  Sqp(Program program, LocalPolyhedron set) {
    this.program = program;
    this.set = set;
    Heap.require(
        (3.0 * program.size + CurvatureMemory.PAIRS * (program.m + 6.0)) * program.n
            + program.size * (program.size / 2.0),
        "The gradients, the subproblem and the memory of steps");
    curvature = new CurvatureMemory(program);
    jacobian = new double[program.size][program.n];
    nextJacobian = new double[program.size][program.n];
    step = LocalModel.Step.none(program.size + set.count());
  }

  @Override
  public void measureHessians() {
    newton = true;
  }

  @Override
  public void forget() {
    curvature.forget();
    step = LocalModel.Step.none(program.size + set.count());
  }

  @Override
  public boolean sawNegativeCurvature() {
    return sawNegativeCurvature;
  }

  @Override
  public Solution multipliersAt(Scalarization goal, double[] x, double[] values) {
    Trial here = new Trial(x, values, false);
    begin(goal, x);
    plan(new Merit(program, goal), here);
    return solution(here, program.isFeasible(x, values, jacobian), Double.POSITIVE_INFINITY);
  }

  @Override
  public Solution solve(
      Scalarization goal,
      double[] start,
      double[] startValues,
      double tolerance,
      BiPredicate<double[], double[]> proceed) {
    Merit merit = new Merit(program, goal);
    List<Double> gains = new ArrayList<>();
    Trial here = new Trial(start, startValues, false);
    boolean smooth = begin(goal, start);
    boolean mayGoOn = true;
    double least = Double.POSITIVE_INFINITY;
    for (int idle = 0, due = 0; ; ) {
      if (newton && mayGoOn && gains.size() == due) {
        curvature.restartFrom(new Hessians(program, set.whole, here.x, jacobian));
        due += REUSED;
      }
      LocalModel model = plan(merit, here);
      double predicted = model.decrease(here.values, step);
      boolean feasible = program.isFeasible(here.x, here.values, jacobian);
      double rounding = merit.rounding(here.x, here.values, jacobian);
      boolean hidden = feasible && predicted <= 4 * rounding;
      // Gradients go on to resolve what rounding hides in the values.
      double error = hidden ? modelDecrease() : errorEstimate(predicted, gains, tolerance);
      idle = hidden && error > least / 2 ? idle + 1 : 0;
      least = hidden ? Math.min(least, error) : least;
      if (!mayGoOn
          || idle > PATIENCE + 2 * Math.min(program.n, CurvatureMemory.PAIRS)
          || (feasible && error <= tolerance)) {
        return solution(here, feasible, smooth ? error : Double.POSITIVE_INFINITY);
      }
      Optional<Trial> next =
          lineSearch(model, merit, here, predicted, rounding, hidden || !feasible);
      if (next.isPresent()) {
        gains.add(merit.value(here.values) - merit.value(next.get().values));
        accept(here, next.get());
        here = next.get();
        smooth = true;
        mayGoOn = proceed.test(here.x, here.values);
      } else if (curvature.isEmpty() || hidden || Math.abs(predicted) <= tolerance) {
        return solution(here, feasible, smooth ? Math.abs(predicted) : Double.POSITIVE_INFINITY);
      } else {
        curvature.forget();
      }
    }
  }

  /** Tells whether the gradients at the start are finite. */
  private boolean begin(Scalarization goal, double[] start) {
    System.arraycopy(goal.evenMultipliers(), 0, step.multipliers, 0, program.m);
    stretch = 1;
    undershoots = 0;
    return differentiate(start, jacobian);
  }

  @Override
  public Optional<Solution> restore(Scalarization goal, double[] x, double[] values) {
    return new ChordSteps(program, set, curvature, jacobian).from(goal, x, values, multipliers());
  }

  private Solution solution(Trial at, boolean feasible, double error) {
    return new Solution(at.x, at.values, jacobian, multipliers(), feasible, error);
  }

  private Multipliers multipliers() {
    List<LinearRow> rows = set.whole.rows;
    return new Multipliers(
        Arrays.copyOf(step.multipliers, program.size),
        Stream.concat(rows.stream(), step.cuts.stream()).toList(),
        MathArrays.concatenate(
            Arrays.copyOfRange(step.multipliers, program.size, program.size + rows.size()),
            Arrays.copyOfRange(
                step.multipliers, program.size + set.count(), step.multipliers.length)));
  }

  /**
   * How far the merit may still fall. The quadratic model underestimates that on an ill-conditioned
   * problem, so the estimate is at least the gain over the last third of the steps (two or more). A
   * prediction far below the tolerance is trusted as it is.
   */
  private static double errorEstimate(double predicted, List<Double> gains, double tolerance) {
    if (predicted <= 1e-4 * tolerance) {
      return Math.abs(predicted);
    }
    if (gains.size() < 2) {
      return Double.POSITIVE_INFINITY;
    }
    double recent = 0;
    for (int k = gains.size() - Math.max(2, (gains.size() + 2) / 3); k < gains.size(); k++) {
      recent += gains.get(k);
    }
    return Math.max(predicted, recent);
  }

  /** The fall of the Lagrangian over the step, to first order. No value enters it. */
  private double modelDecrease() {
    double[] gradient = lagrangianGradient(jacobian);
    Multipliers weights = multipliers();
    for (int r = 0; r < weights.ofRows.length; r++) {
      weights.rows.get(r).a.addTo(gradient, weights.ofRows[r]);
    }
    return Math.abs(Vectors.dot(gradient, step.d));
  }

  private double[] lagrangianGradient(double[][] gradients) {
    return Vectors.combination(step.multipliers, gradients);
  }

  /** Linearises the program, and solves for the next {@link #step}. */
  private LocalModel plan(Merit merit, Trial here) {
    double steepest = 0;
    for (int i = 0; i < program.m; i++) {
      for (int j = 0; j < program.n; j++) {
        double slope = step.multipliers[i] * jacobian[i][j];
        double change = Math.abs(slope) * program.scales[j];
        // A steep variable on its bound must not shorten the moves of the others.
        steepest = change > steepest && set.whole.room(here.x, j, -slope) > 0 ? change : steepest;
      }
    }
    dropInflatedMultipliers();
    set.moveTo(here.x, () -> lagrangianGradient(jacobian));
    merit.measureConstraints(here.values, jacobian);
    curvature.weigh(step.multipliers, steepest > 0 ? steepest / FIRST_STEP : 1, stretch);
    LocalModel model = new LocalModel(program, set, curvature, merit, here.x, jacobian);
    step = model.bestStep(here.values, step);
    return model;
  }

  /**
   * The last multipliers start the next subproblem. Those of redundant constraints cancel, so they
   * would stay as large as they ever were, and drown the objectives in their rounding.
   */
  private void dropInflatedMultipliers() {
    if (step.multipliers.length == program.m) {
      return;
    }
    double objectives = 0;
    double constraints = 0;
    for (int i = 0; i < program.size + set.whole.rows.size(); i++) {
      SparseVector gradient =
          i < program.size
              ? SparseVector.viewOf(jacobian[i])
              : set.whole.rows.get(i - program.size).a;
      double size =
          step.multipliers[i] == 0
              ? 0
              : Math.abs(step.multipliers[i]) * gradient.absoluteDot(program.scales);
      objectives += i < program.m ? size : 0;
      constraints = i < program.m ? 0 : Math.max(constraints, size);
    }
    if (constraints > INFLATED * objectives) {
      Arrays.fill(step.multipliers, program.m, step.multipliers.length, 0);
    }
  }

  /**
   * Backtracks by parabolas. The result has its gradients in {@link #nextJacobian}.
   *
   * @param blind whether a full step is worth taking even if rounding hides its gain
   */
  private Optional<Trial> lineSearch(
      LocalModel model, Merit merit, Trial here, double predicted, double rounding, boolean blind) {
    double start = merit.value(here.values);
    double t = 1;
    double retreat = 1;
    boolean singular = false;
    // A subproblem that has failed can predict a rise, along which tiny steps would never end.
    boolean hidden = Math.abs(predicted) <= 4 * rounding;
    for (int trials = 0; trials < MAX_TRIALS; trials++) {
      double[] x = model.along(step.d, t);
      if (!(t * predicted > rounding || (blind && (trials == 0 || hidden)))
          || Arrays.equals(x, here.x)) {
        break;
      }
      Trial trial = evaluate(x, trials == 0);
      double needed = start - SUFFICIENT * t * Math.max(0, predicted) + (blind ? rounding : 0);
      double rise = merit.value(trial.values) - start;
      if (trials == 0 && start + rise > needed) {
        trial = secondOrderCorrection(model, merit, here, trial, needed).orElse(trial);
      } else if (trials == 0 && curvature.isEmpty() && program.size == program.m) {
        trial = lengthened(merit, here, trial, predicted);
      } else if (trials == 0 && undershoots > PATIENCE) {
        trial = doubled(model, merit, trial);
      }
      undershoots = trials == 0 && -rise > 0.6 * predicted + rounding ? undershoots + 1 : 0;
      if (!(merit.value(trial.values) <= needed)) {
        // Each retreat is sharper than the last, as very wide bounds overflow for most of the line.
        retreat /= 2;
        double best = t * t * predicted / (2 * (rise + t * predicted));
        t = Double.isNaN(rise) ? t * retreat : Math.max(t * retreat / 10, Math.min(t / 2, best));
        continue;
      }
      trial = singular ? trial : tightened(model, merit, here, trial, rounding);
      if (differentiate(trial.x, nextJacobian)
          && !endsOnWall(here, trial, t * predicted + rounding)) {
        return Optional.of(trial);
      }
      t *= singular ? 0.5 : SHORT_OF_SINGULARITY;
      singular = true;
    }
    return Optional.empty();
  }

  /**
   * A first step is a guess. While the objectives prove straight, a longer one costs only values.
   */
  private Trial lengthened(Merit merit, Trial here, Trial first, double firstPredicted) {
    double start = merit.value(here.values);
    Trial best = first;
    double predicted = firstPredicted;
    while (!step.capped && predicted > 0 && start - merit.value(best.values) > 0.97 * predicted) {
      LocalModel.Step before = step;
      stretch *= 16;
      LocalModel model = plan(merit, here);
      Trial longer = evaluate(model.along(step.d, 1), true);
      if (!(merit.value(longer.values) < merit.value(best.values))) {
        step = before;
        break;
      }
      best = longer;
      predicted = model.decrease(here.values, step);
    }
    return best;
  }

  /**
   * TAS on the curvature that a trial has measured, which is exact for quadratics. It serves where
   * the goal is the largest change of any objective, and costs a value to save Jacobians.
   */
  private Trial tightened(LocalModel model, Merit merit, Trial here, Trial trial, double rounding) {
    int[] terms = merit.goal.termsAtZero(here.values);
    if (terms.length == 0 || program.size > program.m) {
      return trial;
    }
    double[] move = MathArrays.ebeSubtract(trial.x, here.x);
    double longest = 1 / Math.max(0.05, set.whole.shareToEdge(here.x, trial.x));
    double[] slopes = new double[terms.length];
    double[] curvatures = new double[terms.length];
    for (int k = 0; k < terms.length; k++) {
      double slope = merit.goal.maxWeights[terms[k]] * Vectors.dot(jacobian[terms[k]], move);
      double bend = merit.goal.term(terms[k], trial.values) - slope;
      slopes[k] = slope * longest;
      curvatures[k] = 2 * Math.max(0, bend) * longest * longest;
    }
    if (!(Vectors.max(slopes) < -100 * rounding * longest
        && Vectors.isFinite(slopes)
        && Vectors.isFinite(curvatures))) {
      return trial;
    }
    double t = longest * Surrogate.of(slopes, curvatures).tightStep();
    Trial best =
        Math.abs(t - 1) < (curvature.isEmpty() ? 1e-12 : 0.01)
            ? trial
            : evaluate(model.along(move, t), trial.fullStep);
    return merit.value(best.values) < merit.value(trial.values) ? best : trial;
  }

  /** Down the wall of an exponential, Newton's steps are all alike and far too short. */
  private Trial doubled(LocalModel model, Merit merit, Trial full) {
    Trial best = full;
    for (double t = 2; ; t *= 2) {
      Trial longer = evaluate(model.along(step.d, t), true);
      if (!(merit.value(longer.values) < merit.value(best.values))) {
        undershoots = best == full ? -PATIENCE : undershoots;
        return best;
      }
      best = longer;
    }
  }

  /**
   * Whether the Lagrangian rises so steeply at the end of a step that BFGS would learn nonsense.
   */
  private boolean endsOnWall(Trial from, Trial to, double predicted) {
    double turn = 0;
    for (int j = 0; j < program.n; j++) {
      if (to.x[j] != from.x[j] && (to.x[j] == set.lower[j] || to.x[j] == set.upper[j])) {
        for (int i = 0; i < program.size; i++) {
          turn +=
              step.multipliers[i] * (nextJacobian[i][j] - jacobian[i][j]) * (to.x[j] - from.x[j]);
        }
      }
    }
    return turn > 1e3 * Math.abs(predicted);
  }

  /**
   * A good step can raise the merit merely because active constraints, or terms of the maximum,
   * curve (the Maratos effect). If the Lagrangian fell, solve again with that curving allowed for.
   */
  private Optional<Trial> secondOrderCorrection(
      LocalModel model, Merit merit, Trial here, Trial trial, double needed) {
    double lagrangian = merit.value(here.values);
    for (int i = 0; i < program.size; i++) {
      lagrangian += step.multipliers[i] * (trial.values[i] - here.values[i]);
    }
    if (program.size == program.m && !(lagrangian <= needed)) {
      return Optional.empty();
    }
    double[] shifted = model.predict(trial.values, MathArrays.scale(-1, step.d));
    Trial corrected = evaluate(model.along(model.newtonStep(shifted, step).d, 1), true);
    return merit.value(corrected.values) <= needed ? Optional.of(corrected) : Optional.empty();
  }

  /** Rounding in a nearly singular subproblem can leave the set; such a point has no values. */
  private Trial evaluate(double[] x, boolean fullStep) {
    if (set.whole.contains(x, program.scales)) {
      return new Trial(x, program.values(x), fullStep);
    }
    double[] undefined = new double[program.size];
    Arrays.fill(undefined, Double.NaN);
    return new Trial(x, undefined, false);
  }

  /** Tells whether all derivatives are finite. Those that are not are set to 0. */
  private boolean differentiate(double[] x, double[][] gradients) {
    program.functions.jacobian(x, gradients);
    boolean finite = true;
    for (double[] gradient : gradients) {
      for (int j = 0; j < x.length; j++) {
        if (!Double.isFinite(gradient[j])) {
          gradient[j] = 0;
          finite &= program.scales[j] == 0;
        }
      }
    }
    return finite;
  }

  private void accept(Trial from, Trial to) {
    double[] move = MathArrays.ebeSubtract(to.x, from.x);
    double[] multipliers = step.multipliers.clone();
    // Near its tip a cone is modelled by cuts, and its gradient jumps.
    set.whole.cones.stream()
        .filter(cone -> step.cuts.stream().anyMatch(cone::made))
        .forEach(cone -> multipliers[cone.function] = 0);
    double boundary = set.count() == 0 ? 0 : set.curvature() * multipliers[program.size];
    double[] bends = curvature.remember(move, jacobian, nextJacobian, multipliers, boundary);
    double bend = bends[program.m];
    for (int i = 0; i < program.m; i++) {
      bend += multipliers[i] * bends[i];
      sawNegativeCurvature |=
          bends[i] < 0 && bends[i] < -1e-6 * Vectors.absoluteDot(move, jacobian[i]);
    }
    for (int c = program.m; c < program.size; c++) {
      double bent = Vectors.dot(move, nextJacobian[c]) - Vectors.dot(move, jacobian[c]);
      sawNegativeCurvature |=
          multipliers[c] * bent
              < -1e-6 * Math.abs(multipliers[c]) * Vectors.absoluteDot(move, jacobian[c]);
    }
    stretch =
        bend > 0
            ? 1
            : !to.fullStep ? Math.max(1, stretch / 4) : step.capped ? stretch : 4 * stretch;
    double[][] spare = jacobian;
    jacobian = nextJacobian;
    nextJacobian = spare;
  }
}
