package org.mcondg.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The front so far: a bounded nondominated set. Once it is full, a newcomer takes the place of its
 * nearest or of the least useful member if that raises the hypervolume. Extremes always get a
 * place.
 */
final class Selection {
  /** The weight of all objectives beside the one that an extreme is best in; it breaks ties. */
  static final double TIE_BREAK = 1e-7;

  /** A frame is kept until the members have moved by this share of it. */
  private static final double STALE = 0.01;

  final List<Point> members = new ArrayList<>();
  Frame frame;

  /** The hypervolume that newcomers have added, which tells how well a move is doing. */
  double progress;

  private final int m;
  private final Coverage coverage;
  private final List<Point> beaten = new ArrayList<>();
  private Point[] extremes = {};
  private int capacity;

  Selection(int m, int capacity) {
    this.m = m;
    this.capacity = capacity;
    frame = new Frame(m);
    coverage = m <= 3 ? new ExactCoverage(capacity + 1) : new RayCoverage(m, capacity);
  }

  /** Considers a point, and tells whether no member was as good in every objective. */
  boolean offer(Point point) {
    frame.place(point);
    beaten.clear();
    Point nearest = point;
    double least = Double.POSITIVE_INFINITY;
    double[] noise = frame.noise;
    for (Point member : members) {
      boolean better = false;
      boolean worse = false;
      double distance = 0;
      for (int i = 0; i < noise.length; i++) {
        double difference = point.scaled[i] - member.scaled[i];
        better |= difference < -noise[i];
        worse |= difference > noise[i];
        distance += difference * difference;
      }
      if (!better) {
        return false;
      }
      if (!worse) {
        beaten.add(member);
      }
      if (distance < least) {
        least = distance;
        nearest = member;
      }
    }
    if (!beaten.isEmpty() || !isFull() || point.pinned || isNewExtreme(point)) {
      progress += coverage.gain(point, null);
      admit(point, nearest);
    } else {
      contest(point, nearest);
    }
    return true;
  }

  boolean isFull() {
    return members.size() >= capacity;
  }

  Point extreme(int objective) {
    return members.stream()
        .min((a, b) -> Double.compare(extremeness(a, objective), extremeness(b, objective)))
        .orElseThrow();
  }

  /**
   * Fits the frame to some points, and measures every member's worth afresh. A front too small to
   * hold its extremes keeps the frame that it had.
   */
  void reframe(Collection<Point> points) {
    Frame next = frame.around(points);
    if (capacity >= m && frame.shift(next) > STALE) {
      frame = next;
      coverage.clear();
      for (Point member : members) {
        frame.place(member);
        coverage.add(member);
      }
      findExtremes();
    }
    members.forEach(member -> member.worth = coverage.worth(member));
  }

  /** Drops the least useful members, and holds no more than this many from now on. */
  void shrink(int size) {
    capacity = size;
    findExtremes();
    while (members.size() > capacity) {
      dropWeakest();
    }
  }

  private void admit(Point point, Point nearest) {
    for (Point member : beaten) {
      point.pinned |= member.pinned;
      remove(member);
    }
    add(point);
    if (members.size() > capacity) {
      nearest.worth = coverage.worth(nearest);
      dropWeakest();
    }
  }

  private void contest(Point point, Point nearest) {
    double gain = coverage.gain(point, nearest);
    Point loser = nearest;
    double rise = 0;
    if (gain > 0 && isFree(nearest)) {
      nearest.worth = coverage.worth(nearest);
      rise = gain - nearest.worth;
    }
    Point weakest = weakest();
    if (weakest != null && weakest != nearest && gain - weakest.worth > rise) {
      weakest.worth = coverage.worth(weakest);
      double other = coverage.gain(point, weakest) - weakest.worth;
      loser = other > rise ? weakest : nearest;
      rise = Math.max(rise, other);
    }
    if (rise > coverage.resolution() * gain) {
      progress += rise;
      add(point);
      remove(loser);
      point.worth = coverage.worth(point);
    }
  }

  private void add(Point point) {
    members.add(point);
    coverage.add(point);
    point.worth = coverage.worth(point);
    if (members.size() == 1) {
      findExtremes();
    }
    for (int i = 0; i < extremes.length; i++) {
      if (beaten.contains(extremes[i]) || extremeness(point, i) < extremeness(extremes[i], i)) {
        extremes[i] = point;
      }
    }
  }

  private void remove(Point member) {
    members.remove(member);
    coverage.remove(member);
  }

  /** A noted worth may have risen since, so the least is measured again before it is believed. */
  private void dropWeakest() {
    while (true) {
      Point weakest = weakest();
      if (weakest == null) {
        members.forEach(member -> member.pinned = false);
        continue;
      }
      double noted = weakest.worth;
      weakest.worth = coverage.worth(weakest);
      if (!(weakest.worth > noted)) {
        remove(weakest);
        return;
      }
    }
  }

  private @Nullable Point weakest() {
    Point weakest = null;
    for (Point member : members) {
      if ((weakest == null || member.worth < weakest.worth) && isFree(member)) {
        weakest = member;
      }
    }
    return weakest;
  }

  private boolean isFree(Point member) {
    for (Point extreme : extremes) {
      if (extreme == member) {
        return false;
      }
    }
    return !member.pinned;
  }

  private void findExtremes() {
    extremes = new Point[capacity < m || members.isEmpty() ? 0 : m];
    Arrays.setAll(extremes, this::extreme);
  }

  private boolean isNewExtreme(Point point) {
    for (int i = 0; i < extremes.length; i++) {
      if (point.scaled[i] < extremes[i].scaled[i] + m * TIE_BREAK
          && extremeness(point, i) < extremeness(extremes[i], i)) {
        return true;
      }
    }
    return false;
  }

  private static double extremeness(Point point, int objective) {
    double sum = 0;
    for (double value : point.scaled) {
      sum += value;
    }
    return point.scaled[objective] + TIE_BREAK * sum;
  }
}
