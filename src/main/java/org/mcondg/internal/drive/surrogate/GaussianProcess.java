package org.mcondg.internal.drive.surrogate;

import java.util.Arrays;
import java.util.List;
import org.mcondg.internal.base.Vectors;

/**
 * Gaussian process regression (Rasmussen and Williams 2006) with the rational quadratic correlation
 * (1 + r²)⁻², where r² = Σ wⱼ (xⱼ − x′ⱼ)². It needs no exponential, so its loops vectorise and give
 * the same bits on every machine. The trend a + b |x|² and the variance are those of greatest
 * likelihood. Use it from one thread.
 */
final class GaussianProcess {
  /** Keeps the likelihood finite where the trend fits exactly. */
  private static final double LEAST_VARIANCE = 1e-24;

  private final double[] weights;
  private final double nugget;

  /** Each coordinate of all the points. */
  private final double[][] coordinates;

  /** The columns of L, where L Lᵀ = K is the correlation matrix plus the nugget. */
  private double[][] factor = {};

  private int size;
  private double level;
  private double curvature;
  private double variance;

  /** K⁻¹ (y − level). */
  private double[] coefficients = {};

  // From the last point to each known one: 1 / (1 + r²), and the correlation.
  private double[] closeness = {};
  private double[] correlations = {};

  /**
   * A process that knows no point yet.
   *
   * @param nugget the variance of the noise, as a share of that of the process
   */
  GaussianProcess(double[] weights, double nugget) {
    this.weights = weights;
    this.nugget = nugget;
    coordinates = new double[weights.length][0];
  }

  /** Conditions on these values. The points of an earlier fit must come first, and cost little. */
  void fit(List<double[]> points, double[] y) {
    reserve(points.size());
    points.subList(size, points.size()).forEach(this::append);
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    solveLower(ones, 0);
    coefficients = y.clone();
    solveLower(coefficients, 0);
    double[] squares = points.stream().mapToDouble(x -> Vectors.dot(x, x)).toArray();
    solveLower(squares, 0);
    double meanSquare = project(squares, ones);
    level = project(coefficients, ones);
    curvature = project(coefficients, squares);
    level -= curvature * meanSquare;
    variance = Vectors.dot(coefficients, coefficients) / size + LEAST_VARIANCE;
    solveUpper(coefficients);
  }

  /** Takes from v its part along a direction, and returns that as a multiple of the direction. */
  private static double project(double[] v, double[] direction) {
    double squaredLength = Vectors.dot(direction, direction);
    double multiple = squaredLength > 1e-9 ? Vectors.dot(v, direction) / squaredLength : 0;
    Vectors.addScaled(v, -multiple, direction);
    return multiple;
  }

  private void reserve(int count) {
    closeness = new double[count];
    correlations = new double[count];
    if (count > factor.length) {
      int capacity = Math.max(count, 3 * factor.length / 2);
      double[][] old = factor;
      factor = new double[capacity][];
      Arrays.setAll(factor, k -> k < size ? Arrays.copyOf(old[k], capacity) : new double[capacity]);
      Arrays.setAll(coordinates, j -> Arrays.copyOf(coordinates[j], capacity));
    }
  }

  private void append(double[] x) {
    double pivot = Math.sqrt(unexplained(x) + nugget);
    for (int k = 0; k < size; k++) {
      factor[k][size] = correlations[k];
    }
    factor[size][size] = pivot;
    for (int j = 0; j < x.length; j++) {
      coordinates[j][size] = x[j];
    }
    size++;
  }

  double mean(double[] x) {
    correlate(x);
    return level + curvature * Vectors.dot(x, x) + Vectors.dot(correlations, coefficients);
  }

  /** The standard deviation of the function at x, without the noise. */
  double deviation(double[] x) {
    return Math.sqrt(variance * unexplained(x));
  }

  /** Writes the gradient of the mean, and returns the mean. */
  double linearize(double[] x, double[] gradient) {
    double mean = mean(x);
    double[] slopes = slopes(coefficients);
    for (int j = 0; j < x.length; j++) {
      gradient[j] = 2 * (curvature * x[j] + weights[j] * moment(slopes, coordinates[j], x[j]));
    }
    return mean;
  }

  /** Minus the logarithm of the likelihood, up to a constant. */
  double misfit() {
    double sum = size / 2.0 * StrictMath.log(variance);
    for (int k = 0; k < size; k++) {
      sum += StrictMath.log(factor[k][k]);
    }
    return sum;
  }

