package org.mcondg.front;

/** An evaluated point, with what the search notes about it. */
final class Point {
  final double[] x;

  /** F(x), minimised. */
  final double[] values;

  /** The values in the current {@link Frame}. */
  final double[] scaled;

  /** The sum of the scaled values. */
  double sum;

  /** The hypervolume that it alone covered when that was last measured. */
  double worth;

  /** Whether it fills a hole, and so gives way only to a point that dominates it. */
  boolean pinned;

  /** Whether a descent on all objectives has come to rest here. */
  boolean settled;

  Point(double[] x, double[] values) {
    this.x = x;
    this.values = values;
    scaled = new double[values.length];
  }

  boolean isDefined() {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  double squaredDistance(Point other) {
    double sum = 0;
    for (int i = 0; i < scaled.length; i++) {
      double difference = scaled[i] - other.scaled[i];
      sum += difference * difference;
    }
    return sum;
  }
}
