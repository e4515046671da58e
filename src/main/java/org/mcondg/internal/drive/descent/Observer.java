package org.mcondg.internal.drive.descent;

/** Sees each step of a search. */
@FunctionalInterface
public interface Observer {
  /**
   * Returns false to end the search.
   *
   * @param best whether the point is feasible and the best so far
   */
  boolean stepped(double[] z, double[] values, boolean best);
}