  /**
   * The derivatives of the misfit by the logarithm of each weight, and then of the nugget. Each is
   * ½ tr((K⁻¹ − c cᵀ / variance) ∂K) for the coefficients c.
   */
  double[] misfitGradient(List<double[]> points) {
    int n = weights.length;
    double[] gradient = new double[n + 1];
    double[][] inverse = inverse();
    for (int k = 0; k < size; k++) {
      double[] x = points.get(k);
      Vectors.addScaled(inverse[k], -coefficients[k] / variance, coefficients);
      correlate(x);
      double[] slopes = slopes(inverse[k]);
      for (int j = 0; j < n; j++) {
        gradient[j] += weights[j] * secondMoment(slopes, coordinates[j], x[j], k);
      }
      gradient[n] += nugget * inverse[k][k] / 2;
    }
    return gradient;
  }

  /** The lower triangle of K⁻¹ = L⁻ᵀ L⁻¹. */
  private double[][] inverse() {
    double[][] columns = new double[size][size];
    double[][] inverse = new double[size][size];
    for (int k = 0; k < size; k++) {
      columns[k][k] = 1;
      solveLower(columns[k], k);
      for (int i = 0; i <= k; i++) {
        inverse[k][i] = dot(columns[k], columns[i], k, size);
      }
    }
    return inverse;
  }

  /** The share of the variance at x that the known points leave. Turns k(x) into L⁻¹ k(x). */
  private double unexplained(double[] x) {
    correlate(x);
    solveLower(correlations, 0);
    return Math.max(0, 1 - dot(correlations, correlations, 0, size));
  }

  private void correlate(double[] x) {
    Arrays.fill(closeness, 1);
    for (int j = 0; j < x.length; j++) {
      addSquares(closeness, weights[j], coordinates[j], x[j], size);
    }
    invertAndSquare(closeness, correlations, size);
  }

  /** These factors times the derivative of each last correlation by r². */
  private double[] slopes(double[] factors) {
    double[] slopes = new double[size];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = -2 * factors[i] * closeness[i] * correlations[i];
    }
    return slopes;
  }

  /** Overwrites v, which is 0 before the first entry given, with L⁻¹ v. */
  private void solveLower(double[] v, int first) {
    // Most of a search's time goes here. Four columns at a time save three passes over v.
    for (int from = first; from < size; from += 4) {
      int to = Math.min(from + 4, size);
      for (int k = from; k < to; k++) {
        v[k] /= factor[k][k];
        for (int i = k + 1; i < to; i++) {
          v[i] -= v[k] * factor[k][i];
        }
      }
      if (to < size) {
        subtractFour(v, factor, from, size);
      }
    }
  }

  private void solveUpper(double[] v) {
    for (int k = size - 1; k >= 0; k--) {
      v[k] = (v[k] - dot(v, factor[k], k + 1, size)) / factor[k][k];
    }
  }

  // Each inner loop is a method of its own, which the JIT compiles early and once.

  private static void addSquares(double[] sums, double weight, double[] a, double origin, int to) {
    for (int i = 0; i < to; i++) {
      sums[i] += weight * (a[i] - origin) * (a[i] - origin);
    }
  }

  private static void invertAndSquare(double[] a, double[] squares, int to) {
    for (int i = 0; i < to; i++) {
      a[i] = 1 / a[i];
      squares[i] = a[i] * a[i];
    }
  }

  private static void subtractFour(double[] v, double[][] columns, int k, int to) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double[] c = columns[k + 2];
    double[] d = columns[k + 3];
    double p = v[k];
    double q = v[k + 1];
    double r = v[k + 2];
    double s = v[k + 3];
    for (int i = k + 4; i < to; i++) {
      v[i] = v[i] - p * a[i] - q * b[i] - r * c[i] - s * d[i];
    }
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double moment(double[] masses, double[] a, double origin) {
    double sum = 0;
    for (int i = 0; i < masses.length; i++) {
      sum += masses[i] * (origin - a[i]);
    }
    return sum;
  }

  private static double secondMoment(double[] masses, double[] a, double origin, int to) {
    double sum = 0;
    for (int i = 0; i < to; i++) {
      sum += masses[i] * (origin - a[i]) * (origin - a[i]);
    }
    return sum;
  }
}
