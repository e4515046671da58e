package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/**
 * The part of the region that is worth sampling, and the scale of each variable. Ordinary bounds
 * give both. Infinite or huge ones say nothing of where the designs lie, so there the functions are
 * probed.
 */
final class SearchSpace {
  /**
   * Bounds are open if they are this many times wider than the least size of the variable, or 1.
   */
  private static final double OPEN = 1e5;

  /** No solution is looked for beyond this size. */
  static final double FARTHEST = 1e20;

  /** More open variables than this are probed together. */
  static final int PROBED_APART = 30;

  /** A uniform sample of a polytope costs n³, which beyond this would outweigh the search. */
  private static final int SAMPLED_EVENLY = 30;

  final Region region;
  final Region sampled;
  final double[] scales;

  private SearchSpace(Region region, Region sampled, Box window) {
    this.region = region;
    this.sampled = sampled;
    scales = IntStream.range(0, region.dimension()).mapToDouble(window::width).toArray();
  }

  static SearchSpace of(
      Region region, BudgetedEvaluator evaluator, Budget budget, SplittableRandom random) {
    Box bounds = region.bounds();
    int[] open = IntStream.range(0, region.dimension()).filter(j -> isOpen(bounds, j)).toArray();
    if (open.length == 0 || !(region instanceof Box || region instanceof Polytope)) {
      return new SearchSpace(region, region, bounds);
    }
    double[] base = basePoint(region, random);
    double[] lower = IntStream.range(0, base.length).mapToDouble(bounds::lower).toArray();
    double[] upper = IntStream.range(0, base.length).mapToDouble(bounds::upper).toArray();
    Probes probes = new Probes(region, evaluator, budget);
    Point start = probes.typicalPoint(base, open);
    List<int[]> groups =
        open.length > PROBED_APART
            ? List.of(open)
            : Arrays.stream(open).mapToObj(j -> new int[] {j}).toList();
    for (int[] group : groups) {
      if (group.length == 1 && probes.fitsAConstraint(start, group[0])) {
        continue;
      }
      double reach = Math.max(probes.reach(start, group, 1), probes.reach(start, group, -1));
      for (int j : group) {
        double size = Math.abs(start.x[j]);
        double guess = start.x[j] == base[j] ? Math.max(1, size) : size;
        double radius = 2 * (reach > 0 && reach < FARTHEST ? reach : guess);
        lower[j] = Math.max(lower[j], start.x[j] - radius);
        upper[j] = Math.min(upper[j], start.x[j] + radius);
      }
    }
    Box window = Box.of(lower, upper);
    return new SearchSpace(
        region, region instanceof Polytope polytope ? within(window, polytope) : window, window);
  }

  static boolean isOpen(Box bounds, int j) {
    return bounds.width(j) > OPEN * Math.max(1, Math.abs(nearestZero(bounds, j)));
  }

  private static double nearestZero(Box bounds, int j) {
    return Math.max(bounds.lower(j), Math.min(bounds.upper(j), 0));
  }

  /**
   * A small point of the region that is off its bounds and off 0, where functions are often
   * singular.
   */
  private static double[] basePoint(Region region, SplittableRandom random) {
    Box bounds = region.bounds();
    int n = region.dimension();
    for (double radius = 2; ; radius *= 10) {
      double[] lower = new double[n];
      double[] upper = new double[n];
      for (int j = 0; j < n; j++) {
        double reach =
            isOpen(bounds, j)
                ? radius * Math.max(1, Math.abs(nearestZero(bounds, j)))
                : bounds.width(j);
        lower[j] = Math.max(bounds.lower(j), nearestZero(bounds, j) - reach);
        upper[j] = Math.min(bounds.upper(j), nearestZero(bounds, j) + reach);
      }
      Box window = Box.of(lower, upper);
      if (!(region instanceof Polytope polytope)) {
        return IntStream.range(0, n).mapToDouble(j -> lower[j] + 0.7 * window.width(j)).toArray();
      }
      try {
        return sample(within(window, polytope), random);
      } catch (IllegalArgumentException empty) {
        if (radius > FARTHEST) {
          throw empty;
        }
      }
    }
  }

  private static Polytope within(Box window, Polytope polytope) {
    int n = window.dimension();
    Polytope.Builder builder = Polytope.within(window);
    for (double[] row : polytope.equalities()) {
      builder = builder.equalTo(Arrays.copyOf(row, n), row[n]);
    }
    for (double[] row : polytope.inequalities()) {
      builder = builder.atMost(Arrays.copyOf(row, n), row[n]);
    }
    return builder.build();
  }

  double[] sample(SplittableRandom random) {
    return sample(sampled, random);
  }

  /** In a large polytope, a point on the way from the interior to a random vertex. */
  private static double[] sample(Region region, SplittableRandom random) {
    if (!(region instanceof Polytope polytope) || region.dimension() <= SAMPLED_EVENLY) {
      return region.sample(random);
    }
    double[] x = polytope.interiorPoint();
    double[] costs = new double[x.length];
    Arrays.setAll(costs, j -> random.nextGaussian());
    double[] vertex = polytope.direction(new double[][] {costs}, x).target();
    double t = random.nextDouble();
    Arrays.setAll(x, j -> x[j] + t * (vertex[j] - x[j]));
    return x;
  }

  /** The point from + t (to − from), within the bounds whatever the rounding. */
  double[] between(double[] from, double[] to, double t) {
    double[] x = new double[from.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = from[j] + t * (to[j] - from[j]);
    }
    return clip(x);
  }

  /** Moves x into the bounds, and returns it. */
  double[] clip(double[] x) {
    Box bounds = region.bounds();
    for (int j = 0; j < x.length; j++) {
      x[j] =
          x[j] < bounds.lower(j)
              ? bounds.lower(j)
              : x[j] > bounds.upper(j) ? bounds.upper(j) : x[j];
    }
    return x;
  }
}
