package org.mcondg.internal.solve.lp;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.mcondg.internal.base.Vectors;

/**
 * A dual simplex method for: minimise τ subject to J d + s − τ = 0, s ≥ 0, with d in a box.
 *
 * <p>Each slack gets an upper bound that no optimum reaches. With every variable boxed, any dual
 * weights are a feasible start once each variable sits at the bound that its reduced cost asks for.
 * So one loop serves a cold start, a start from the last weights, and the pass that breaks ties.
 * The ratio test flips many bounds in one pivot (see {@link Breakpoints}). Among several optimal
 * points, a second pass finds the one with the least sum of slopes.
 *
 * <p>The <i>terms</i> of a value are the absolute values of the products that it sums, added up.
 * They bound its rounding error. Every tolerance is relative to them, so rows need no scaling.
 *
 * <p>Three refinements are left out because they cost about as much as they save: exact
 * steepest-edge pricing (5% fewer pivots), a gradient step on the first weights (12% fewer), and
 * pricing only a working set of variables or ranking the ratios lazily (under 8% faster at n =
 * 1000, and slower on small problems).
 */
final class DualSimplex {
  /** A reduced cost within this share of its terms is zero, and its variable is tied. */
  static final double TIED = 1e-13;

  /** A bound is violated beyond this share of the terms behind the value: some 50 roundings. */
  private static final double FEASIBLE = 1e-14;

  /** Weights that were once this much larger than they end have lost digits that ties need. */
  private static final double GROWTH = 100;

  /**
   * A pivot is weak (numerically unsafe) below this share of what an average variable adds to its
   * row's terms.
   */
  private static final double WEAK = 0.05;

  private final int m;
  private final int n;
  private final Tableau tableau;
  private final Breakpoints breakpoints;

  // One entry for each variable: those of x, the slacks, and the artificial one.
  private final double[] lower;
  private final double[] upper;
  private final double[] span;

  /** The point x. The tableau holds differences from it. */
  private final double[] origin;

  /** Where each nonbasic variable is. */
  private final double[] point;

  /** The signed distance from there to its other bound; 0 if it is basic or fixed. */
  private final double[] travel;

  /** point − origin at the start; then the reduced costs of the pass that breaks ties. */
  private final double[] scratch;

  final RowSizes sizes;

  /** A short name for {@code sizes.scale}. */
  private final double[] scale;

  private final DualWeights weights;
  private boolean warm;
  private boolean unique;

  /** The largest that the terms behind τ have been since the start. */
  private double peak;

  /** A lower bound on the rounding error of a cost, while {@link #polish} shrinks the row sizes. */
  private double leastNoise;

  DualSimplex(double[] lower, double[] upper, int m) {
    this.m = m;
    n = lower.length;
    tableau = new Tableau(m, n);
    breakpoints = new Breakpoints(n + m);
    this.lower = new double[n + m + 1];
    this.upper = new double[n + m + 1];
    span = new double[n + m + 1];
    origin = new double[n + m + 1];
    point = new double[n + m + 1];
    travel = new double[n + m + 1];
    scratch = new double[n + m];
    sizes = new RowSizes(m);
    scale = sizes.scale;
    weights = new DualWeights(sizes);
    setBounds(lower, upper);
  }

  /** Copies the bounds of x. The next start must be a cold one. */
  void setBounds(double[] least, double[] most) {
    for (int j = 0; j < n; j++) {
      lower[j] = least[j];
      upper[j] = most[j];
      span[j] = most[j] - least[j];
    }
  }

  /** Measures each row, as {@link #solve} requires, and returns an upper bound on all sizes. */
  double measure(double[][] jacobian) {
    sizes.measure(jacobian, span);
    double total = 0;
    for (int i = 0; i < m; i++) {
      span[n + i] = 4 * scale[i];
      lower[n + i] = 0;
      upper[n + i] = span[n + i];
      total += span[n + i];
    }
    return total;
  }

  /** Solves the subproblem at x, for the Jacobian last measured. */
  void solve(double[][] jacobian, double[] x) {
    System.arraycopy(x, 0, origin, 0, n);
    leastNoise = 0;
    optimise(jacobian);
  }

