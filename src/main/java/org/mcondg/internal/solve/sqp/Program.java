package org.mcondg.internal.solve.sqp;

import org.mcondg.problem.Model;

/** The functions of a nonlinear program: m objectives, and then its constraints. */
final class Program {
  /** A constraint holds if it is violated by at most this share of the size of its terms. */
  private static final double FEASIBLE = 1e-10;

  /** A variable near 0 counts in those terms as this share of its scale. */
  private static final double LEAST_SIZE = 1e-4;

  /**
   * The smaller floor that {@link #isFeasible} uses. Times {@link #FEASIBLE} it is 10⁻¹⁶, which is
   * mere rounding.
   */
  private static final double ROUNDING_SIZE = 1e-6;

  final Model functions;
  final int m;
  final int n;

  /** The number of objectives and constraints. */
  final int size;

  final boolean[] equalities;
  final double[] scales;

  Program(Model functions, int m, boolean[] equalities, double[] scales) {
    this.functions = functions;
    this.m = m;
    this.equalities = equalities;
    this.scales = scales;
    n = scales.length;
    size = m + equalities.length;
  }

  double[] values(double[] x) {
    double[] values = new double[size];
    functions.values(x, values);
    return values;
  }

  boolean isEquality(int function) {
    return equalities[function - m];
  }

  double violation(int function, double value) {
    return isEquality(function) ? Math.abs(value) : Math.max(0, value);
  }

  double tolerance(double[] gradient, double[] x) {
    return tolerance(gradient, x, scales);
  }

  /**
   * The violation that counts as none: {@link #FEASIBLE} × Σ |∂ⱼc| |xⱼ|. Each |xⱼ| is capped near
   * the variable's scale, so that shifting a variable far from 0 does not loosen the test.
   */
  static double tolerance(double[] gradient, double[] x, double[] scales) {
    return tolerance(gradient, x, scales, LEAST_SIZE);
  }

  private static double tolerance(double[] gradient, double[] x, double[] scales, double floor) {
    double terms = 0;
    for (int j = 0; j < x.length; j++) {
      double size = Math.abs(x[j]);
      terms +=
          Math.abs(gradient[j]) * Math.min(size + floor * scales[j], scales[j] + LEAST_SIZE * size);
    }
    return FEASIBLE * terms;
  }

  /**
   * Whether every constraint holds within its tolerance. A variable near 0 may be small by nature,
   * so its size gets a floor only if the last step failed to cut the violation tenfold.
   *
   * @param before the functions before that step
   */
  boolean isFeasible(double[] x, double[] values, double[][] jacobian, double[] before) {
    for (int c = m; c < size; c++) {
      double violation = violation(c, values[c]);
      if (violation > 0) {
        double earlier = violation(c, before[c]);
        boolean stuck = earlier > 0 && violation > earlier / 10;
        if (violation > tolerance(jacobian[c], x, scales, stuck ? ROUNDING_SIZE : 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** By how much the constraints, with their multipliers, lower the Lagrangian. */
  double slack(double[] values, double[] multipliers) {
    double slack = 0;
    for (int c = m; c < size; c++) {
      slack -= multipliers[c] * values[c];
    }
    return slack;
  }

  /** The most that a linear function changes when one variable moves by its scale. */
  double norm(double[] gradient) {
    double norm = 0;
    for (int j = 0; j < n; j++) {
      double change = Math.abs(gradient[j]) * scales[j];
      norm = change > norm ? change : norm;
    }
    return norm;
  }
}
