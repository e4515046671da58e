package org.mcondg.internal.solve.lp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Vectors;

/**
 * Maximises a linear gain over z, with bounds on z and on each row of A z, by a primal simplex
 * method that starts from z = 0, which must be feasible. Rows and bounds must be of order 1.
 *
 * <p>General-purpose solvers work to tolerances far above the θ at which a run stops. Here the
 * active rows are factorised afresh after each pivot, so errors do not accumulate.
 *
 * <p>Variables 0…n−1 are z, and the rest are the rows' values.
 */
public final class PrimalSimplex {
  /** A step may pass a bound by this much to get a larger pivot (Harris's ratio test). */
  private static final double OVERSHOOT = 2e-14;

  /** A reduced cost below this share of its terms is rounding error. */
  private static final double NOISE = 1e-15;

  /**
   * Rounds of degenerate pivots before giving up. Each round loosens the tolerance on reduced
   * costs, and all but the first use Bland's rule.
   */
  private static final int IDLE_ROUNDS = 8;

  /** A rounded row that moves by less than this share of its terms depends on the active rows. */
  public static final double DEPENDENT = 1e-11;

  private final int n;
  private final int rounded;
  private final double[][] rows;
  private final double[] lower;
  private final double[] upper;
  private final double[] columnSize;
  private final double[] value;
  private final double[] reducedCost;
  private final double[] ray;
  private final boolean[] basic;
  private int[] basicColumns = {};
  private int[] activeRows = {};
  private @Nullable DecompositionSolver basis;
  private double multiplierSum;

  /** The bounds are those of z and then those of the rows. The bounds on z must be finite. */
  public PrimalSimplex(double[][] rows, double[] lower, double[] upper) {
    this(rows, lower, upper, 0);
  }

  /**
   * The first so many rows have rounded coefficients, and may repeat others up to that rounding.
   */
  public PrimalSimplex(double[][] rows, double[] lower, double[] upper, int rounded) {
    this.rounded = rounded;
    this.rows = rows;
    this.lower = lower;
    this.upper = upper;
    n = lower.length - rows.length;
    value = new double[lower.length];
    reducedCost = new double[lower.length];
    ray = new double[lower.length];
    basic = new boolean[lower.length];
    Arrays.fill(basic, n, lower.length, true);
    columnSize = new double[lower.length];
    Arrays.fill(columnSize, n, lower.length, 1);
    for (double[] row : rows) {
      for (int j = 0; j < n; j++) {
        columnSize[j] = Math.max(columnSize[j], Math.abs(row[j]));
      }
    }
  }

  /** The z with the largest last entry. */
  public double[] maximizeLast() {
    double[] gain = new double[n];
    gain[n - 1] = 1;
    return maximize(gain);
  }

  /** The z with the largest gain. */
  public double[] maximize(double[] gain) {
    int patience = 20 + 2 * lower.length;
    double best = 0;
    factorise(gain);
    for (int idle = 0; idle < IDLE_ROUNDS * patience; idle++) {
      Interrupts.check();
      int round = idle / patience;
      int entering = entering(Math.scalb(NOISE * multiplierSum, 2 * round), round > 0);
      if (entering < 0) {
        return Arrays.copyOf(value, n);
      }
      computeRay(entering);
      int leaving = leaving(round > 0);
      advance(leaving);
      if (leaving != entering) {
        basic[entering] = true;
        basic[leaving] = false;
        factorise(gain);
      }
      if (Vectors.dot(gain, value) > best + NOISE) {
        best = Vectors.dot(gain, value);
        idle = 0;
      }
    }
    throw new IllegalStateException(
        "Rounding errors kept a linear program from converging. Remove constraints that nearly duplicate others.");
  }

  /** A row's Lagrange multiplier: the rate at which the best gain grows with the row's value. */
  public double multiplier(int row) {
    return reducedCost[n + row];
  }

