package org.mcondg.front;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The front so far: a bounded nondominated set. Once it is full, a newcomer takes the place of its
 * nearest or of the least useful member if that raises the hypervolume. Extremes always get a
 * place.
 */
final class Selection {
  /** The weight of all objectives beside the one that an extreme is best in; it breaks ties. */
  private static final double TIE_BREAK = 1e-7;

  /** Enough weight for an objective to fall where that costs the others nothing. */
  static final double SIDE_WEIGHT = 1e-3;

  /** A frame is kept until the members have moved by this share of it. */
  private static final double STALE = 0.01;

  final List<Point> members = new ArrayList<>();
  Frame frame;

  /** The members that are best in one objective. */
  final Champions extremes;

  /**
   * The points that are best in all objectives but one. They need not be members, but they hold the
   * frame open: with many objectives, one point can be the extreme of nearly all.
   */
  final Champions corners;

  /** The hypervolume that newcomers have added, which tells how well a move is doing. */
  double progress;

  private final int m;
  private final Coverage coverage;
  private final List<Point> beaten = new ArrayList<>();
  private int capacity;

  Selection(int m, int capacity) {
    this.m = m;
    this.capacity = capacity;
    frame = new Frame(m);
    extremes = new Champions(m, 1, TIE_BREAK);
    corners = new Champions(m, SIDE_WEIGHT, 1);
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
    corners.challenge(point, beaten);
    if (!beaten.isEmpty() || !isFull() || (capacity >= m && extremes.areBeatenBy(point))) {
      progress += coverage.gain(point, null);
      admit(point, nearest);
    } else {
      contest(point, nearest);
    }
    return true;
  }

  /** The member with the least sum of scaled objectives. */
  Point middle() {
    return Collections.min(members, Comparator.comparingDouble(member -> member.sum));
  }

  boolean isFull() {
    return members.size() >= capacity;
  }

  /**
   * Fits the frame to the front, and measures every member's worth afresh. A front too small to
   * hold its extremes keeps the frame that it had.
   */
  void refresh() {
    if (capacity >= m) {
      reframe(withCorners());
    }
    members.forEach(member -> member.worth = coverage.worth(member));
  }

  void reframe(List<Point> points) {
    Frame next = frame.around(points);
    if (frame.shift(next) > STALE) {
      frame = next;
      List<Point> known = withCorners();
      known.forEach(frame::place);
      extremes.choose(members);
      corners.choose(known);
      coverage.clear();
      members.forEach(coverage::add);
    }
  }

  private List<Point> withCorners() {
    return Stream.concat(members.stream(), corners.all().stream()).toList();
  }

  /** Drops the least useful members, and holds no more than this many from now on. */
  void shrink(int size) {
    capacity = size;
    while (members.size() > capacity) {
      dropWeakest();
    }
  }

  /** Removes a member, unless it is an extreme or pinned or has gone already. */
  boolean evict(Point member) {
    boolean free = isFree(member) && members.contains(member);
    if (free) {
      remove(member);
    }
    return free;
  }

  /** Gives a member's place to a point that is all but sure to be better, pinned or not. */
  void replace(Point member, Point successor) {
    if (!members.contains(successor)) {
      successor.pinned = member.pinned;
      member.pinned = false;
      if (evict(member)) {
        offer(successor);
      }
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
    extremes.challenge(point, beaten);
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
    return !member.pinned && (capacity < m || !extremes.contains(member));
  }
}
