package org.mcondg.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.data.regression.MeasuredRuns;
import org.mcondg.internal.data.regression.QuadraticDesign;
import org.mcondg.internal.data.regression.SuspectRuns;
import org.mcondg.internal.data.regression.Term;

/**
 * A quadratic fitted to one response, and how well it fits. Arrays have an entry for each run in
 * which the response was measured, in order.
 */
public final class ResponseSurface {
  /** Leaving out a run whose leverage is this close to 1 leaves the surface undetermined. */
  private static final double ESSENTIAL = 1e-9;

  final QuadraticDesign design;

  /** The surface as a function of the coded factors. */
  final Quadratic coded;

  /** The surface as a function of the factors in their own units. */
  final Quadratic polynomial;

  private final Objective response;
  private final double[] coefficients;
  private final double[] observed;
  private final double[] residuals;
  private final double rSquared;
  private final double leaveOneOutError;
  private final List<String> notes;

  /** The residual standard deviation times Student's t for a two-sided 95% interval. */
  private final double margin;

  ResponseSurface(Objective response, MeasuredRuns.Sample sample) {
    this.response = response;
    design = sample.design;
    observed = sample.observed;
    // Fitting the deviations keeps the digits of a response that is far from 0.
    double mean = StatUtils.mean(observed);
    double[] deviations = Arrays.stream(observed).map(value -> value - mean).toArray();
    coefficients = design.coefficients(deviations);
    residuals = MathArrays.ebeSubtract(deviations, design.fitted(coefficients));
    design.addConstant(coefficients, mean);
    coded = quadratic(design, coefficients);
    polynomial = coded.decoded(design.factors.coding);

    double error = MathArrays.safeNorm(residuals);
    double variation = MathArrays.safeNorm(deviations);
    rSquared = 1 - Math.pow(error / variation, 2);
    double[] missed = new double[observed.length];
    Arrays.setAll(missed, run -> residuals[run] / (1 - design.leverages[run]));
    leaveOneOutError =
        design.maxLeverage > 1 - ESSENTIAL
            ? Double.NaN
            : MathArrays.safeNorm(missed) / Math.sqrt(missed.length);
    int freedom = observed.length - coefficients.length;
    margin =
        new TDistribution(freedom).inverseCumulativeProbability(0.975) * error / Math.sqrt(freedom);

    List<String> all = new ArrayList<>(sample.notes);
    design.omissionNote().ifPresent(all::add);
    design.lackOfFitNote(residuals, variation).ifPresent(all::add);
    SuspectRuns.outlier(sample, residuals, variation).ifPresent(all::add);
    notes = List.copyOf(all);
  }

  private static Quadratic quadratic(QuadraticDesign design, double[] coefficients) {
    int n = design.factors.names.size();
    double[][] q = new double[n][n];
    double[] c = new double[n];
    double constant = 0;
    for (int t = 0; t < coefficients.length; t++) {
      Term term = design.terms.get(t);
      if (term.isSecondOrder()) {
        q[term.first()][term.second()] = 2 * coefficients[t];
      } else if (term.first() >= 0) {
        c[term.first()] = coefficients[t];
      } else {
        constant = coefficients[t];
      }
    }
    return Quadratic.of(q, c, constant);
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

  /**
   * The coefficients for factors coded to [−1, 1], by term: 1, a, b, a^2, a*b, b^2. Terms that were
   * left out are absent. The shares of a mixture enter as proportions of their total.
   */
  public Map<String, Double> coefficients() {
    Map<String, Double> byTerm = new LinkedHashMap<>();
    for (int t = 0; t < coefficients.length; t++) {
      byTerm.put(design.terms.get(t).name(), coefficients[t]);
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

  /**
   * The response expected in a new run, with its 95% prediction interval. The settings extrapolate
   * if a factor is outside its measured range, if shares do not sum to their total, or if their
   * leverage is greater than that of every run.
   *
   * @param x the factors in order and in their own units, such as a design's {@code x()}
   */
  public PredictedResponse predict(double... x) {
    List<String> factors = design.factors.names;
    if (x.length != factors.size() || !Arrays.stream(x).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "The settings are "
              + Arrays.toString(x)
              + ". Give a finite number for each of "
              + factors
              + ".");
    }
    double value = polynomial.value(x);
    double halfWidth = margin * Math.sqrt(1 + design.leverage(x));
    return new PredictedResponse(
        value, value - halfWidth, value + halfWidth, design.extrapolates(x));
  }

  /**
   * What to know before using the surface, in sentences: runs and terms that were left out, signs
   * of curvature that it lacks, runs that look wrong, and whether it is a mixture model.
   */
  public List<String> notes() {
    return notes;
  }

  String summary() {
    return String.format(Locale.ROOT, "%s: R² = %.4f, ", response.label(), rSquared)
        + (Double.isNaN(leaveOneOutError)
            ? "no leave-one-out error, as the fit cannot do without one of the runs"
            : String.format(Locale.ROOT, "leave-one-out error %.3g", leaveOneOutError));
  }

  @Override
  public String toString() {
    return summary() + (notes.isEmpty() ? "" : ". " + String.join(" ", notes));
  }
}
