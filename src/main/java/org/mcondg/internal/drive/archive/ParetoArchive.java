package org.mcondg.internal.drive.archive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The front so far: a bounded nondominated set. Once it is full, a newcomer takes the place of its
 * nearest or of the least useful member if that raises the hypervolume. Extremes always get a
 * place.
 */
public final class ParetoArchive {
  /** The weight of all objectives beside the one that an extreme is best in; it breaks ties. */
  public static final double TIE_BREAK = 1e-7;

  /** Enough weight for an objective to fall where that costs the others nothing. */
  public static final double SIDE_WEIGHT = 1e-3;

  /** A scaling is kept until the ends of the front have moved by this share of its ranges. */
  private static final double STALE = 0.01;

  public final List<Point> members = new ArrayList<>();
  public ObjectiveScaling scaling;

  /** The members that are best in one objective. */
  public final BestPerObjective extremes;

  /**
   * The points that are best in a group of objectives. They need not be members, but they count in
   * the scaling: with many objectives, one point can be the extreme of nearly all.
   */
  public final BestPerObjective corners;

  /** The hypervolume that newcomers have added, which tells how well a move is doing. */
  public double progress;

  private final int m;
  private final HypervolumeContributions contributions;
  private final List<Point> beaten = new ArrayList<>();
  private int capacity;

  /** An empty archive for m objectives. */
  public ParetoArchive(int m, int capacity) {
    this.m = m;
    this.capacity = capacity;
    scaling = new ObjectiveScaling(m);
    extremes = BestPerObjective.singly(m, TIE_BREAK);
    corners = BestPerObjective.inGroups(m, SIDE_WEIGHT);
    contributions = HypervolumeContributions.of(m, capacity);
  }

  /** Considers a point, and tells whether no member was as good in every objective. */
  public boolean offer(Point point) {
    scaling.place(point);
    beaten.clear();
    Point nearest = point;
    double least = Double.POSITIVE_INFINITY;
    double[] noise = scaling.noise;
    for (Point member : members) {
      boolean better = false;
      boolean worse = false;
      double distance = 0;
      // A trade-off steeper than the weight that breaks ties is none (α-dominance).
      double tilt = TIE_BREAK * (point.sum - member.sum);
      for (int i = 0; i < noise.length; i++) {
        double difference = point.scaled[i] - member.scaled[i];
        better |= difference + tilt < -noise[i];
        worse |= difference + tilt > noise[i];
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
    corners.consider(point, beaten);
    if (!beaten.isEmpty() || !isFull() || (capacity >= m && extremes.areImprovedBy(point))) {
      progress += contributions.gain(point, null);
      admit(point, nearest);
    } else {
      swapIfBetter(point, nearest);
    }
    return true;
  }

  /** The member with the least sum of scaled objectives. */
  public Point middle() {
    return Collections.min(members, Comparator.comparingDouble(member -> member.sum));
  }

  /** Whether there is no free place. */
  public boolean isFull() {
    return members.size() >= capacity;
  }

  /**
   * Fits the scaling to the front, and measures every member's contribution afresh. A front too
   * small to hold its extremes keeps the scaling that it had.
   */
  public void refresh() {
    if (capacity >= m) {
      rescale(withCorners());
    }
    members.forEach(member -> member.contribution = contributions.contribution(member));
  }

  /** Fits the scaling to these points. */
  public void rescale(List<Point> points) {
    ObjectiveScaling next = scaling.around(points);
    if (scaling.shift(next) > STALE || !scaling.agreesWith(next)) {
      // Errors are shares of the ranges, and were measured against the old ones.
      double narrowing = scaling.narrowing(next);
      members.forEach(member -> member.error *= narrowing > 2 ? narrowing : 1);
      scaling = next;
      List<Point> known = withCorners();
      known.forEach(scaling::place);
      extremes.choose(members);
      corners.choose(known);
      contributions.clear();
      members.forEach(contributions::add);
    }
  }

  /** Whether the members are one point, or too close together for the scaling to tell apart. */
  public boolean isCollapsed() {
    return IntStream.range(0, m).filter(i -> !scaling.isConstant(i)).count() < 2;
  }

  /** An archive of the same size and scaling, which holds copies of the members. */
  public ParetoArchive copy() {
    ParetoArchive copy = new ParetoArchive(m, capacity);
    copy.scaling = scaling;
    members.forEach(member -> copy.offer(member.copy()));
    return copy;
  }

  /** Whether a member is better than a point by more than a margin, in every scaled objective. */
  public boolean beats(Point point, double margin) {
    scaling.place(point);
    return members.stream()
        .anyMatch(
            member ->
                IntStream.range(0, m).allMatch(i -> member.scaled[i] < point.scaled[i] - margin));
  }

  private List<Point> withCorners() {
    return Stream.concat(members.stream(), corners.all().stream()).toList();
  }

  /** Drops the least useful members, and holds no more than this many from now on. */
  public void shrink(int size) {
    capacity = size;
    while (members.size() > capacity) {
      dropWeakest();
    }
  }

  /** Removes a member, unless it is an extreme or pinned or has gone already. */
  public boolean evict(Point member) {
    boolean free = isRemovable(member) && members.contains(member);
    if (free) {
      remove(member);
    }
    return free;
  }

  /** Gives a member's place, pinned or not, to the point that a solver reached from it. */
  public void replace(Point member, Point successor) {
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
      nearest.contribution = contributions.contribution(nearest);
      dropWeakest();
    }
  }

  private void swapIfBetter(Point point, Point nearest) {
    double gain = contributions.gain(point, nearest);
    Point loser = nearest;
    double rise = 0;
    if (gain > 0 && isRemovable(nearest)) {
      nearest.contribution = contributions.contribution(nearest);
      rise = gain - nearest.contribution;
    }
    Point weakest = weakest();
    if (weakest != null && weakest != nearest && gain - weakest.contribution > rise) {
      weakest.contribution = contributions.contribution(weakest);
      double other = contributions.gain(point, weakest) - weakest.contribution;
      loser = other > rise ? weakest : nearest;
      rise = Math.max(rise, other);
    }
    if (rise > contributions.resolution() * gain) {
      progress += rise;
      add(point);
      remove(loser);
      point.contribution = contributions.contribution(point);
    }
  }

  private void add(Point point) {
    members.add(point);
    contributions.add(point);
    point.contribution = contributions.contribution(point);
    extremes.consider(point, beaten);
  }

  private void remove(Point member) {
    members.remove(member);
    contributions.remove(member);
  }

  /** A contribution may have risen since it was noted, so the least is measured again first. */
  private void dropWeakest() {
    while (true) {
      Point weakest = weakest();
      if (weakest == null) {
        members.forEach(member -> member.pinned = false);
        continue;
      }
      double noted = weakest.contribution;
      weakest.contribution = contributions.contribution(weakest);
      if (!(weakest.contribution > noted)) {
        remove(weakest);
        return;
      }
    }
  }

  private @Nullable Point weakest() {
    Point weakest = null;
    for (Point member : members) {
      if ((weakest == null || member.contribution < weakest.contribution) && isRemovable(member)) {
        weakest = member;
      }
    }
    return weakest;
  }

  private boolean isRemovable(Point member) {
    return !member.pinned && (capacity < m || !extremes.contains(member));
  }
}
