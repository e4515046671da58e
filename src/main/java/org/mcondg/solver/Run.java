package org.mcondg.solver;

import org.jspecify.annotations.Nullable;
import org.mcondg.internal.Heap;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/** The workspace of one run: the current point, and what is known at it, in the minimised sign. */
final class Run {
  final Problem problem;
  final Evaluator evaluator;
  final int m;
  final int n;

  double[] x;
  final double[][] jacobian;
  int iteration;
  double stepSum;

  /** p(x) and the slopes towards it, valid after {@link #theta}. */
  final double[] target;

  final double[] slopes;

  private final Region.Oracle oracle;
  private final double[] values;
  private boolean valuesKnown;
  private double theta;
  private double lastStep;
  private @Nullable ScaledGradients scaled;

  Run(Problem problem, double[] start, long budget) {
    this.problem = problem;
    m = problem.m();
    n = problem.n();
    Heap.require(2.0 * m * n + 24.0 * n, "The Jacobian and workspace of a run");
    evaluator = new Evaluator(problem, budget);
    oracle = problem.region().oracle(m);
    x = start.clone();
    jacobian = new double[m][n];
    target = new double[n];
    slopes = new double[m];
    values = new double[m];
    values();
    evaluator.jacobian(x, jacobian);
    theta = Double.NaN;
  }

  /** F(x), evaluated on demand, since the paper's rules do not need it. */
  double[] values() {
    if (!valuesKnown) {
      evaluator.values(x, values);
      evaluator.requireFinite(x, values);
      valuesKnown = true;
    }
    return values;
  }

  /** θ(x), solved for on demand, since the default method steers by scaled gradients. */
  double theta() {
    if (Double.isNaN(theta)) {
      theta = oracle.solve(jacobian, x, target, slopes);
      if (Double.isNaN(theta)) {
        throw evaluator.notFinite(x, jacobian);
      }
    }
    return theta;
  }

  ScaledGradients scaled() {
    if (scaled == null) {
      scaled = new ScaledGradients(this);
    }
    return scaled.update();
  }

  /** ⟨∇fᵢ, end − x⟩. */
  double slope(int i, double[] end) {
    double slope = 0;
    for (int j = 0; j < n; j++) {
      slope += jacobian[i][j] * (end[j] - x[j]);
    }
    return slope;
  }

  /** The t for which x + t (end − x) is x + d, where the end lies along d. */
  double share(double[] d, double[] end) {
    Box bounds = problem.region().bounds();
    double part = 0;
    double whole = 0;
    for (int j = 0; j < n; j++) {
      if (bounds.width(j) > 0) {
        part += Math.abs(d[j]) / bounds.width(j);
        whole += Math.abs(end[j] - x[j]) / bounds.width(j);
      }
    }
    return part / whole;
  }

  /** Writes x + t (end − x), which rounding never carries past the end. */
  void between(double[] end, double t, double[] point) {
    if (t > 1 - 1e-15) {
      System.arraycopy(end, 0, point, 0, n);
      return;
    }
    double[] from = x;
    for (int j = 0; j < from.length; j++) {
      point[j] = from[j] + t * (end[j] - from[j]);
    }
  }

  /**
   * Accepts a step to a point whose Jacobian is already in {@link #jacobian}.
   *
   * @return the array of the old point, for reuse
   */
  double[] moveTo(double[] point, double step) {
    double[] old = x;
    x = point;
    iteration++;
    stepSum += step;
    lastStep = step;
    valuesKnown = false;
    theta = Double.NaN;
    return old;
  }

  /** Records F at the point just moved to, to save evaluating it again. */
  void know(double[] valuesHere) {
    evaluator.requireFinite(x, valuesHere);
    System.arraycopy(valuesHere, 0, values, 0, m);
    valuesKnown = true;
  }

  Iterate snapshot() {
    return new Iterate(iteration, x.clone(), problem.minimized(values()), theta(), lastStep);
  }
}
