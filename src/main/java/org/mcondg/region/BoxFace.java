package org.mcondg.region;

import java.util.Arrays;

/** A face of a box: the box in which each variable that x has at a bound is fixed. */
final class BoxFace implements Face {
  private final Box box;
  private final double[] x;

  BoxFace(Box box, double[] x) {
    this.box = box;
    this.x = x;
  }

  @Override
  public Direction direction(double[][] jacobian) {
    return box.direction(jacobian, x);
  }

  @Override
  public double[] edge(double[] d) {
    double reach = Double.POSITIVE_INFINITY;
    for (int j = 0; j < x.length; j++) {
      reach = Math.min(reach, reach(d, j));
    }
    double[] edge = x.clone();
    for (int j = 0; j < x.length; j++) {
      if (d[j] != 0 && box.width(j) > 0) {
        // Variables that reach their bounds at the same step, up to rounding, all land on them.
        edge[j] = reach(d, j) <= reach * (1 + 1e-12) ? bound(d, j) : x[j] + reach * d[j];
      }
    }
    return edge;
  }

  private double bound(double[] d, int j) {
    return d[j] > 0 ? box.upper(j) : box.lower(j);
  }

  private double reach(double[] d, int j) {
    return d[j] == 0 || box.width(j) == 0 ? Double.POSITIVE_INFINITY : (bound(d, j) - x[j]) / d[j];
  }

  @Override
  public double[] parallel(double[] vector) {
    double[] part = new double[x.length];
    Arrays.setAll(part, j -> box.width(j) > 0 ? vector[j] : 0);
    return part;
  }
}
