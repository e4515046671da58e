package org.mcondg.region;

/** Loops over primitive arrays, which allocate nothing, unlike Hipparchus's vectors. */
final class Vectors {
  private Vectors() {}

  /** Four running sums, because the JIT may not reorder one and each addition waits on the last. */
  static double dot(double[] a, double[] b) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j < a.length - 3; j += 4) {
      s0 += a[j] * b[j];
      s1 += a[j + 1] * b[j + 1];
      s2 += a[j + 2] * b[j + 2];
      s3 += a[j + 3] * b[j + 3];
    }
    for (; j < a.length; j++) {
      s0 += a[j] * b[j];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Σ |aⱼ bⱼ|, the size against which the rounding of a dot product is judged. */
  static double absoluteDot(double[] a, double[] b) {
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
  static double bySign(double sign, double ifNegative, double otherwise) {
    long negative = Double.doubleToRawLongBits(sign) >> 63;
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(ifNegative) & negative)
            | (Double.doubleToRawLongBits(otherwise) & ~negative));
  }

  /** Writes J d, two rows at a time, so that they share the reading of d. */
  static void times(double[][] jacobian, double[] d, double[] product) {
    int i = 0;
    for (; i < product.length - 1; i += 2) {
      double[] a = jacobian[i];
      double[] b = jacobian[i + 1];
      double aEven = 0;
      double aOdd = 0;
      double bEven = 0;
      double bOdd = 0;
      int j = 0;
      for (; j < d.length - 1; j += 2) {
        aEven += a[j] * d[j];
        bEven += b[j] * d[j];
        aOdd += a[j + 1] * d[j + 1];
        bOdd += b[j + 1] * d[j + 1];
      }
      product[i] = aEven + aOdd + (j < d.length ? a[j] * d[j] : 0);
      product[i + 1] = bEven + bOdd + (j < d.length ? b[j] * d[j] : 0);
    }
    if (i < product.length) {
      product[i] = dot(jacobian[i], d);
    }
  }

  /** Adds factor × a to the first entries of sum. */
  static void addScaled(double[] sum, double factor, double[] a) {
    for (int j = 0; j < a.length; j++) {
      sum[j] += factor * a[j];
    }
  }

  /** The largest entry, or NaN if there is one. */
  static double max(double[] a) {
    double max = a[0];
    for (int j = 1; j < a.length; j++) {
      max = Math.max(max, a[j]);
    }
    return max;
  }
}
