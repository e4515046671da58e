package org.mcondg.internal.solve.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.sqp.LocalModel.Step;

/**
 * Sequential quadratic programming with a line search (Nocedal and Wright 2006, chapter 18). With
 * only bounds and a weighted sum it is a projected L-BFGS method.
 */
final class Sqp implements ScalarSolver {
  /** Armijo's constant: the share of its predicted decrease that a step must achieve. */
  private static final double SUFFICIENT = 1e-4;

  private static final int MAX_TRIALS = 30;

  /** Before any curvature is known, the steepest variable moves by this share of its scale. */
  private static final double FIRST_STEP = 0.2;

  /** Where a gradient is infinite, as that of √x at 0, the step is cut to this share. */
  private static final double SHORT_OF_SINGULARITY = 0.99;

  private final Program program;
  private final LocalPolyhedron set;
  private final CurvatureMemory curvature;
  private double[][] jacobian;
  private double[][] nextJacobian;
  private boolean sawNegativeCurvature;

  /** The weights of the functions and of the region's rows in the Lagrangian. */
  private double[] multipliers;

  /** Lengthens steps while they meet no positive curvature, which BFGS cannot learn from. */
  private double stretch;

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
        (3.0 * program.size + CurvatureMemory.PAIRS * (program.m + 5.0)) * program.n,
        "The gradients and the memory of steps");
    curvature = new CurvatureMemory(program);
    jacobian = new double[program.size][program.n];
    nextJacobian = new double[program.size][program.n];
    multipliers = new double[program.size + set.rows.size()];
  }

  @Override
  public void forget() {
    curvature.forget();
    Arrays.fill(multipliers, 0);
  }

  @Override
  public boolean sawNegativeCurvature() {
    return sawNegativeCurvature;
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
    boolean smooth = differentiate(start, jacobian);
    System.arraycopy(goal.evenMultipliers(), 0, multipliers, 0, program.m);
    stretch = 1;
    boolean mayGoOn = true;
    double[] before = new double[program.size];
    while (true) {
      LocalModel model = linearise(merit, here);
      Step step = chooseStep(model, merit, here.values);
      double predicted = decrease(model, merit, here.values, step);
      double error = errorEstimate(predicted, gains, tolerance);
      boolean feasible = program.isFeasible(here.x, here.values, jacobian, before);
      boolean done = feasible && error <= Math.max(tolerance, goal.rounding(here.values));
      if (done || !mayGoOn) {
        return solution(here, feasible, smooth, error);
      }
      Optional<Trial> next = lineSearch(model, merit, here, step, predicted, feasible);
      if (next.isPresent()) {
        gains.add(merit.value(here.values) - merit.value(next.get().values));
        accept(here, next.get());
        before = here.values;
        here = next.get();
        smooth = true;
        mayGoOn = proceed.test(here.x, here.values);
      } else if (curvature.isEmpty() || Math.abs(predicted) <= tolerance) {
        return solution(here, feasible, smooth, Math.abs(predicted));
      } else {
        curvature.forget();
      }
    }
  }

  @Override
  public Optional<Solution> restore(Scalarization goal, double[] x, double[] values) {
    return new ChordSteps(program, set, curvature, jacobian)
        .from(goal, x, values, Arrays.copyOf(multipliers, program.size));
  }

  private Solution solution(Trial at, boolean feasible, boolean smooth, double error) {
    double[] weights = Arrays.copyOf(multipliers, program.size);
    double gap =
        set.gap(
                at.x,
                lagrangianGradient(),
                Arrays.copyOfRange(multipliers, program.size, multipliers.length))
            + program.slack(at.values, weights);
    return new Solution(
        at.x,
        at.values,
        jacobian,
        weights,
        feasible,
        smooth ? error : Double.POSITIVE_INFINITY,
        smooth ? gap : Double.POSITIVE_INFINITY);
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

  private double[] lagrangianGradient() {
    double[] gradient = new double[program.n];
    for (int i = 0; i < program.size; i++) {
      if (multipliers[i] != 0) {
        Vectors.addScaled(gradient, multipliers[i], jacobian[i]);
      }
    }
    return gradient;
  }

  private LocalModel linearise(Merit merit, Trial here) {
    double steepest = 0;
    for (int i = 0; i < program.m; i++) {
      steepest = Math.max(steepest, multipliers[i] * program.norm(jacobian[i]));
    }
    set.moveTo(here.x, this::lagrangianGradient);
    merit.measureConstraints(here.values, jacobian);
    curvature.weigh(multipliers, steepest > 0 ? steepest / FIRST_STEP : 1, stretch);
    return new LocalModel(program, set, curvature, merit, here.x, jacobian);
  }

  /** The quasi-Newton step, unless meeting the bounds has spoilt its descent. */
  private Step chooseStep(LocalModel model, Merit merit, double[] values) {
    List<Step> steps = model.steps(values, multipliers);
    Step step = steps.get(1);
    merit.follow(step.multipliers);
    double newton = decrease(model, merit, values, step);
    if (!(newton > 1e-3 * Math.abs(decrease(model, merit, values, steps.get(0))))) {
      step = steps.get(0);
      merit.follow(step.multipliers);
    }
    multipliers = step.multipliers;
    return step;
  }

  private static double decrease(LocalModel model, Merit merit, double[] values, Step step) {
    return merit.value(values) - merit.value(model.predict(values, step.d));
  }

  /** Backtracks by parabolas. The result has its gradients in {@link #nextJacobian}. */
  private Optional<Trial> lineSearch(
      LocalModel model, Merit merit, Trial here, Step step, double predicted, boolean feasible) {
    double start = merit.value(here.values);
    double rounding = merit.goal.rounding(here.values);
    double t = 1;
    for (int trials = 0; trials < MAX_TRIALS; trials++) {
      double[] x = model.along(step.d, t);
      // The last steps to feasibility change the merit by less than its rounding.
      boolean visible = t * predicted > rounding || (!feasible && trials == 0);
      if (!visible || Arrays.equals(x, here.x)) {
        break;
      }
      Trial trial = evaluate(x, trials == 0);
      double needed = start - SUFFICIENT * t * predicted + (feasible ? 0 : rounding);
      double rise = merit.value(trial.values) - start;
      if (trials == 0 && start + rise > needed) {
        trial = secondOrderCorrection(model, merit, here, step, trial, needed).orElse(trial);
      }
      if (!(merit.value(trial.values) <= needed)) {
        double best = t * t * predicted / (2 * (rise + t * predicted));
        t = Double.isNaN(rise) ? t / 2 : Math.max(t / 20, Math.min(t / 2, best));
      } else if (differentiate(trial.x, nextJacobian)) {
        return Optional.of(trial);
      } else {
        t *= trials == 0 ? SHORT_OF_SINGULARITY : 0.5;
      }
    }
    return Optional.empty();
  }

  /**
   * A good step can raise the merit merely because active constraints, or terms of the maximum,
   * curve (the Maratos effect). If the Lagrangian fell, solve again with that curving allowed for.
   */
  private Optional<Trial> secondOrderCorrection(
      LocalModel model, Merit merit, Trial here, Step step, Trial trial, double needed) {
    double lagrangian = merit.value(here.values);
    for (int i = 0; i < program.size; i++) {
      lagrangian += multipliers[i] * (trial.values[i] - here.values[i]);
    }
    if (program.size == program.m && !(lagrangian <= needed)) {
      return Optional.empty();
    }
    double[] shifted = model.predict(trial.values, MathArrays.scale(-1, step.d));
    double[] d = model.steps(shifted, multipliers).get(1).d;
    Trial corrected = evaluate(model.along(d, 1), true);
    return merit.value(corrected.values) <= needed ? Optional.of(corrected) : Optional.empty();
  }

  /** Rounding in a nearly singular subproblem can leave the region; such a point has no values. */
  private Trial evaluate(double[] x, boolean fullStep) {
    if (set.region.contains(x)) {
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
    double[] step = MathArrays.ebeSubtract(to.x, from.x);
    double boundary = set.rows.isEmpty() ? 0 : set.curvature() * multipliers[program.size];
    double[] bends = curvature.remember(step, jacobian, nextJacobian, multipliers, boundary);
    double bend = bends[program.m];
    for (int i = 0; i < program.m; i++) {
      bend += multipliers[i] * bends[i];
      sawNegativeCurvature |= bends[i] < -1e-6 * Vectors.absoluteDot(step, jacobian[i]);
    }
    for (int c = program.m; c < program.size; c++) {
      double slope = Vectors.dot(step, jacobian[c]);
      double bent = Vectors.dot(step, nextJacobian[c]) - slope;
      sawNegativeCurvature |=
          multipliers[c] * bent
              < -1e-6 * Math.abs(multipliers[c]) * Vectors.absoluteDot(step, jacobian[c]);
    }
    stretch = bend > 0 ? 1 : to.fullStep ? Math.min(1e6, 4 * stretch) : Math.max(1, stretch / 4);
    double[][] spare = jacobian;
    jacobian = nextJacobian;
    nextJacobian = spare;
  }
}
