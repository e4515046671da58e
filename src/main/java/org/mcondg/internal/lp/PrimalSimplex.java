package org.mcondg.internal.lp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.Interrupts;
import org.mcondg.internal.linalg.Vectors;

/**
 * Maximises a linear gain over z, with bounds on z and on each row of A z, by a primal simplex
 * method that starts from z = 0, which must be feasible. Rows and bounds must be of order 1.
 *
 * <p>General solvers settle for tolerances far above the θ that a run aims at. Here the active rows
 * are factorised afresh after each pivot, so even a tiny pivot leaves no error behind.
 *
 * <p>Variables 0…n−1 are z, and the rest are the rows' values.
 */
public final class PrimalSimplex {
  /** A step may pass a bound by this much to get a larger pivot (Harris's ratio test). */
  private static final double OVERSHOOT = 2e-14;

  /** A price below this share of its terms is rounding. */
  private static final double NOISE = 1e-15;

  /** Rounds of pivots without gain before we give up. Each takes larger prices for rounding. */
  private static final int IDLE_ROUNDS = 8;

  private final int n;
  private final double[][] rows;
  private final double[] floor;
  private final double[] ceiling;
  private final double[] columnSize;
  private final double[] value;
  private final double[] price;
  private final double[] ray;
  private final boolean[] basic;
  private int[] basicColumns = {};
  private int[] activeRows = {};
  private @Nullable DecompositionSolver kernel;
  private double priceSize;

  public PrimalSimplex(double[][] rows, double[] floor, double[] ceiling) {
    this.rows = rows;
    this.floor = floor;
    this.ceiling = ceiling;
    n = floor.length - rows.length;
    value = new double[floor.length];
    price = new double[floor.length];
    ray = new double[floor.length];
    basic = new boolean[floor.length];
    Arrays.fill(basic, n, floor.length, true);
    columnSize = new double[floor.length];
    Arrays.fill(columnSize, n, floor.length, 1);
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
    int patience = 20 + 2 * floor.length;
    double best = 0;
    factorise(gain);
    for (int idle = 0; idle < IDLE_ROUNDS * patience; idle++) {
      Interrupts.check();
      int round = idle / patience;
      int entering = entering(Math.scalb(NOISE * priceSize, 2 * round), round > 0);
      if (entering < 0) {
        return Arrays.copyOf(value, n);
      }
      aim(entering);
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
        "Rounding kept a linear program from settling. Remove constraints that nearly repeat.");
  }

  /** How fast the best gain grows as a row's value does. */
  public double multiplier(int row) {
    return price[n + row];
  }

  /** Factorises the active rows in the basic columns, and prices every other variable. */
  private void factorise(double[] gain) {
    basicColumns = IntStream.range(0, n).filter(j -> basic[j]).toArray();
    activeRows = IntStream.range(0, rows.length).filter(i -> !basic[n + i]).toArray();
    Arrays.fill(price, 0);
    System.arraycopy(gain, 0, price, 0, n);
    priceSize = 0;
    kernel = null;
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
    kernel = solver(matrix);
    double[] multipliers = solve(solver(matrix.transpose()), basicGain);
    for (int a = 0; a < size; a++) {
      Vectors.addScaled(price, -multipliers[a], rows[activeRows[a]]);
      price[n + activeRows[a]] = multipliers[a];
      priceSize += Math.abs(multipliers[a]);
    }
  }

  private static DecompositionSolver solver(RealMatrix matrix) {
    return new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
  }

  private static double[] solve(DecompositionSolver solver, double[] right) {
    return solver.solve(new ArrayRealVector(right, false)).toArray();
  }

  /** The variable with the best price, or by Bland's rule the first that gains; −1 if none. */
  private int entering(double noise, boolean bland) {
    int best = -1;
    double bestPrice = 0;
    for (int j = 0; j < price.length; j++) {
      double size = Math.abs(price[j]);
      if (size > bestPrice && !basic[j] && size > noise * columnSize[j] && room(j, price[j]) > 0) {
        if (bland) {
          return j;
        }
        best = j;
        bestPrice = size;
      }
    }
    return best;
  }

  private double room(int j, double way) {
    return Math.max(0, way > 0 ? ceiling[j] - value[j] : value[j] - floor[j]);
  }

  /** Finds how every variable moves with the entering one. */
  private void aim(int entering) {
    Arrays.fill(ray, 0);
    double way = Math.signum(price[entering]);
    ray[entering] = way;
    if (kernel != null) {
      double[] right = new double[activeRows.length];
      for (int a = 0; a < right.length; a++) {
        right[a] = entering < n ? -way * rows[activeRows[a]][entering] : ray[n + activeRows[a]];
      }
      double[] moves = solve(kernel, right);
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

  /** Of the variables that reach a bound about first, the fastest, or the first that is fast. */
  private int leaving(boolean bland) {
    double limit = Double.POSITIVE_INFINITY;
    for (int j = 0; j < ray.length; j++) {
      if (ray[j] != 0) {
        limit = Math.min(limit, (room(j, ray[j]) + OVERSHOOT) / Math.abs(ray[j]));
      }
    }
    int best = -1;
    double bestSpeed = 0;
    for (int j = 0; j < ray.length; j++) {
      double speed = Math.abs(ray[j]);
      if (speed > (bland ? 1000 : 1) * bestSpeed && room(j, ray[j]) / speed <= limit) {
        best = j;
        bestSpeed = speed;
      }
    }
    return best;
  }

  private void advance(int leaving) {
    double room = room(leaving, ray[leaving]);
    if (room > 0) {
      Vectors.addScaled(value, room / Math.abs(ray[leaving]), ray);
      value[leaving] = ray[leaving] > 0 ? ceiling[leaving] : floor[leaving];
    }
  }
}
