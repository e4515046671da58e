package org.mcondg.internal.drive.archive;

import org.jspecify.annotations.Nullable;

/**
 * Exact contributions for up to three objectives, in one pass over the members. It sweeps the third
 * objective, keeping the staircase that members cut out of the point's rectangle in the first two.
 * That staircase has few steps, so it lives in plain arrays.
 */
final class ExactContributions implements HypervolumeContributions {
  // The members, in rising order of z.
  private final Point[] members;
  private final double[] xyz;
  private int count;

  // The steps, with x rising and y falling. The first and last bound the rectangle.
  private final double[] stepX;
  private final double[] stepY;
  private int steps;

  ExactContributions(int capacity) {
    members = new Point[capacity];
    xyz = new double[3 * capacity];
    stepX = new double[capacity + 2];
    stepY = new double[capacity + 2];
  }

  /**
   * Coordinate i. With fewer than three objectives the others lie 1 below the reference, which
   * leaves every volume unchanged.
   */
  private static double entry(Point point, int i) {
    return i < point.scaled.length ? point.scaled[i] : ObjectiveScaling.REFERENCE - 1;
  }

  @Override
  public void clear() {
    count = 0;
  }

  @Override
  public void add(Point point) {
    int at = count;
    while (at > 0 && xyz[3 * at - 1] > entry(point, 2)) {
      at--;
    }
    move(at, at + 1);
    members[at] = point;
    for (int i = 0; i < 3; i++) {
      xyz[3 * at + i] = entry(point, i);
    }
  }

  @Override
  public void remove(Point member) {
    int at = 0;
    while (members[at] != member) {
      at++;
    }
    move(at + 1, at);
  }

  private void move(int from, int to) {
    System.arraycopy(members, from, members, to, count - from);
    System.arraycopy(xyz, 3 * from, xyz, 3 * to, 3 * (count - from));
    count += to - from;
  }

  @Override
  public double contribution(Point member) {
    return gain(member, member);
  }

  @Override
  public double gain(Point point, @Nullable Point without) {
    double top = ObjectiveScaling.REFERENCE;
    double x = entry(point, 0);
    double y = entry(point, 1);
    double z = entry(point, 2);
    if (x >= top || y >= top || z >= top) {
      return 0;
    }
    steps = 2;
    stepX[0] = x;
    stepY[0] = top;
    stepX[1] = top;
    stepY[1] = y;
    double volume = 0;
    for (int k = 0; k < count && xyz[3 * k + 2] < top; k++) {
      double cutX = xyz[3 * k];
      double cutY = xyz[3 * k + 1];
      if (cutX >= stepX[steps - 1] || cutY >= stepY[0] || members[k] == without) {
        continue;
      }
      if (xyz[3 * k + 2] > z) {
        volume += area(y) * (xyz[3 * k + 2] - z);
        z = xyz[3 * k + 2];
      }
      if (cutX <= x && cutY <= y) {
        return volume;
      }
      cut(cutX > x ? cutX : x, cutY > y ? cutY : y);
    }
    return volume + area(y) * (top - z);
  }

  @Override
  public double resolution() {
    return 1e-9;
  }

  private double area(double floor) {
    double area = 0;
    for (int s = 1; s < steps; s++) {
      area += (stepX[s] - stepX[s - 1]) * (stepY[s - 1] - floor);
    }
    return area;
  }

  private void cut(double x, double y) {
    int from = 0;
    while (stepX[from] < x) {
      from++;
    }
    if (stepY[stepX[from] == x ? from : from - 1] <= y) {
      return;
    }
    int to = from;
    while (to < steps && stepY[to] >= y) {
      to++;
    }
    if (to != from + 1) {
      System.arraycopy(stepX, to, stepX, from + 1, steps - to);
      System.arraycopy(stepY, to, stepY, from + 1, steps - to);
      steps += from + 1 - to;
    }
    stepX[from] = x;
    stepY[from] = y;
  }
}
