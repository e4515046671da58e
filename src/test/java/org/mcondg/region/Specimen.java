package org.mcondg.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;

/** A set under test, with a description of it that does not use the code under test. */
final class Specimen {
  final Region region;

  /** Each row is a followed by b, for a·x ≤ b. Empty for an ℓ2 ball. */
  final List<double[]> inequalities;

  private final String name;

  private Specimen(String name, Region region, List<double[]> inequalities) {
    this.name = name;
    this.region = region;
    this.inequalities = inequalities;
  }

  static Stream<Specimen> all() {
    Box units = Box.of(of(0, -0x1p-30, 0x1p20), of(0x1p30, 0x1p-30, 0x1p21));
    return Stream.of(
        new Specimen("box", Box.cube(4, -1, 2), sides(Box.cube(4, -1, 2))),
        new Specimen("box in mixed units", units, sides(units)),
        simplex(1, 1),
        simplex(3, 1e-9),
        simplex(6, 1),
        diamond(of(0, 0, 0, 0), 2),
        diamond(of(3e6, -1e6), 1e6),
        diamond(of(1, 2), 0),
        ball(of(0.5), 2),
        ball(of(0, 0, 0), 1e-8),
        ball(of(1, -2, 3, 0, 1), 3),
        ball(of(1, 2), 0),
        new Rows(Box.cube(5, 0, 0.5))
            .equalTo(1, 1, 1, 1, 1, 1)
            .atMost(1, 1, 0, 0, 0, 0.625)
            .named("capped portfolio"),
        new Rows(Box.cube(4, 0, 1))
            .equalTo(1, 1, 0, 0, 1)
            .equalTo(0, 0, 1, 1, 1)
            .equalTo(3, 3, 5, 5, 8)
            .atMost(1, 0, 1, 0, 1)
            .atMost(1, 0, 1, 0, 1)
            .atMost(1, 1, 1, 1, 9)
            .atMost(0, 0, 0, 0, 0)
            .named("redundant rows"),
        new Rows(Box.cube(3, 0, 4))
            .atMost(1, 2, 0, 3)
            .atMost(-1, -2, 0, -3)
            .atMost(1, 1, 1, 4)
            .named("hidden equality"),
        new Rows(Box.cube(3, 0, 1))
            .atMost(1, -1, 0, 0x1p-20)
            .atMost(-1, 1, 0, 0)
            .named("thin slab"),
        new Rows(Box.cube(2, -5, 5))
            .atMost(1, 1, 1)
            .atMost(-1, 2, 2)
            .atMost(0, -3, -3)
            .atMost(-2, -1, -1)
            .named("single point"),
        new Rows(units)
            .atMost(0x1p-30, 0x1p30, 0x1p-20, 2)
            .atMost(0x1p10, -0x1p70, 0, 0x1p39)
            .named("polytope in mixed units"),
        new Rows(Box.cube(3, -1e30, 1e30))
            .atMost(1, 1, 1, 1)
            .atMost(1, -1, -1, 1)
            .atMost(-1, 1, -1, 1)
            .atMost(-1, -1, 1, 1)
            .named("loose box"),
        new Rows(Box.cube(3, 0, 1))
            .atMost(1, 0, 1, 1)
            .atMost(0, 1, 1, 1)
            .atMost(-1, 0, 1, 0)
            .atMost(0, -1, 1, 0)
            .atMost(1, 1, 2, 2)
            .named("pyramid"));
  }

  static double[] of(double... entries) {
    return entries;
  }

  private static List<double[]> sides(Box box) {
    int n = box.dimension();
    List<double[]> sides = new ArrayList<>();
    for (int k = 0; k < 2 * n; k++) {
      double[] side = new double[n + 1];
      side[k / 2] = k % 2 == 0 ? 1 : -1;
      side[n] = k % 2 == 0 ? box.upper(k / 2) : -box.lower(k / 2);
      sides.add(side);
    }
    return sides;
  }

  private static Specimen simplex(int n, double total) {
    List<double[]> rows = sides(Box.cube(n, 0, total));
    double[] sum = new double[n + 1];
    Arrays.setAll(sum, j -> j < n ? 1 : total);
    rows.addAll(List.of(sum, MathArrays.scale(-1, sum)));
    return new Specimen("simplex of " + n, Simplex.of(n, total), rows);
  }

  private static Specimen diamond(double[] center, double radius) {
    int n = center.length;
    List<double[]> rows = new ArrayList<>();
    for (int signs = 0; signs < 1 << n; signs++) {
      double[] row = new double[n + 1];
      row[n] = radius;
      for (int j = 0; j < n; j++) {
        row[j] = (signs >> j & 1) * 2 - 1;
        row[n] += row[j] * center[j];
      }
      rows.add(row);
    }
    return new Specimen("l1 ball of radius " + radius, L1Ball.of(center, radius), rows);
  }

  private static Specimen ball(double[] center, double radius) {
    return new Specimen("l2 ball of radius " + radius, L2Ball.of(center, radius), List.of());
  }

