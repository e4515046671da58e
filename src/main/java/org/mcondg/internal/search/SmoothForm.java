package org.mcondg.internal.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mcondg.internal.structure.Epigraph;
import org.mcondg.problem.Problem;

/**
 * The problem that the scalar solver sees, in which a further variable replaces each convex kink.
 */
final class SmoothForm {
  private static final int SAMPLES = 8;

  final Problem problem;
  final double[] scales;
  private final Optional<Epigraph> epigraph;

  /** A further variable's scale is its largest size at some points of the region. */
  SmoothForm(Problem stated, SearchSpace space, Budget budget, SplittableRandom random) {
    epigraph = Epigraph.of(stated);
    problem = epigraph.map(Epigraph::problem).orElse(stated);
    scales = Arrays.copyOf(space.scales, problem.n());
    // Lifting a point can call a black box.
    for (int k = 0; k < SAMPLES && isLifted() && budget.left() > SAMPLES; k++) {
      double[] z = lift(space.sample(random));
      for (int j = stated.n(); j < z.length; j++) {
        scales[j] = Double.isFinite(z[j]) ? Math.max(scales[j], Math.abs(z[j])) : scales[j];
      }
    }
    Arrays.setAll(scales, j -> j >= stated.n() && scales[j] == 0 ? 1 : scales[j]);
  }

  boolean isLifted() {
    return epigraph.isPresent();
  }

  double[] lift(double[] x) {
    return epigraph.map(form -> form.lift(x)).orElse(x);
  }
}
