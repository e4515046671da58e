package org.mcondg.region;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;

/** The subproblem over a box with its tie rule, by a textbook primal simplex in exact fractions. */
record ExactSubproblem(double theta, double slopeSum) {
  static ExactSubproblem solve(Box box, double[][] jacobian, double[] x) {
    int m = jacobian.length;
    int n = x.length;
    // Columns: z = p − lower, then u = top − τ, then the slacks, then the right-hand side.
    int rows = m + n;
    int right = n + 1 + rows;
    BigFraction[][] t = new BigFraction[rows + 2][right + 1];
    Arrays.stream(t).forEach(row -> Arrays.fill(row, BigFraction.ZERO));
    BigFraction top = BigFraction.ZERO;
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        t[i][j] = exact(jacobian[i][j]);
        t[i][right] = t[i][right].add(t[i][j].multiply(exact(x[j]).subtract(exact(box.lower(j)))));
        t[rows + 1][j] = t[rows + 1][j].add(t[i][j]);
      }
      t[i][n] = BigFraction.ONE;
      t[rows + 1][right] = t[rows + 1][right].add(t[i][right]);
      top = top.add(t[i][right].abs());
    }
    for (int r = 0; r < rows; r++) {
      t[r][n + 1 + r] = BigFraction.ONE;
      if (r < m) {
        t[r][right] = t[r][right].add(top);
      } else {
        t[r][r - m] = BigFraction.ONE;
        t[r][right] = exact(box.upper(r - m)).subtract(exact(box.lower(r - m)));
      }
    }
    t[rows][n] = BigFraction.MINUS_ONE;
    minimise(t, rows, right);
    return new ExactSubproblem(
        rounded(top.subtract(t[rows][right])), rounded(t[rows + 1][right].negate()));
  }

  /** Bland's rule on the last two rows, the first of which takes precedence. */
  private static void minimise(BigFraction[][] t, int rows, int right) {
    int[] basic = new int[rows];
    Arrays.setAll(basic, r -> right - rows + r);
    for (int q = 0; q < right; q++) {
      if ((t[rows][q].signum() != 0 ? t[rows][q] : t[rows + 1][q]).signum() >= 0) {
        continue;
      }
      int p = -1;
      for (int r = 0; r < rows; r++) {
        if (t[r][q].signum() > 0) {
          int order =
              p < 0 ? -1 : t[r][right].divide(t[r][q]).compareTo(t[p][right].divide(t[p][q]));
          p = order < 0 || (order == 0 && basic[r] < basic[p]) ? r : p;
        }
      }
      for (int r = 0; r < t.length; r++) {
        BigFraction factor = t[r][q].divide(t[p][q]);
        for (int j = 0; r != p && factor.signum() != 0 && j <= right; j++) {
          t[r][j] = t[p][j].signum() == 0 ? t[r][j] : t[r][j].subtract(factor.multiply(t[p][j]));
        }
      }
      basic[p] = q;
      q = -1;
    }
  }

  private static BigFraction exact(double value) {
    return new BigFraction(value);
  }

  private static double rounded(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }
}
