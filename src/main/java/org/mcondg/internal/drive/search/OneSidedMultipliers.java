package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.lp.PrimalSimplex;

/**
 * Chooses among the multipliers that make a design stationary. They form a polytope, whose weights
 * of the objectives are the normals of the front there. At an end or a vertex it is more than a
 * point, and a linear program finds the normal of the part of the front that adjoins the design.
 *
 * <p>Everything is scaled to order 1. The m objectives come first, and their weights sum to 1.
 */
final class OneSidedMultipliers {
  /**
   * A change of the multipliers keeps a design stationary if it adds less than this to the gap. A
   * design that is right to 10⁻¹⁰ has gradients that are right to about the square root of that.
   */
  private static final double STATIONARY = 1e-4;

  private static final double ROUNDING = 1e-9;

  /** The simplex method needs finite bounds. */
  private static final double FAR = 1e4;

  private final int m;
  private final double[][] gradients;
  private final double[] start;

  /** The changes of the multipliers that leave the slopes in the free variables as they are. */
  private final List<double[]> moves = new ArrayList<>();

  // What limits those moves: each row times their lengths is at least its floor.
  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> floors = new ArrayList<>();

  private OneSidedMultipliers(int m, double[][] gradients, double[] start) {
    this.m = m;
    this.gradients = gradients;
    this.start = start;
  }

  /**
   * The one-sided multipliers, from any valid ones.
   *
   * @param gradients of the objectives, and then of the constraints that bind
   * @param equalities for each of those, whether its multiplier may be negative
   * @param onLower for each variable, whether its lower bound binds
   */
  static double[] from(
      double[] start,
      int m,
      double[][] gradients,
      boolean[] equalities,
      boolean[] onLower,
      boolean[] onUpper) {
    OneSidedMultipliers valid = new OneSidedMultipliers(m, gradients, start);
    int[] free =
        IntStream.range(0, onLower.length).filter(j -> !onLower[j] && !onUpper[j]).toArray();
    if (!Arrays.stream(gradients).allMatch(Vectors::isFinite) || !valid.findMoves(free)) {
      return start;
    }
    valid.keepSigns(equalities, onLower, onUpper);
    try {
      return valid.best(valid.inward());
    } catch (IllegalStateException notConverged) {
      return start;
    }
  }

  /**
   * Finds the null space of the gradients in the free variables, by Gaussian elimination. Tells
   * whether some move in it changes the weights, which is why their columns come last.
   */
  private boolean findMoves(int[] free) {
    List<Pivot> pivots = new ArrayList<>();
    boolean weightsMove = false;
    for (int c = start.length - 1; c > 0; c--) {
      double[] move = new double[start.length];
      move[c] = 1;
      move[0] = c < m ? -1 : 0;
      double[] whole = slopes(move);
      double[] column = Arrays.stream(free).mapToDouble(j -> whole[j]).toArray();
      for (Pivot pivot : pivots) {
        double factor = column[pivot.row] / pivot.column[pivot.row];
        if (factor != 0) {
          Vectors.addScaled(column, -factor, pivot.column);
          Vectors.addScaled(move, -factor, pivot.move);
          column[pivot.row] = 0;
        }
      }
      if (sum(column) <= STATIONARY * Math.min(1, sum(whole))) {
        moves.add(move);
        weightsMove |= c < m;
      } else {
        pivots.add(new Pivot(column, move));
      }
    }
    return weightsMove;
  }

  /** The slopes in the free variables that a move brings about, and where the largest is. */
  private static final class Pivot {
    final double[] column;
    final double[] move;
    int row;

    Pivot(double[] column, double[] move) {
      this.column = column;
      this.move = move;
      for (int j = 0; j < column.length; j++) {
        row = Math.abs(column[j]) > Math.abs(column[row]) ? j : row;
      }
    }
  }

  /** No multiplier of an objective, an inequality or a bound may turn negative. */
  private void keepSigns(boolean[] equalities, boolean[] onLower, boolean[] onUpper) {
    for (int c = 0; c < start.length; c++) {
      if (!equalities[c]) {
        keepSign(start[c], entries(moves, c, 1), ROUNDING);
      }
    }
    double[] slopes = slopes(start);
    List<double[]> changes = moves.stream().map(this::slopes).toList();
    double noise =
        ROUNDING
            * Math.min(
                1, Arrays.stream(gradients, 0, m).mapToDouble(OneSidedMultipliers::sum).sum());
    for (int j = 0; j < slopes.length; j++) {
      if (onLower[j] != onUpper[j]) {
        int sign = onLower[j] ? 1 : -1;
        keepSign(sign * slopes[j], entries(changes, j, sign), noise);
      }
    }
  }

  private void keepSign(double value, double[] row, double noise) {
    double size = Arrays.stream(row).map(Math::abs).max().orElseThrow();
    if (size > noise) {
      rows.add(Arrays.stream(row).map(a -> Math.abs(a) > ROUNDING * size ? a / size : 0).toArray());
      floors.add(-Math.max(0, value) / size);
    }
  }

  /**
   * The gain that leads into the front: weight goes to the objectives that may have none, from
   * those that may have it all. At a vertex inside, it leaves the first objective, so that each
   * rate paid in that is the one for improving another.
   */
  private double[] inward() {
    double[] gain = new double[m];
    for (int i = 0; i < m; i++) {
      double[] unit = new double[m];
      unit[i] = -1;
      gain[i] += best(unit)[i] <= ROUNDING ? 1 : 0;
      unit[i] = 1;
      gain[i] -= best(unit)[i] >= 1 - ROUNDING ? 1 : 0;
    }
    gain[0] -= Arrays.stream(gain).allMatch(each -> each == gain[0]) ? 1 : 0;
    return gain;
  }

  /** The valid multipliers whose weights gain most. */
  private double[] best(double[] gain) {
    int count = moves.size();
    double[] lower = new double[count + rows.size()];
    double[] upper = new double[lower.length];
    Arrays.setAll(lower, k -> k < count ? -FAR : floors.get(k - count));
    Arrays.setAll(upper, k -> k < count ? FAR : Double.POSITIVE_INFINITY);
    double[] lengths =
        new PrimalSimplex(rows.toArray(double[][]::new), lower, upper)
            .maximize(moves.stream().mapToDouble(move -> Vectors.dot(gain, move, m)).toArray());
    double[] best = start.clone();
    for (int k = 0; k < count; k++) {
      Vectors.addScaled(best, lengths[k], moves.get(k));
    }
    return best;
  }

  /** The gradient of the Lagrangian. */
  private double[] slopes(double[] multipliers) {
    double[] slopes = new double[gradients[0].length];
    for (int c = 0; c < multipliers.length; c++) {
      if (multipliers[c] != 0) {
        Vectors.addScaled(slopes, multipliers[c], gradients[c]);
      }
    }
    return slopes;
  }

  private static double[] entries(List<double[]> vectors, int index, int sign) {
    return vectors.stream().mapToDouble(vector -> sign * vector[index]).toArray();
  }

  private static double sum(double[] entries) {
    double sum = 0;
    for (double entry : entries) {
      sum += Math.abs(entry);
    }
    return sum;
  }
}
