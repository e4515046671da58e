package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.mcondg.internal.form.Epigraph;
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

  /** Ordinary bounds give the scale unless they are this many times wider than the designs. */
  private static final double DWARFS = 1e5;

  final Problem problem;
  final double[] scales;
  private final Optional<Epigraph> epigraph;

  /** Whether each variable has a scale that is not the width of its bounds. */
  private final boolean[] guessed;

  private final SearchSpace space;
  private final Budget budget;
  private final SplittableRandom random;

  SmoothForm(Problem stated, SearchSpace space, Budget budget, SplittableRandom random) {
    this.space = space;
    this.budget = budget;
    this.random = random;
    Box bounds = stated.region().bounds();
    guessed = new boolean[stated.n()];
    for (int j = 0; j < guessed.length; j++) {
      guessed[j] = SearchSpace.isOpen(bounds, j);
    }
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
   * Open bounds leave a scale to a guess, which the designs may show to be far off. Ordinary bounds
   * can mislead too, as ±1 does for a length of nanometres. A size near 0 may be what is left of an
   * exact 0, so a scale stays large enough to matter to an objective.
   */
  boolean fitScales(List<Node> ends, double[] ranges) {
    Box bounds = space.region.bounds();
    boolean changed = false;
    for (int j = 0; j < guessed.length; j++) {
      double size = 0;
      double slope = 0;
      boolean inside = false;
      for (Node end : ends) {
        size = Math.max(size, Math.abs(end.z[j]));
        inside |= bounds.lower(j) < end.z[j] && end.z[j] < bounds.upper(j);
        for (int i = 0; i < ranges.length; i++) {
          slope = Math.max(slope, Math.abs(end.gradients[i][j]) / ranges[i]);
        }
      }
      double needed = Math.max(size, 1 / (MISFIT * slope));
      guessed[j] |= inside && DWARFS * needed < scales[j];
      if (guessed[j] && (size > MISFIT * scales[j] || MISFIT * needed < scales[j])) {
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
    for (int j = 0; j < guessed.length; j++) {
      moved[j] += guessed[j] ? (random.nextDouble() - 0.5) * scales[j] : 0;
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
