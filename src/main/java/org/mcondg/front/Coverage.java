package org.mcondg.front;

import org.jspecify.annotations.Nullable;

/** The hypervolume of a changing set of scaled points, up to {@link Frame#REFERENCE}. */
interface Coverage {
  void clear();

  void add(Point point);

  void remove(Point member);

  /** The volume that a point would add to the set, if one member were left out first. */
  double gain(Point point, @Nullable Point without);

  /** The volume that a member alone covers. */
  double worth(Point member);

  /** The share by which one volume must exceed another to be trusted as larger. */
  double resolution();
}
