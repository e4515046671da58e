package org.mcondg.internal.drive.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/** Draws designs from a region, and measures how far they are from those already taken. */
final class DesignSpace {
  /** The farthest of this many samples is taken (Mitchell's best candidate). */
  private static final int SAMPLES = 10;

  /** Gives up on finding a sample that is wanted after this many. */
  private static final int MAX_SAMPLES = 1000;

  /** The shortest mutation, as a share of the longest. */
  private static final double SHORTEST = 0.02;

  final Region region;
  private final SplittableRandom random;
  private final List<double[]> taken = new ArrayList<>();
  private final List<double[]> samples = new ArrayList<>();

  /** The box around the samples and the designs taken. It grows where the bounds are open. */
  Extent extent;

  DesignSpace(Region region, SplittableRandom random) {
    this.region = region;
    this.random = random;
    extent = new Extent(region.sample(random));
    while (samples.size() < 100) {
      double[] x = region.sample(random);
      samples.add(x);
      extent = extent.including(x);
    }
  }

  void take(double[] x) {
    taken.add(x);
    extent = extent.including(x);
  }

  /** The distance to the nearest design taken, in extents. */
  double clearance(double[] x) {
    double nearest = Double.POSITIVE_INFINITY;
    for (double[] other : taken) {
      nearest = Math.min(nearest, extent.squaredDistance(x, other));
    }
    return Math.sqrt(nearest);
  }

  /** Of a few draws that are wanted, the farthest from the designs taken; or else any draw. */
  double[] farthest(Supplier<double[]> draws, Predicate<double[]> wanted) {
    double[] best = draws.get();
    double widest = 0;
    for (int tried = 0, found = 0; tried < MAX_SAMPLES && found < SAMPLES; tried++) {
      double[] x = draws.get();
      if (wanted.test(x)) {
        found++;
        double clearance = clearance(x);
        best = clearance > widest ? x : best;
        widest = Math.max(widest, clearance);
      }
    }
    return best;
  }

  /** A random variation of one of these designs. */
  double[] variation(List<double[]> parents) {
    double[] parent = any(parents);
    return switch (random.nextInt(4)) {
      case 0, 1 -> moved(parent, parent, neighbour(parent, parents), random.nextDouble(-0.5, 1));
      case 2 -> mutation(parent);
      default -> mutation(random.nextInt(3) == 0 ? region.sample(random) : parent);
    };
  }

  /** A move of any length, in some variables alone if the region allows that. */
  double[] mutation(double[] x) {
    double[] from = any(samples);
    double[] to = any(samples);
    double length = 2 * StrictMath.pow(SHORTEST, random.nextDouble());
    double[] partly = from.clone();
    double share = random.nextDouble();
    int sure = random.nextInt(x.length);
    Arrays.setAll(partly, j -> j == sure || random.nextDouble() < share * share ? to[j] : from[j]);
    double[] mutant = clipped(x, from, partly, length);
    return region.contains(mutant) ? mutant : moved(x, from, to, length);
  }

  /** The nearest of a few other designs. */
  private double[] neighbour(double[] x, List<double[]> designs) {
    double[] nearest = any(samples);
    double distance = Double.POSITIVE_INFINITY;
    for (int k = 0; k <= designs.size() / 4; k++) {
      double[] other = any(designs);
      double squared = extent.squaredDistance(x, other);
      if (0 < squared && squared < distance) {
        nearest = other;
        distance = squared;
      }
    }
    return nearest;
  }

  /** The point x + t (to − from), with t shortened as the region requires. */
  private double[] moved(double[] x, double[] from, double[] to, double longest) {
    for (double t = longest; Math.abs(t) > 1e-3; t /= 2) {
      double[] y = clipped(x, from, to, t);
      if (region.contains(y)) {
        return y;
      }
    }
    return region.sample(random);
  }

  private double[] clipped(double[] x, double[] from, double[] to, double t) {
    Box bounds = region.bounds();
    double[] y = new double[x.length];
    for (int j = 0; j < y.length; j++) {
      double free = x[j] + t * (to[j] - from[j]);
      y[j] = Math.max(bounds.lower(j), Math.min(bounds.upper(j), free));
      if (y[j] != free) {
        y[j] += random.nextDouble() * (x[j] - y[j]);
        y[j] = Math.max(bounds.lower(j), Math.min(bounds.upper(j), y[j]));
      }
    }
    return y;
  }

  double[] any(List<double[]> designs) {
    return designs.get(random.nextInt(designs.size()));
  }
}
