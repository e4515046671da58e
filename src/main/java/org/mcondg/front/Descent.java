package org.mcondg.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.solver.Iterate;
import org.mcondg.solver.Solver;

/** One run of the default method on a goal. Every point that it tries is offered to the front. */
final class Descent implements Model {
  /** A scaled slope beyond this counts as infinite, as the solver must be able to square it. */
  private static final double STEEP = 1e100;

  private final Problem problem;
  private final Evaluations evaluations;
  private final Frame frame;
  private final Goal goal;
  private final List<Point> visited = new ArrayList<>();
  private final double[][] gradients;
  private final double[] scaled;
  private final double[] weights;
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
   * Descends until a step gains too little or the allowance is spent, and returns where it ended.
   */
  Point from(Point start, double leastGain, long allowance) {
    long limit = Math.min(allowance, evaluations.left());
    if (limit <= problem.n() + 1
        || !Evaluations.isDefined(start)
        || !problem.region().contains(start.x)) {
      return start;
    }
    visited.add(start);
    return at(
        Solver.of(Problem.of(problem.name(), goal.size(), problem.region(), this))
            .relativeTolerance(leastGain)
            .maxEvaluations(limit)
            .watch(iterate -> gain(iterate) > leastGain)
            .solve(start.x)
            .x());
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
    evaluations.jacobian(x, gradients);
    scaleGradients();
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
    return Evaluations.isDefined(point);
  }

  private Point at(double[] x) {
    for (int k = visited.size() - 1; k >= 0; k--) {
      if (Arrays.equals(visited.get(k).x, x)) {
        return visited.get(k);
      }
    }
    Point point = evaluations.at(x.clone());
    visited.add(point);
    return point;
  }
}
