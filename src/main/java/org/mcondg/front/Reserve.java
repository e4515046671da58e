package org.mcondg.front;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.mcondg.metric.Dominance;

/**
 * The latest points that were nondominated when they were found. Hypervolume leaves the steep and
 * flat parts of a front bare, and these fill such holes.
 */
final class Reserve {
  private static final int PER_MEMBER = 20;

  /** The most values of variables that are held. */
  private static final int MAX_VALUES = 1 << 23;

  /** A hole is a point farther from every member than this many times their mean spacing. */
  private static final double HOLE = 1.25;

  private final Deque<Point> points = new ArrayDeque<>();
  private final Selection selection;
  private final int capacity;

  Reserve(Selection selection, int size, int n) {
    this.selection = selection;
    capacity = Math.max(size, Math.min(PER_MEMBER * size, MAX_VALUES / n));
  }

  void add(Point point) {
    if (points.size() == capacity) {
      points.removeFirst();
    }
    points.addLast(point);
  }

  /** Fills any free places and then up to this many holes, the widest first. */
  void fill(int holes) {
    if (holes == 0 && selection.isFull()) {
      return;
    }
    List<Point> spare = nondominated();
    double[] distances = spare.stream().mapToDouble(this::squaredClearance).toArray();
    double spacing =
        selection.members.stream()
            .mapToDouble(p -> Math.sqrt(squaredSpacing(p)))
            .average()
            .orElse(0);
    for (int filled = 0; !selection.isFull() || filled < holes; ) {
      Evaluations.checkInterrupt();
      int widest = 0;
      for (int k = 0; k < distances.length; k++) {
        widest = distances[k] > distances[widest] ? k : widest;
      }
      if (Math.sqrt(distances[widest]) <= (selection.isFull() ? HOLE * spacing : 0)) {
        return;
      }
      Point point = new Point(spare.get(widest).x, spare.get(widest).values);
      point.pinned = selection.isFull();
      filled += point.pinned ? 1 : 0;
      selection.offer(point);
      Arrays.setAll(distances, k -> Math.min(distances[k], spare.get(k).squaredDistance(point)));
    }
  }

  private List<Point> nondominated() {
    List<Point> all = new ArrayList<>(points);
    all.addAll(selection.members);
    all.forEach(selection.frame::place);
    double[][] scaled = all.stream().map(point -> point.scaled).toArray(double[][]::new);
    return Arrays.stream(Dominance.nondominated(scaled)).mapToObj(all::get).toList();
  }

  private double squaredClearance(Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (Point member : selection.members) {
      least = Math.min(least, member.squaredDistance(point));
    }
    return least;
  }

  private double squaredSpacing(Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (Point member : selection.members) {
      least = member == point ? least : Math.min(least, member.squaredDistance(point));
    }
    return least;
  }
}
