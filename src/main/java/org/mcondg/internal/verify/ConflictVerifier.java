package org.mcondg.internal.verify;

import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.Multipliers;

/**
 * Judges whether constraints are in conflict, by Farkas's lemma: a weighted sum of them is broken,
 * and its tangent plane stays so far around. If they are convex, no point that near meets them.
 */
public final class ConflictVerifier {
  /** A constraint is part of a conflict if it can change the sum by this share. */
  public static final double INVOLVED = 1e-4;

  private ConflictVerifier() {}

  /**
   * The names of the form's constraints in the conflict at a point, or none if it is not confirmed.
   *
   * @param guess multipliers in which no objective has weight
   */
  public static List<String> confirmed(
      Evaluator evaluator, double[] z, double[] values, Multipliers guess) {
    Lagrangian sum = new Lagrangian(evaluator, z, values, guess, false);
    double[] far = IntStream.range(0, z.length).mapToDouble(sum::far).toArray();
    double fall = 0;
    for (int j = 0; j < z.length; j++) {
      fall += Math.abs(sum.slopes[j]) * Math.min(sum.room(j), far[j]);
    }
    if (!(Double.isFinite(fall) && Math.min(fall, sum.fallOverShape()) < -sum.slack)) {
      return List.of();
    }
    Form form = evaluator.form();
    return IntStream.range(form.m, form.statedSize)
        .filter(
            c ->
                Math.abs(sum.weights[c])
                        * (Math.abs(values[c]) + Vectors.absoluteDot(sum.jacobian[c], far))
                    > INVOLVED * -sum.slack)
        .mapToObj(form::name)
        .toList();
  }
}
