package org.mcondg.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.regression.QuadraticDesign;

/**
 * A quadratic fitted to one response, and how well it fits. Arrays follow the order of the runs.
 */
public final class ResponseSurface {
  /** A run whose leverage is this close to 1 is one that the fit cannot do without. */
  private static final double ESSENTIAL = 1e-9;

  final Quadratic coded;
  private final Objective response;
  private final List<String> terms;
  private final double[] coefficients;
  private final double[] observed;
  private final double[] residuals;
  private final double rSquared;
  private final double leaveOneOutError;

  ResponseSurface(Objective response, QuadraticDesign design, double[] observed) {
    this.response = response;
    this.observed = observed;
    terms = design.terms;
    // Fitting the deviations keeps the digits of a response that is far from 0.
    double mean = StatUtils.mean(observed);
    double[] deviations = Arrays.stream(observed).map(value -> value - mean).toArray();
    coefficients = design.coefficients(deviations);
    residuals = MathArrays.ebeSubtract(deviations, design.fitted(coefficients));
    coefficients[0] += mean;
    coded = quadratic(design, coefficients);
    rSquared = 1 - Math.pow(MathArrays.safeNorm(residuals) / MathArrays.safeNorm(deviations), 2);
    double[] missed = new double[observed.length];
    Arrays.setAll(missed, run -> residuals[run] / (1 - design.leverages[run]));
    leaveOneOutError =
        StatUtils.max(design.leverages) > 1 - ESSENTIAL
            ? Double.NaN
            : MathArrays.safeNorm(missed) / Math.sqrt(missed.length);
  }

  private static Quadratic quadratic(QuadraticDesign design, double[] coefficients) {
    int n = design.box.dimension();
    double[][] q = new double[n][n];
    for (int t = n + 1; t < coefficients.length; t++) {
      int[] factors = design.factorsOf(t);
      q[factors[0]][factors[1]] = 2 * coefficients[t];
    }
    return Quadratic.of(q, Arrays.copyOfRange(coefficients, 1, n + 1), coefficients[0]);
  }

  /** The response's name, unit and sense. */
  public Objective response() {
    return response;
  }

  /** The share of the response's variance that the surface explains. */
  public double rSquared() {
    return rSquared;
  }

  /**
   * The root mean square error in predicting each run from all the others, in the response's unit.
   * It is NaN if there is a run without which the quadratic is not determined.
   */
  public double leaveOneOutError() {
    return leaveOneOutError;
  }

  /** The coefficients for factors coded to [−1, 1], by term: 1, a, b, a^2, a*b, b^2. */
  public Map<String, Double> coefficients() {
    Map<String, Double> byTerm = new LinkedHashMap<>();
    for (int t = 0; t < coefficients.length; t++) {
      byTerm.put(terms.get(t), coefficients[t]);
    }
    return Collections.unmodifiableMap(byTerm);
  }

  /** The measured values. */
  public double[] observed() {
    return observed.clone();
  }

  /** The surface's value at each run. */
  public double[] fitted() {
    return MathArrays.ebeSubtract(observed, residuals);
  }

  /** The measured values less the fitted ones. */
  public double[] residuals() {
    return residuals.clone();
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s: R² = %.4f, ", response.label(), rSquared)
        + (Double.isNaN(leaveOneOutError)
            ? "no leave-one-out error, as the fit cannot do without one of the runs"
            : String.format(Locale.ROOT, "leave-one-out error %.3g", leaveOneOutError));
  }
}
