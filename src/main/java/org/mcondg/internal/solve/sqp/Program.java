package org.mcondg.internal.solve.sqp;

import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.problem.Model;

/** The functions of a nonlinear program: m objectives, and then its constraints. */
final class Program {
  final Model functions;
  final int m;
  final int n;

  /** The number of objectives and constraints. */
  final int size;

  final double[] scales;
  private final boolean[] equalities;

  Program(Model functions, int m, boolean[] equalities, double[] scales) {
    this.functions = functions;
    this.m = m;
    this.equalities = equalities;
    this.scales = scales;
    n = scales.length;
    size = equalities.length;
  }

  /** The same objectives and constraints in other variables. */
  Program over(Model others, double[] otherScales) {
    return new Program(others, m, equalities, otherScales);
  }

  double[] values(double[] x) {
    double[] values = new double[size];
    functions.values(x, values);
    return values;
  }

  boolean isEquality(int function) {
    return equalities[function];
  }

  double violation(int function, double value) {
    return Feasibility.violation(value, equalities[function]);
  }

  boolean isFeasible(double[] x, double[] values, double[][] jacobian) {
    for (int c = m; c < size; c++) {
      if (!Feasibility.holds(
          values[c], equalities[c], SparseVector.viewOf(jacobian[c]), x, scales)) {
        return false;
      }
    }
    return true;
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