  /** Factorises the active rows in the basic columns, and computes the reduced costs. */
  private void factorise(double[] gain) {
    basicColumns = IntStream.range(0, n).filter(j -> basic[j]).toArray();
    activeRows = IntStream.range(0, rows.length).filter(i -> !basic[n + i]).toArray();
    Arrays.fill(reducedCost, 0);
    System.arraycopy(gain, 0, reducedCost, 0, n);
    multiplierSum = 0;
    basis = null;
    int size = activeRows.length;
    if (size == 0) {
      return;
    }
    double[][] entries = new double[size][size];
    double[] basicGain = new double[size];
    for (int b = 0; b < size; b++) {
      basicGain[b] = gain[basicColumns[b]];
      for (int a = 0; a < size; a++) {
        entries[a][b] = rows[activeRows[a]][basicColumns[b]];
      }
    }
    RealMatrix matrix = new Array2DRowRealMatrix(entries, false);
    basis = solver(matrix);
    double[] multipliers = solve(solver(matrix.transpose()), basicGain);
    for (int a = 0; a < size; a++) {
      Vectors.addScaled(reducedCost, -multipliers[a], rows[activeRows[a]]);
      reducedCost[n + activeRows[a]] = multipliers[a];
      multiplierSum += Math.abs(multipliers[a]);
    }
  }

  private static DecompositionSolver solver(RealMatrix matrix) {
    return new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
  }

  private static double[] solve(DecompositionSolver solver, double[] right) {
    return solver.solve(new ArrayRealVector(right, false)).toArray();
  }

  /**
   * The variable with the largest reduced cost, or by Bland's rule the first that gains; −1 if
   * none.
   */
  private int entering(double noise, boolean bland) {
    int best = -1;
    double largest = 0;
    for (int j = 0; j < reducedCost.length; j++) {
      double size = Math.abs(reducedCost[j]);
      if (size > largest
          && !basic[j]
          && size > noise * columnSize[j]
          && room(j, reducedCost[j]) > 0) {
        if (bland) {
          return j;
        }
        best = j;
        largest = size;
      }
    }
    return best;
  }

  private double room(int j, double way) {
    return Math.max(0, way > 0 ? upper[j] - value[j] : value[j] - lower[j]);
  }

  /** Finds how every variable moves with the entering one. */
  private void computeRay(int entering) {
    Arrays.fill(ray, 0);
    double way = Math.signum(reducedCost[entering]);
    ray[entering] = way;
    if (basis != null) {
      double[] right = new double[activeRows.length];
      for (int a = 0; a < right.length; a++) {
        right[a] = entering < n ? -way * rows[activeRows[a]][entering] : ray[n + activeRows[a]];
      }
      double[] moves = solve(basis, right);
      for (int b = 0; b < moves.length; b++) {
        ray[basicColumns[b]] = moves[b];
      }
    }
    for (int i = 0; i < rows.length; i++) {
      if (basic[n + i]) {
        ray[n + i] = Vectors.dot(rows[i], ray);
      }
    }
  }

  /**
   * Harris's ratio test: of the variables that reach a bound first, within the overshoot, the one
   * with the largest pivot. Under Bland's rule, the first whose pivot is not tiny.
   */
  private int leaving(boolean bland) {
    boolean[] blocks = new boolean[ray.length];
    double limit = Double.POSITIVE_INFINITY;
    for (int j = 0; j < ray.length; j++) {
      blocks[j] = ray[j] != 0 && !isDependent(j - n);
      if (blocks[j]) {
        limit = Math.min(limit, (room(j, ray[j]) + OVERSHOOT) / Math.abs(ray[j]));
      }
    }
    int best = -1;
    double bestSpeed = 0;
    for (int j = 0; j < ray.length; j++) {
      double speed = blocks[j] ? Math.abs(ray[j]) : 0;
      if (speed > (bland ? 1000 : 1) * bestSpeed && room(j, ray[j]) / speed <= limit) {
        best = j;
        bestSpeed = speed;
      }
    }
    return best;
  }

  private boolean isDependent(int row) {
    return 0 <= row
        && row < rounded
        && basic[n + row]
        && Math.abs(ray[n + row]) <= DEPENDENT * Vectors.absoluteDot(rows[row], ray);
  }

  private void advance(int leaving) {
    double room = room(leaving, ray[leaving]);
    if (room > 0) {
      Vectors.addScaled(value, room / Math.abs(ray[leaving]), ray);
      value[leaving] = ray[leaving] > 0 ? upper[leaving] : lower[leaving];
    }
  }
}
