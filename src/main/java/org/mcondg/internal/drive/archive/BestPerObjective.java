package org.mcondg.internal.drive.archive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The best point so far in each objective, or in each of some groups of objectives. */
public final class BestPerObjective {
  /** With more objectives than this, there are too many groups to follow them all. */
  private static final int ALL_GROUPS_UP_TO = 5;

  /** For each group, the weights of a sum of the scaled objectives. */
  private final double[][] weights;

  private Point[] points = {};

  private BestPerObjective(double[][] weights) {
    this.weights = weights;
  }

  /** Follows each objective alone. The others have the side weight, which breaks ties. */
  static BestPerObjective singly(int m, double sideWeight) {
    return new BestPerObjective(allBut(m, 1, sideWeight));
  }

  /** Follows the groups of two or more objectives, but not of all. */
  static BestPerObjective inGroups(int m, double sideWeight) {
    if (m > ALL_GROUPS_UP_TO) {
      return new BestPerObjective(allBut(m, sideWeight, 1));
    }
    return new BestPerObjective(
        IntStream.range(0, (1 << m) - 1)
            .filter(group -> Integer.bitCount(group) > 1)
            .mapToObj(
                group ->
                    IntStream.range(0, m)
                        .mapToDouble(i -> (group >> i) % 2 == 1 ? 1 : sideWeight)
                        .toArray())
            .toArray(double[][]::new));
  }

  private static double[][] allBut(int m, double own, double rest) {
    double[][] weights = new double[m][m];
    for (int i = 0; i < m; i++) {
      Arrays.fill(weights[i], rest);
      weights[i][i] = own;
    }
    return weights;
  }

  /** The number of groups. */
  public int count() {
    return weights.length;
  }

  /** Whether an objective belongs to a group. */
  public boolean isIn(int group, int objective) {
    return weights[group][objective] == 1;
  }

  /** The best point for a group. */
  public Point get(int group) {
    return points[group];
  }

  /** One point for each group, or none before the first is seen. */
  public List<Point> all() {
    return List.of(points);
  }

  /** Whether a point is the best for some group. */
  public boolean contains(Point point) {
    return Arrays.asList(points).contains(point);
  }

  /** Starts afresh from these points. */
  void choose(List<Point> candidates) {
    points = new Point[0];
    candidates.forEach(point -> consider(point, List.of()));
  }

  boolean areImprovedBy(Point point) {
    for (int group = 0; group < points.length; group++) {
      if (beats(point, group)) {
        return true;
      }
    }
    return false;
  }

  /** Records the point as the best for each group that it improves, or whose best it displaced. */
  void consider(Point point, List<Point> displaced) {
    if (points.length == 0) {
      points = new Point[count()];
      Arrays.fill(points, point);
    }
    for (int group = 0; group < points.length; group++) {
      if (displaced.contains(points[group]) || beats(point, group)) {
        points[group] = point;
      }
    }
  }

  private boolean beats(Point point, int group) {
    double difference = 0;
    for (int i = 0; i < point.scaled.length; i++) {
      difference += weights[group][i] * (point.scaled[i] - points[group].scaled[i]);
    }
    return difference < 0;
  }
}
