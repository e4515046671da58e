package org.mcondg.internal.verify;

import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Multipliers;

/**
 * Judges whether constraints are in conflict, by Farkas's lemma: a weighted sum of them is broken,
 * and its tangent plane stays so far around. If they are convex, no point that near meets them.
 */
public final class ConflictVerifier {
  private ConflictVerifier() {}

  /** The verdict at a point, given a guess at the multipliers in which no objective has weight. */
  public static boolean confirms(
      Evaluator evaluator, double[] z, double[] values, Multipliers guess) {
    Lagrangian sum = new Lagrangian(evaluator, z, values, guess, false);
    double fall = 0;
    for (int j = 0; j < z.length; j++) {
      fall += Math.abs(sum.slopes[j]) * Math.min(sum.room(j), sum.far(j));
    }
    return Double.isFinite(fall) && Math.min(fall, sum.fallOverShape()) < -sum.slack;
  }
}