  /** A polytope and its rows, built side by side. */
  static final class Rows {
    private final List<double[]> rows;
    private Polytope.Builder builder;

    Rows(Box box) {
      rows = sides(box);
      builder = Polytope.within(box);
    }

    Rows atMost(double... row) {
      rows.add(row);
      builder = builder.atMost(Arrays.copyOf(row, row.length - 1), row[row.length - 1]);
      return this;
    }

    Rows equalTo(double... row) {
      rows.addAll(List.of(row, MathArrays.scale(-1, row)));
      builder = builder.equalTo(Arrays.copyOf(row, row.length - 1), row[row.length - 1]);
      return this;
    }

    Specimen named(String name) {
      return new Specimen(name, builder.build(), rows);
    }
  }

  /** θ in high precision; for an ℓ2 ball, the lower bound that the answer's weights prove. */
  double theta(double[][] jacobian, double[] x) {
    if (!inequalities.isEmpty()) {
      return ExactSimplex.theta(inequalities, jacobian, x);
    }
    double[] weights = region.direction(jacobian, x).weights().orElseThrow();
    double[] mixed = new double[x.length];
    for (int i = 0; i < weights.length; i++) {
      Vectors.addScaled(mixed, weights[i], jacobian[i]);
    }
    Box box = region.bounds();
    return Vectors.dot(mixed, MathArrays.ebeSubtract(box.center(), x))
        - box.width(0) / 2 * MathArrays.safeNorm(mixed);
  }

  /** θ with every inequality that x lies on held as an equality. */
  double faceTheta(double[][] jacobian, double[] x) {
    List<double[]> held = new ArrayList<>(inequalities);
    inequalities.stream()
        .filter(row -> excess(row, x) > -1e-14)
        .forEach(row -> held.add(MathArrays.scale(-1, row)));
    return held.isEmpty() ? theta(jacobian, x) : ExactSimplex.theta(held, jacobian, x);
  }

  /** How far x is outside, against the width of the bounds. */
  double violation(double[] x) {
    Box box = region.bounds();
    if (inequalities.isEmpty()) {
      return (MathArrays.distance(x, box.center()) - box.width(0) / 2) / (box.width(0) + 1e-300);
    }
    return inequalities.stream().mapToDouble(row -> excess(row, x)).max().orElseThrow();
  }

  private double excess(double[] row, double[] x) {
    double[] extended = Arrays.copyOf(x, x.length + 1);
    extended[x.length] = -1;
    return Vectors.dot(extended, row) / (range(row) + Vectors.absoluteDot(extended, row) + 1e-300);
  }

  /** Σ |gⱼ| widthⱼ. */
  double range(double[] gradient) {
    double range = 0;
    for (int j = 0; j < region.dimension(); j++) {
      range += Math.abs(gradient[j]) * region.bounds().width(j);
    }
    return range;
  }

  /** Gaussian rows, in units of the bounds. */
  double[][] jacobian(int m, Random random) {
    Box box = region.bounds();
    double[][] jacobian = new double[m][box.dimension()];
    for (double[] row : jacobian) {
      Arrays.setAll(row, j -> random.nextGaussian() / (box.width(j) > 0 ? box.width(j) : 1));
    }
    return jacobian;
  }

  /** A sample, or an extreme point, or a point between two of those. */
  double[] point(Random random) {
    double[] x = region.sample(random);
    int kind = random.nextInt(3);
    if (kind == 0) {
      return x;
    }
    double[] a = region.direction(jacobian(1, random), x).target();
    double[] b = kind == 1 ? a : region.direction(jacobian(1, random), x).target();
    Arrays.setAll(x, j -> a[j] + 0.25 * (b[j] - a[j]));
    return x;
  }

  /** A Jacobian of one of the kinds that break solvers. */
  double[][] awkwardJacobian(int kind, Random random) {
    double[][] rows = jacobian(2 + random.nextInt(4), random);
    int last = rows.length - 1;
    double[] noise = rows[last];
    switch (kind % 7) {
      case 0 -> rows[last] = rows[0].clone();
      case 1 -> rows[last] = MathArrays.scale(random.nextInt(5) - 2, rows[0]);
      case 2, 3 -> {
        rows[last] = MathArrays.scale(kind % 7 == 2 ? -1 : 1, rows[0]);
        Vectors.addScaled(rows[last], Math.pow(10, -6 - random.nextInt(9)), noise);
      }
      case 4 -> Arrays.setAll(rows, i -> MathArrays.scale(Math.pow(1e6, i % 3 - 1), rows[i]));
      case 5 -> {
        for (double[] row : rows) {
          Arrays.setAll(row, j -> Math.signum(row[j]) * random.nextInt(2) * Math.abs(noise[j]));
        }
      }
      default -> Arrays.setAll(rows, i -> MathArrays.scale(1e-20, rows[i]));
    }
    return rows;
  }

  @Override
  public String toString() {
    return name;
  }
}
