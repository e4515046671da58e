package org.mcondg.internal.drive.archive;

/** An evaluated point, with what the search has noted about it. */
public final class Point {
  public final double[] x;

  /** F(x), minimised, and then any constraints. */
  public final double[] values;

  /** The objectives in the current {@link ObjectiveScaling}. */
  public final double[] scaled;

  /** An estimate of how far all scaled objectives can still fall together; infinite if unknown. */
  public double error = Double.POSITIVE_INFINITY;

  /** Whether a solver ended here, so that solving from here again would gain little. */
  public boolean solved;

  /** The front's normal here, if it was interpolated between solved points, and otherwise empty. */
  public double[] weights = {};

  /** Whether it has been polished, so that no objective can improve for free. */
  public boolean efficient;

  /** Whether it fills a gap, and so gives way only to a point that dominates it. */
  public boolean pinned;

  /** The sum of the scaled objectives. */
  double sum;

  /** The hypervolume that it alone covered when that was last measured. */
  double contribution;

  /** Takes ownership of the arrays. The first m values are objectives. */
  public Point(double[] x, double[] values, int m) {
    this.x = x;
    this.values = values;
    scaled = new double[m];
  }

  /** The same point with the same error, for another place in an archive. */
  public Point copy() {
    Point copy = new Point(x, values, scaled.length);
    copy.error = error;
    copy.solved = solved;
    copy.weights = weights;
    copy.efficient = efficient;
    return copy;
  }

  /** Whether every value is finite. */
  public boolean isDefined() {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  /** The squared distance between the scaled objectives. */
  public double squaredDistance(Point other) {
    double sum = 0;
    for (int i = 0; i < scaled.length; i++) {
      double difference = scaled[i] - other.scaled[i];
      sum += difference * difference;
    }
    return sum;
  }
}
