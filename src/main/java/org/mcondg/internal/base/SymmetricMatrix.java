package org.mcondg.internal.base;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** The matrix Q of a quadratic form. A diagonal one takes O(n) memory and time. */
public sealed interface SymmetricMatrix {
  /** The matrix with these rows, which it keeps. */
  static SymmetricMatrix of(double[][] rows) {
    int n = rows.length;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (rows[i][j] != 0) {
          return new Dense(rows);
        }
      }
    }
    return diagonal(IntStream.range(0, n).mapToDouble(j -> rows[j][j]).toArray());
  }

  /** The matrix with this diagonal, which it keeps. */
  static SymmetricMatrix diagonal(double[] entries) {
    return new Diagonal(entries);
  }

  /** k + cᵀd + ½ dᵀQd, for d = x − origin. */
  double value(double[] x, double[] origin, double[] c, double k);

  /** Writes c + Qd, for d = x − origin. */
  void gradient(double[] x, double[] origin, double[] c, double[] gradient);

  /** The matrix with the entries Qᵢⱼ / (sᵢ sⱼ). */
  SymmetricMatrix dividedBy(double[] s);

  /** ‖Q‖₂. */
  double norm();

  /** Whether every entry is 0. */
  boolean isZero();

  /** Whether sign × Q is positive semidefinite, up to the rounding of its entries. */
  boolean isSemidefinite(int sign);

  /** A matrix that is 0 off its diagonal. */
  final class Diagonal implements SymmetricMatrix {
    private final double[] q;

    private Diagonal(double[] q) {
      this.q = q;
    }

    @Override
    public double value(double[] x, double[] origin, double[] c, double k) {
      double value = k;
      for (int j = 0; j < q.length; j++) {
        double d = x[j] - origin[j];
        value += d * (c[j] + q[j] * d / 2);
      }
      return value;
    }

    @Override
    public void gradient(double[] x, double[] origin, double[] c, double[] gradient) {
      for (int j = 0; j < q.length; j++) {
        gradient[j] = c[j] + q[j] * (x[j] - origin[j]);
      }
    }

    @Override
    public SymmetricMatrix dividedBy(double[] s) {
      double[] scaled = new double[q.length];
      Arrays.setAll(scaled, j -> q[j] / (s[j] * s[j]));
      return new Diagonal(scaled);
    }

    @Override
    public double norm() {
      return Arrays.stream(q).map(Math::abs).max().orElse(0);
    }

    @Override
    public boolean isZero() {
      return norm() == 0;
    }

    @Override
    public boolean isSemidefinite(int sign) {
      return Arrays.stream(q).allMatch(entry -> sign * entry >= 0);
    }
  }

  /** A matrix with some entry off its diagonal. Products skip the zeros of a sparse vector. */
  final class Dense implements SymmetricMatrix {
    /** Below this size a vectorised loop costs more to start than it saves. */
    private static final int VECTORISED = 24;

    /** Added to a unit diagonal, times n, so that a singular matrix passes despite rounding. */
    private static final double SHIFT = 1e-14;

    private final double[][] q;

    /** Each thread's array for Qd, so that a value allocates nothing. */
    @SuppressWarnings("ThreadLocalUsage") // the array belongs to this matrix, and goes when it does
    private final ThreadLocal<double[]> products;

    private Dense(double[][] q) {
      this.q = q;
      int n = q.length;
      products = ThreadLocal.withInitial(() -> new double[n]);
    }

    @Override
    public double value(double[] x, double[] origin, double[] c, double k) {
      double value = k;
      if (q.length < VECTORISED) {
        for (int i = 0; i < q.length; i++) {
          value += (x[i] - origin[i]) * (c[i] + rowTimes(q[i], x, origin) / 2);
        }
        return value;
      }
      double[] product = products.get();
      timesByColumns(x, origin, product);
      for (int i = 0; i < q.length; i++) {
        value += (x[i] - origin[i]) * (c[i] + product[i] / 2);
      }
      return value;
    }

    @Override
    public void gradient(double[] x, double[] origin, double[] c, double[] gradient) {
      if (q.length < VECTORISED) {
        gradientByRows(x, origin, c, gradient);
      } else {
        timesByColumns(x, origin, gradient);
        Vectors.addScaled(gradient, 1, c);
      }
    }

    private static double rowTimes(double[] row, double[] x, double[] origin) {
      double sum = 0;
      for (int j = 0; j < row.length; j++) {
        sum += row[j] * (x[j] - origin[j]);
      }
      return sum;
    }

    /** Takes three rows at once, as short loops are mostly overhead. */
    private void gradientByRows(double[] x, double[] origin, double[] c, double[] gradient) {
      int last = c.length - 1;
      for (int i = 0; i <= last; i += 3) {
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

    /** Writes Qd as a sum of columns, which the JIT vectorises, and which rounds as rows do. */
    private void timesByColumns(double[] x, double[] origin, double[] product) {
      Arrays.fill(product, 0);
      for (int j = 0; j < q.length; j++) {
        double d = x[j] - origin[j];
        if (d != 0) {
          Vectors.addScaled(product, d, q[j]);
        }
      }
    }

    @Override
    public SymmetricMatrix dividedBy(double[] s) {
      double[][] scaled = new double[q.length][q.length];
      for (int i = 0; i < q.length; i++) {
        for (int j = 0; j < q.length; j++) {
          scaled[i][j] = q[i][j] / (s[i] * s[j]);
        }
      }
      return new Dense(scaled);
    }

    @Override
    public double norm() {
      RealMatrix matrix = new Array2DRowRealMatrix(q, false);
      // The decomposition takes tiny entries for 0, so it gets them scaled by a power of 2.
      double scale = Math.scalb(1.0, -Math.getExponent(matrix.getNorm1()));
      return new SingularValueDecomposition(matrix.scalarMultiply(scale)).getNorm() / scale;
    }

    @Override
    public boolean isZero() {
      return false;
    }

    /** Tries a Cholesky factorisation, scaled to a unit diagonal so that units do not matter. */
    @Override
    public boolean isSemidefinite(int sign) {
      int n = q.length;
      double[] size = new double[n];
      Arrays.setAll(size, j -> Math.sqrt(sign * q[j][j]));
      double[][] factor = new double[n][];
      double[] pivots = new double[n];
      for (int i = 0; i < n; i++) {
        Interrupts.check();
        double[] row = new double[i];
        for (int j = 0; j < i; j++) {
          double entry = q[i][j] == 0 ? 0 : sign * q[i][j] / size[i] / size[j];
          row[j] = (entry - Vectors.dot(factor[j], row)) / pivots[j];
        }
        factor[i] = row;
        pivots[i] = Math.sqrt(1 + n * SHIFT - Vectors.dot(row, row));
        if (!(size[i] >= 0 && pivots[i] > 0)) {
          return false;
        }
      }
      return true;
    }
  }
}
