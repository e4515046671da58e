package org.mcondg.region;

import java.util.Arrays;

/**
 * A simplex basis of J d + s − τ = 0, with its inverse.
 *
 * <p>Variables 0…n−1 are d, and n…n+m−1 are the slacks s. Position 0 always holds τ.
 */
final class Basis {
  /** A column of the last basis is reused only if its pivot has this share of the terms. */
  private static final double REUSABLE = 1e-7;

  private final int m;
  private final int n;

  /** The variable at each position but the first. */
  final int[] variable;

  /** The inverse, one position after another: entry (r, i) is at r m + i. */
  private final double[] inverse;

  /** The entering variable's column of the constraints, and the inverse times that. */
  private final double[] original;

  final double[] column;

  private final int[] lastVariable;
  private final boolean[] wasActive;

  Basis(int m, int n) {
    this.m = m;
    this.n = n;
    variable = new int[m];
    inverse = new double[m * m];
    original = new double[m];
    column = new double[m];
    lastVariable = new int[m];
    wasActive = new boolean[m];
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

  /**
   * Builds, for a new Jacobian, as much of the present basis as is still well conditioned.
   *
   * @return the size of the row that it began from
   */
  double rebuild(double[][] jacobian, double[] scale, double[] span) {
    System.arraycopy(variable, 0, lastVariable, 0, m);
    Arrays.fill(wasActive, true);
    for (int r = 1; r < m; r++) {
      if (lastVariable[r] >= n) {
        wasActive[lastVariable[r] - n] = false;
      }
    }
    int leader = -1;
    for (int i = 0; i < m; i++) {
      leader = wasActive[i] && (leader < 0 || scale[i] < scale[leader]) ? i : leader;
    }
    reset(leader);
    for (int r = 1; r < m; r++) {
      if (lastVariable[r] < n) {
        reenter(jacobian, lastVariable[r], scale, span[lastVariable[r]]);
      }
    }
    return scale[leader];
  }

  private void reenter(double[][] jacobian, int j, double[] scale, double span) {
    price(jacobian, j);
    int best = -1;
    double bestShare = REUSABLE;
    for (int r = 1; r < m; r++) {
      if (variable[r] >= n && wasActive[variable[r] - n]) {
        double share = Math.abs(column[r]) * span / magnitude(r, scale);
        if (share > bestShare) {
          best = r;
          bestShare = share;
        }
      }
    }
    if (best > 0) {
      replace(best, j);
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
