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
  private final Basis basis;
  private final Breakpoints breakpoints;

  // One entry for each variable: d, then the slacks.
  private final double[] floor;
  private final double[] span;
  private final double[] value;
  private final double[] reduced;
  private final double[] alpha;

  /** +1 at the lower bound, −1 at the upper, 0 if basic or held where it is. */
  private final double[] side;

  // One entry for each row.
  private final double[] scale;
  private final double[] multiplier;

  /** What the nonbasic variables contribute to each row. */
  private final double[] activity;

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
    basis = new Basis(m, n);
    breakpoints = new Breakpoints(n + m);
    floor = new double[n + m];
    span = Arrays.copyOf(width, n + m);
    value = new double[n + m];
    reduced = new double[n + m];
    alpha = new double[n + m];
    side = new double[n + m];
    scale = new double[m];
    multiplier = new double[m];
    activity = new double[m];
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
        int j = basis.variable[r];
        scale[i] += j < n ? Math.abs(jacobian[i][j] * x[j]) : 0;
      }
      floor[n + i] = 8 * FEASIBLE * scale[i];
    }
    optimise();
  }

  /** Makes the next start a cold one. */
  void forget() {
    warm = false;
  }

  private void optimise() {
    for (int j = 0; j < n; j++) {
      floor[j] = lower[j] - x[j];
    }
    boolean reuse = warm && scale[smallestRow] > 0;
    warm = true;
    minimiseTau(reuse);
    if (reuse && peak > GROWTH * basis.magnitude(0, scale)) {
      minimiseTau(false);
    }
    if (holdAllButTied()) {
      priceTies();
      pivotUntilFeasible(Double.POSITIVE_INFINITY);
    }
  }

  private void minimiseTau(boolean reuse) {
    if (reuse) {
      peak = basis.rebuild(jacobian, scale, span);
    } else {
      basis.reset(smallestRow);
    }
    weighByTau();
    combineRows(reduced);
    placeAtBounds();
    pivotUntilFeasible(0);
  }

  private void weighByTau() {
    for (int i = 0; i < m; i++) {
      multiplier[i] = basis.weight(i);
    }
  }

  /** Writes the sum of the constraint rows, each times its multiplier. */
  private void combineRows(double[] sum) {
    Arrays.fill(sum, 0);
    for (int i = 0; i < m; i++) {
      if (multiplier[i] != 0) {
        Vectors.addScaled(sum, multiplier[i], jacobian[i]);
        sum[n + i] = multiplier[i];
      }
    }
  }

  private void placeAtBounds() {
    for (int j = 0; j < n + m; j++) {
      side[j] = Math.copySign(1, reduced[j] + 0.0);
      value[j] = floor[j] + (0.5 - 0.5 * side[j]) * span[j];
      if (span[j] == 0 || (reduced[j] == 0 && j < n && isUnused(j))) {
        side[j] = 0;
        value[j] = 0;
      }
    }
    for (int r = 1; r < m; r++) {
      side[basis.variable[r]] = 0;
      value[basis.variable[r]] = 0;
    }
    for (int i = 0; i < m; i++) {
      activity[i] = Vectors.dot(jacobian[i], value) + value[n + i];
    }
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
  private void pivotUntilFeasible(double ceiling) {
    int patience = 10 + 4 * m;
    long limit = 1000 + 100L * m * (m + n);
    int idle = 0;
    for (long pivots = 0; tau() < ceiling; pivots++) {
      peak = Math.max(peak, basis.magnitude(0, scale));
      boolean bland = idle > patience;
      int position = mostViolated(bland);
      if (position < 0) {
        return;
      }
      if (pivots > limit) {
        throw new IllegalStateException(
            "Rounding kept the direction subproblem from settling at x = " + Arrays.toString(x));
      }
      idle = pivot(position, bland) ? 0 : idle + 1;
    }
  }

  /** The position to leave, by violation against its terms, or by Bland's rule; −1 if none. */
  private int mostViolated(boolean bland) {
    int worst = -1;
    double worstShare = FEASIBLE;
    for (int r = 1; r < m; r++) {
      double violation = Math.abs(shortfall(r));
      if (violation > 0) {
        double share = violation / basis.magnitude(r, scale);
        if (share > worstShare
            && (!bland || worst < 0 || basis.variable[r] < basis.variable[worst])) {
          worst = r;
          worstShare = bland ? FEASIBLE : share;
        }
      }
    }
    return worst;
  }

  /** How far the variable at a position must move to be within its bounds. */
  private double shortfall(int position) {
    int j = basis.variable[position];
    double below = floor[j] + basis.times(position, activity);
    return Vectors.bySign(below, Vectors.bySign(below + span[j], below + span[j], 0), below);
  }

  /** Moves a violating variable to its bound, and tells whether that raised the cost. */
  private boolean pivot(int position, boolean bland) {
    int leaving = basis.variable[position];
    double shortfall = shortfall(position);
    double sign = Math.copySign(1, shortfall);
    double noise = FEASIBLE / 2 * basis.magnitude(position, scale);
    for (int i = 0; i < m; i++) {
      multiplier[i] = sign * basis.inverse(position, i);
    }
    combineRows(alpha);
    breakpoints.collect(alpha, side, reduced, span);
    int entering =
        bland ? breakpoints.selectFirst(noise) : breakpoints.select(Math.abs(shortfall) - noise);
    if (entering < 0) {
      floor[leaving] -= shortfall; // d = 0 is feasible, so a violation past repair is rounding
      return false;
    }
    for (int word = 0; word < breakpoints.passed.length; word++) {
      for (long rest = breakpoints.passed[word]; rest != 0; rest &= rest - 1) {
        flip(Breakpoints.first(word, rest));
      }
    }
    boolean progress = reduced[entering] * side[entering] > 0;
    double step = progress ? -reduced[entering] / alpha[entering] : 0;
    Vectors.addScaled(reduced, step, alpha);
    reduced[leaving] = sign * step;
    move(entering, 0, 0);
    move(leaving, sign, sign > 0 ? floor[leaving] : floor[leaving] + span[leaving]);
    basis.price(jacobian, entering);
    basis.replace(position, entering);
    return progress;
  }

  private void flip(int j) {
    move(j, -side[j], floor[j] + (0.5 + 0.5 * side[j]) * span[j]);
  }

  private void move(int j, double newSide, double newValue) {
    double change = newValue - value[j];
    if (j < n) {
      for (int i = 0; i < m; i++) {
        activity[i] += jacobian[i][j] * change;
      }
    } else {
      activity[j - n] += change;
    }
    side[j] = newSide;
    value[j] = newValue;
  }

  /** Holds each variable whose move would raise τ, and tells whether any other is left. */
  private boolean holdAllButTied() {
    double noise = TIED * basis.magnitude(0, scale);
    for (int i = 0; i < m; i++) {
      multiplier[i] = Math.abs(basis.weight(i)) * scale[i] < noise ? 0 : basis.weight(i);
    }
    boolean tied = false;
    for (int j = 0; j < n + m; j++) {
      if (Math.abs(reduced[j]) * span[j] <= 4 * noise && side[j] != 0 && isTied(j)) {
        tied = true;
      } else {
        side[j] = 0;
      }
    }
    return tied;
  }

  private boolean isTied(int j) {
    if (j >= n) {
      return multiplier[j - n] == 0;
    }
    double sum = 0;
    double terms = 0;
    for (int i = 0; i < m; i++) {
      sum += multiplier[i] * jacobian[i][j];
      terms += Math.abs(multiplier[i] * jacobian[i][j]);
    }
    return Math.abs(sum) <= TIED * terms;
  }

  /** At a fixed τ the least sum of slopes is the greatest sum of slacks, so each slack costs −1. */
  private void priceTies() {
    for (int i = 0; i < m; i++) {
      multiplier[i] = 0;
      for (int r = 1; r < m; r++) {
        multiplier[i] += basis.variable[r] >= n ? basis.inverse(r, i) : 0;
      }
    }
    combineRows(reduced);
    for (int j = 0; j < n + m; j++) {
      reduced[j] -= j < n ? 0 : 1;
      if (reduced[j] * side[j] < 0) {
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
      int j = basis.variable[r];
      if (j < n) {
        p[j] = Math.max(lower[j], Math.min(upper[j], x[j] - basis.times(r, activity)));
      }
    }
  }

  /** The value of the dual, a lower bound on θ. */
  double tau() {
    return -basis.times(0, activity);
  }

  /** The largest that any of these slopes might be, had its sum been rounded another way. */
  double worstWithRounding(double[] slopes) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < m; i++) {
      worst = Math.max(worst, slopes[i] + Math.ulp(1.0) * scale[i]);
    }
    return worst;
  }

  /** Writes the dual weights, cleared of rounding below 0. */
  void weights(double[] weights) {
    double sum = 0;
    for (int i = 0; i < m; i++) {
      weights[i] = Math.max(0, basis.weight(i));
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
      if (basis.weight(i) != 0 && sole >= 0) {
        return -1;
      }
      sole = basis.weight(i) != 0 ? i : sole;
    }
    return sole;
  }

  /** The row that varies least over the box, and so bounds |θ|. */
  int smallestRow() {
    return smallestRow;
  }
}
