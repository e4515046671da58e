package org.mcondg.internal.drive.nonlinear;

import java.util.Arrays;

/** A point of a {@link NonlinearProgram}, with all its functions. No array here ever changes. */
final class ProgramPoint {
  /** The design, and the functions as the user stated them. */
  final double[] x;

  final double[] statedValues;

  /** The point with a variable for each kink, and the smooth functions. */
  final double[] z;

  final double[] values;
  final double[][] jacobian;

  /** False if the budget did not cover the Jacobian, which is then all zeros. */
  final boolean differentiated;

  ProgramPoint(
      double[] x,
      double[] statedValues,
      double[] z,
      double[] values,
      double[][] jacobian,
      boolean differentiated) {
    this.x = x;
    this.statedValues = statedValues;
    this.z = z;
    this.values = values;
    this.jacobian = jacobian;
    this.differentiated = differentiated;
  }

  /** The gradient of a function, with 0 for each derivative that is not finite. */
  double[] gradient(int function) {
    double[] gradient = jacobian[function].clone();
    for (int j = 0; j < gradient.length; j++) {
      gradient[j] = Double.isFinite(gradient[j]) ? gradient[j] : 0;
    }
    return gradient;
  }

  /** How much a function changes, to first order, over a box with these widths. */
  double range(int function, double[] widths) {
    double range = 0;
    for (int j = 0; j < z.length; j++) {
      range +=
          Double.isFinite(jacobian[function][j]) ? Math.abs(jacobian[function][j]) * widths[j] : 0;
    }
    return range;
  }

  /** Whether a function and its gradient are known and finite. */
  boolean isSmooth(int function) {
    return differentiated
        && Double.isFinite(values[function])
        && Arrays.stream(jacobian[function]).allMatch(Double::isFinite);
  }
}
