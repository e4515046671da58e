package org.mcondg.internal.drive.run;

import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.drive.descent.Descent;
import org.mcondg.internal.drive.descent.Divergence;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.problem.Problem;
import org.mcondg.region.Region;

/** The state of one run: the current point and what is known at it, every objective minimised. */
public final class Run {
  public final Problem problem;
  public final Evaluator evaluator;
  public final int m;
  public final int n;

  public double[] x;
  public final double[][] jacobian;
  public int iteration;
  double stepSum;

  /** Where a method writes the point for {@link #moveToNext}. It then holds the previous point. */
  public double[] next;

  /** p(x), written by {@link #solveSubproblem}. */
  public final double[] target;

  /** Each ⟨∇fᵢ, p(x) − x⟩, written by {@link #solveSubproblem}. */
  public final double[] slopes;

  /** False if a black box used up the budget before the first Jacobian, which leaves θ unknown. */
  final boolean isDifferentiated;

  // Null unless the bounds are open.
  final @Nullable Divergence divergence;
  private final @Nullable Window window;

  private final double[] values;
  private boolean valuesKnown;
  double lastStep;

  /** θ(x) over {@link #solvedOver}, or NaN until the subproblem is solved at x. */
  private double theta = Double.NaN;

  private Region solvedOver;
  private Region.Oracle oracle;

  /** Made on demand, since the paper's methods with the paper's test do not need it. */
  private @Nullable ScaledGradients scaled;

  /**
   * Evaluates F and the Jacobian at the start.
   *
   * @param acceptsOpenSets whether the method can work with infinite bounds
   */
  public Run(Problem problem, double[] start, long budget, boolean acceptsOpenSets) {
    this.problem = problem;
    m = problem.m();
    n = problem.n();
    Heap.require(2.0 * m * n + 24.0 * n, "The Jacobian and workspace of a run");
    evaluator = Evaluator.of(problem, budget);
    x = start.clone();
    next = new double[n];
    jacobian = new double[m][n];
    target = new double[n];
    slopes = new double[m];
    values = new double[m];
    values();
    isDifferentiated = Budget.attempt(() -> evaluator.gradients(x, jacobian));
    boolean open = acceptsOpenSets && ConvexSet.of(problem.region()).isOpen();
    divergence = open ? new Divergence(problem, Descent.all(m), start.clone()) : null;
    window = open ? new Window(problem.region(), x) : null;
    solvedOver = domain();
    oracle = solvedOver.oracle(m);
  }

  /** F(x), evaluated on demand, since the paper's rules do not need it. */
  public double[] values() {
    if (!valuesKnown) {
      evaluator.objectives(x, values);
      Undefined.requireFinite(problem, x, values);
      valuesKnown = true;
    }
    return values;
  }

  /** Writes F at a trial point. F(x) is paid for first, because the result will need it. */
  public void evaluate(double[] point, double[] pointValues) {
    values();
    evaluator.objectives(point, pointValues);
  }

  /** Solves min over p of maxᵢ ⟨∇fᵢ(x), p − x⟩, and returns that minimum, θ(x). */
  public double solveSubproblem() {
    Region domain = domain();
    if (domain != solvedOver) {
      solvedOver = domain;
      oracle = domain.oracle(m);
    }
    theta = oracle.solve(jacobian, x, target, slopes);
    if (Double.isNaN(theta)) {
      throw Undefined.gradient(problem, x, jacobian);
    }
    return theta;
  }

  /** θ(x). Not every method steers by it, so it may not have been solved for yet. */
  public double theta() {
    if (!isDifferentiated) {
      return Double.NaN;
    }
    return Double.isNaN(theta) || domain() != solvedOver ? solveSubproblem() : theta;
  }

  /** The set over which θ is taken. */
  Region domain() {
    return window != null ? window.at(x) : problem.region();
  }

  /** The scaled subproblem, solved at x over the {@link #domain}. */
  public ScaledGradients scaled() {
    if (scaled == null) {
      scaled = new ScaledGradients(this);
    }
    return scaled.update();
  }

  /** ⟨∇fᵢ, end − x⟩. */
  public double slope(int i, double[] end) {
    double slope = 0;
    for (int j = 0; j < n; j++) {
      slope += jacobian[i][j] * (end[j] - x[j]);
    }
    return slope;
  }

  /** Writes x + t (end − x), which rounding never carries past the end. */
  public void between(double[] end, double t, double[] point) {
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
   * Evaluates the Jacobian at {@link #next}, and makes that the current point.
   *
   * @param nextValues F there, or null if it has not been evaluated
   */
  public void moveToNext(double step, double @Nullable [] nextValues) {
    evaluator.budget.afford(n + (nextValues == null ? 1L : 0L)); // the result will need F there too
    evaluator.gradients(next, jacobian);
    arrive(step, nextValues);
  }

  /** As {@link #moveToNext(double, double[])}, where the Jacobian has been evaluated too. */
  public void moveToNext(double step, double[] nextValues, double[][] nextJacobian) {
    for (int i = 0; i < m; i++) {
      System.arraycopy(nextJacobian[i], 0, jacobian[i], 0, n);
    }
    arrive(step, nextValues);
  }

  private void arrive(double step, double @Nullable [] nextValues) {
    double[] previous = x;
    x = next;
    next = previous;
    iteration++;
    stepSum += step;
    lastStep = step;
    theta = Double.NaN;
    valuesKnown = nextValues != null;
    if (nextValues != null) {
      Undefined.requireFinite(problem, x, nextValues);
      System.arraycopy(nextValues, 0, values, 0, m);
    }
    if (divergence != null) {
      divergence.checkStep(x, nextValues, jacobian);
    }
  }

  Snapshot snapshot() {
    return new Snapshot(iteration, x.clone(), problem.minimized(values()), theta(), lastStep);
  }
}
