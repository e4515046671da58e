package org.mcondg.internal.archive;

import java.util.Arrays;
import java.util.List;

/**
 * For each objective, the point with the least sum under one weight on it and another on the rest.
 */
public final class BestPerObjective {
  private final int m;
  private final double own;
  private final double rest;
  private Point[] points = {};

  BestPerObjective(int m, double own, double rest) {
    this.m = m;
    this.own = own;
    this.rest = rest;
  }

  /** The best point for an objective. */
  public Point get(int objective) {
    return points[objective];
  }

  /** One point for each objective, or none before the first is seen. */
  public List<Point> all() {
    return List.of(points);
  }

  /** Whether a point is the best for some objective. */
  public boolean contains(Point point) {
    return Arrays.asList(points).contains(point);
  }

  /** Starts afresh from these points. */
  void choose(List<Point> candidates) {
    points = new Point[0];
    candidates.forEach(point -> consider(point, List.of()));
  }

  boolean areImprovedBy(Point point) {
    for (int i = 0; i < points.length; i++) {
      if (beats(point, i)) {
        return true;
      }
    }
    return false;
  }

  /** Makes a point the best for each objective that it improves, or whose best it displaced. */
  void consider(Point point, List<Point> displaced) {
    if (points.length == 0) {
      points = new Point[m];
      Arrays.fill(points, point);
    }
    for (int i = 0; i < m; i++) {
      if (displaced.contains(points[i]) || beats(point, i)) {
        points[i] = point;
      }
    }
  }

  private boolean beats(Point point, int i) {
    double difference = point.scaled[i] - points[i].scaled[i];
    return own * difference + rest * (point.sum - points[i].sum - difference) < 0;
  }
}
