package org.mcondg.region;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A random direction subproblem over a box, of a kind that troubles LP solvers. */
final class BoxCase {
  enum Kind {
    GAUSSIAN,
    SMALL_INTEGERS,
    SPARSE,
    PARALLEL_ROWS,
    ROWS_FAR_APART,
    INTEGER_ROWS_FAR_APART,
    COLUMNS_FAR_APART
  }

  final Box box;
  final double[][] jacobian;
  final double[] x;

  BoxCase(Box box, double[][] jacobian, double... x) {
    this.box = box;
    this.jacobian = jacobian;
    this.x = x;
  }

  BoxCase(Kind kind, Box box, int m, RandomGenerator random) {
    this.box = box;
    int n = box.dimension();
    x = box.sample(random);
    for (int j = 0; j < n; j++) {
      double[] places = {box.lower(j), box.upper(j), box.center()[j], x[j]};
      x[j] = places[random.nextInt(4)];
    }
    jacobian = new double[m][n];
    double[] columnScales = random.doubles(n, -6, 6).map(e -> Math.pow(10, e)).toArray();
    for (int i = 0; i < m; i++) {
      double scale = Math.pow(10, 6 * random.nextInt(-1, 2));
      double[] other = jacobian[random.nextInt(i + 1)];
      double factor =
          other == jacobian[i] || random.nextBoolean() ? Double.NaN : random.nextInt(-1, 3);
      Arrays.setAll(
          jacobian[i],
          j ->
              switch (kind) {
                case GAUSSIAN -> random.nextGaussian();
                case SMALL_INTEGERS -> random.nextInt(-2, 3);
                case SPARSE -> random.nextInt(3) == 0 ? random.nextGaussian() : 0;
                case PARALLEL_ROWS ->
                    Double.isNaN(factor) ? random.nextGaussian() : factor * other[j];
                case ROWS_FAR_APART -> scale * random.nextGaussian();
                case INTEGER_ROWS_FAR_APART ->
                    Math.scalb(random.nextInt(-2, 3) + 0.0, Math.getExponent(scale));
                case COLUMNS_FAR_APART -> columnScales[j] * random.nextGaussian();
              });
    }
  }

  /** A box with whole-number bounds, in which some variables are fixed. */
  static Box box(int n, RandomGenerator random) {
    double[] lower = random.ints(n, -3, 3).asDoubleStream().toArray();
    return Box.of(lower, Arrays.stream(lower).map(l -> l + random.nextInt(8)).toArray());
  }

  /** How much objective i can vary over the box. */
  double range(int i) {
    double range = 0;
    for (int j = 0; j < x.length; j++) {
      range += Math.abs(jacobian[i][j]) * box.width(j);
    }
    return range;
  }

  double[] ranges() {
    double[] ranges = new double[jacobian.length];
    Arrays.setAll(ranges, this::range);
    return ranges;
  }

  /** The least weighted slope over the box, which bounds θ from below for any weights. */
  double dualValue(double[] weights) {
    double value = 0;
    for (int j = 0; j < x.length; j++) {
      double c = 0;
      for (int i = 0; i < weights.length; i++) {
        c += weights[i] * jacobian[i][j];
      }
      value += c * ((c > 0 ? box.lower(j) : box.upper(j)) - x[j]);
    }
    return value;
  }

  @Override
  public String toString() {
    double[] lower = new double[x.length];
    double[] upper = new double[x.length];
    Arrays.setAll(lower, box::lower);
    Arrays.setAll(upper, box::upper);
    return Arrays.deepToString(new Object[] {jacobian, x, lower, upper});
  }
}
