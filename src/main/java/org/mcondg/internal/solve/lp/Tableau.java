package org.mcondg.internal.solve.lp;

import org.mcondg.internal.base.Vectors;

/**
 * The equations J d + s − τ = 0, solved for τ and for m − 1 other, basic, variables.
 *
 * <p>Variables 0…n−1 are d, and n…n+m−1 are the slacks s. Row r says that its variable is Σⱼ
 * rows[r][j] vⱼ over the nonbasic variables, and row 0 is that of τ. With so few rows, a full
 * tableau is faster than the revised simplex method, because the JIT vectorises its long loops.
 */
final class Tableau {
  /**
   * The index of the artificial variable, which must end at 0. It is the first basic variable of
   * each row that equates an objective's slope with the leader's.
   */
  final int artificial;

  private final int m;
  private final int n;
  final double[][] rows;

  /** The variable of each row but the first. */
  final int[] variable;

  /** The value of each row, and the bounds on it. */
  final double[] value;

  private final double[] lower;
  private final double[] upper;

  /** The magnitude of each row when its variable entered. Updating it would not save pivots. */
  private final double[] size;

  Tableau(int m, int n) {
    this.m = m;
    this.n = n;
    artificial = n + m;
    rows = new double[m][n + m];
    variable = new int[m];
    value = new double[m];
    lower = new double[m];
    upper = new double[m];
    size = new double[m];
  }

  /**
   * Starts row 0, in which τ is the weighted mean of the slopes, with one objective: the leader.
   */
  void begin(double[] lead, int leader, double weight) {
    double[] cost = rows[0];
    for (int j = 0; j < lead.length; j++) {
      cost[j] = weight * lead[j];
    }
    cost[n + leader] = weight;
  }

  /** Adds objective i to that mean, and sets row r to the leader's gradient less its own. */
  void add(int r, double[][] jacobian, int i, int leader, double weight) {
    double[] cost = rows[0];
    double[] row = rows[r];
    double[] lead = jacobian[leader];
    double[] gradient = jacobian[i];
    for (int j = 0; j < lead.length; j++) {
      row[j] = lead[j] - gradient[j];
    }
    Vectors.addScaled(cost, weight, gradient);
    for (int j = n; j < row.length; j++) {
      row[j] = 0;
    }
    row[n + leader] = 1;
    row[n + i] = -1;
    cost[n + i] = weight;
  }

  /** Makes variable j, with these bounds, the basic variable of row r. */
  void assign(int r, int j, double low, double high, double magnitude) {
    variable[r] = j;
    lower[r] = low;
    upper[r] = high;
    size[r] = magnitude + Double.MIN_NORMAL;
  }

  boolean isBasic(int j) {
    for (int r = 1; r < m; r++) {
      if (variable[r] == j) {
        return true;
      }
    }
    return false;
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

  /** How far the variable of a row must move to be within its bounds. */
  double shortfall(int r) {
    double below = lower[r] - value[r];
    double above = upper[r] - value[r];
    return 0.5 * ((below + Math.abs(below)) + (above - Math.abs(above)));
  }

  /** The bound that the variable of a row meets if it moves by a shortfall of this sign. */
  double bound(int r, double sign) {
    return Vectors.bySign(sign, upper[r], lower[r]);
  }

  /** The row that is furthest out of bounds for its size, or −1, found without a branch. */
  int mostViolated() {
    int worst = -1;
    long worstShare = 0;
    for (int r = 1; r < value.length; r++) {
      long share = Double.doubleToRawLongBits(Math.abs(shortfall(r)) / size[r]);
      worst ^= (worst ^ r) & (int) ((worstShare - share) >> 63);
      worstShare = share > worstShare ? share : worstShare;
    }
    return worst;
  }

  /** Updates every row's value for a change in a nonbasic variable. */
  void shift(int j, double change) {
    for (int r = 0; r < value.length; r++) {
      value[r] += rows[r][j] * change;
    }
  }

  /**
   * Pivots: solves a row for the entering variable, and eliminates that from the other rows, two at
   * a time for speed. A basic variable has −1 in its row and 0 elsewhere.
   */
  void exchange(int position, int entering) {
    double[] pivot = rows[position];
    double[] cost = rows[0];
    double factor = -1 / pivot[entering];
    double price = cost[entering];
    for (int j = 0; j < pivot.length; j++) {
      double scaled = pivot[j] * factor;
      double priced = cost[j] + price * scaled;
      pivot[j] = scaled;
      cost[j] = priced;
    }
    pivot[entering] = -1;
    cost[entering] = 0;
    int k = 1;
    for (; k < m - 2; k += 2) {
      double[] one = rows[skipping(position, k)];
      double[] other = rows[skipping(position, k + 1)];
      double oneFactor = one[entering];
      double otherFactor = other[entering];
      for (int j = 0; j < pivot.length; j++) {
        double a = one[j] + oneFactor * pivot[j];
        double b = other[j] + otherFactor * pivot[j];
        one[j] = a;
        other[j] = b;
      }
    }
    if (k == m - 2) {
      double[] last = rows[skipping(position, k)];
      Vectors.addScaled(last, last[entering], pivot);
    }
  }

  /** Entry k of 0, 1, 2, … with one number omitted, without a branch. */
  static int skipping(int omitted, int k) {
    return k + ((omitted - k - 1) >>> 31);
  }
}
