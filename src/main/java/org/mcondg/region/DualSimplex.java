package org.mcondg.region;

import java.util.Arrays;

/**
 * A dual simplex method for: minimise τ subject to J d + s − τ = 0, s ≥ 0, with d in a box.
 *
 * <p>Each slack gets an upper bound that no optimum reaches. With every variable boxed, any basis
 * is dual feasible once each nonbasic variable sits at the bound that its reduced cost asks for. So
 * one loop serves a cold start, a start from the last basis, and the second pass that breaks ties.
 * Every tolerance is relative to the terms that a value is made of, so rows need no scaling.
 */
final class DualSimplex {
  /** A bound is violated beyond this share of the terms behind the value: some 50 roundings. */
  private static final double FEASIBLE = 1e-14;

  /** A reduced cost within this share of its terms is zero, and its variable is tied. */
  private static final double TIED = 1e-13;

  /** Weights that were once this much larger than they end have lost digits that ties need. */
  private static final double GROWTH = 100;

  private final int m;
  private final int n;
  private final double[] lower;
  private final double[] upper;
  private final double[] width;
  private final Tableau tableau;
  private final Breakpoints breakpoints;

  // One entry for each variable: d, then the slacks.
  private final double[] floor;
  private final double[] span;
  private final double[] tieCost;

  /** Where each nonbasic variable is; 0 for a basic one. */
  private final double[] value;

  /** The way from there to its other bound; 0 if it is basic or held where it is. */
  private final double[] room;

  /** The size of each objective's terms. */
  private final double[] scale;

  private double[][] jacobian = {};
  private double[] x = {};
  private int smallestRow;
  private boolean warm;

  /** The largest that the terms behind τ have been since the basis was built. */
  private double peak;

  DualSimplex(double[] lower, double[] upper, double[] width, int m) {
    this.m = m;
    this.n = lower.length;
    this.lower = lower;
    this.upper = upper;
    this.width = width;
    tableau = new Tableau(m, n);
    breakpoints = new Breakpoints(n + m);
    floor = new double[n + m];
    span = Arrays.copyOf(width, n + m);
    tieCost = new double[n + m];
    value = new double[n + m];
    room = new double[n + m];
    scale = new double[m];
  }

  /** Solves the subproblem at x, or returns false if the Jacobian is not finite. */
  boolean solve(double[][] jacobian, double[] x) {
    this.jacobian = jacobian;
    this.x = x;
    smallestRow = 0;
    double total = 0;
    for (int i = 0; i < m; i++) {
      scale[i] = Vectors.absoluteDot(jacobian[i], width);
      span[n + i] = 4 * scale[i];
      floor[n + i] = 0;
      total += span[n + i];
      smallestRow = scale[i] < scale[smallestRow] ? i : smallestRow;
    }
    if (!Double.isFinite(total)) {
      return false;
    }
    optimise();
    return true;
  }

  /**
   * Solves again, with tolerances cut to the terms of the answer d, and with a margin on each row
   * so that rounding its slope cannot lift it above τ.
   */
  void polish(double[] d) {
    for (int i = 0; i < m; i++) {
      scale[i] = Vectors.absoluteDot(jacobian[i], d);
      for (int r = 1; r < m; r++) {
        int j = tableau.variable[r];
        scale[i] += j < n ? Math.abs(jacobian[i][j] * x[j]) : 0;
      }
      floor[n + i] = 8 * FEASIBLE * scale[i];
    }
    optimise();
  }

  /** Makes the next start a cold one. */
  void forget() {
    warm = false;
    breakpoints.forget();
  }

  private void optimise() {
    for (int j = 0; j < n; j++) {
      floor[j] = lower[j] - x[j];
    }
    boolean reuse = warm && scale[smallestRow] > 0;
    warm = true;
    if (reuse) {
      peak = tableau.rebuild(jacobian, scale, span);
      minimiseTau(true);
    }
    if (!reuse || peak > GROWTH * tableau.magnitude(0, scale)) {
      tableau.reset(jacobian, smallestRow);
      minimiseTau(false);
    }
    if (holdAllButTied()) {
      priceTies();
      pivotUntilFeasible(tieCost, Double.POSITIVE_INFINITY, false);
    }
  }