  /**
   * Solves again, with tolerances tightened to the terms of the last answer, and with a margin on
   * each row so that rounding its slope cannot lift it above τ.
   */
  void polish(double[][] jacobian, double[] terms) {
    leastNoise = tieNoise() / GROWTH; // the costs keep the rounding of the whole rows
    weights.dropBelow(TIED); // the new sizes could make such a weight significant
    for (int i = 0; i < m; i++) {
      scale[i] = terms[i];
      for (int r = 1; r < m; r++) {
        int j = tableau.variable[r];
        scale[i] += j < n ? Math.abs(jacobian[i][j] * origin[j]) : 0;
      }
      lower[n + i] = 8 * FEASIBLE * scale[i];
      upper[n + i] = lower[n + i] + span[n + i];
    }
    optimise(jacobian);
  }

  /**
   * Corrects the basic variables by the true slopes of the answer. This is a step of iterative
   * refinement: they were computed from their bounds, so a tiny move in a huge row has lost its
   * digits.
   */
  void refine(double[] slopes) {
    double tau = tau();
    for (int i = 0; i < m; i++) {
      if (!tableau.isBasic(n + i)) {
        tableau.shift(n + i, point[n + i] - (tau - slopes[i]));
      }
    }
  }

  /** Makes the next start a cold one. */
  void forget() {
    warm = false;
  }

  /**
   * Minimises τ, and then breaks ties. A cold start with every weight positive begins near the
   * answer, but costs a pivot for each weight. That pays only if n ≥ 2m, when most objectives stay
   * active. Otherwise the smallest row starts with all the weight.
   */
  private void optimise(double[][] jacobian) {
    int leader = warm ? weights.leader() : n >= 2 * m ? weights.startEvenly() : -1;
    boolean shared = leader >= 0 && scale[sizes.smallest] > 0;
    if (shared) {
      minimiseTau(jacobian, leader, warm);
    }
    if (!shared || (warm && peak > GROWTH * tableau.magnitude(0, scale))) {
      minimiseTau(jacobian, weights.startAlone(), false);
    }
    if (weights.anySuspect()) { // a fresh tableau restores the weight if it was real
      weights.dropBelow(DualWeights.SUSPECT);
      minimiseTau(jacobian, weights.leader(), false);
    }
    warm = true;
    unique = hasNoTie();
    if (!unique && fixAllButTied(jacobian)) {
      pivotUntilFeasible(priceTies(), Double.POSITIVE_INFINITY, false);
    }
  }

  private void minimiseTau(double[][] jacobian, int leader, boolean watchGrowth) {
    double[] start = weights.value;
    tableau.begin(jacobian[leader], leader, start[leader]);
    for (int r = 1; r < m; r++) {
      int i = Tableau.skipping(leader, r - 1);
      int j = start[i] > 0 ? tableau.artificial : n + i;
      tableau.add(r, jacobian, i, leader, start[i]);
      tableau.assign(r, j, lower[j], upper[j], scale[leader] + scale[i]);
    }
    double[] cost = tableau.rows[0];
    // As place() for every variable, but in loops that are short enough to be vectorised.
    for (int j = 0; j < cost.length; j++) {
      point[j] = Vectors.cheaperBound(cost[j], lower[j], upper[j]);
    }
    for (int j = 0; j < cost.length; j++) {
      double p = point[j];
      double way = (lower[j] - p) + (upper[j] - p);
      double d = p - origin[j];
      scratch[j] = d;
      travel[j] = way;
    }
    placeFree(jacobian, n, n + m);
    Vectors.times(tableau.rows, scratch, tableau.value);
    if (Double.isNaN(tau())) { // a cost of 0 shows as NaN, which saves searching for one
      placeFree(jacobian, 0, n);
      Vectors.times(tableau.rows, scratch, tableau.value);
    }
    peak = 0;
    pivotUntilFeasible(cost, 0, watchGrowth);
    weights.take(tableau); // before the ties, whose pivots may magnify the rounding in them
  }

