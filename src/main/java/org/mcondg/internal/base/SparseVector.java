package org.mcondg.internal.base;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A vector that holds its nonzero entries alone, unless most entries are nonzero. */
public final class SparseVector {
  /** The position of each value, or null if the values are the whole vector. */
  private final int @Nullable [] positions;

  private final double[] values;

  private SparseVector(int @Nullable [] positions, double[] values) {
    this.positions = positions;
    this.values = values;
  }

  /** The vector with these values at these distinct positions. It takes ownership of both. */
  public static SparseVector of(int[] positions, double[] values) {
    return new SparseVector(positions, values);
  }

  /** A copy of the first entries of an array. */
  public static SparseVector copyOf(double[] entries, int length) {
    int[] used = IntStream.range(0, length).filter(j -> entries[j] != 0).toArray();
    return 2 * used.length > length
        ? viewOf(Arrays.copyOf(entries, length))
        : of(used, Arrays.stream(used).mapToDouble(j -> entries[j]).toArray());
  }

  /** The array itself, with any later changes to it. */
  public static SparseVector viewOf(double[] entries) {
    return new SparseVector(null, entries);
  }

  /** The number of entries held. The others are 0. */
  public int count() {
    return values.length;
  }

  /** The position of the k-th entry held. */
  public int position(int k) {
    return positions == null ? k : positions[k];
  }

  /** The k-th entry held. */
  public double value(int k) {
    return values[k];
  }

  public double dot(double[] x) {
    if (positions == null) {
      return Vectors.dot(values, x);
    }
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      sum += values[k] * x[positions[k]];
    }
    return sum;
  }

  /** As {@link Vectors#absoluteDot}. */
  public double absoluteDot(double[] x) {
    if (positions == null) {
      return Vectors.absoluteDot(values, x);
    }
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      sum += Math.abs(values[k] * x[positions[k]]);
    }
    return sum;
  }

  /** Adds this vector times a factor to a sum. */
  public void addTo(double[] sum, double factor) {
    if (positions == null) {
      Vectors.addScaled(sum, factor, values);
      return;
    }
    for (int k = 0; k < values.length; k++) {
      sum[positions[k]] += factor * values[k];
    }
  }

  /** The vector as an array of this length, which the caller must not change. */
  public double[] dense(int length) {
    if (positions == null && values.length == length) {
      return values;
    }
    double[] entries = new double[length];
    addTo(entries, 1);
    return entries;
  }
}
