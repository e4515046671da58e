package org.mcondg.internal.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.calls.CallCache;
import org.mcondg.internal.form.model.VectorFunction;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/**
 * One run's only way to the user's functions. It pays for each evaluation, remembers the last of
 * each kind, and never evaluates outside the bounds. As a model it gives the functions of the
 * {@link Form}.
 */
public final class Evaluator implements Model {
  /** An infinite slope on a bound is replaced by that at this share of the scale inside it. */
  private static final double INSIDE = 1e-14;

  /** A variable that cannot move downhill counts this much in {@link #falls}. */
  private static final double BLOCKED = 1e-6;

  public final Problem problem;
  public final Budget budget;
  private final Model objectives;

  /** No step moves these variables, so their derivatives may as well be undefined. */
  private final int[] fixed;

  /** Their prices need the derivatives all the same, where those are finite. */
  private boolean pricesFixed;

  // Made on demand, since the paper's methods need neither.
  private @Nullable Form form;
  private @Nullable Scaling scaling;

  private double[] valuedAt = {};
  private double[] values = {};
  private double[] statedAt = {};
  private double[] stated = {};
  private double[] differentiatedAt = {};
  private double[][] jacobian = {};

  /** Any black box of the problem must stand behind the budget's cache of calls. */
  public Evaluator(Problem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    objectives = problem.minimizedModel();
    Box bounds = problem.region().bounds();
    int[] found = new int[problem.n()];
    int count = 0;
    for (int j = 0; j < found.length; j++) {
      if (bounds.width(j) == 0) {
        found[count++] = j;
      }
    }
    fixed = Arrays.copyOf(found, count);
  }

  /** The same for a form that is compiled already. */
  public Evaluator(Form form, Budget budget) {
    this(form.problem, budget);
    this.form = form;
  }

  /** The evaluator of one descent, which may spend this much. */
  public static Evaluator of(Problem problem, long limit) {
    Optional<BlackBox> found = BlackBox.of(problem);
    if (found.isEmpty()) {
      return new Evaluator(problem, new Budget(limit, problem.n(), null));
    }
    BlackBox box = found.get();
    CallCache calls = CallCache.ofRecentCalls(box::call, box.size(), limit);
    return new Evaluator(
        box.over(box.differenced(calls::at)), new Budget(limit, problem.n(), calls));
  }

  /** The evaluator for the prices of a problem's constraints and bounds, which has no budget. */
  public static Evaluator asDeclared(Problem problem) {
    Evaluator evaluator =
        new Evaluator(Form.asDeclared(problem, List.of()), Budget.unlimited(problem.n()));
    evaluator.pricesFixed = true;
    return evaluator;
  }

  public Form form() {
    if (form == null) {
      form = Form.of(problem, List.of());
    }
    return form;
  }

  public Scaling scaling() {
    if (scaling == null) {
      scaling = new Scaling(form().set, form().n, this::jacobian);
    }
    return scaling;
  }

  /**
   * Whether there is budget and time to measure Hessians throughout a long descent, which suits up
   * to about 300 variables. A black box's gradients are too rough for it.
   */
  public boolean affordsHessians() {
    double n = form().dimension();
    boolean exact = budget.jacobians() > 0;
    return exact && budget.left() >= 200 * n * n && n * n * (n + 10.0 * form().size) <= 4e7;
  }

  /** How far rounding is assumed to move a computed value. */
  public static double noise(double value) {
    return 8 * Math.ulp(value);
  }

  /** Writes the minimised objectives alone, without allocating. */
  public void objectives(double[] x, double[] found) {
    budget.payForValues();
    objectives.values(x, found);
  }

  /** Writes their gradients. If the budget ends among a black box's calls, nothing is written. */
  public void gradients(double[] x, double[][] found) {
    budget.payForJacobian();
    if (budget.jacobians() > 0) {
      objectives.jacobian(x, found);
    } else {
      double[][] whole = new double[found.length][x.length];
      objectives.jacobian(x, whole);
      copy(whole, found);
    }
    clearFixed(found);
  }

  /** The functions as the user stated them, in a new array. They are NaN outside the bounds. */
  public double[] stated(double[] x) {
    budget.noteRequest();
    return form().isLifted() ? Arrays.copyOf(withKinks(x), form().statedSize) : values(x);
  }

  /** The design x, followed by the exact value of each kink. */
  public double[] lift(double[] x) {
    if (!form().isLifted()) {
      return x;
    }
    double[] z = Arrays.copyOf(x, form().dimension());
    System.arraycopy(withKinks(x), form().statedSize, z, x.length, z.length - x.length);
    return form().set.clip(z);
  }

  private double[] withKinks(double[] x) {
    if (!Arrays.equals(x, statedAt)) {
      stated = evaluate(form().stated, x, form().statedSize + form().dimension() - x.length);
      statedAt = x.clone();
    }
    return stated;
  }

