package org.mcondg.front;

import java.util.Arrays;
import java.util.List;

/**
 * For each objective, the point with the least sum under one weight on it and another on the rest.
 */
final class Champions {
  private final int m;
  private final double own;
  private final double rest;
  private Point[] points = {};

  Champions(int m, double own, double rest) {
    this.m = m;
    this.own = own;
    this.rest = rest;
  }

  Goal goal(int objective) {
    return Goal.sums(own, rest, objective);
  }

  Point get(int objective) {
    return points[objective];
  }

  List<Point> all() {
    return List.of(points);
  }

  boolean contains(Point point) {
    return Arrays.asList(points).contains(point);
  }

  /** Starts afresh from these points. */
  void choose(List<Point> candidates) {
    points = new Point[0];
    candidates.forEach(point -> challenge(point, List.of()));
  }

  boolean areBeatenBy(Point point) {
    for (int i = 0; i < points.length; i++) {
      if (beats(point, i)) {
        return true;
      }
    }
    return false;
  }

  /** Gives a point each title that it wins, and those of the points that it has put out. */
  void challenge(Point point, List<Point> putOut) {
    if (points.length == 0) {
      points = new Point[m];
      Arrays.fill(points, point);
    }
    for (int i = 0; i < m; i++) {
      if (putOut.contains(points[i]) || beats(point, i)) {
        points[i] = point;
      }
    }
  }

  private boolean beats(Point point, int i) {
    double difference = point.scaled[i] - points[i].scaled[i];
    return own * difference + rest * (point.sum - points[i].sum - difference) < 0;
  }
}
