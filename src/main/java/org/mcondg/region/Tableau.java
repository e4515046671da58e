package org.mcondg.region;

import java.util.Arrays;
import org.mcondg.internal.Heap;

/**
 * The equations J d + s − τ = 0, solved for τ and for m − 1 other, basic, variables.
 *
 * <p>Variables 0…n−1 are d, and n…n+m−1 are the slacks s. Row r says that its variable is Σⱼ
 * rows[r][j] vⱼ over the nonbasic variables, and row 0 is that of τ. With few rows, updating them
 * all in long loops that the JIT vectorises is faster than keeping an inverse in short ones.
 */
final class Tableau {
  /** A column of the last basis is reused only if its pivot has this share of the row's terms. */
  private static final double REUSABLE = 1e-7;

  private final int m;
  private final int n;
  final double[][] rows;

  /** The variable of each row but the first. */
  final int[] variable;

  /** The value of each row. */
  final double[] value;

  private final int[] lastVariable;
  private final boolean[] wasActive;

  Tableau(int m, int n) {
    this.m = m;
    this.n = n;
    Heap.require((double) m * (n + m), "The subproblem on this many objectives and variables");
    rows = new double[m][n + m];
    variable = new int[m];
    value = new double[m];
    lastVariable = new int[m];
    wasActive = new boolean[m];
  }

  /** The basis in which one objective sets τ and every other has slack. */
  void reset(double[][] jacobian, int leader) {
    double[] lead = jacobian[leader];
    System.arraycopy(lead, 0, rows[0], 0, n);
    Arrays.fill(rows[0], n, n + m, 0);
    rows[0][n + leader] = 1;
    for (int r = 1; r < m; r++) {
      int i = r <= leader ? r - 1 : r;
      double[] row = rows[r];
      double[] gradient = jacobian[i];
      for (int j = 0; j < lead.length; j++) {
        row[j] = lead[j] - gradient[j];
      }
      System.arraycopy(rows[0], n, row, n, m);
      row[n + i] = -1;
      variable[r] = n + i;
    }
  }

  /**
   * Builds, for a new Jacobian, as much of the present basis as is still well conditioned.
   *
   * @return the size of the objective that it began from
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
    reset(jacobian, leader);
    for (int r = 1; r < m; r++) {
      if (lastVariable[r] < n) {
        reenter(lastVariable[r], scale, span[lastVariable[r]]);
      }
    }
    return scale[leader];
  }

  private void reenter(int j, double[] scale, double span) {
    int best = -1;
    double bestShare = REUSABLE;
    for (int r = 1; r < m; r++) {
      if (variable[r] >= n && wasActive[variable[r] - n]) {
        double share = Math.abs(rows[r][j]) * span / magnitude(r, scale);
        if (share > bestShare) {
          best = r;
          bestShare = share;
        }
      }
    }
    if (best > 0) {
      exchange(best, j);
    }
  }

  /** The dual weight of an objective. */
  double weight(int i) {
    return rows[0][n + i];
  }

  /** The size of the terms that make up a row's value, given the size of each objective's. */
  double magnitude(int r, double[] scale) {
    double[] row = rows[r];
    double sum = 0;
    for (int i = 0; i < scale.length; i++) {
      sum += Math.abs(row[n + i]) * scale[i];
    }
    return sum;
  }

  /** Follows a change in a nonbasic variable. */
  void shift(int j, double change) {
    for (int r = 0; r < value.length; r++) {
      value[r] += rows[r][j] * change;
    }
  }

  /**
   * Makes a variable the basic one of a row. A basic variable has −1 in its row and 0 elsewhere.
   */
  void exchange(int position, int entering) {
    double[] pivot = rows[position];
    double factor = -1 / pivot[entering];
    for (int j = 0; j < pivot.length; j++) {
      pivot[j] *= factor;
    }
    pivot[entering] = -1;
    for (int r = 0; r < m; r++) {
      if (r != position) {
        Vectors.addScaled(rows[r], rows[r][entering], pivot);
      }
    }
    variable[position] = entering;
  }
}