  /** The form's functions at z. The array never changes. They are NaN outside the bounds. */
  public double[] values(double[] z) {
    if (!Arrays.equals(z, valuedAt)) {
      values = evaluate(form().smooth, z, form().size);
      valuedAt = z.clone();
    }
    return values;
  }

  private double[] evaluate(VectorFunction function, double[] z, int size) {
    double[] found = new double[size];
    if (form().set.isWithinBounds(z)) {
      budget.payForValues();
      function.values(z, found);
      for (int c = form().m; c < Math.min(size, form().statedSize); c++) {
        // A logarithm that underflows meets its limit all the same.
        found[c] = form().equalities[c] ? found[c] : Math.max(found[c], -Double.MAX_VALUE / 4);
      }
    } else {
      Arrays.fill(found, Double.NaN);
    }
    return found;
  }

  /** The form's gradients at a point within the bounds. The next other point overwrites them. */
  public double[][] jacobian(double[] z) {
    if (!Arrays.equals(z, differentiatedAt)) {
      if (jacobian.length == 0) {
        Heap.require(
            4.0 * form().size * z.length, "The gradients of the objectives and constraints");
        jacobian = new double[form().size][z.length];
      }
      budget.payForJacobian();
      differentiatedAt = new double[0];
      form().smooth.jacobian(z, jacobian);
      clearFixed(jacobian);
      if (!Arrays.stream(jacobian).allMatch(Vectors::isFinite)) {
        replaceSlopesOnBounds(z);
      }
      differentiatedAt = z.clone();
    }
    return jacobian;
  }

  /**
   * Takes what {@link #objectives} and {@link #gradients} gave at x, if those are all the
   * functions.
   */
  public void recall(double[] x, double[] found, double[][] gradients) {
    if (form().size == found.length && !form().isLifted()) {
      valuedAt = x.clone();
      values = found.clone();
      differentiatedAt = valuedAt;
      jacobian = Arrays.stream(gradients).map(double[]::clone).toArray(double[][]::new);
    }
  }

  /** The slope of √x is infinite at 0. Just inside, it is finite and says as much. */
  private void replaceSlopesOnBounds(double[] z) {
    ConvexSet set = form().set;
    double[] inside = z.clone();
    for (double[] gradient : jacobian) {
      for (int j = 0; j < z.length; j++) {
        if (!Double.isFinite(gradient[j]) && (z[j] == set.lower[j] || z[j] == set.upper[j])) {
          double move = Math.max(INSIDE * scaling().scales[j], noise(z[j]));
          inside[j] = set.clip(j, z[j] == set.lower[j] ? z[j] + move : z[j] - move);
        }
      }
    }
    if (!Arrays.equals(inside, z)) {
      double[][] near = new double[jacobian.length][z.length];
      budget.payForJacobian();
      form().smooth.jacobian(inside, near);
      for (int i = 0; i < near.length; i++) {
        for (int j = 0; j < z.length; j++) {
          jacobian[i][j] = Double.isFinite(jacobian[i][j]) ? jacobian[i][j] : near[i][j];
        }
      }
    }
  }

  private void clearFixed(double[][] gradients) {
    for (int j : fixed) {
      for (double[] gradient : gradients) {
        gradient[j] = pricesFixed && Double.isFinite(gradient[j]) ? gradient[j] : 0;
      }
    }
  }

  private static void copy(double[][] from, double[][] to) {
    for (int i = 0; i < to.length; i++) {
      System.arraycopy(from[i], 0, to[i], 0, to[i].length);
    }
  }

  @Override
  public void values(double[] z, double[] found) {
    System.arraycopy(values(z), 0, found, 0, found.length);
  }

  @Override
  public void jacobian(double[] z, double[][] found) {
    copy(jacobian(z), found);
  }

  /** How far each objective could fall from z within the scales, to first order. */
  public double[] falls(double[] z) {
    double[][] gradients = jacobian(z);
    double[] scales = scaling().scales;
    double[] falls = new double[form().m];
    for (int i = 0; i < falls.length; i++) {
      for (int j = 0; j < z.length; j++) {
        double room = Math.min(scales[j], form().set.room(z, j, -gradients[i][j]));
        double fall = Math.abs(gradients[i][j]) * Math.max(room, BLOCKED * scales[j]);
        falls[i] += Double.isFinite(fall) ? fall : 0;
      }
      falls[i] = falls[i] > Double.MIN_NORMAL ? falls[i] : 1;
    }
    return falls;
  }

  /**
   * Whether z lies in the set and meets every constraint. One that nearly holds costs a Jacobian.
   */
  public boolean isFeasible(double[] z, double[] found) {
    double[] scales = scaling().scales;
    if (!Vectors.isFinite(found) || !form().set.contains(z, scales)) {
      return false;
    }
    for (int c = form().m; c < found.length; c++) {
      if (form().violation(found, c) > 0
          && !Feasibility.holds(
              found[c], form().equalities[c], SparseVector.viewOf(jacobian(z)[c]), z, scales)) {
        return false;
      }
    }
    return problem.region().contains(form().design(z));
  }
}
