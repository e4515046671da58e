package org.mcondg.internal.drive.archive;

import org.jspecify.annotations.Nullable;

/** The hypervolume of a changing set of scaled points, up to {@link ObjectiveScaling#REFERENCE}. */
public interface HypervolumeContributions {
  /** An empty set for m objectives, which holds this many points and one newcomer. */
  static HypervolumeContributions of(int m, int capacity) {
    return m <= 3 ? new ExactContributions(capacity + 1) : new SampledContributions(m, capacity);
  }

  void clear();

  void add(Point point);

  void remove(Point member);

  /** The volume that a point would add to the set, if one member were left out first. */
  double gain(Point point, @Nullable Point without);

  /** The volume that a member alone covers. */
  double contribution(Point member);

  /** The share by which one volume must exceed another to be trusted as larger. */
  double resolution();
}
