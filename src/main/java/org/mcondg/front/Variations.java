package org.mcondg.front;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.mcondg.region.Box;
import org.mcondg.region.Face;
import org.mcondg.region.Region;

/** New feasible points made from the members without a gradient, each for one evaluation of F. */
final class Variations {
  /** As a share of the width of the bounds. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Region region;
  private final Box bounds;
  private final List<Point> members;
  private final SplittableRandom random;
  private final int n;

  Variations(Region region, List<Point> members, SplittableRandom random) {
    this.region = region;
    this.members = members;
    this.random = random;
    bounds = region.bounds();
    n = region.dimension();
  }

  Point member() {
    return members.get(random.nextInt(members.size()));
  }

  /** A point in the gap between two neighbours, which is feasible since the set is convex. */
  double[] bridge(Point from) {
    return between(from.x, neighbour(from).x, 0.25 + random.nextDouble() / 2);
  }

  /** A short way towards or away from a neighbour, which is roughly along the front. */
  double[] slide(Point from) {
    return shifted(from.x, neighbour(from).x, from.x, signedLength(5));
  }

  /** A step parallel to the line between two neighbours, as in differential evolution. */
  double[] drift(Point from) {
    return shifted(from.x, neighbour(from).x, neighbour(from).x, signedLength(4));
  }

  /** Some variables taken from another member, which spreads what that one has found. */
  double[] cross(Point from) {
    double[] other = (random.nextBoolean() ? member() : neighbour(from)).x;
    if (!(region instanceof Box)) {
      return between(from.x, other, random.nextDouble());
    }
    double[] x = from.x.clone();
    double share = random.nextDouble();
    for (int j = 0; j < n; j++) {
      x[j] = random.nextDouble() < share ? other[j] : x[j];
    }
    return x;
  }

  /** A small change, of one variable where the set allows it. */
  double[] nudge(Point from) {
    return mutated(from.x, signedLength(12) / 8);
  }

  /**
   * The point with each negligible variable made 0. Doubles have no end of resolution there, so a
   * front that is the one point 0 would otherwise be filled with ever smaller errors.
   */
  double[] snap(Point from) {
    double[] x = from.x.clone();
    Arrays.setAll(x, j -> Math.abs(x[j]) < NEGLIGIBLE * bounds.width(j) ? 0 : x[j]);
    return x;
  }

  /** A large change, to find other basins and other parts of the front. */
  double[] leap(Point from) {
    return mutated(from.x, signedLength(5));
  }

  private double[] mutated(double[] from, double length) {
    if (!(region instanceof Box)) {
      return between(
          from, random.nextBoolean() ? vertex(from) : region.sample(random), Math.abs(length));
    }
    double[] x = from.clone();
    int j = random.nextInt(n);
    boolean blocked = x[j] == (length > 0 ? bounds.upper(j) : bounds.lower(j));
    x[j] = clip(j, x[j] + (blocked ? -length : length) * bounds.width(j));
    return x;
  }

  private double[] vertex(double[] from) {
    double[] slope = new double[n];
    Arrays.setAll(slope, j -> inWidths(j, random.nextDouble() - 0.5));
    return region.direction(new double[][] {slope}, from).target();
  }

  /** The nearest of a few random members, so near ones are likely and any is possible. */
  private Point neighbour(Point point) {
    Point nearest = point;
    double least = Double.POSITIVE_INFINITY;
    int size = members.size();
    int start = random.nextInt(size);
    for (int k = Math.max(2, size >> random.nextInt(4)); k > 0; k--) {
      Point other = members.get((start + k) % size);
      double distance = other.squaredDistance(point);
      if (other != point && distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }

  /** Up to 1 in size, and as likely in each of a number of octaves below that. */
  private double signedLength(int octaves) {
    double length = Math.scalb(1 + random.nextDouble(), -1 - random.nextInt(octaves));
    return random.nextBoolean() ? length : -length;
  }

  double[] between(double[] from, double[] to, double t) {
    double[] x = new double[n];
    for (int j = 0; j < n; j++) {
      x[j] = clip(j, from[j] + t * (to[j] - from[j]));
    }
    return x;
  }

  /** The point from + t (head − tail), or as much of that step as the set allows. */
  private double[] shifted(double[] from, double[] head, double[] tail, double t) {
    double[] x = new double[n];
    if (region instanceof Box) {
      for (int j = 0; j < n; j++) {
        x[j] = clip(j, from[j] + t * (head[j] - tail[j]));
      }
      return x;
    }
    Optional<Face> face = region.face(from);
    if (face.isPresent()) {
      Arrays.setAll(x, j -> inWidths(j, t * (head[j] - tail[j])));
      double[] step = face.get().parallel(x);
      double length = Arrays.stream(step).map(Math::abs).sum();
      if (length > 1e-12) {
        Arrays.setAll(step, j -> step[j] * bounds.width(j));
        double[] edge = face.get().edge(step);
        Arrays.setAll(x, j -> Math.abs(inWidths(j, edge[j] - from[j])));
        double room = Arrays.stream(x).sum();
        return length < room ? between(from, edge, length / room) : edge;
      }
    }
    return between(from, head, Math.abs(t));
  }

  private double inWidths(int j, double value) {
    return bounds.width(j) > 0 ? value / bounds.width(j) : 0;
  }

  private double clip(int j, double value) {
    return Math.max(bounds.lower(j), Math.min(bounds.upper(j), value));
  }
}
