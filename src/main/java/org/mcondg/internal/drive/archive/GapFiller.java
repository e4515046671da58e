package org.mcondg.internal.drive.archive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.metric.Dominance;

/**
 * The latest points that were nondominated when they were found. Hypervolume leaves the steep and
 * flat parts of a front bare, and these fill such gaps.
 */
public final class GapFiller {
  private static final int PER_MEMBER = 20;

  /** The most values of variables that are held. */
  private static final int MAX_VALUES = 1 << 23;

  private static final double END_OF_PIECE = 3;

  private final Deque<Point> points = new ArrayDeque<>();
  private final ParetoArchive archive;
  private final int capacity;

  /** Serves an archive of this size, whose points have n variables. */
  public GapFiller(ParetoArchive archive, int size, int n) {
    this.archive = archive;
    capacity = Math.max(size, Math.min(PER_MEMBER * size, MAX_VALUES / n));
  }

  /** Offers a point to the archive, and remembers it unless a member dominates it. */
  public void offer(Point point) {
    if (!archive.offer(point)) {
      return;
    }
    if (points.size() == capacity) {
      points.removeFirst();
    }
    points.addLast(point);
  }

  /**
   * Fills any free places and then up to this many gaps, the widest first. A gap is a point that is
   * farther from every member than members are, on average, from their nearest.
   */
  public void fill(int gaps) {
    // Nearly weak optima lie far from the members too, but they are a last resort.
    if (gaps > 0 || !archive.isFull()) {
      fill(gaps, nondominated(ParetoArchive.SIDE_WEIGHT));
    }
    if (!archive.isFull()) {
      fill(0, nondominated(0));
    }
  }

  private void fill(int gaps, List<Point> spare) {
    if (spare.isEmpty()) {
      return;
    }
    double[] distances = spare.stream().mapToDouble(this::squaredClearance).toArray();
    List<Point> members = List.copyOf(archive.members);
    double[] spacings = members.stream().mapToDouble(this::squaredSpacing).toArray();
    double spacing = Arrays.stream(spacings).map(Math::sqrt).average().orElse(0);
    int filled = 0;
    while (!archive.isFull() || filled < gaps) {
      Interrupts.check();
      int widest = 0;
      for (int k = 0; k < distances.length; k++) {
        widest = distances[k] > distances[widest] ? k : widest;
      }
      boolean full = archive.isFull();
      if (Math.sqrt(distances[widest]) <= (full ? spacing : 0)
          || (full && !evictMostCrowded(members, spacings))) {
        return;
      }
      filled += full ? 1 : 0;
      Point point = spare.get(widest).copy();
      point.pinned = full;
      archive.offer(point);
      Arrays.setAll(distances, k -> Math.min(distances[k], spare.get(k).squaredDistance(point)));
    }
  }

  /** Not the least useful member: that one is often beside the gap, and would reopen it. */
  private boolean evictMostCrowded(List<Point> members, double[] spacings) {
    while (true) {
      int k = 0;
      for (int other = 0; other < spacings.length; other++) {
        k = spacings[other] < spacings[k] ? other : k;
      }
      double noted = spacings[k];
      if (noted == Double.POSITIVE_INFINITY) {
        return false;
      }
      spacings[k] = squaredSpacing(members.get(k));
      if (spacings[k] <= noted) {
        spacings[k] = Double.POSITIVE_INFINITY;
        if (!endsAPiece(members.get(k)) && archive.evict(members.get(k))) {
          return true;
        }
      }
    }
  }

  /**
   * Whether a member seems to end a piece of a disconnected front. Such a point contributes far
   * more hypervolume than its nearest neighbour.
   */
  private boolean endsAPiece(Point member) {
    return archive.members.stream()
        .filter(other -> other != member)
        .min(Comparator.comparingDouble(member::squaredDistance))
        .filter(nearest -> member.contribution > END_OF_PIECE * nearest.contribution)
        .isPresent();
  }

  /**
   * The points that stay nondominated when a share of the sum of all objectives is added to each
   * (α-dominance). That drops points which are only nearly weakly optimal.
   */
  private List<Point> nondominated(double share) {
    List<Point> all = new ArrayList<>(points);
    all.addAll(archive.members);
    all.forEach(archive.scaling::place);
    double[][] scaled =
        all.stream()
            .map(p -> Arrays.stream(p.scaled).map(s -> s + share * p.sum).toArray())
            .toArray(double[][]::new);
    return Arrays.stream(Dominance.nondominated(scaled)).mapToObj(all::get).toList();
  }

  private double squaredClearance(Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (Point member : archive.members) {
      least = Math.min(least, member.squaredDistance(point));
    }
    return least;
  }

  private double squaredSpacing(Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (Point member : archive.members) {
      least = member == point ? least : Math.min(least, member.squaredDistance(point));
    }
    return least;
  }
}
