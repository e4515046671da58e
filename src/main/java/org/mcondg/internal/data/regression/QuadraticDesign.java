package org.mcondg.internal.data.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.special.Beta;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.region.Box;

/**
 * The model matrix X of a set of runs, with its QR decomposition. Its columns are the terms of a
 * quadratic that these runs support. Responses that were measured in the same runs share it.
 */
public final class QuadraticDesign {
  private static final long MOST_ENTRIES = 10_000_000;
  private static final int TERMS_NAMED = 60;
  private static final double SIGNIFICANT = 0.05;

  /** The relative margin by which a point must pass the runs before it counts as outside. */
  private static final double MARGIN = 1e-6;

  public final FactorSpace factors;

  /** The terms that are fitted. */
  public final List<Term> terms;

  /** The smallest box that holds the runs. */
  public final Box span;

  /** The diagonal of the hat matrix: the weight of each run in its own fitted value. */
  public final double[] leverages;

  /** The largest leverage of a run. */
  public final double maxLeverage;

  private final List<Term> omitted;

  /** Whether terms that could be estimated are left out, since they would use up every run. */
  private final boolean saturated;

  private final TermSelection selection;
  private final RealMatrix matrix;
  private final QRDecomposition qr;
  private final RealMatrix upperTriangle;
  private final RealMatrix lowerTriangle;

  /** Takes the runs in rows, in the factors' own units. */
  public QuadraticDesign(FactorSpace factors, double[][] runs) {
    this.factors = factors;
    span = FactorSpace.span(runs);
    List<Term> all = Term.ofQuadratic(factors.names, factors.mixture);
    double[][] coded = Arrays.stream(runs).map(factors::coded).toArray(double[][]::new);
    selection = new TermSelection(all, coded);
    saturated = all.size() - selection.aliased.size() >= runs.length;
    terms = all.stream().filter(term -> !isOmitted(term)).toList();
    omitted = all.stream().filter(this::isOmitted).toList();
    double[][] rows = Arrays.stream(coded).map(this::row).toArray(double[][]::new);
    matrix = new Array2DRowRealMatrix(rows, false);
    qr = new QRDecomposition(matrix);
    upperTriangle = qr.getR().getSubMatrix(0, terms.size() - 1, 0, terms.size() - 1);
    lowerTriangle = upperTriangle.transpose();
    leverages = Arrays.stream(runs).mapToDouble(this::leverage).toArray();
    maxLeverage = StatUtils.max(leverages);
  }

  private boolean isOmitted(Term term) {
    return saturated ? term.isSecondOrder() : selection.aliased.contains(term);
  }

  /** Refuses more runs than fit in memory, or too few for a linear model and its error. */
  public static void checkSize(int runs, int factors, boolean mixture) {
    String of = factors + (factors == 1 ? " factor" : " factors");
    if (runs <= (mixture ? factors : factors + 1)) {
      throw new IllegalArgumentException(
          "Too few rows: there are "
              + runs
              + " for "
              + of
              + ". Even a linear model needs a row for each term, and one more to judge the fit. Add runs, or use fewer factors.");
    }
    long count = (factors + 1L) * (factors + 2) / 2;
    if (runs * count > MOST_ENTRIES) {
      throw new IllegalArgumentException(
          "There are "
              + runs
              + " rows and a quadratic in "
              + of
              + " has "
              + count
              + " terms, but rows times terms may be at most "
              + MOST_ENTRIES
              + ". Use fewer rows or factors.");
    }
  }

  private double[] row(double[] coded) {
    return terms.stream().mapToDouble(term -> term.at(coded)).toArray();
  }

  /** Whether every term of the quadratic is fitted. */
  public boolean isFull() {
    return omitted.isEmpty();
  }

  /** The least-squares coefficient of each term. */
  public double[] coefficients(double[] response) {
    return qr.getSolver().solve(new ArrayRealVector(response)).toArray();
  }

  /** The model's value at each run. */
  public double[] fitted(double[] coefficients) {
    return matrix.operate(coefficients);
  }

