package org.mcondg.internal.drive.descent;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.Multipliers;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.verify.ConflictVerifier;
import org.mcondg.problem.Model;

/**
 * The objective ½ Σ (weight × violation)² of a form's constraints, followed by some of those
 * constraints themselves.
 */
final class SquaredViolation implements Model {
  /** The weight of each function. They are 0 until {@link #weigh} is called. */
  final double[] weights;

  private final Evaluator evaluator;
  private final Form form;
  private final int[] kept;

  /** The kept constraints are given by their indices among the form's functions. */
  SquaredViolation(Evaluator evaluator, int[] kept) {
    this.evaluator = evaluator;
    this.kept = kept;
    form = evaluator.form();
    weights = new double[form.size];
  }

  /** Measures each constraint by its value and its range at z, so that units do not matter. */
  SquaredViolation weigh(double[] z, double[] values) {
    double[][] jacobian = evaluator.jacobian(z);
    for (int c = form.m; c < form.size; c++) {
      double range = Vectors.absoluteDot(jacobian[c], evaluator.scaling().scales);
      double size = Math.abs(values[c]) + (Double.isFinite(range) ? range : 0);
      weights[c] = size > Double.MIN_NORMAL ? 1 / size : 1;
    }
    return this;
  }

  /** The objective for the form's values. It is infinite if a constraint is undefined. */
  double of(double[] values) {
    double sum = 0;
    for (int c = form.m; c < form.size; c++) {
      double violation = weights[c] * form.violation(values, c);
      sum += violation * violation / 2;
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  /** This model's values, given the form's. */
  double[] select(double[] values) {
    return DoubleStream.concat(
            DoubleStream.of(of(values)), Arrays.stream(kept).mapToDouble(c -> values[c]))
        .toArray();
  }

  ScalarSolver solver() {
    boolean[] equalities = new boolean[1 + kept.length];
    for (int k = 0; k < kept.length; k++) {
      equalities[1 + k] = form.equalities[kept[k]];
    }
    return ScalarSolver.of(
        form.set.withoutCones(), evaluator.scaling().scales, this, 1, equalities);
  }

  /** The conflict that the verifier confirms, if any, at a point where this objective is least. */
  List<String> conflictAt(double[] z, double[] values) {
    Multipliers found = solver().multipliersAt(goal(1), z, select(values)).multipliers;
    return ConflictVerifier.confirmed(
        evaluator, z, values, new Multipliers(factors(values), found.rows, found.ofRows));
  }

  /** The objective's derivative in each of the form's functions. */
  private double[] factors(double[] values) {
    double[] factors = new double[form.size];
    for (int c = form.m; c < form.size; c++) {
      factors[c] = weights[c] * Math.copySign(form.violation(values, c), values[c]) * weights[c];
    }
    return factors;
  }

  static Scalarization goal(double weight) {
    return new Scalarization(new double[1], new double[] {weight}, new double[1]);
  }

  @Override
  public void values(double[] z, double[] values) {
    System.arraycopy(select(evaluator.values(z)), 0, values, 0, values.length);
  }

  @Override
  public void jacobian(double[] z, double[][] jacobian) {
    double[] factors = factors(evaluator.values(z));
    double[][] all = evaluator.jacobian(z);
    System.arraycopy(Vectors.combination(factors, all), 0, jacobian[0], 0, z.length);
    for (int k = 0; k < kept.length; k++) {
      System.arraycopy(all[kept[k]], 0, jacobian[1 + k], 0, z.length);
    }
  }
}
