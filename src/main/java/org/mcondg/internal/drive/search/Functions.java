package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.search.SearchSettings.Limit;
import org.mcondg.internal.form.JointModel;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;

/**
 * A problem as the scalar solver takes it: the minimised objectives, then constraints, then limits
 * on the objectives. Each call reports its cost first.
 */
public final class Functions implements Model {
  public final int m;
  public final int size;
  final boolean[] equalities;
  public final List<String> constraintNames = new ArrayList<>();

  private final Model model;

  /** The number of the model's outputs, which the limits follow. */
  private final int stated;

  private final List<Limit> limits;
  private final LongConsumer costs;
  private final int jacobianCost;

  /** Linear constraints are left to the region, unless they are asked for. */
  public Functions(
      Problem problem,
      boolean withLinear,
      List<Limit> limits,
      LongConsumer costs,
      int jacobianCost) {
    this.limits = limits;
    this.costs = costs;
    this.jacobianCost = jacobianCost;
    List<Constraint> all = problem.constraints();
    m = problem.m();
    int[] chosen =
        IntStream.range(0, all.size()).filter(c -> withLinear || !all.get(c).linear()).toArray();
    model = JointModel.of(problem, chosen);
    stated = m + chosen.length;
    size = stated + limits.size();
    equalities = new boolean[size - m];
    for (int c = 0; c < chosen.length; c++) {
      equalities[c] = all.get(chosen[c]).equality();
      constraintNames.add(all.get(chosen[c]).name());
    }
    limits.forEach(limit -> constraintNames.add(limit.name()));
  }

  /** The values at x, in a new array. */
  public double[] values(double[] x) {
    double[] values = new double[size];
    values(x, values);
    return values;
  }

  @Override
  public void values(double[] x, double[] values) {
    costs.accept(1);
    double[] f = new double[stated];
    model.values(x, f);
    System.arraycopy(f, 0, values, 0, stated);
    int at = stated;
    for (Limit limit : limits) {
      values[at++] = limit.sign() * f[limit.objective()] - limit.bound();
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    costs.accept(jacobianCost);
    model.jacobian(x, Arrays.copyOf(jacobian, stated));
    int at = stated;
    for (Limit limit : limits) {
      double[] gradient = jacobian[limit.objective()];
      Arrays.setAll(jacobian[at++], j -> limit.sign() * gradient[j]);
    }
  }

  /** By how much these values break constraint c, counted from 0. */
  double violation(double[] values, int c) {
    return equalities[c] ? Math.abs(values[m + c]) : Math.max(0, values[m + c]);
  }

  /** Whether every constraint holds exactly. Only the solver can judge one that nearly holds. */
  public boolean holds(double[] values) {
    for (int c = 0; c < equalities.length; c++) {
      if (violation(values, c) > 0) {
        return false;
      }
    }
    return true;
  }
}