  /** Places those variables of a range whose cost is 0. Slacks and unused variables do not move. */
  private void placeFree(double[][] jacobian, int from, int to) {
    double[] cost = tableau.rows[0];
    for (int j = from; j < to; j++) {
      if (cost[j] == 0) {
        place(j, cost[j]);
        if (j >= n || isUnused(jacobian, j)) {
          point[j] = origin[j];
          travel[j] = 0;
        }
        scratch[j] = point[j] - origin[j];
      }
    }
  }

  private static boolean isUnused(double[][] jacobian, int j) {
    for (double[] gradient : jacobian) {
      if (gradient[j] != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Pivots until every basic variable is within bounds, or τ reaches the ceiling. Only degenerate
   * pivots can cycle, so a long pass has its zero costs perturbed.
   */
  private void pivotUntilFeasible(double[] cost, double ceiling, boolean watchGrowth) {
    long patience = 10 + 4L * m;
    long limit = 1000 + 100L * m * (m + n);
    boolean perturbed = false;
    for (long pivots = 0; ; pivots++) {
      peak = watchGrowth ? Math.max(peak, tableau.magnitude(0, scale)) : peak;
      int position = tableau.mostViolated();
      if (position < 0 || tau() >= ceiling) {
        return;
      }
      if (pivots > limit) {
        throw new IllegalStateException(
            "Rounding errors kept the direction subproblem from converging at x = "
                + Arrays.toString(Arrays.copyOf(origin, n)));
      }
      if (pivots == patience) {
        perturb(cost, new SplittableRandom(pivots));
        perturbed = true;
        patience *= 2;
      }
      pivot(position, cost, perturbed);
    }
  }

  /** Replaces each cost that is mere rounding by a random one, too small to change any other. */
  private void perturb(double[] cost, RandomGenerator random) {
    double costError = costError(cost);
    for (int j = 0; j < cost.length; j++) {
      if (travel[j] != 0 && Math.abs(cost[j] * travel[j]) < costError) {
        cost[j] = random.nextDouble(1, 2) * Math.ulp(costError) / travel[j];
      }
    }
  }

  /** How much rounding there may be in the cost of a move. */
  private double costError(double[] cost) {
    return FEASIBLE * (cost == tableau.rows[0] ? tableau.magnitude(0, scale) : Vectors.sum(scale));
  }

  /** Moves a violating variable to its bound. */
  private void pivot(int position, double[] cost, boolean perturbed) {
    double[] row = tableau.rows[position];
    double shortfall = tableau.shortfall(position);
    double sign = Math.copySign(1, shortfall);
    double bound = tableau.bound(position, sign);
    double magnitude = tableau.magnitude(position, scale);
    double noise = FEASIBLE / 2 * magnitude;
    double need = Math.abs(shortfall) - noise;
    int entering =
        need > noise ? breakpoints.longStep(row, sign, travel, cost, magnitude, need) : -1;
    if (entering < 0) {
      tableau.value[position] =
          bound; // d = 0 is feasible, so a violation that no move can repair is rounding error
      return;
    }
    if (!perturbed && n * Math.abs(row[entering] * travel[entering]) < WEAK * magnitude) {
      entering = replaceWeakPivot(entering, row, cost);
    }
    for (int k = 0; k < breakpoints.passedCount; k++) {
      flip(breakpoints.passed[k]);
    }
    cost[entering] = cost[entering] * travel[entering] > 0 ? cost[entering] : 0;
    place(tableau.variable[position], sign);
    travel[entering] = 0;
    double change = (bound - tableau.value[position]) / row[entering];
    double from = origin[entering];
    tableau.shift(entering, change);
    tableau.value[position] = point[entering] - from + change;
    tableau.assign(
        position,
        entering,
        lower[entering] - from,
        upper[entering] - from,
        magnitude / Math.abs(row[entering]));
    tableau.exchange(position, entering);
    if (cost != tableau.rows[0]) {
      Vectors.addScaled(cost, cost[entering], row);
    }
  }

  /**
   * A weak pivot would magnify the rounding of its cost into the weights, and so hide ties. A
   * larger pivot enters instead if only rounding separates their ratios. Its cost is set to 0 if
   * that cost and those of all flipped variables are within rounding error.
   */
  private int replaceWeakPivot(int weak, double[] row, double[] cost) {
    double costError = costError(cost);
    int entering = breakpoints.harrisChoice(weak, row, travel, cost, costError);
    double largestCost = Math.abs(cost[entering] * travel[entering]);
    for (int k = 0; k < breakpoints.passedCount; k++) {
      int j = breakpoints.passed[k];
      largestCost = Math.max(largestCost, Math.abs(cost[j] * travel[j]));
    }
    if (largestCost < costError) {
      cost[entering] = 0;
    }
    return entering;
  }

  /** Puts a variable at its upper bound if the sign is negative, and else at its lower. */
  private void place(int j, double sign) {
    travel[j] = Math.copySign(span[j], sign);
    point[j] = Vectors.bySign(sign, upper[j], lower[j]);
  }

  private void flip(int j) {
    tableau.shift(j, travel[j]);
    place(j, -travel[j]);
  }

  /** The cost of a move below which it counts as free. */
  private double tieNoise() {
    return Math.max(leastNoise, TIED * tableau.magnitude(0, scale));
  }

  /** Whether moving any nonbasic variable would clearly raise τ. */
  private boolean hasNoTie() {
    double[] cost = tableau.rows[0];
    double limit = 4 * tieNoise();
    long settled = 0;
    for (int j = 0; j < cost.length; j++) {
      settled += Vectors.signBit(limit - Math.abs(cost[j] * travel[j]));
    }
    for (int r = 1; r < m; r++) {
      settled += tableau.variable[r] == tableau.artificial ? 0 : 1;
    }
    return settled == cost.length;
  }

  /** Fixes each variable whose move would raise τ, and tells whether any other is left. */
  private boolean fixAllButTied(double[][] jacobian) {
    double[] cost = tableau.rows[0];
    double noise = tieNoise();
    boolean tied = false;
    for (int j = 0; j < cost.length; j++) {
      if (Math.abs(cost[j] * travel[j]) <= 4 * noise
          && travel[j] != 0
          && isTied(jacobian, j, noise)) {
        tied = true;
      } else {
        travel[j] = 0;
      }
    }
    return tied;
  }

  private boolean isTied(double[][] jacobian, int j, double noise) {
    if (j >= n) {
      return significantWeight(j - n, noise) == 0;
    }
    double sum = 0;
    double terms = 0;
    for (int i = 0; i < m; i++) {
      double term = significantWeight(i, noise) * jacobian[i][j];
      sum += term;
      terms += Math.abs(term);
    }
    return Math.abs(sum) <= TIED * terms;
  }

  private double significantWeight(int i, double noise) {
    return Math.abs(tableau.weight(i)) * scale[i] < noise ? 0 : tableau.weight(i);
  }

  /** At a fixed τ the least sum of slopes is the greatest sum of slacks, so each slack costs −1. */
  private double[] priceTies() {
    double[] cost = scratch;
    Arrays.fill(cost, 0, n, 0);
    Arrays.fill(cost, n, n + m, -1);
    for (int r = 1; r < m; r++) {
      if (n <= tableau.variable[r] && tableau.variable[r] != tableau.artificial) {
        Vectors.addScaled(cost, -1, tableau.rows[r]);
      }
    }
    for (int j = 0; j < n + m; j++) {
      if (cost[j] * travel[j] < 0) {
        flip(j);
      }
    }
    return cost;
  }

  /** Writes the answer p, exactly on the bounds that it touches, and d = p − x. */
  void answer(double[] target, double[] d) {
    for (int r = 1; r < m; r++) {
      int j = tableau.variable[r];
      double p = origin[j] + tableau.value[r];
      point[j] = p < lower[j] ? lower[j] : p > upper[j] ? upper[j] : p;
    }
    for (int j = 0; j < target.length; j++) {
      double p = point[j];
      d[j] = p - origin[j];
      target[j] = p;
    }
  }

  /** The value of the dual, a lower bound on θ. */
  double tau() {
    return tableau.value[0];
  }

  /** Writes the dual weights. */
  void weights(double[] copy) {
    System.arraycopy(weights.value, 0, copy, 0, m);
  }

  /** Whether the answer is the only solution, and no variable is fixed or unused. */
  boolean isUnique() {
    return unique;
  }
}
