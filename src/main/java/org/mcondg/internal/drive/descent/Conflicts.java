package org.mcondg.internal.drive.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Feasibility;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.Limit;
import org.mcondg.problem.Constraint;

/** Names the constraints that cannot be met together. */
public final class Conflicts {
  /**
   * A constraint is part of a conflict if its share of the violation is this much of the largest.
   */
  private static final double INVOLVED = 1e-4;

  private Conflicts() {}

  /**
   * The constraints that the least violating design breaks, and the linear ones that keep it from
   * breaking them less. Those take a Jacobian, and are left out if the budget does not cover it.
   *
   * @param values the stated functions at x
   */
  public static List<String> at(
      Evaluator searched, List<Limit> limits, double[] x, double[] values) {
    Form form = searched.form();
    List<String> names = new ArrayList<>();
    Evaluator declared = new Evaluator(Form.asDeclared(form.problem, limits), searched.budget);
    Budget.attempt(() -> names.addAll(involved(declared, searched.scaling().scales, x)));
    return !names.isEmpty()
        ? List.copyOf(names)
        : IntStream.range(form.m, form.statedSize)
            .filter(c -> form.violation(values, c) != 0)
            .mapToObj(form::name)
            .toList();
  }

  private static List<String> involved(Evaluator evaluator, double[] scales, double[] x) {
    Form form = evaluator.form();
    evaluator.scaling().adopt(Arrays.copyOf(scales, form.dimension()));
    double[] z = evaluator.lift(x);
    double[] values = evaluator.values(z);
    List<Constraint> stated = form.problem.constraints();
    int[] linear =
        IntStream.range(0, stated.size())
            .filter(c -> stated.get(c).linear())
            .map(c -> form.m + c)
            .toArray();
    SquaredViolation squares = new SquaredViolation(evaluator, linear).weigh(z, values);
    double[] shares = new double[form.statedSize];
    Arrays.setAll(shares, c -> c < form.m ? 0 : squares.weights[c] * form.violation(values, c));
    double least = INVOLVED * Vectors.max(shares);
    if (linear.length > 0 && least > 0) {
      double[] multipliers =
          squares
              .solver()
              .multipliersAt(SquaredViolation.goal(1), z, squares.select(values))
              .multipliers
              .ofFunctions;
      for (int k = 0; k < linear.length; k++) {
        int c = linear[k];
        SparseVector gradient = SparseVector.viewOf(evaluator.jacobian(z)[c]);
        boolean binds = Feasibility.binds(values[c], gradient, z, evaluator.scaling().scales);
        shares[c] = binds ? Math.abs(multipliers[1 + k]) / squares.weights[c] : 0;
      }
    }
    return IntStream.range(form.m, shares.length)
        .filter(c -> shares[c] > least)
        .mapToObj(form::name)
        .toList();
  }
}
