package org.mcondg.front;

import java.util.List;

/**
 * How a front was built.
 *
 * @param size the points asked for
 * @param found the points that it had before any limits were applied
 */
record SearchRecord(
    int size,
    long budget,
    long seed,
    long evaluations,
    int found,
    Quality quality,
    List<Failure> failures) {}
