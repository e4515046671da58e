package org.mcondg.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;

/**
 * Looks for a valley that runs across the axes, along which no variable can gain alone. It finds a
 * Lagrangian's Newton step by conjugate directions, each for one difference of gradients (Nocedal
 * and Wright 2006, section 7.1).
 */
final class NewtonProbe {
  /** A difference spans this share of the lengths. */
  static final double SPACING = 1e-5;

  private NewtonProbe() {}

  /**
   * The step, or nothing if the budget has spent more than a limit before it is found.
   *
   * @param lengths the scale of each variable, and 0 for those that are held
   * @param tolerance the search ends once a gradient step would be this share of the lengths
   */
  static Optional<double[]> step(
      Lagrangian lagrangian, double[] lengths, double tolerance, long limit) {
    double[] residual = MathArrays.ebeMultiply(lagrangian.slopes, lengths);
    double[] step = new double[lengths.length];
    List<double[]> directions = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    long most =
        Math.min(PointVerifier.MOST_PROBED, Arrays.stream(lengths).filter(l -> l > 0).count());
    double steepest = 0;

    while (most > 1
        && directions.size() < most
        && MathArrays.safeNorm(residual) > tolerance * steepest) {
      if (lagrangian.evaluator.budget.spent() > limit) {
        return Optional.empty();
      }
      double[] d = residual.clone();
      for (int k = 0; k < images.size(); k++) {
        Vectors.addScaled(d, -Vectors.dot(images.get(k), d), directions.get(k));
      }
      Vectors.divide(d, MathArrays.safeNorm(d) / SPACING, d);
      double[] image =
          MathArrays.ebeMultiply(lagrangian.turn(MathArrays.ebeMultiply(d, lengths)), lengths);
      double bend = Vectors.dot(d, image);
      if (!(bend > 0)) {
        break;
      }
      double t = -Vectors.dot(residual, d) / bend;
      Vectors.addScaled(step, t, d);
      Vectors.addScaled(residual, t, image);

      steepest = Math.max(steepest, bend / (SPACING * SPACING));
      directions.add(d);
      images.add(MathArrays.scale(1 / bend, image));
    }
    return Optional.of(MathArrays.ebeMultiply(step, lengths));
  }
}
