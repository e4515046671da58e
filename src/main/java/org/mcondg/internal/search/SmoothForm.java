package org.mcondg.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcondg.internal.structure.Epigraph;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/**
 * The problem that the scalar solver sees: the {@link Epigraph} form, if there are convex kinks, in
 * which an auxiliary variable replaces each.
 */
final class SmoothForm {
  private static final int SAMPLES = 8;

  /** A scale is kept while it is within this factor of the designs' size. */
  private static final double MISFIT = 100;

  final Problem problem;
  final double[] scales;
  private final Optional<Epigraph> epigraph;
  private final int[] open;

  /** An auxiliary variable's scale is its largest size at a few random points of the region. */
  SmoothForm(Problem stated, SearchSpace space, Budget budget, SplittableRandom random) {
    Box bounds = stated.region().bounds();
    open = IntStream.range(0, stated.n()).filter(j -> SearchSpace.isOpen(bounds, j)).toArray();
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

  /**
   * Replaces the guessed scale of a variable with open bounds by its size at the ends of the front,
   * if the two are far apart. Returns whether any changed. A much smaller size is taken only if the
   * variable still affects an objective, since it may be the rounding error of an exact 0.
   */
  boolean fitScales(List<Node> ends, double[] ranges) {
    boolean changed = false;
    for (int j : open) {
      double size = 0;
      double effect = 0;
      for (Node end : ends) {
        size = Math.max(size, Math.abs(end.z[j]));
        for (int i = 0; i < ranges.length; i++) {
          effect = Math.max(effect, Math.abs(end.gradients[i][j] * end.z[j]) / ranges[i]);
        }
      }
      if (size > MISFIT * scales[j] || (MISFIT * size < scales[j] && MISFIT * effect > 1)) {
        scales[j] = size;
        changed = true;
      }
    }
    return changed;
  }

  boolean isLifted() {
    return epigraph.isPresent();
  }

  double[] lift(double[] x) {
    return epigraph.map(form -> form.lift(x)).orElse(x);
  }
}
