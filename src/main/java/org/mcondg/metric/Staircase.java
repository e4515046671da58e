package org.mcondg.metric;

import java.util.Map;
import java.util.TreeMap;

/** The nondominated part of a growing set of points in the plane. Adding a point takes O(log N). */
final class Staircase {
  // Keys have 0.0 added, since the map would tell −0 from 0.
  private final TreeMap<Double, Double> steps = new TreeMap<>();

  /** Whether some point is at most (x, y) in both coordinates. */
  boolean covers(double x, double y) {
    Map.Entry<Double, Double> left = steps.floorEntry(x + 0.0);
    return left != null && left.getValue() <= y;
  }

  void add(double x, double y) {
    add(x, y, x, y);
  }

  /** Adds a point, and returns the area below the corner (right, top) that it alone dominates. */
  double add(double x, double y, double right, double top) {
    Map.Entry<Double, Double> left = steps.floorEntry(x + 0.0);
    if (left != null && left.getValue() <= y) {
      return 0;
    }
    double area = 0;
    double from = x;
    double height = left == null ? top : left.getValue();
    Map.Entry<Double, Double> next = steps.ceilingEntry(x + 0.0);
    while (next != null && next.getValue() >= y) {
      area += (next.getKey() - from) * (height - y);
      from = next.getKey();
      height = next.getValue();
      steps.remove(from);
      next = steps.higherEntry(from);
    }
    steps.put(x + 0.0, y);
    return area + ((next == null ? right : next.getKey()) - from) * (height - y);
  }
}
