package org.mcondg.internal.drive.archive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Estimated contributions for four or more objectives, where exact ones cost too much. Rays leave
 * the reference point for evenly spread points on the far faces of a unit cube. If the set covers a
 * length s of a ray, the hypervolume is the mean of sᵐ, so each ray needs only the two members that
 * reach farthest along it.
 */
final class SampledContributions implements HypervolumeContributions {
  // Rays for each member: so many for each objective, up to a limit.
  private static final int RAYS_PER_OBJECTIVE = 12;
  private static final int MAX_RAYS_PER_MEMBER = 60;

  /** Chasing smaller gains fits the points to the rays, and takes most of the time. */
  private static final double RESOLUTION = 0.02;

  /** The most lengths that are held, over all members. */
  private static final int MAX_LENGTHS = 1 << 24;

  /** A higher power than this would let a handful of rays decide everything. */
  private static final int MAX_POWER = 10;

  /** For each objective and ray, the length of ray over which the objective changes by 1. */
  private final float[][] stretch;

  private final int rays;
  private final int power;
  private final List<Reach> members = new ArrayList<>();
  private final @Nullable Reach[] owner;
  private final float[] first;
  private final float[] second;

  // The point last measured, and the rays on which it would come first or second.
  private @Nullable Point measured;
  private final float[] lengths;
  private final int[] hits;
  private int hitCount;

  /** How far a member reaches along each ray. */
  private static final class Reach {
    final Point point;
    final float[] lengths;
    double contribution;

    Reach(Point point, float[] lengths) {
      this.point = point;
      this.lengths = lengths;
    }
  }

  SampledContributions(int m, int capacity) {
    int perMember = Math.min(RAYS_PER_OBJECTIVE * m, MAX_RAYS_PER_MEMBER);
    rays = Math.min(perMember * Math.max(100, capacity), MAX_LENGTHS / Math.max(m, capacity));
    power = Math.min(m, MAX_POWER);
    stretch = stretches(m, rays);
    owner = new Reach[rays];
    first = new float[rays];
    second = new float[rays];
    lengths = new float[rays];
    hits = new int[rays];
  }

  /**
   * Spreads the rays over each face by a Kronecker low-discrepancy sequence, whose strides are the
   * inverse powers of the generalised golden ratio: the root of xᵐ = x + 1.
   */
  private static float[][] stretches(int m, int rays) {
    double root = 2;
    for (int round = 0; round < 40; round++) {
      root = StrictMath.pow(1 + root, 1.0 / m);
    }
    float[][] stretch = new float[m][rays];
    for (int turn = 0; turn < m; turn++) {
      double stride = StrictMath.pow(root, -turn);
      for (int k = 0; k < rays; k++) {
        int face = (int) ((long) k * m / rays);
        stretch[(face + turn) % m][k] = turn == 0 ? 1 : (float) (1 / (1 - (0.5 + k * stride) % 1));
      }
    }
    return stretch;
  }

  @Override
  public void clear() {
    members.clear();
    Arrays.fill(owner, null);
    Arrays.fill(first, 0);
    Arrays.fill(second, 0);
    measured = null;
  }

  @Override
  public void add(Point point) {
    measure(point);
    Reach reach = new Reach(point, lengths.clone());
    members.add(reach);
    for (int h = 0; h < hitCount; h++) {
      int k = hits[h];
      credit(k, -1);
      enter(reach, k);
      credit(k, 1);
    }
    measured = null;
  }

  @Override
  public void remove(Point member) {
    Reach gone = find(member);
    members.remove(gone);
    int count = 0;
    for (int k = 0; k < rays; k++) {
      if (gone.lengths[k] >= second[k] && gone.lengths[k] > 0) {
        credit(k, -1);
        owner[k] = null;
        first[k] = 0;
        second[k] = 0;
        hits[count++] = k;
      }
    }
    // Member by member, since each one's lengths lie together in memory.
    for (Reach reach : members) {
      for (int h = 0; h < count; h++) {
        enter(reach, hits[h]);
      }
    }
    for (int h = 0; h < count; h++) {
      credit(hits[h], 1);
    }
    measured = null;
  }

  @Override
  public double gain(Point point, @Nullable Point without) {
    measure(point);
    double gain = 0;
    for (int h = 0; h < hitCount; h++) {
      int k = hits[h];
      Reach best = owner[k];
      float rival = best != null && best.point == without ? second[k] : first[k];
      if (lengths[k] > rival) {
        gain += volume(lengths[k]) - volume(rival);
      }
    }
    return gain;
  }

  @Override
  public double contribution(Point member) {
    return find(member).contribution;
  }

  @Override
  public double resolution() {
    return RESOLUTION;
  }

  private Reach find(Point member) {
    int at = 0;
    while (members.get(at).point != member) {
      at++;
    }
    return members.get(at);
  }

  private void enter(Reach reach, int k) {
    float length = reach.lengths[k];
    if (length > first[k]) {
      second[k] = first[k];
      first[k] = length;
      owner[k] = reach;
    } else if (length > second[k]) {
      second[k] = length;
    }
  }

  private void credit(int k, int sign) {
    Reach best = owner[k];
    if (best != null) {
      best.contribution += sign * (volume(first[k]) - volume(second[k]));
    }
  }

  private double volume(float length) {
    double volume = 1.0 / rays;
    for (int i = 0; i < power; i++) {
      volume *= length;
    }
    return volume;
  }

  private void measure(Point point) {
    if (point == measured) {
      return;
    }
    measured = point;
    Arrays.fill(lengths, Float.MAX_VALUE);
    for (int i = 0; i < stretch.length; i++) {
      shorten(lengths, (float) (ObjectiveScaling.REFERENCE - point.scaled[i]), stretch[i]);
    }
    int count = 0;
    for (int k = 0; k < lengths.length; k++) {
      if (lengths[k] > second[k]) {
        hits[count++] = k;
      }
    }
    hitCount = count;
  }

  private static void shorten(float[] lengths, float room, float[] stretch) {
    for (int k = 0; k < lengths.length; k++) {
      lengths[k] = Math.min(lengths[k], room * stretch[k]);
    }
  }
}
