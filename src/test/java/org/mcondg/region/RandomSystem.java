package org.mcondg.region;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/**
 * A random linear system in natural variables u, with small whole coefficients and u = 0 feasible,
 * and its statement as formulas in x = unit (u + offset).
 */
final class RandomSystem {
  /** a · u ≤ slack, or a · u = 0; as stated, c · x ≤ b or c · x = b, where c · x is scale a · u. */
  record Row(double[] a, double slack, boolean equality, double scale, double[] c, double b) {
    double violation(double[] x) {
      double excess = Vectors.dot(c, x) - b;
      return equality ? Math.abs(excess) : excess;
    }

    double terms(double[] x) {
      return Math.abs(b) + Vectors.absoluteDot(c, x);
    }
  }

  final int n;
  final double[] unit;
  final double[] offset;
  final double[] lower;
  final double[] upper;
  final List<Row> rows = new ArrayList<>();

  /** Feasible values of u, of which the first is 0. */
  final List<double[]> points = new ArrayList<>();

  /** The significant digits to which rows are printed. */
  final int digits;

  private final Random random;

  RandomSystem(long seed, boolean large) {
    random = new Random(new SplittableRandom(seed).nextLong());
    n = large ? 30 + random.nextInt(31) : 2 + random.nextInt(7);
    digits = new int[] {17, 17, 15, 13}[random.nextInt(4)];
    unit = random.doubles(n, -7, 9).map(e -> Math.pow(10, e)).toArray();
    boolean shifted = random.nextBoolean();
    offset = new double[n];
    Arrays.setAll(offset, j -> shifted && random.nextInt(4) > 0 ? sign() * power(0, 5) : 0);
    points.add(new double[n]);
    double[] other = random.ints(n, -1, 2).asDoubleStream().toArray();
    int pivot = random.nextInt(n);
    other[pivot] = 1;
    points.add(other);

    double density = large ? 0.2 : random.nextBoolean() ? 1 : 0.6;
    int equalities = random.nextInt(large ? n / 3 : n);
    for (int k = random.nextInt(large ? n / 2 : 2 * n) + 1 + equalities; k > 0; k--) {
      double[] a = new double[n];
      Arrays.setAll(a, j -> random.nextDouble() < density ? random.nextInt(11) - 5 : 0);
      if (k <= equalities) {
        a[pivot] -= Vectors.dot(a, other);
      }
      add(
          a,
          Math.max(0, Vectors.dot(a, other)) + (k <= equalities ? 0 : random.nextInt(3)),
          k <= equalities);
    }
    if (rows.isEmpty()) {
      add(MathArrays.scale(-1, other), 0, false);
    }
    for (int k = random.nextInt(4); k > 0; k--) {
      Row one = rows.get(random.nextInt(rows.size()));
      Row two = random.nextBoolean() ? one : rows.get(random.nextInt(rows.size()));
      boolean equality = one.equality && two.equality && random.nextInt(4) > 0;
      add(MathArrays.ebeAdd(one.a, two.a), one.slack + two.slack, equality);
    }

    lower = new double[n];
    upper = new double[n];
    int style = random.nextInt(8);
    for (int j = 0; j < n; j++) {
      lower[j] = bound(j, -1, style < 4 ? style : random.nextInt(4));
      upper[j] = bound(j, 1, style < 4 ? style : random.nextInt(4));
    }
  }

  private double sign() {
    return random.nextBoolean() ? 1 : -1;
  }

  private double power(double from, double to) {
    return Math.pow(10, random.nextDouble(from, to));
  }

  private double bound(int j, int way, int kind) {
    double least = Math.max(0, way * points.get(1)[j]);
    double tight = x(j, way * (least + random.nextInt(3)));
    return switch (kind) {
      case 0 -> tight;
      case 1 -> x(j, way * power(3, 12));
      case 2 -> way * (way * tight < 1e9 && random.nextBoolean() ? 1e9 : 1e20);
      default -> way * Double.POSITIVE_INFINITY;
    };
  }

  private void add(double[] a, double slack, boolean equality) {
    if (Arrays.stream(a).anyMatch(entry -> entry != 0)) {
      double scale = power(-8, 8);
      double[] c = new double[n];
      Arrays.setAll(c, j -> printed(scale * a[j] / unit[j]));
      rows.add(
          new Row(a, slack, equality, scale, c, printed(scale * (slack + Vectors.dot(a, offset)))));
    }
  }

  private double printed(double value) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  /** Adds a row that the sum of two others rules out, by a tenth of a natural unit. */
  void contradict() {
    Row one = rows.get(random.nextInt(rows.size()));
    Row two = rows.get(random.nextInt(rows.size()));
    double[] sum = MathArrays.ebeAdd(one.a, two.a);
    boolean cancels = Arrays.stream(sum).allMatch(entry -> entry == 0);
    add(
        MathArrays.scale(-1, cancels ? one.a : sum),
        -one.slack - two.slack - 0.1,
        random.nextBoolean());
  }

  double x(int j, double u) {
    return unit[j] * (u + offset[j]);
  }

  double[] x(double[] u) {
    double[] x = new double[n];
    Arrays.setAll(x, j -> x(j, u[j]));
    return x;
  }

  /** The exact extreme of u in variable j, with an infinite bound taken as 10⁴⁰ units away. */
  double extreme(int j, int way) {
    List<double[]> all = new ArrayList<>();
    for (Row row : rows) {
      double[] side = Arrays.copyOf(row.a, n + 1);
      side[n] = row.slack;
      all.add(side);
      if (row.equality) {
        all.add(MathArrays.scale(-1, side));
      }
    }
    for (int k = 0; k < 2 * n; k++) {
      double[] side = new double[n + 1];
      int i = k / 2;
      side[i] = k % 2 == 0 ? 1 : -1;
      side[n] = Math.min(1e40, side[i] * ((k % 2 == 0 ? upper : lower)[i] / unit[i] - offset[i]));
      all.add(side);
    }
    double[][] gradient = new double[1][n];
    gradient[0][j] = -way;
    return -way * ExactSimplex.theta(all, gradient, new double[n]);
  }

  /** The problem, whose constraints are named c0, c1 and so on. */
  Problem build() {
    ProblemBuilder builder = Problem.builder();
    for (int j = 0; j < n; j++) {
      builder = builder.variable("x" + j, lower[j], upper[j]);
    }
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      List<String> terms = new ArrayList<>();
      for (int j = 0; j < n; j++) {
        if (row.c[j] != 0) {
          terms.add("(" + row.c[j] + ")*x" + j);
        }
      }
      builder =
          builder.subjectTo(
              "c" + k, String.join(" + ", terms) + (row.equality ? " = " : " <= ") + row.b);
    }
    return builder.minimize("f", "x0").build();
  }
}
