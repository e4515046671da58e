package org.mcondg.internal.drive.run;

import java.util.Arrays;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/**
 * Evaluates a problem in its minimised sign, counts the cost, and keeps it within the budget. F
 * costs 1 and a Jacobian n. But with a black box the cost is the number of its calls, each of which
 * counts as one evaluation of F.
 */
public final class Evaluator {
  public final Problem problem;

  /** The problem, with any black box behind this run's count and memory of its calls. */
  public final Problem metered;

  private final Model model;
  private final int n;
  private final long budget;

  /** No step moves these variables, so their derivatives may as well be undefined. */
  private final int[] fixed;

  public long functionEvaluations;
  public long jacobians;

  public Evaluator(Problem problem, long budget) {
    this.problem = problem;
    this.n = problem.n();
    this.budget = budget;
    metered = BlackBox.of(problem).map(this::behindMeter).orElse(problem);
    model = metered.minimizedModel();
    Box bounds = problem.region().bounds();
    int[] found = new int[n];
    int count = 0;
    for (int j = 0; j < n; j++) {
      if (bounds.width(j) == 0) {
        found[count++] = j;
      }
    }
    this.fixed = Arrays.copyOf(found, count);
  }

  private Problem behindMeter(BlackBox box) {
    return box.over(box.differenced(new BlackBoxCalls(box, n, this::pay)::at));
  }

  private boolean countsCalls() {
    return metered != problem;
  }

  private void pay(long evaluations) {
    afford(evaluations);
    functionEvaluations += evaluations;
  }

  /** How far rounding is assumed to move a computed value. */
  public static double noise(double value) {
    return 8 * Math.ulp(value);
  }

  /** Pays for one value of {@link #metered}, unless its black box pays for itself. */
  public void payForValues() {
    if (!countsCalls()) {
      pay(1);
    }
  }

  public void payForJacobian() {
    if (!countsCalls()) {
      afford(n);
      jacobians++;
    }
  }

  public void values(double[] x, double[] values) {
    payForValues();
    model.values(x, values);
  }

  public void jacobian(double[] x, double[][] jacobian) {
    if (countsCalls()) {
      // The budget may end among the differences, and the array must then stay as it was.
      double[][] whole = new double[jacobian.length][n];
      model.jacobian(x, whole);
      for (int i = 0; i < whole.length; i++) {
        System.arraycopy(whole[i], 0, jacobian[i], 0, n);
      }
    } else {
      payForJacobian();
      model.jacobian(x, jacobian);
    }
    for (int j : fixed) {
      for (double[] gradient : jacobian) {
        gradient[j] = 0;
      }
    }
  }

  /** Halts the run unless it can pay this much more. */
  void afford(long cost) {
    if (functionEvaluations + jacobians * n + cost > budget) {
      throw new Halt(
          StopReason.EVALUATION_LIMIT,
          "Used up the limit of " + budget + " evaluations. Raise maxEvaluations to go on.");
    }
  }

  public void requireFinite(double[] x, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw undefined("The objective '" + name(i) + "' is " + problem.minimized(values)[i], x);
      }
    }
  }

  /** The error for a Jacobian on which the direction subproblem could not be solved. */
  IllegalArgumentException notFinite(double[] x, double[][] jacobian) {
    for (int i = 0; i < jacobian.length; i++) {
      for (int j = 0; j < n; j++) {
        if (!Double.isFinite(jacobian[i][j])) {
          return undefined(
              "The derivative of '"
                  + name(i)
                  + "' in '"
                  + problem.variables().get(j).name()
                  + "' is "
                  + problem.objectives().get(i).sign() * jacobian[i][j],
              x);
        }
      }
    }
    return undefined("A gradient times the width of the set overflows", x);
  }

  public String name(int objective) {
    return problem.objectives().get(objective).name();
  }

  public IllegalArgumentException undefined(String what, double[] x) {
    int shown = Math.min(n, 12);
    return new IllegalArgumentException(
        what
            + " at x = "
            + Arrays.toString(Arrays.copyOf(x, shown))
            + (shown < n ? "…" : "")
            + ". Narrow the feasible set to where "
            + problem.name()
            + " is smooth, or start Method.automatic() from a point where it is.");
  }
}