  /** Adds a constant to a model. In a mixture, the shares sum to the constant term. */
  public void addConstant(double[] coefficients, double constant) {
    List<Integer> shares = factors.mixture.components();
    for (int t : shares.isEmpty() ? List.of(0) : shares) {
      coefficients[t] += constant;
    }
  }

  /** fᵀ(XᵀX)⁻¹f for the terms f at x: the variance of a fitted value there, over that of a run. */
  public double leverage(double[] x) {
    Interrupts.check();
    RealVector solved = forwardSolved(factors.coded(x));
    return solved.dotProduct(solved);
  }

  /** The gradient of {@link #leverage} in the factors' own units. */
  public double[] leverageGradient(double[] x) {
    double[] coded = factors.coded(x);
    RealVector solved = forwardSolved(coded);
    MatrixUtils.solveUpperTriangularSystem(upperTriangle, solved);
    double[] gradient = new double[x.length];
    for (int t = 0; t < terms.size(); t++) {
      terms.get(t).addGradient(coded, 2 * solved.getEntry(t), gradient);
    }
    Arrays.setAll(gradient, j -> gradient[j] * 2 / factors.coding.width(j));
    return gradient;
  }

  private RealVector forwardSolved(double[] coded) {
    RealVector solved = new ArrayRealVector(row(coded), false);
    MatrixUtils.solveLowerTriangularSystem(lowerTriangle, solved);
    return solved;
  }

  /**
   * Whether x is outside the measured range of a factor, or has more leverage than any run. The
   * latter finds a combination of settings that no run is near, though each is within its range.
   */
  public boolean extrapolates(double[] x) {
    boolean inRanges =
        IntStream.range(0, x.length)
            .allMatch(
                j ->
                    Math.max(span.lower(j) - x[j], x[j] - span.upper(j)) <= MARGIN * span.width(j));
    return !(inRanges && factors.mixture.holds(x) && leverage(x) <= (1 + MARGIN) * maxLeverage);
  }

  /** A sentence that names the terms left out, if there are any. */
  public Optional<String> omissionNote() {
    if (omitted.isEmpty()) {
      return Optional.empty();
    }
    String names =
        omitted.stream().limit(TERMS_NAMED).map(Term::name).collect(Collectors.joining(", "))
            + (omitted.size() > TERMS_NAMED
                ? " and " + (omitted.size() - TERMS_NAMED) + " more"
                : "");
    return Optional.of(
        "Left out: "
            + names
            + (saturated
                ? ". Fitting more than the linear terms would leave no run to judge the fit by. Add a run, or repeat one."
                : ". These runs cannot tell their effects apart from those of other terms.")
            + (omitsCurvature()
                ? " The surface may therefore miss curvature, and with it an optimum inside the ranges."
                : ""));
  }

  private boolean omitsCurvature() {
    List<Integer> shares = factors.mixture.components();
    return omitted.stream()
        .anyMatch(
            t -> t.first() == t.second() || shares.containsAll(List.of(t.first(), t.second())));
  }

  /**
   * A warning, if an F test finds that the omitted terms together explain part of the residuals. In
   * a two-level design with centre runs, this is the usual test for curvature.
   *
   * @param variation the norm of the response's deviations from its mean
   */
  public Optional<String> lackOfFitNote(double[] residuals, double variation) {
    int added = selection.rank() - terms.size();
    int remaining = residuals.length - selection.rank();
    double error = MathArrays.safeNorm(residuals);
    if (added == 0 || remaining == 0 || error <= 1e-10 * variation) {
      return Optional.empty();
    }
    double unexplained = Math.pow(MathArrays.safeNorm(selection.residuals(residuals)) / error, 2);
    double p = Beta.regularizedBeta(Math.min(1, unexplained), remaining / 2.0, added / 2.0);
    if (p >= SIGNIFICANT) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The runs show %s that the surface lacks (F test, p = %.2g). Add runs, such as %s, before you trust it.",
            omitsCurvature() ? "curvature" : "interaction",
            p,
            omitsCurvature() && factors.mixture.components().isEmpty()
                ? "those that move one factor at a time from the centre"
                : "new combinations of the factors"));
  }
}
