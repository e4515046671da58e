package org.mcondg.internal.solve.lp;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;

/** A linear program for Hipparchus's simplex solver, which shares no code with this package. */
final class HipparchusProgram {
  private final int n;
  private final List<LinearConstraint> constraints = new ArrayList<>();

  HipparchusProgram(int n) {
    this.n = n;
  }

  void bound(int j, double lower, double upper) {
    double[] axis = new double[n];
    axis[j] = 1;
    bound(axis, lower, upper);
  }

  void bound(double[] row, double lower, double upper) {
    if (Double.isFinite(lower)) {
      constraints.add(new LinearConstraint(row, Relationship.GEQ, lower));
    }
    if (Double.isFinite(upper)) {
      constraints.add(new LinearConstraint(row, Relationship.LEQ, upper));
    }
  }

  double maximum(double[] gain) {
    return new SimplexSolver(1e-9, 10, 1e-12)
        .optimize(
            new LinearObjectiveFunction(gain, 0),
            new LinearConstraintSet(constraints),
            GoalType.MAXIMIZE,
            PivotSelectionRule.BLAND)
        .getValue();
  }
}
