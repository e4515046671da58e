package org.mcondg.front;

import java.util.List;

/**
 * How a front was built.
 *
 * @param size the points asked for
 * @param found the points that it had before any limits were applied
 * @param constant the objectives that vary over the front by rounding alone
 */
record SearchRecord(
    int size,
    long budget,
    long seed,
    long evaluations,
    int found,
    Quality quality,
    List<Failure> failures,
    List<Integer> constant) {}
