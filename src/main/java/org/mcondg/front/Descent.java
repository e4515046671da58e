package org.mcondg.front;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.DoubleFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Region;
import org.mcondg.solver.Iterate;
import org.mcondg.solver.Solver;

/**
 * One descent on a goal, mostly by the default method. Every point that it tries is offered to the
 * front.
 */
final class Descent implements Model {
  /** A scaled slope beyond this counts as infinite, as the solver must be able to square it. */
  private static final double STEEP = 1e100;

  /** In widths of the box; each later trial is a quarter of the one before. */
  private static final double LONGEST_SPRINT = 4;

  /** Where the far part of a segment begins; the near part leads back to the start. */
  private static final double FAR_PART = 0.4;

  private static final int BRENT_STEPS = 5;

  /** The latest points are remembered, as a goal's gradient needs F at the same point. */
  private static final int REMEMBERED = 64;

  private final Problem problem;
  private final Evaluations evaluations;
  private final Frame frame;
  private final Goal goal;
  private final Deque<Point> visited = new ArrayDeque<>();
  private final double[][] gradients;
  private final double[] scaled;
  private final double[] weights;
  private double[] differentiated = {};
  private double lastSum = Double.POSITIVE_INFINITY;

  Descent(Problem problem, Evaluations evaluations, Frame frame, Goal goal) {
    this.problem = problem;
    this.evaluations = evaluations;
    this.frame = frame;
    this.goal = goal;
    gradients = new double[problem.m()][problem.n()];
    scaled = new double[problem.m()];
    weights = new double[problem.m()];
  }

  /**
   * Descends until a step gains too little or about the allowance is spent, and returns where it
   * ended.
   */
  Point from(Point start, double leastGain, long allowance) {
    if (Math.min(allowance, evaluations.left()) <= problem.n() + 1
        || !evaluations.isUsable(start)) {
      return start;
    }
    visited.add(start);
    double[] x = goal.size() == 1 ? sprint(start.x) : start.x;
    return at(
        Solver.of(Problem.of(problem.name(), goal.size(), problem.region(), this))
            .relativeTolerance(leastGain)
            .maxEvaluations(allowance)
            .watch(iterate -> gain(iterate) > leastGain)
            .solve(x)
            .x());
  }

  /** Brent's search, without gradients, over the far part of a segment. */
  void along(DoubleFunction<double[]> segment) {
    new BrentOptimizer(1e-6, 1e-6, (iteration, before, now) -> iteration >= BRENT_STEPS)
        .optimize(
            new UnivariateObjectiveFunction(t -> height(segment.apply(t))),
            new SearchInterval(FAR_PART, 1),
            GoalType.MINIMIZE,
            MaxEval.unlimited());
  }

  /**
   * The method pays a Jacobian for each bound that it reaches. A vertex, or a long gradient step
   * clipped to a box, reaches many at once, so the best of those is the start if it is any better.
   */
  private double[] sprint(double[] start) {
    Region region = problem.region();
    double[][] slope = new double[1][start.length];
    jacobian(start, slope);
    double[] best = start;
    double[] trial = region.direction(slope, start).target();
    for (double length = LONGEST_SPRINT; ; length /= 4) {
      best = height(trial) < height(best) && region.contains(trial) ? trial : best;
      if (length < 1 || !(region instanceof Box box)) {
        return best;
      }
      trial = clippedStep(box, start, slope[0], length);
    }
  }

  /** A step against the gradient that moves the steepest free variable by so many widths. */
  private static double[] clippedStep(Box box, double[] x, double[] gradient, double widths) {
    double steepest = Double.MIN_NORMAL;
    for (int j = 0; j < x.length; j++) {
      boolean free = x[j] != (gradient[j] > 0 ? box.lower(j) : box.upper(j));
      steepest = Math.max(steepest, free ? Math.abs(gradient[j]) * box.width(j) : 0);
    }
    double[] end = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double step = widths * box.width(j) * (gradient[j] * box.width(j) / steepest);
      end[j] = Math.max(box.lower(j), Math.min(box.upper(j), x[j] - step));
    }
    return end;
  }

  private double height(double[] x) {
    return scaleAt(x) ? goal.value(0, scaled, weights) : Double.POSITIVE_INFINITY;
  }

  private double gain(Iterate iterate) {
    double before = lastSum;
    lastSum = Arrays.stream(iterate.objectives()).sum();
    return before - lastSum;
  }

  @Override
  public void values(double[] x, double[] values) {
    boolean defined = scaleAt(x);
    for (int r = 0; r < values.length; r++) {
      values[r] = defined ? goal.value(r, scaled, weights) : Double.NaN;
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    scaleAt(x);
    if (!Arrays.equals(x, differentiated)) {
      evaluations.jacobian(x, gradients);
      scaleGradients();
      differentiated = x.clone();
    }
    for (int r = 0; r < jacobian.length; r++) {
      goal.value(r, scaled, weights);
      Arrays.fill(jacobian[r], 0);
      for (int i = 0; i < weights.length; i++) {
        for (int j = 0; weights[i] > 0 && j < x.length; j++) {
          jacobian[r][j] += weights[i] * gradients[i][j];
        }
      }
    }
  }

  /** A variable with an infinite or undefined slope is given none, so the others can still move. */
  private void scaleGradients() {
    Box bounds = problem.region().bounds();
    for (int j = 0; j < problem.n(); j++) {
      boolean usable = true;
      for (int i = 0; i < gradients.length; i++) {
        gradients[i][j] /= frame.range[i];
        usable &= Math.abs(gradients[i][j]) * bounds.width(j) < STEEP;
      }
      for (int i = 0; !usable && i < gradients.length; i++) {
        gradients[i][j] = 0;
      }
    }
  }

  private boolean scaleAt(double[] x) {
    Point point = at(x);
    Arrays.setAll(scaled, i -> frame.scale(i, point.values[i]));
    return point.isDefined();
  }

  private Point at(double[] x) {
    for (Point known : visited) {
      if (Arrays.equals(known.x, x)) {
        return known;
      }
    }
    Point point = evaluations.at(x.clone());
    if (visited.size() == REMEMBERED) {
      visited.removeLast();
    }
    visited.addFirst(point);
    return point;
  }
}
