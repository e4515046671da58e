package org.mcondg.problem;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.mcondg.region.Box;

/** The function ½ xᵀQx + cᵀx + k, whose gradient has the exact Lipschitz constant ‖Q‖₂. */
public final class Quadratic {
  private final double[][] q;
  private final double[] c;
  private final double k;
  private final double[] origin;

  /** ‖Q‖₂ once it has been asked for. */
  private volatile double norm = Double.NaN;

  private Quadratic(double[][] q, double[] c, double k, double[] origin) {
    this.q = q;
    this.c = c;
    this.k = k;
    this.origin = origin;
  }

  /** ½ xᵀQx + cᵀx + k. Only the symmetric part of Q matters, so Q need not be symmetric. */
  public static Quadratic of(double[][] q, double[] c, double k) {
    int n = c.length;
    if (n == 0 || q.length != n || Arrays.stream(q).anyMatch(row -> row.length != n)) {
      throw new IllegalArgumentException(
          "c has " + n + " entries, so Q must be " + n + " × " + n + ", and neither may be empty.");
    }
    double[][] symmetric = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        symmetric[i][j] = q[i][j] / 2 + q[j][i] / 2;
      }
      if (!Arrays.stream(q[i]).allMatch(Double::isFinite) || !Double.isFinite(c[i] + k)) {
        throw new IllegalArgumentException(
            "Row " + (i + 1) + " of Q, entry " + (i + 1) + " of c, or k is not a finite number.");
      }
    }
    return new Quadratic(symmetric, c.clone(), k, new double[n]);
  }

  /**
   * Reads this as a function of variables coded so that the box becomes [−1, 1]ⁿ, and returns that
   * function of the variables in their own units. It stays centred on the box, to keep its digits.
   */
  public Quadratic decoded(Box box) {
    int n = c.length;
    if (box.dimension() != n) {
      throw new IllegalArgumentException(
          "The box has " + box.dimension() + " variables, but the quadratic has " + n + ".");
    }
    double[] half = new double[n];
    double[][] rawQ = new double[n][n];
    double[] rawC = new double[n];
    double[] rawOrigin = box.center();
    Arrays.setAll(half, j -> (box.upper(j) - box.lower(j)) / 2);
    for (int i = 0; i < n; i++) {
      if (half[i] == 0) {
        throw new IllegalArgumentException(
            "Variable " + (i + 1) + " is fixed, so it cannot be coded. Give it a range.");
      }
      rawC[i] = c[i] / half[i];
      rawOrigin[i] += half[i] * origin[i];
      for (int j = 0; j < n; j++) {
        rawQ[i][j] = q[i][j] / (half[i] * half[j]);
      }
    }
    return new Quadratic(rawQ, rawC, k, rawOrigin);
  }

  /** The model whose objectives are these quadratics. */
  public static Model model(List<Quadratic> objectives) {
    Quadratic[] each = objectives.toArray(Quadratic[]::new);
    return new Model() {
      @Override
      public void values(double[] x, double[] values) {
        for (int i = 0; i < each.length; i++) {
          values[i] = each[i].value(x);
        }
      }

      @Override
      public void jacobian(double[] x, double[][] jacobian) {
        for (int i = 0; i < each.length; i++) {
          each[i].gradient(x, jacobian[i]);
        }
      }
    };
  }

  /** The value at x. */
  public double value(double[] x) {
    checkLength(x);
    double value = k;
    for (int i = 0; i < c.length; i++) {
      value += (x[i] - origin[i]) * (c[i] + rowTimes(i, x) / 2);
    }
    return value;
  }

  /** Writes the gradient at x. */
  public void gradient(double[] x, double[] gradient) {
    checkLength(x);
    checkLength(gradient);
    int last = c.length - 1;
    for (int i = 0; i <= last; i += 3) { // three rows at once, as short loops are mostly overhead
      int second = Math.min(i + 1, last);
      int third = Math.min(i + 2, last);
      double sumFirst = 0;
      double sumSecond = 0;
      double sumThird = 0;
      for (int j = 0; j < x.length; j++) {
        double offset = x[j] - origin[j];
        sumFirst += q[i][j] * offset;
        sumSecond += q[second][j] * offset;
        sumThird += q[third][j] * offset;
      }
      gradient[i] = c[i] + sumFirst;
      gradient[second] = c[second] + sumSecond;
      gradient[third] = c[third] + sumThird;
    }
  }

  /** ‖Q‖₂. */
  public double lipschitz() {
    if (Double.isNaN(norm)) {
      RealMatrix matrix = new Array2DRowRealMatrix(q, false);
      // The decomposition takes tiny entries for 0, so it gets them scaled by a power of 2.
      double scale = Math.scalb(1.0, -Math.getExponent(matrix.getNorm1()));
      norm = new SingularValueDecomposition(matrix.scalarMultiply(scale)).getNorm() / scale;
    }
    return norm;
  }

  /** The number of variables. */
  public int dimension() {
    return c.length;
  }

  private void checkLength(double[] vector) {
    if (vector.length != c.length) {
      throw new IllegalArgumentException(
          "The quadratic has " + c.length + " variables, but got " + vector.length + " entries.");
    }
  }

  private double rowTimes(int i, double[] x) {
    double[] row = q[i];
    double sum = 0;
    for (int j = 0; j < row.length; j++) {
      sum += row[j] * (x[j] - origin[j]);
    }
    return sum;
  }
}
