package org.mcondg.internal.solve.sqp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Vectors;

/**
 * Solves a strictly convex quadratic program with linear constraints, by an active-set method on
 * its dual (as in Goldfarb and Idnani 1983). The Hessian is known only through products with its
 * inverse H, so the work is linear in the number of variables.
 */
final class DualActiveSet {
  /** Added to the diagonal of A H Aᵀ, as a share of it, since active rows may be dependent. */
  private static final double RIDGE = 1e-12;

  /** The same for a row with no free variable, as a share of its norm in the diagonal metric. */
  private static final double EMPTY_RIDGE = 1e-18;

  private final UnaryOperator<double[]> inverseHessian;
  private final double[] inverseDiagonal;

  // The active rows A, each one's H a, and the lower Cholesky factor of A H Aᵀ.
  private final List<Row> active = new ArrayList<>();
  private final Set<Row> isActive = new HashSet<>();
  private final List<double[]> images = new ArrayList<>();
  private final List<double[]> factor = new ArrayList<>();

  DualActiveSet(UnaryOperator<double[]> inverseHessian, double[] inverseDiagonal) {
    this.inverseHessian = inverseHessian;
    this.inverseDiagonal = inverseDiagonal;
  }

  /**
   * Moves the multipliers to their optimum, and d with them. A later call may bring more rows.
   *
   * @param d minimises the Lagrangian for the rows' multipliers, before and after
   */
  void solve(List<Row> rows, double[] d) {
    for (Row row : rows) {
      if (row.least < row.multiplier && row.multiplier < row.most && !isActive.contains(row)) {
        add(row);
      }
    }
    for (int limit = 10 + 5 * rows.size(); limit > 0; limit--) {
      Interrupts.check();
      int blocking = newtonStep(d);
      if (blocking >= 0) {
        remove(blocking);
        continue;
      }
      Row entering = null;
      double worst = 0;
      for (Row row : rows) {
        double error = isActive.contains(row) ? 0 : row.optimalityError(d);
        double distance = error == 0 ? 0 : error * (error / squaredNorm(row));
        if (distance > worst) {
          worst = distance;
          entering = row;
        }
      }
      if (entering == null) {
        return;
      }
      add(entering);
    }
  }

  /**
   * Moves towards the point where all active rows hold. Returns the row that blocks that, or −1.
   */
  private int newtonStep(double[] d) {
    int count = active.size();
    double[] change = new double[count];
    for (int r = 0; r < count; r++) {
      change[r] = active.get(r).residual(d);
    }
    solveLower(change, count);
    solveUpper(change);
    double t = 1;
    int blocking = -1;
    for (int r = 0; r < count; r++) {
      Row row = active.get(r);
      double room = (change[r] > 0 ? row.most : row.least) - row.multiplier;
      if (change[r] != 0 && room / change[r] < t) {
        t = room / change[r];
        blocking = r;
      }
    }
    for (int r = 0; r < count; r++) {
      Row row = active.get(r);
      row.setMultiplier(
          r != blocking ? row.multiplier + t * change[r] : change[r] > 0 ? row.most : row.least);
      Vectors.addScaled(d, -t * change[r], images.get(r));
    }
    return blocking;
  }

  private double squaredNorm(Row row) {
    double sum = 0;
    for (int k = 0; k < row.a.count(); k++) {
      sum += row.a.value(k) * inverseDiagonal[row.a.position(k)] * row.a.value(k);
    }
    return sum > 0 ? sum : 1;
  }

  private void add(Row row) {
    int count = active.size();
    double[] image = inverseHessian.apply(row.a.dense(inverseDiagonal.length));
    double[] line = new double[count + 1];
    for (int r = 0; r < count; r++) {
      line[r] = active.get(r).a.dot(image);
    }
    solveLower(line, count);
    double diagonal = Math.abs(row.a.dot(image));
    double ridge = RIDGE * diagonal + EMPTY_RIDGE * squaredNorm(row);
    line[count] = Math.sqrt(Math.max(0, diagonal - Vectors.dot(line, line)) + ridge);
    active.add(row);
    isActive.add(row);
    images.add(image);
    factor.add(line);
  }

  /** Drops a row, and restores the triangular factor by Givens rotations. */
  private void remove(int index) {
    isActive.remove(active.remove(index));
    images.remove(index);
    factor.remove(index);
    for (int r = index; r < factor.size(); r++) {
      double[] pivot = factor.get(r);
      double length = Math.sqrt(pivot[r] * pivot[r] + pivot[r + 1] * pivot[r + 1]);
      double cos = pivot[r] / length;
      double sin = pivot[r + 1] / length;
      for (double[] line : factor.subList(r, factor.size())) {
        double left = line[r];
        line[r] = cos * left + sin * line[r + 1];
        line[r + 1] = cos * line[r + 1] - sin * left;
      }
    }
  }

  private void solveLower(double[] v, int count) {
    for (int r = 0; r < count; r++) {
      double[] line = factor.get(r);
      v[r] = (v[r] - Vectors.dot(line, v, r)) / line[r];
    }
  }

  private void solveUpper(double[] v) {
    for (int r = v.length - 1; r >= 0; r--) {
      double[] line = factor.get(r);
      double entry = v[r] / line[r];
      v[r] = entry;
      for (int c = 0; c < r; c++) {
        v[c] -= line[c] * entry;
      }
    }
  }
}