  private void minimiseTau(boolean watchGrowth) {
    double[] cost = tableau.rows[0];
    for (int j = 0; j < cost.length; j++) {
      room[j] = Vectors.bySign(cost[j], -span[j], span[j]);
      value[j] = floor[j] + 0.5 * (span[j] - room[j]);
      if (cost[j] == 0 && j < n && isUnused(j)) {
        room[j] = 0;
        value[j] = 0;
      }
    }
    for (int r = 1; r < m; r++) {
      room[tableau.variable[r]] = 0;
      value[tableau.variable[r]] = 0;
    }
    Vectors.times(tableau.rows, value, tableau.value);
    pivotUntilFeasible(cost, 0, watchGrowth);
  }

  private boolean isUnused(int j) {
    for (double[] gradient : jacobian) {
      if (gradient[j] != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Pivots until every basic variable is within bounds, or τ reaches the ceiling. A pivot that
   * raises the cost cannot be part of a cycle, and after a run of pivots that do not, Bland's rule
   * takes over, which cannot cycle.
   */
  private void pivotUntilFeasible(double[] cost, double ceiling, boolean watchGrowth) {
    int patience = 10 + 4 * m;
    long limit = 1000 + 100L * m * (m + n);
    int idle = 0;
    for (long pivots = 0; tau() < ceiling; pivots++) {
      peak = watchGrowth ? Math.max(peak, tableau.magnitude(0, scale)) : peak;
      boolean bland = idle > patience;
      int position = mostViolated(bland);
      if (position < 0) {
        return;
      }
      if (pivots > limit) {
        throw new IllegalStateException(
            "Rounding kept the direction subproblem from settling at x = " + Arrays.toString(x));
      }
      idle = pivot(position, cost, bland) ? 0 : idle + 1;
    }
  }

  /** The row to leave, by violation against its terms, or by Bland's rule; −1 if none. */
  private int mostViolated(boolean bland) {
    int worst = -1;
    double worstShare = FEASIBLE;
    for (int r = 1; r < m; r++) {
      double violation = Math.abs(shortfall(r));
      if (violation > 0) {
        double share = violation / tableau.magnitude(r, scale);
        if (share > worstShare
            && (!bland || worst < 0 || tableau.variable[r] < tableau.variable[worst])) {
          worst = r;
          worstShare = bland ? FEASIBLE : share;
        }
      }
    }
    return worst;
  }

  /** How far the variable of a row must move to be within its bounds. */
  private double shortfall(int position) {
    int j = tableau.variable[position];
    double below = floor[j] - tableau.value[position];
    return Vectors.bySign(below, Vectors.bySign(below + span[j], below + span[j], 0), below);
  }

  /** Moves a violating variable to its bound, and tells whether that raised the cost. */
  private boolean pivot(int position, double[] cost, boolean bland) {
    int leaving = tableau.variable[position];
    double[] row = tableau.rows[position];
    double shortfall = shortfall(position);
    double sign = Vectors.bySign(shortfall, -1, 1);
    double noise = FEASIBLE / 2 * tableau.magnitude(position, scale);

    int entering =
        bland
            ? breakpoints.shortStep(row, sign, room, cost, noise)
            : breakpoints.longStep(row, sign, room, cost, Math.abs(shortfall) - noise);
    if (entering < 0) {
      floor[leaving] -= shortfall; // d = 0 is feasible, so a violation past repair is rounding
      return false;
    }
    for (int word = 0; word < breakpoints.passed.length; word++) {
      for (long rest = breakpoints.passed[word]; rest != 0; rest &= rest - 1) {
        flip(Breakpoints.first(word, rest));
      }
    }
    boolean progress = cost[entering] * room[entering] > 0;
    cost[entering] = progress ? cost[entering] : 0;
    room[leaving] = sign * span[leaving];
    value[leaving] = floor[leaving] + 0.5 * (span[leaving] - room[leaving]);
    double change = (value[leaving] - tableau.value[position]) / row[entering];
    tableau.shift(entering, change);
    tableau.value[position] = value[entering] + change;
    room[entering] = 0;
    value[entering] = 0;
    tableau.exchange(position, entering);
    if (cost == tieCost) {
      Vectors.addScaled(cost, cost[entering], row);
    }
    return progress;
  }

  private void flip(int j) {
    tableau.shift(j, room[j]);
    room[j] = -room[j];
    value[j] = floor[j] + 0.5 * (span[j] - room[j]);
  }

  /** Holds each variable whose move would raise τ, and tells whether any other is left. */
  private boolean holdAllButTied() {
    double[] cost = tableau.rows[0];
    double noise = TIED * tableau.magnitude(0, scale);
    boolean tied = false;
    for (int j = 0; j < cost.length; j++) {
      if (Math.abs(cost[j] * room[j]) <= 4 * noise && room[j] != 0 && isTied(j, noise)) {
        tied = true;
      } else {
        room[j] = 0;
      }
    }
    return tied;
  }

  private boolean isTied(int j, double noise) {
    if (j >= n) {
      return clearWeight(j - n, noise) == 0;
    }
    double sum = 0;
    double terms = 0;
    for (int i = 0; i < m; i++) {
      double term = clearWeight(i, noise) * jacobian[i][j];
      sum += term;
      terms += Math.abs(term);
    }
    return Math.abs(sum) <= TIED * terms;
  }

  private double clearWeight(int i, double noise) {
    return Math.abs(tableau.weight(i)) * scale[i] < noise ? 0 : tableau.weight(i);
  }

  /** At a fixed τ the least sum of slopes is the greatest sum of slacks, so each slack costs −1. */
  private void priceTies() {
    Arrays.fill(tieCost, 0, n, 0);
    Arrays.fill(tieCost, n, n + m, -1);
    for (int r = 1; r < m; r++) {
      if (tableau.variable[r] >= n) {
        Vectors.addScaled(tieCost, -1, tableau.rows[r]);
      }
    }
    for (int j = 0; j < n + m; j++) {
      if (tieCost[j] * room[j] < 0) {
        flip(j);
      }
    }
  }

  /** Writes the answer p, exactly on the bounds that it touches. */
  void target(double[] p) {
    for (int j = 0; j < n; j++) {
      p[j] = value[j] == 0 ? x[j] : Vectors.bySign(value[j], lower[j], upper[j]);
    }
    for (int r = 1; r < m; r++) {
      int j = tableau.variable[r];
      if (j < n) {
        p[j] = Math.max(lower[j], Math.min(upper[j], x[j] + tableau.value[r]));
      }
    }
  }

  /** The value of the dual, a lower bound on θ. */
  double tau() {
    return tableau.value[0];
  }

  /** The largest that any of these slopes might be, had its sum been rounded another way. */
  double worstWithRounding(double[] slopes) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < m; i++) {
      worst = Math.max(worst, slopes[i] + Math.ulp(1.0) * scale[i]);
    }
    return worst;
  }

  /** Whether the largest row is more than this many times the smallest, and that is not zero. */
  boolean rowsDifferBy(double factor) {
    return scale[smallestRow] > 0 && Vectors.max(scale) > factor * scale[smallestRow];
  }

  /** Writes the dual weights, cleared of rounding below 0. */
  void weights(double[] weights) {
    double sum = 0;
    for (int i = 0; i < m; i++) {
      weights[i] = Math.max(0, tableau.weight(i));
      sum += weights[i];
    }
    for (int i = 0; i < m; i++) {
      weights[i] /= sum;
    }
  }

  /** The row that carries all the dual weight, or −1 if it is shared. */
  int soleRow() {
    int sole = -1;
    for (int i = 0; i < m; i++) {
      if (tableau.weight(i) != 0 && sole >= 0) {
        return -1;
      }
      sole = tableau.weight(i) != 0 ? i : sole;
    }
    return sole;
  }

  /** The row that varies least over the box, and so bounds |θ|. */
  int smallestRow() {
    return smallestRow;
  }
}
