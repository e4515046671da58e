package org.mcondg.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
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
  private final SearchSpace space;
  private final Budget budget;
  private final SplittableRandom random;

  SmoothForm(Problem stated, SearchSpace space, Budget budget, SplittableRandom random) {
    this.space = space;
    this.budget = budget;
    this.random = random;
    Box bounds = stated.region().bounds();
    open = IntStream.range(0, stated.n()).filter(j -> SearchSpace.isOpen(bounds, j)).toArray();
    epigraph = Epigraph.of(stated);
    problem = epigraph.map(Epigraph::problem).orElse(stated);
    scales = Arrays.copyOf(space.scales, problem.n());
    scaleAuxiliaries(() -> space.sample(random));
  }

  /** An auxiliary variable's scale is its largest size at some typical points. */
  private void scaleAuxiliaries(Supplier<double[]> typical) {
    int n = space.scales.length;
    double[] sizes = new double[scales.length];
    // Lifting a point can call a black box.
    for (int k = 0; k < SAMPLES && isLifted() && budget.left() > SAMPLES; k++) {
      double[] z = lift(typical.get());
      for (int j = n; j < z.length; j++) {
        sizes[j] = Double.isFinite(z[j]) ? Math.max(sizes[j], Math.abs(z[j])) : sizes[j];
      }
    }
    for (int j = n; j < scales.length; j++) {
      scales[j] = sizes[j] > 0 ? sizes[j] : scales[j] > 0 ? scales[j] : 1;
    }
  }

  /**
   * Open bounds leave a scale to a guess, which the designs may show to be far off. A size near 0
   * may be what is left of an exact 0, so a scale stays large enough to matter to an objective.
   */
  boolean fitScales(List<Node> ends, double[] ranges) {
    boolean changed = false;
    for (int j : open) {
      double size = 0;
      double slope = 0;
      for (Node end : ends) {
        size = Math.max(size, Math.abs(end.z[j]));
        for (int i = 0; i < ranges.length; i++) {
          slope = Math.max(slope, Math.abs(end.gradients[i][j]) / ranges[i]);
        }
      }
      double needed = Math.max(size, 1 / (MISFIT * slope));
      if (size > MISFIT * scales[j] || MISFIT * needed < scales[j]) {
        scales[j] = size > scales[j] ? size : needed;
        changed = true;
      }
    }
    if (changed) {
      scaleAuxiliaries(() -> near(ends.get(random.nextInt(ends.size())).point.x));
    }
    return changed;
  }

  private double[] near(double[] x) {
    double[] moved = x.clone();
    for (int j : open) {
      moved[j] += (random.nextDouble() - 0.5) * scales[j];
    }
    return space.clip(moved);
  }

  boolean isLifted() {
    return epigraph.isPresent();
  }

  double[] lift(double[] x) {
    return epigraph.map(form -> form.lift(x)).orElse(x);
  }
}
