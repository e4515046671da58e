package org.mcondg.region;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A textbook tableau simplex in 80 digits, as an oracle for θ over a polyhedron. */
final class ExactSimplex {
  private static final MathContext DIGITS = new MathContext(80);
  private static final BigDecimal ZERO = new BigDecimal("1e-50");

  private ExactSimplex() {}

  /**
   * θ over the set a·p ≤ b, each row being a followed by b. A row that x misses or passes by
   * rounding is taken through x. The variables are d⁺, d⁻ and −θ.
   */
  static double theta(List<double[]> inequalities, double[][] jacobian, double[] x) {
    List<BigDecimal[]> tableau = new ArrayList<>();
    for (double[] row : inequalities) {
      BigDecimal slack = new BigDecimal(row[x.length]);
      for (int j = 0; j < x.length; j++) {
        slack = slack.subtract(new BigDecimal(row[j]).multiply(new BigDecimal(x[j])));
      }
      tableau.add(row(row, x.length, 0, slack.max(BigDecimal.ZERO)));
    }
    for (double[] gradient : jacobian) {
      tableau.add(row(gradient, x.length, 1, BigDecimal.ZERO));
    }
    tableau.add(row(new double[x.length], x.length, -1, BigDecimal.ZERO));
    return -maximize(tableau.toArray(BigDecimal[][]::new));
  }

  private static BigDecimal[] row(double[] a, int n, int level, BigDecimal right) {
    BigDecimal[] row = new BigDecimal[2 * n + 2];
    Arrays.setAll(row, j -> new BigDecimal(j < n ? a[j] : j < 2 * n ? -a[j - n] : level));
    row[2 * n + 1] = right;
    return row;
  }

  /** Bland's rule on a condensed tableau, whose last row is the negated gain. */
  private static double maximize(BigDecimal[][] t) {
    int rows = t.length - 1;
    int columns = t[0].length - 1;
    int[] label = new int[columns + rows];
    Arrays.setAll(label, j -> j);
    while (true) {
      int c = -1;
      for (int j = 0; j < columns; j++) {
        c = t[rows][j].add(ZERO).signum() < 0 && (c < 0 || label[j] < label[c]) ? j : c;
      }
      if (c < 0) {
        return t[rows][columns].doubleValue();
      }
      int r = -1;
      BigDecimal least = BigDecimal.ZERO;
      for (int i = 0; i < rows; i++) {
        if (t[i][c].compareTo(ZERO) > 0) {
          BigDecimal ratio = t[i][columns].divide(t[i][c], DIGITS);
          int order = r < 0 ? -1 : ratio.compareTo(least);
          if (order < 0 || (order == 0 && label[columns + i] < label[columns + r])) {
            r = i;
            least = ratio;
          }
        }
      }
      pivot(t, r, c);
      int entering = label[c];
      label[c] = label[columns + r];
      label[columns + r] = entering;
    }
  }

  private static void pivot(BigDecimal[][] t, int r, int c) {
    BigDecimal inverse = BigDecimal.ONE.divide(t[r][c], DIGITS);
    t[r][c] = BigDecimal.ONE;
    Arrays.setAll(t[r], j -> t[r][j].multiply(inverse, DIGITS));
    for (int i = 0; i < t.length; i++) {
      BigDecimal[] row = t[i];
      BigDecimal factor = row[c];
      if (i != r && factor.signum() != 0) {
        row[c] = BigDecimal.ZERO;
        Arrays.setAll(row, j -> row[j].subtract(factor.multiply(t[r][j]), DIGITS));
      }
    }
  }
}
