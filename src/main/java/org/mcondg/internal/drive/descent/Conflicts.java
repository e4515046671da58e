package org.mcondg.internal.drive.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Budget;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.Limit;
import org.mcondg.internal.verify.ConflictVerifier;

/** Names the constraints that cannot be met together. */
public final class Conflicts {
  /** What to tell a user whose search stalled where the verifier found no conflict. */
  public static final String UNCONFIRMED =
      "No conflict was shown, so a feasible design may exist. Give a start nearer to one, or tighter"
          + " bounds, and check that the constraints are smooth.";

  private Conflicts() {}

  /**
   * The constraints that the least violating design breaks, and those that keep it from breaking
   * them less. Those take a Jacobian, and are left out if the budget does not cover it.
   *
   * @param values the stated functions at x
   * @param confirmed those that the verifier has named, among which no linear one is
   */
  public static List<String> at(
      Evaluator searched, List<Limit> limits, double[] x, double[] values, List<String> confirmed) {
    Form form = searched.form();
    List<String> names = new ArrayList<>();
    Evaluator declared = new Evaluator(Form.asDeclared(form.problem, limits), searched.budget);
    Budget.attempt(() -> names.addAll(involved(declared, searched.scaling().scales, x)));
    if (names.isEmpty()) {
      IntStream.range(form.m, form.statedSize)
          .filter(c -> form.violation(values, c) != 0)
          .forEach(c -> names.add(form.name(c)));
    }
    names.addAll(confirmed);
    return IntStream.range(form.m, declared.form().statedSize)
        .mapToObj(declared.form()::name)
        .filter(names::contains)
        .toList();
  }

  private static List<String> involved(Evaluator evaluator, double[] scales, double[] x) {
    Form form = evaluator.form();
    evaluator.scaling().adopt(Arrays.copyOf(scales, form.dimension()));
    double[] z = evaluator.lift(x);
    double[] values = evaluator.values(z);
    double[] weights = new SquaredViolation(evaluator, new int[0]).weigh(z, values).weights;
    double[] shares = new double[form.statedSize];
    Arrays.setAll(shares, c -> c < form.m ? 0 : weights[c] * form.violation(values, c));
    double least = ConflictVerifier.INVOLVED * Vectors.max(shares);
    int[] binding =
        IntStream.range(form.m, shares.length)
            .filter(c -> Math.abs(weights[c] * values[c]) <= least)
            .toArray();
    if (binding.length > 0 && least > 0) {
      SquaredViolation squares = new SquaredViolation(evaluator, binding).weigh(z, values);
      double[] multipliers =
          squares
              .solver()
              .multipliersAt(SquaredViolation.goal(1), z, squares.select(values))
              .multipliers
              .ofFunctions;
      for (int k = 0; k < binding.length; k++) {
        shares[binding[k]] = Math.abs(multipliers[1 + k]) / weights[binding[k]];
      }
    }
    return IntStream.range(form.m, shares.length)
        .filter(c -> shares[c] > least)
        .mapToObj(form::name)
        .toList();
  }
}
