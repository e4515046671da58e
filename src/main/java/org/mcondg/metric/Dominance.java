package org.mcondg.metric;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Interrupts;

/**
 * Pareto dominance: a point dominates another if it is worse in no objective and better in one.
 * Equal points do not dominate each other.
 *
 * <p>Filtering N points takes O(N log N) for up to three objectives, and uses a k-d tree for more.
 */
public final class Dominance {
  private Dominance() {}

  /** Whether a dominates b. */
  public static boolean dominates(double[] a, double[] b) {
    PointSets.check("the pair", new double[][] {a, b});
    return PointSets.dominates(a, b);
  }

  /** The rising indices of the points that no other dominates. Duplicates are all kept. */
  public static int[] nondominated(double[][] points) {
    return nondominated(points, 0);
  }

  /**
   * The rising indices of the points that no other dominates even after the tolerance is added to
   * each of that other's objectives. A larger tolerance keeps more points.
   *
   * @param tolerance in the objectives' units: one for all of them, or one for each
   */
  public static int[] nondominated(double[][] points, double... tolerance) {
    PointSets.check("the set", points);
    if (!Arrays.stream(tolerance).allMatch(t -> t >= 0 && Double.isFinite(t))
        || (tolerance.length != 1 && points.length > 0 && tolerance.length != points[0].length)) {
      throw new IllegalArgumentException(
          "The tolerance is "
              + Arrays.toString(tolerance)
              + ". Give one finite number that is not negative, or one for each objective.");
    }
    double[][] distinct = PointSets.distinct(points);
    double[][] kept = undominated(distinct, worsened(distinct, tolerance));
    return IntStream.range(0, points.length)
        .filter(k -> Arrays.binarySearch(kept, points[k], PointSets::compare) >= 0)
        .toArray();
  }

  /** A copy of each nondominated point, once, in lexicographic order. */
  public static double[][] front(double[][] points) {
    PointSets.check("the set", points);
    return Arrays.stream(sharedFront(points)).map(double[]::clone).toArray(double[][]::new);
  }

  /** As {@link #front}, unchecked and sharing the rows. */
  static double[][] sharedFront(double[][] points) {
    double[][] distinct = PointSets.distinct(points);
    return undominated(distinct, distinct);
  }

  private static double[][] worsened(double[][] points, double[] tolerance) {
    if (Arrays.stream(tolerance).allMatch(t -> t == 0)) {
      return points;
    }
    double[][] shifted = new double[points.length][];
    for (int k = 0; k < points.length; k++) {
      double[] point = points[k];
      shifted[k] = new double[point.length];
      Arrays.setAll(shifted[k], i -> point[i] + tolerance[i % tolerance.length]);
    }
    return PointSets.distinct(shifted);
  }

  /** The points that no rival dominates. Both sets are in lexicographic order. */
  private static double[][] undominated(double[][] points, double[][] rivals) {
    if (points.length == 0) {
      return points;
    }
    Predicate<double[]> dominated =
        points[0].length <= 3 ? new Sweep(rivals)::dominates : new PointTree(rivals)::dominates;
    double[][] kept = new double[points.length][];
    int count = 0;
    for (double[] point : points) {
      Interrupts.check();
      if (!dominated.test(point)) {
        kept[count++] = point;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Tests points in lexicographic order, so only objectives 2 and 3 remain to be compared. */
  private static final class Sweep {
    private final double[][] rivals;
    private final Staircase passed = new Staircase();
    private int next;

    Sweep(double[][] rivals) {
      this.rivals = rivals;
    }

    boolean dominates(double[] point) {
      for (; next < rivals.length && PointSets.compare(rivals[next], point) < 0; next++) {
        passed.add(entry(rivals[next], 1), entry(rivals[next], 2));
      }
      return passed.covers(entry(point, 1), entry(point, 2));
    }

    private static double entry(double[] point, int i) {
      return i < point.length ? point[i] : 0;
    }
  }
}
