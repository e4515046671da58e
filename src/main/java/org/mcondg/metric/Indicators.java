package org.mcondg.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How good a set of points is as a front. No indicator here is changed by duplicate or dominated
 * points in the set, and an empty set gets the worst possible value. All depend on the objectives'
 * units; {@link #normalized} removes those.
 */
public final class Indicators {
  /** The most objectives for which {@link #hypervolume} is offered. */
  public static final int MAX_HYPERVOLUME_OBJECTIVES = 10;

  private Indicators() {}

  /**
   * The exact volume that the points dominate below a reference point. Higher is better, and it is
   * 0 if no point is strictly better than the reference in every objective.
   *
   * <p>It takes O(N log N) for up to three objectives, and grows exponentially with more.
   *
   * @throws IllegalArgumentException beyond {@value #MAX_HYPERVOLUME_OBJECTIVES} objectives
   */
  public static double hypervolume(double[][] points, double... reference) {
    int m = reference.length;
    PointSets.check("the reference", new double[][] {reference});
    PointSets.check("the set", points, m);
    if (m > MAX_HYPERVOLUME_OBJECTIVES) {
      throw new IllegalArgumentException(
          "Exact hypervolume is limited to "
              + MAX_HYPERVOLUME_OBJECTIVES
              + " objectives, but the points have "
              + m
              + ". Use igdPlus or additiveEpsilon.");
    }
    List<double[]> inside = new ArrayList<>();
    for (double[] point : Dominance.sharedFront(points)) {
      if (IntStream.range(0, m).allMatch(i -> point[i] < reference[i])) {
        inside.add(point);
      }
    }
    return new Hypervolume(reference).of(inside, m);
  }

  /**
   * IGD+: the mean distance from a point of the reference front to the region that the points
   * dominate. Lower is better, and it is +∞ for no points.
   *
   * <p>Between fronts of two or three objectives, the time grows about as N log N for N points in
   * all. The worst case is quadratic.
   */
  public static double igdPlus(double[][] points, double[][] referenceFront) {
    check(points, referenceFront);
    if (points.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double[][] distinct = PointSets.distinct(points);
    if (points[0].length <= 3) {
      return NearestPoints.distances(distinct, referenceFront).sum() / referenceFront.length;
    }
    // In more objectives, a k-d tree is several times faster between sets that lie close together.
    PointTree tree = new PointTree(distinct);
    return Arrays.stream(referenceFront)
            .mapToDouble(target -> Math.sqrt(tree.least(point -> squaredExcess(point, target), 0)))
            .sum()
        / referenceFront.length;
  }

  /**
   * The additive ε: the least amount to take from every objective of the points for them to be at
   * least as good as each point of the reference front. Lower is better, and it is +∞ for no
   * points.
   *
   * <p>Its time grows like that of {@link #igdPlus}.
   */
  public static double additiveEpsilon(double[][] points, double[][] referenceFront) {
    check(points, referenceFront);
    if (points.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    PointTree tree = new PointTree(PointSets.distinct(points));
    double epsilon = Double.NEGATIVE_INFINITY;
    for (double[] target : referenceFront) {
      epsilon = Math.max(epsilon, tree.least(point -> largestExcess(point, target), epsilon));
    }
    return epsilon;
  }

  /**
   * The points with each objective mapped so that the ideal's value is 0 and the nadir's is 1. An
   * objective in which the two agree is only shifted.
   */
  public static double[][] normalized(double[][] points, double[] ideal, double[] nadir) {
    PointSets.check("the ideal and nadir", new double[][] {ideal, nadir});
    PointSets.check("the set", points, ideal.length);
    if (!PointSets.covers(ideal, nadir)) {
      throw new IllegalArgumentException(
          "The ideal "
              + Arrays.toString(ideal)
              + " lies above the nadir "
              + Arrays.toString(nadir)
              + ". Negate maximised objectives, and give the ideal first.");
    }
    double[][] normalized = new double[points.length][ideal.length];
    for (int k = 0; k < points.length; k++) {
      for (int i = 0; i < ideal.length; i++) {
        double range = nadir[i] - ideal[i];
        normalized[k][i] = (points[k][i] - ideal[i]) / (range > 0 ? range : 1);
      }
    }
    return normalized;
  }

  private static void check(double[][] points, double[][] reference) {
    if (reference.length == 0) {
      throw new IllegalArgumentException("The reference front is empty. Give it a point.");
    }
    PointSets.check("the reference front", reference);
    PointSets.check("the set", points, reference[0].length);
  }

  private static double squaredExcess(double[] point, double[] target) {
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      double excess = Math.max(0, point[i] - target[i]);
      sum += excess * excess;
    }
    return sum;
  }

  private static double largestExcess(double[] point, double[] target) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < point.length; i++) {
      largest = Math.max(largest, point[i] - target[i]);
    }
    return largest;
  }
}
