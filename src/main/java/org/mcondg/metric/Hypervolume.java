package org.mcondg.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.mcondg.internal.base.Interrupts;

/**
 * The exact volume that points dominate below a corner. It sweeps along the last objective, and
 * each point adds its exclusive contribution to the cross-section. That is the volume of its box
 * less the hypervolume of the earlier points clipped to the box, which is found recursively.
 */
final class Hypervolume {
  private final double[] corner;

  Hypervolume(double[] corner) {
    this.corner = corner;
  }

  /** The volume in the first m objectives, for points strictly below the corner. Sorts the list. */
  double of(List<double[]> points, int m) {
    if (points.size() <= 1) {
      return points.isEmpty() ? 0 : box(points.get(0), m);
    }
    Interrupts.check();
    int last = m - 1;
    points.sort(Comparator.comparingDouble(point -> point[last]));
    return switch (m) {
      case 1 -> box(points.get(0), 1);
      case 2 -> area(points);
      case 3 -> volume(points);
      default -> slices(points, last);
    };
  }

  private double area(List<double[]> points) {
    double area = 0;
    double left = corner[0];
    for (double[] point : points) {
      if (point[0] < left) {
        area += (left - point[0]) * (corner[1] - point[1]);
        left = point[0];
      }
    }
    return area;
  }

  private double volume(List<double[]> points) {
    Staircase section = new Staircase();
    double volume = 0;
    for (double[] point : points) {
      volume += section.add(point[0], point[1], corner[0], corner[1]) * (corner[2] - point[2]);
    }
    return volume;
  }

  private double slices(List<double[]> points, int last) {
    List<double[]> section = new ArrayList<>();
    double volume = 0;
    for (double[] point : points) {
      double[] projection = Arrays.copyOf(point, last);
      if (!isCovered(projection, section)) {
        double alone = box(projection, last) - of(clipped(section, projection), last);
        volume += alone * (corner[last] - point[last]);
        admit(projection, section);
      }
    }
    return volume;
  }

  /** Raises each point to at least the floor, and returns the nondominated results. */
  private static List<double[]> clipped(List<double[]> points, double[] floor) {
    List<double[]> clipped = new ArrayList<>();
    double[] moved = new double[floor.length];
    for (double[] point : points) {
      for (int i = 0; i < floor.length; i++) {
        moved[i] = Math.max(point[i], floor[i]);
      }
      if (!isCovered(moved, clipped)) {
        admit(moved.clone(), clipped);
      }
    }
    return clipped;
  }

  private static boolean isCovered(double[] point, List<double[]> front) {
    for (int k = front.size() - 1; k >= 0; k--) {
      if (PointSets.covers(front.get(k), point)) {
        return true;
      }
    }
    return false;
  }

  private static void admit(double[] point, List<double[]> front) {
    front.removeIf(other -> PointSets.covers(point, other));
    front.add(point);
  }

  private double box(double[] point, int m) {
    double volume = 1;
    for (int i = 0; i < m; i++) {
      volume *= corner[i] - point[i];
    }
    return volume;
  }
}
