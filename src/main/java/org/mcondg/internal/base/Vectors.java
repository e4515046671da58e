package org.mcondg.internal.base;

import java.util.Arrays;

/** Loops over primitive arrays. Unlike Hipparchus's vectors, they allocate no temporaries. */
public final class Vectors {
  private Vectors() {}

  /** The dot product, in four independent sums, which the processor can add in parallel. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** The same over the first entries. */
  public static double dot(double[] a, double[] b, int count) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j < count - 3; j += 4) {
      s0 += a[j] * b[j];
      s1 += a[j + 1] * b[j + 1];
      s2 += a[j + 2] * b[j + 2];
      s3 += a[j + 3] * b[j + 3];
    }
    for (; j < count; j++) {
      s0 += a[j] * b[j];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Σ |aⱼ bⱼ|, the size against which the rounding of a dot product is judged. */
  public static double absoluteDot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    int j = 0;
    for (; j < a.length - 1; j += 2) {
      s0 += Math.abs(a[j] * b[j]);
      s1 += Math.abs(a[j + 1] * b[j + 1]);
    }
    return j < a.length ? s0 + s1 + Math.abs(a[j] * b[j]) : s0 + s1;
  }

  /** One value or the other by a sign bit, without a branch that could be mispredicted. */
  public static double bySign(double sign, double ifNegative, double otherwise) {
    long negative = Double.doubleToRawLongBits(sign) >> 63;
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(ifNegative) & negative)
            | (Double.doubleToRawLongBits(otherwise) & ~negative));
  }

  /**
   * The bound at which a cost is least, exactly, or NaN for a cost that is 0 or not finite. Unlike
   * {@link #bySign} this is arithmetic alone, so the JIT vectorises a loop over it.
   */
  public static double cheaperBound(double cost, double lower, double upper) {
    double isUpper = 0.5 - 0.5 * (cost / Math.abs(cost));
    return (1 - isUpper) * lower + isUpper * upper;
  }

  /** 1 if the sign bit is set, and else 0, for counting without a branch. */
  public static long signBit(double value) {
    return Double.doubleToRawLongBits(value) >>> 63;
  }

  /**
   * Writes J d. Several rows share one loop, since the processor can add their sums in parallel.
   */
  public static void times(double[][] jacobian, double[] d, double[] product) {
    int i = 0;
    for (; i < product.length - 4; i += 5) {
      fiveRows(jacobian, i, d, product);
    }
    for (; i < product.length; i += 3) {
      upToThreeRows(jacobian, i, d, product);
    }
  }

  private static void fiveRows(double[][] jacobian, int i, double[] d, double[] product) {
    double[] a = jacobian[i];
    double[] b = jacobian[i + 1];
    double[] c = jacobian[i + 2];
    double[] e = jacobian[i + 3];
    double[] f = jacobian[i + 4];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumE = 0;
    double sumF = 0;
    for (int j = 0; j < a.length; j++) {
      sumA += a[j] * d[j];
      sumB += b[j] * d[j];
      sumC += c[j] * d[j];
      sumE += e[j] * d[j];
      sumF += f[j] * d[j];
    }
    product[i] = sumA;
    product[i + 1] = sumB;
    product[i + 2] = sumC;
    product[i + 3] = sumE;
    product[i + 4] = sumF;
  }

  private static void upToThreeRows(double[][] jacobian, int i, double[] d, double[] product) {
    int second = Math.min(i + 1, product.length - 1);
    int third = Math.min(i + 2, product.length - 1);
    double[] a = jacobian[i];
    double[] b = jacobian[second];
    double[] c = jacobian[third];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    for (int j = 0; j < a.length; j++) {
      sumA += a[j] * d[j];
      sumB += b[j] * d[j];
      sumC += c[j] * d[j];
    }
    product[i] = sumA;
    product[second] = sumB;
    product[third] = sumC;
  }

  /** Writes {@link #absoluteDot} of each row with d. */
  public static void terms(double[][] jacobian, double[] d, double[] terms) {
    int last = terms.length - 1;
    for (int i = 0; i <= last; i += 3) {
      int second = Math.min(i + 1, last);
      int third = Math.min(i + 2, last);
      double[] a = jacobian[i];
      double[] b = jacobian[second];
      double[] c = jacobian[third];
      double termsA = 0;
      double termsB = 0;
      double termsC = 0;
      for (int j = 0; j < a.length; j++) {
        termsA += Math.abs(a[j] * d[j]);
        termsB += Math.abs(b[j] * d[j]);
        termsC += Math.abs(c[j] * d[j]);
      }
      terms[i] = termsA;
      terms[second] = termsB;
      terms[third] = termsC;
    }
  }

  /** Adds factor × a to the first entries of sum. */
  public static void addScaled(double[] sum, double factor, double[] a) {
    addScaled(sum, factor, a, a.length);
  }

  /** The same for the first entries of a. */
  public static void addScaled(double[] sum, double factor, double[] a, int count) {
    for (int j = 0; j < count; j++) {
      sum[j] += factor * a[j];
    }
  }

  /** The sum of the vectors, each times its weight. Any further weights are ignored. */
  public static double[] combination(double[] weights, double[][] vectors) {
    double[] sum = new double[vectors[0].length];
    for (int i = 0; i < vectors.length; i++) {
      if (weights[i] != 0) {
        addScaled(sum, weights[i], vectors[i]);
      }
    }
    return sum;
  }

  /** Writes a over a divisor. The quotient may be a itself. */
  public static void divide(double[] a, double divisor, double[] quotient) {
    for (int j = 0; j < a.length; j++) {
      quotient[j] = a[j] / divisor;
    }
  }

  /** Whether every entry is finite. */
  public static boolean isFinite(double[] a) {
    for (double entry : a) {
      if (!Double.isFinite(entry)) {
        return false;
      }
    }
    return true;
  }

  public static double sum(double[] a) {
    double sum = 0;
    for (double entry : a) {
      sum += entry;
    }
    return sum;
  }

  /** A new vector of the entries divided by their sum. */
  public static double[] proportions(double[] a) {
    double sum = Arrays.stream(a).sum();
    return Arrays.stream(a).map(entry -> entry / sum).toArray();
  }

  /** The largest entry, or NaN if there is one. */
  public static double max(double[] a) {
    double max = a[0];
    for (int j = 1; j < a.length; j++) {
      max = Math.max(max, a[j]);
    }
    return max;
  }
}
