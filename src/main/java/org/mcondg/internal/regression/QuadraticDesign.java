package org.mcondg.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.Interrupts;
import org.mcondg.region.Box;

/** The model matrix of a full quadratic in the coded factors, with its QR decomposition. */
public final class QuadraticDesign {
  /** A factor is collinear if the others leave less than this share of its spread unexplained. */
  private static final double COLLINEAR = 1e-2;

  /** The same for a square or a product, which uneven levels make less distinct. */
  private static final double CONFOUNDED = 1e-4;

  private static final long MOST_ENTRIES = 10_000_000;

  public final Box box;
  public final List<String> terms = new ArrayList<>();

  /** The diagonal of the hat matrix: the weight of each run in its own fitted value. */
  public final double[] leverages;

  private final int n;

  /** The two factors of each term, with −1 for none. */
  private final List<int[]> pairs = new ArrayList<>();

  private final RealMatrix matrix;
  private final QRDecomposition qr;

  /** The columns are the factors, one for each range, and then the responses. */
  public QuadraticDesign(List<String> names, double[][] columns, List<@Nullable Box> ranges) {
    n = ranges.size();
    int runs = columns[0].length;
    checkSize(runs);
    for (int k = 0; k < columns.length; k++) {
      checkLevels(names.get(k), columns[k], k < n);
    }
    double[] lower = new double[n];
    double[] upper = new double[n];
    for (int j = 0; j < n; j++) {
      Box range = ranges.get(j);
      lower[j] = range != null ? range.lower(0) : StatUtils.min(columns[j]);
      upper[j] = range != null ? range.upper(0) : StatUtils.max(columns[j]);
    }
    box = Box.of(lower, upper);
    listTerms(names);
    double[] center = box.center();
    double[][] rows = new double[runs][pairs.size()];
    double[] coded = new double[n + 1];
    for (int run : IntStream.range(0, runs).toArray()) {
      Arrays.setAll(
          coded, j -> j == 0 ? 1 : (columns[j - 1][run] - center[j - 1]) / box.width(j - 1) * 2);
      Arrays.setAll(rows[run], t -> coded[pairs.get(t)[0] + 1] * coded[pairs.get(t)[1] + 1]);
    }
    matrix = new Array2DRowRealMatrix(rows, false);
    qr = new QRDecomposition(matrix);
    RealMatrix triangle = qr.getR().getSubMatrix(0, pairs.size() - 1, 0, pairs.size() - 1);
    checkIndependent(triangle);
    RealMatrix transposed = triangle.transpose();
    leverages = Arrays.stream(rows).mapToDouble(row -> leverage(transposed, row)).toArray();
  }

  private static double leverage(RealMatrix lowerTriangle, double[] row) {
    Interrupts.check();
    RealVector solved = new ArrayRealVector(row);
    MatrixUtils.solveLowerTriangularSystem(lowerTriangle, solved);
    return solved.dotProduct(solved);
  }

  private void listTerms(List<String> names) {
    pairs.add(new int[] {-1, -1});
    terms.add("1");
    for (int j = 0; j < n; j++) {
      pairs.add(new int[] {j, -1});
      terms.add(names.get(j));
    }
    for (int j = 0; j < n; j++) {
      for (int k = j; k < n; k++) {
        pairs.add(new int[] {j, k});
        terms.add(names.get(j) + (j == k ? "^2" : "*" + names.get(k)));
      }
    }
    if (terms.stream().distinct().count() < terms.size()) {
      throw new IllegalArgumentException(
          "A factor is named like another term of " + terms + ". Rename its column.");
    }
  }

  private void checkSize(int runs) {
    long count = (n + 1L) * (n + 2) / 2;
    String model =
        "a quadratic in " + n + (n == 1 ? " factor" : " factors") + " has " + count + " terms";
    if (runs <= count) {
      throw new IllegalArgumentException(
          "Too few rows: there are "
              + runs
              + ", but "
              + model
              + ", and needs one row more to judge the fit. Add runs, or use fewer factors.");
    }
    if (runs * count > MOST_ENTRIES) {
      throw new IllegalArgumentException(
          "There are "
              + runs
              + " rows and "
              + model
              + ", but rows times terms may be at most "
              + MOST_ENTRIES
              + ". Use fewer rows or factors.");
    }
  }

  private static void checkLevels(String name, double[] column, boolean factor) {
    long levels = Arrays.stream(column).map(value -> value + 0.0).distinct().limit(3).count();
    if (levels == 1) {
      throw new IllegalArgumentException(
          "The column '"
              + name
              + "' is constant at "
              + column[0]
              + (factor ? ", so its effect is unknown" : ", so there is nothing to optimise")
              + ". Leave it out.");
    }
    if (levels == 2 && factor) {
      throw new IllegalArgumentException(
          "The factor '"
              + name
              + "' has only two levels, so its curvature is unknown. Add runs at a third level.");
    }
  }

  /** A diagonal entry of R is what the earlier terms leave unexplained of its own. */
  private void checkIndependent(RealMatrix triangle) {
    double[] spreads = new double[pairs.size()];
    for (int t = 1; t < spreads.length; t++) {
      RealVector column = triangle.getColumnVector(t);
      spreads[t] = column.getSubVector(1, t).getNorm();
      double limit = (t <= n ? COLLINEAR : CONFOUNDED) * spreads[t] + 1e-12 * column.getNorm();
      if (Math.abs(column.getEntry(t)) > limit) {
        continue;
      }
      RealVector shares = column.getSubVector(0, t);
      MatrixUtils.solveUpperTriangularSystem(triangle.getSubMatrix(0, t - 1, 0, t - 1), shares);
      String others =
          IntStream.range(1, t)
              .filter(s -> Math.abs(shares.getEntry(s)) * spreads[s] > limit)
              .mapToObj(s -> "'" + terms.get(s) + "'")
              .collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          (t <= n ? "The factor '" : "The term '")
              + terms.get(t)
              + "' is collinear with "
              + (others.isEmpty() ? "the constant" : others)
              + " in these runs, so their effects cannot be told apart. "
              + (t <= n
                  ? "Leave one out, or add runs that vary it alone."
                  : "Add runs, such as those that move one factor at a time from the centre."));
    }
  }

  /** The least-squares coefficient of each term. */
  public double[] coefficients(double[] response) {
    return qr.getSolver().solve(new ArrayRealVector(response)).toArray();
  }

  public double[] fitted(double[] coefficients) {
    return matrix.operate(coefficients);
  }

  /** The two factors that a term multiplies, with −1 in place of each that it lacks. */
  public int[] factorsOf(int term) {
    return pairs.get(term).clone();
  }
}
