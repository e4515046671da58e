package org.mcondg.region;

import java.util.Arrays;

/**
 * A simplex basis of J d + s − τ = 0, with its inverse.
 *
 * <p>Variables 0…n−1 are d, and n…n+m−1 are the slacks s. Position 0 always holds τ.
 */
final class Basis {
  private final int m;
  private final int n;

  /** The variable at each position but the first. */
  final int[] variable;

  /** The inverse, one position after another: entry (r, i) is at r m + i. */
  private final double[] inverse;

  /** The entering variable's column of the constraints, and the inverse times that. */
  private final double[] original;

  final double[] column;

  Basis(int m, int n) {
    this.m = m;
    this.n = n;
    variable = new int[m];
    inverse = new double[m * m];
    original = new double[m];
    column = new double[m];
  }

  /** The basis in which one row sets τ and every other row has slack. */
  void reset(int leader) {
    Arrays.fill(inverse, 0);
    inverse[leader] = -1;
    for (int r = 1; r < m; r++) {
      int row = r <= leader ? r - 1 : r;
      variable[r] = n + row;
      inverse[r * m + row] = 1;
      inverse[r * m + leader] = -1;
    }
  }

  double inverse(int position, int row) {
    return inverse[position * m + row];
  }

  /** The dual weight of a row. */
  double weight(int row) {
    return -inverse[row];
  }

  /** One row of the inverse times a vector. */
  double times(int position, double[] vector) {
    double sum = 0;
    for (int i = 0, at = position * m; i < m; i++) {
      sum += inverse[at + i] * vector[i];
    }
    return sum;
  }

  /** The size of the terms that make up the value at a position, given the size of each row. */
  double magnitude(int position, double[] scale) {
    double sum = 0;
    for (int i = 0, at = position * m; i < m; i++) {
      sum += Math.abs(inverse[at + i]) * scale[i];
    }
    return sum;
  }

  /** Sets {@link #column} for a variable that may enter. */
  void price(double[][] jacobian, int entering) {
    for (int i = 0; i < m; i++) {
      original[i] = entering < n ? jacobian[i][entering] : entering == n + i ? 1 : 0;
    }
    for (int r = 0; r < m; r++) {
      column[r] = times(r, original);
    }
  }

  /** Puts the variable last priced at a position. */
  void replace(int position, int entering) {
    int at = position * m;
    double pivot = column[position];
    for (int i = 0; i < m; i++) {
      if (inverse[at + i] != 0) {
        double factor = inverse[at + i] / pivot;
        for (int r = 0; r < m; r++) {
          inverse[r * m + i] -= factor * column[r];
        }
        inverse[at + i] = factor;
      }
    }
    variable[position] = entering;
  }
}
