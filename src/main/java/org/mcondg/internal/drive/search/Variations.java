package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.region.Box;

/** New points of the region, made from the members of the archive without a gradient. */
final class Variations {
  private final SearchSpace space;
  private final List<Point> members;
  private final SplittableRandom random;
  private final int n;

  Variations(SearchSpace space, List<Point> members, SplittableRandom random) {
    this.space = space;
    this.members = members;
    this.random = random;
    n = space.widths.length;
  }

  Point member() {
    return members.get(random.nextInt(members.size()));
  }

  /**
   * A step along the line between two members, as in differential evolution. A short one moves
   * along the front, and a long one can reach another piece of it.
   */
  double[] differential(Point from) {
    double[] head = neighbour(from).x;
    double[] tail = (random.nextInt(3) == 0 ? member() : neighbour(from)).x;
    double t = signedLength(4);
    double[] x = new double[n];
    Arrays.setAll(x, j -> from.x[j] + t * (head[j] - tail[j]));
    return space.contains(space.clip(x)) ? x : space.between(from.x, head, Math.abs(t));
  }

  /** Some variables taken from another member, which spreads what that one has found. */
  double[] crossover(Point from) {
    double[] other = (random.nextBoolean() ? member() : neighbour(from)).x;
    double share = random.nextDouble();
    double[] x = from.x.clone();
    for (int j = 0; j < n; j++) {
      x[j] = random.nextDouble() < share ? other[j] : x[j];
    }
    return space.contains(x) ? x : space.between(from.x, other, share);
  }

  /**
   * A small change. It follows the edge of an area where the functions fail, which no gradient
   * shows.
   */
  double[] smallMutation(Point from) {
    return mutated(from.x, signedLength(12) / 8);
  }

  /**
   * A large change, to find other basins and other pieces of the front. Under linear constraints it
   * may overshoot, and so reach a far vertex.
   */
  double[] largeMutation(Point from) {
    return mutated(from.x, (space.hasRows() ? 2 : 1) * signedLength(5));
  }

  /** Changes one variable, and the others as little as the region requires. */
  private double[] mutated(double[] from, double length) {
    Box bounds = space.region.bounds();
    double[] x = from.clone();
    int j = random.nextInt(n);
    boolean blocked = x[j] == (length > 0 ? bounds.upper(j) : bounds.lower(j));
    x[j] += (blocked ? -length : length) * space.widths[j];
    double[] moved = space.inside(x, j);
    return space.contains(moved)
        ? moved
        : space.between(from, space.sample(random), Math.abs(length));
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
}
