package org.mcondg.internal.solve.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mcondg.internal.base.SparseVector;

/**
 * The step d that minimises gᵀd + ½ dᵀBd within bounds and linear constraints, found approximately
 * in two phases, as in L-BFGS-B and in Morales, Nocedal and Wu (2012). A projected gradient step
 * chooses the variables that rest on bounds, and a quasi-Newton step moves the others. Measured
 * Hessians are too ill-conditioned for that, so with them all variables move in the second phase.
 */
final class QuadraticSubproblem {
  /** Up to this many free variables, their bounds are met exactly; beyond, by projection. */
  private static final int EXACT_UP_TO = 60;

  private final double[] gradient;
  private final double[] lower;
  private final double[] upper;
  private final List<Row> rows;
  private final CurvatureMemory curvature;

  QuadraticSubproblem(
      double[] gradient,
      double[] lower,
      double[] upper,
      List<Row> rows,
      CurvatureMemory curvature) {
    this.gradient = gradient;
    this.lower = lower;
    this.upper = upper;
    this.rows = rows;
    this.curvature = curvature;
  }

  /** The exact solution for the diagonal of B. It always descends. */
  double[] gradientStep() {
    double[] center = lagrangianGradient();
    for (int j = 0; j < center.length; j++) {
      center[j] *= -curvature.inverseDiagonal[j];
    }
    return new Projection(lower, upper, curvature.inverseDiagonal, rows).solve(center);
  }

  /** The solution on the face that the gradient step reached. */
  double[] newtonStep(double[] gradientStep) {
    int[] free = new int[gradient.length];
    int count = 0;
    for (int j = 0; j < free.length; j++) {
      if ((lower[j] < gradientStep[j] && gradientStep[j] < upper[j])
          || (curvature.isMeasured() && lower[j] < upper[j])) {
        free[count++] = j;
      }
    }
    free = Arrays.copyOf(free, count);
    UnaryOperator<double[]> inverse = curvature.inverseOn(free);
    double[] descent = inverse.apply(lagrangianGradient());
    double[] d = gradientStep.clone();
    double[] faceLower = gradientStep.clone();
    double[] faceUpper = gradientStep.clone();
    for (int j : free) {
      d[j] = -descent[j];
      faceLower[j] = lower[j];
      faceUpper[j] = upper[j];
    }
    DualActiveSet dual = new DualActiveSet(inverse, curvature.inverseDiagonal);
    dual.solve(rows, d);
    if (count <= EXACT_UP_TO || curvature.isMeasured()) {
      meetBounds(dual, d, free);
    }
    return new Projection(faceLower, faceUpper, curvature.inverseDiagonal, rows).solve(d);
  }

  /** Adds each violated bound as a row, and then fixes the variables whose bounds are active. */
  private void meetBounds(DualActiveSet dual, double[] d, int[] free) {
    List<Row> all = new ArrayList<>(rows);
    boolean[][] added = new boolean[2][d.length];
    for (int before = -1; all.size() > before; ) {
      before = all.size();
      for (int j : free) {
        int side = d[j] < lower[j] ? 0 : 1;
        if ((d[j] < lower[j] || d[j] > upper[j]) && !added[side][j]) {
          added[side][j] = true;
          SparseVector unit = SparseVector.of(new int[] {j}, new double[] {2 * side - 1});
          all.add(Row.hard(unit, side == 0 ? -lower[j] : upper[j], false));
        }
      }
      if (all.size() > before) {
        dual.solve(all, d);
      }
    }
    for (Row bound : all.subList(rows.size(), all.size())) {
      if (bound.multiplier > 0) {
        // Past the bound by its multiplier, so that the projection leaves it exactly there.
        int j = bound.a.position(0);
        d[j] = bound.a.value(0) * (bound.b + bound.multiplier * curvature.inverseDiagonal[j]);
      }
    }
  }

  private double[] lagrangianGradient() {
    double[] sum = Arrays.copyOf(gradient, gradient.length);
    for (Row row : rows) {
      if (row.multiplier != 0) {
        row.a.addTo(sum, row.multiplier);
      }
    }
    return sum;
  }
}
