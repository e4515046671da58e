package org.mcondg.internal.verify;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.LinearRow;
import org.mcondg.internal.form.Multipliers;

/**
 * The Lagrangian L about one point, for multipliers that anyone may have guessed. Whatever they
 * are, the weighted objectives are at least L on the feasible set, since those of the wrong sign
 * are dropped here. So a poor guess can hide that a point is optimal, but cannot fake it.
 */
final class Lagrangian {
  /** Constraints whose terms exceed the objectives' effect by more than this cancel each other. */
  private static final double BALANCED = 100;

  final Evaluator evaluator;
  final ConvexSet set;
  final double[] z;
  final double[] values;

  final double[][] jacobian;

  /** The weight of each function. */
  final double[] weights;

  /** The gradient of L. */
  final double[] slopes;

  /** For each variable, the sizes of the terms of its slope, added up. */
  final double[] terms;

  /** The same for the objectives alone. */
  final double[] own;

  /** By how much L lies below the weighted objectives at z. */
  double slack;

  /** How far rounding can move a computed value of L. */
  double noise;

  /** How much the constraints' own tolerances are worth. */
  double leeway;

  /** The most that one variable changes the weighted objectives over its scale, to first order. */
  double effect;

  private final double[] rowSlopes;

  /**
   * Costs a Jacobian, unless the evaluator's last was at z.
   *
   * @param bindingOnly whether to drop the multipliers of constraints that do not bind
   */
  Lagrangian(
      Evaluator evaluator, double[] z, double[] values, Multipliers guess, boolean bindingOnly) {
    this.evaluator = evaluator;
    this.z = z;
    this.values = values;
    Form form = evaluator.form();
    set = form.set;
    jacobian = evaluator.jacobian(z);
    weights = new double[form.size];
    slopes = new double[z.length];
    terms = new double[z.length];

    for (int i = 0; i < form.m; i++) {
      weights[i] = add(Math.max(0, guess.ofFunctions[i]), SparseVector.viewOf(jacobian[i]));
    }
    own = terms.clone();
    double[] scales = evaluator.scaling().scales;
    for (int j = 0; j < z.length; j++) {
      effect = Math.max(effect, own[j] * scales[j]);
    }
    rowSlopes = new double[z.length];
    // Objectives without a slope need no constraint to balance them.
    if (effect > 0 || Vectors.sum(weights) == 0) {
      addConstraints(guess, bindingOnly);
    }
    noise =
        Evaluator.noise(Vectors.absoluteDot(weights, values) + Vectors.absoluteDot(terms, z))
            + Double.MIN_NORMAL * (1 + Math.abs(Vectors.max(weights)));
    // Redundant constraints can take huge multipliers, beside which any slope would look small.
    for (int j = 0; j < z.length; j++) {
      if (terms[j] > own[j] && scales[j] > 0) {
        terms[j] =
            Math.min(
                terms[j],
                Math.max(2 * own[j] + Math.abs(slopes[j]), BALANCED * effect / scales[j]));
      }
    }
  }

  private void addConstraints(Multipliers guess, boolean bindingOnly) {
    Form form = evaluator.form();
    for (int r = 0; r < guess.ofRows.length; r++) {
      LinearRow row = guess.rows.get(r);
      row.a.addTo(
          rowSlopes,
          addConstraint(guess.ofRows[r], row.equality, row.residual(z), row.a, bindingOnly));
    }
    for (int c = form.m; c < form.size; c++) {
      weights[c] =
          addConstraint(
              guess.ofFunctions[c],
              form.equalities[c],
              values[c],
              SparseVector.viewOf(jacobian[c]),
              bindingOnly);
    }
  }

  private double addConstraint(
      double weight, boolean equality, double value, SparseVector gradient, boolean bindingOnly) {
    if (weight == 0
        || (weight < 0 && !equality)
        || (bindingOnly && !Feasibility.binds(value, gradient, z, evaluator.scaling().scales))) {
      return 0;
    }
    slack -= weight * value;
    leeway +=
        bindingOnly
            ? Math.abs(weight) * Feasibility.tolerance(gradient, z, evaluator.scaling().scales)
            : 0;
    return add(weight, gradient);
  }

  private double add(double weight, SparseVector gradient) {
    for (int k = 0; weight != 0 && k < gradient.count(); k++) {
      double term = weight * gradient.value(k);
      slopes[gradient.position(k)] += term;
      terms[gradient.position(k)] += Math.abs(term);
    }
    return weight;
  }

  /** Whether some objective has weight, and the gradient is finite. */
  boolean isUsable() {
    return Arrays.stream(weights, 0, evaluator.form().m).sum() > 0 && Vectors.isFinite(terms);
  }

  /** How far variable j can move downhill within its bounds. */
  double room(int j) {
    return set.room(z, j, -slopes[j]);
  }

  /** A move of variable j that is long beside both its size and its scale. */
  double far(int j) {
    return Certificate.FAR * Math.max(Math.abs(z[j]), evaluator.scaling().scales[j]);
  }

  /**
   * The most that the linear model of L falls over a ball or a user's own set, or else infinity.
   */
  double fallOverShape() {
    return set.shape
        .map(shape -> -shape.direction(new double[][] {slopes}, z).theta())
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The point z with one variable moved, as far as its bounds allow. */
  double[] moved(int j, double move) {
    double[] point = z.clone();
    point[j] = set.clip(j, z[j] + move);
    return point;
  }

  /** The same for a move of every variable. */
  double[] moved(double[] move) {
    return set.clip(MathArrays.ebeAdd(z, move));
  }

  /** The change in the gradient of L over a move. It overwrites {@link #jacobian}. */
  double[] turn(double[] move) {
    double[] turn = rowSlopes.clone();
    if (Vectors.isFinite(move)) {
      Vectors.addScaled(turn, 1, Vectors.combination(weights, evaluator.jacobian(moved(move))));
    }
    return MathArrays.ebeSubtract(turn, slopes);
  }

  /** The change in L from z to a point, by a real call. It is infinite where L is undefined. */
  double change(double[] point) {
    double[] there = evaluator.values(point);
    double change = Vectors.dot(rowSlopes, MathArrays.ebeSubtract(point, z));
    for (int i = 0; i < weights.length; i++) {
      change += weights[i] == 0 ? 0 : weights[i] * (there[i] - values[i]);
    }
    return Double.isNaN(change) ? Double.POSITIVE_INFINITY : change;
  }
}
