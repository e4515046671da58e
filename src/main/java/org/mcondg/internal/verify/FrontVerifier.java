package org.mcondg.internal.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Feasibility;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.internal.form.Form;
import org.mcondg.internal.form.Multipliers;

/**
 * Judges a front by the {@link Certificate}s of the points that it has been shown. The error of a
 * design is how far all its objectives could fall together, as a share of their ranges over the
 * designs themselves.
 */
public final class FrontVerifier {
  /** The gap is of first order in a design's distance from the front, and its error of second. */
  private static final double GAP_OVER_ROOT = 1e-2;

  /** A convex front must be proved accurate down to this error; below it, rounding forbids that. */
  private static final double PROVABLE = 1e-9;

  /** A sampled front's errors are inferred from its gaps by the last so many samples. */
  private static final int SAMPLES = 4;

  /** The share of the accuracy by which a solved sample is taken to be off still. */
  private static final double LEFT_BY_SOLVER = 0.3;

  /** However little a solver gained, an error is taken to be this many times its gap squared. */
  private static final double LEAST_ERROR = 1e-2;

  private final Evaluator evaluator;
  private final int m;
  private final double accuracy;
  private final boolean sampled;
  private final boolean convex;
  private final List<Certificate> certificates = new ArrayList<>();
  private final Deque<Double> errorsOverGaps = new ArrayDeque<>();

  /** For each objective, a value at which it is verified to be stationary alone, or NaN. */
  private final double[] least;

  /** For each objective, the range up to which it counts as constant. */
  private final double[] resolutions;

  /**
   * A verifier for one search.
   *
   * @param sampled whether errors may be inferred from a sample, as solving every design to a small
   *     gap would cost too much
   */
  public FrontVerifier(Evaluator evaluator, double accuracy, boolean sampled) {
    this.evaluator = evaluator;
    this.accuracy = accuracy;
    this.sampled = sampled;
    m = evaluator.form().m;
    convex = evaluator.form().isConvex();
    least = new double[m];
    Arrays.fill(least, Double.NaN);
    resolutions = new double[m];
  }

  /** The largest gap that a design may have, unless it is inferred from a sample. */
  public double allowedGap() {
    return convex && accuracy >= PROVABLE
        ? accuracy
        : Math.max(accuracy, GAP_OVER_ROOT * Math.sqrt(accuracy));
  }

  /**
   * Certifies a point, if it is feasible.
   *
   * @param thorough whether real calls may be spent on it
   */
  public void examine(
      double[] z, double[] values, Multipliers guess, double[] ranges, boolean thorough) {
    Lagrangian lagrangian = new Lagrangian(evaluator, z, values, guess, false);
    if (lagrangian.isUsable() && evaluator.isFeasible(z, values)) {
      certificates.add(
          new Certificate(
              lagrangian, ranges, thorough ? allowedGap() / 10 : Double.POSITIVE_INFINITY));
    }
  }

  /** The local gap of one point, as a share of the ranges, from its gradients alone. */
  public static double gapAt(
      Evaluator evaluator, double[] z, double[] values, Multipliers guess, double[] ranges) {
    Certificate found =
        new Certificate(
            new Lagrangian(evaluator, z, values, guess, false), ranges, Double.POSITIVE_INFINITY);
    return found.depth(values, found.localGap, ranges);
  }

  /**
   * Takes note of where a descent in one objective alone has ended, and returns the range up to
   * which that objective counts as constant. On constraints, it is known no better than they are
   * met.
   */
  public double noteEnd(
      int objective, double[] z, double[] values, Optional<PointVerdict> verdict) {
    Form form = evaluator.form();
    SparseVector gradient = SparseVector.viewOf(evaluator.jacobian(z)[objective]);
    boolean constrained = form.size > m || !form.set.rows.isEmpty();
    double resolution =
        constrained ? Feasibility.tolerance(gradient, z, evaluator.scaling().scales) : 0;
    if (verdict.filter(PointVerdict::passed).isPresent()) {
      least[objective] = values[objective];
      resolution += verdict.get().resolution;
    }
    resolutions[objective] = resolution;
    // The ranges are not known yet, so no reach is limited by them.
    double[] ranges = new double[m];
    Arrays.fill(ranges, Double.MAX_VALUE);
    double[] weights = new double[form.size];
    weights[objective] = 1;
    examine(z, values, new Multipliers(weights, List.of(), new double[0]), ranges, false);
    return resolution;
  }

  /**
   * Learns how errors relate to gaps, from a design and the point that a solver reached from it.
   * Both must have been examined.
   */
  public void compare(double[] design, double[] solved, double[] ranges) {
    double before = Double.POSITIVE_INFINITY;

    double gain = Double.POSITIVE_INFINITY;
    for (Certificate certificate : certificates) {
      if (certificate.isAt(design, ranges, 0)) {
        before = Math.min(before, certificate.depth(design, certificate.localGap, ranges));
      }
      if (certificate.isAt(solved, ranges, 0)) {
        gain = Math.min(gain, certificate.depth(design, 0, ranges));
      }
    }
    if (Double.isFinite(before + gain)) {
      errorsOverGaps.addLast(Math.min(1, (Math.abs(gain) + LEFT_BY_SOLVER * accuracy) / before));
    }
    if (errorsOverGaps.size() > SAMPLES) {
      errorsOverGaps.removeFirst();
    }
  }

  /** The range of each objective over some designs, or 0 where it is constant but for rounding. */
  public double[] ranges(List<double[]> designs) {
    double[] ranges = new double[m];
    for (int i = 0; i < m; i++) {
      int objective = i;
      DoubleSummaryStatistics values =
          designs.stream().mapToDouble(f -> f[objective]).summaryStatistics();
      double range = values.getMax() - values.getMin();
      ranges[i] = range > resolution(i, values.getMin()) ? range : 0;
    }
    return ranges;
  }

  private double resolution(int objective, double value) {
    return Math.max(resolutions[objective], 2 * Evaluator.noise(value));
  }

  /** Whether a design has a certificate of its own, or needs none. */
  public boolean hasSeen(double[] design, double[] ranges) {
    return excess(design, ranges) <= 1
        || certificates.stream().anyMatch(each -> each.isAt(design, ranges, 0));
  }

  /** How many times its limit the error of a design may be. It passes at 1 or less. */
  public double excess(double[] design, double[] ranges) {
    double gap = gapOf(design, ranges);
    return sampled ? inferred(gap) / accuracy : gap / allowedGap();
  }

  private double inferred(double gap) {
    return errorsOverGaps.size() < SAMPLES
        ? gap
        : gap * Math.min(1, Math.max(LEAST_ERROR * gap, Collections.max(errorsOverGaps)));
  }

  /** Without convexity, a certificate speaks only of the front beside its own point. */
  private double gapOf(double[] design, double[] ranges) {
    double gap = Double.POSITIVE_INFINITY;
    for (Certificate certificate : certificates) {
      if ((convex && !sampled) || certificate.isAt(design, ranges, accuracy)) {
        gap = Math.min(gap, Math.abs(certificate.depth(design, certificate.localGap, ranges)));
      }
    }
    return gap;
  }

  /** Whether no design could be better in one objective than the best of these. */
  public boolean hasEnd(int objective, List<double[]> designs, double[] ranges) {
    double[] best = Collections.min(designs, Comparator.comparingDouble(f -> f[objective]));
    double slack = Math.max(resolution(objective, best[objective]), accuracy * ranges[objective]);
    if (Math.abs(best[objective] - least[objective]) <= slack) {
      return true;
    }
    return ranges[objective] > 0
        && certificates.stream()
            .filter(each -> convex || Math.abs(each.values[objective] - best[objective]) <= slack)
            .mapToDouble(each -> each.depthIn(objective, best, ranges))
            .anyMatch(gap -> sampled ? inferred(gap) <= accuracy : gap <= allowedGap());
  }

  /**
   * The verdict on the values of a front's designs.
   *
   * @param guessed the solver's own estimate of the largest error. It can refuse a front, but never
   *     pass one.
   * @param whole whether the designs are all that were asked for, or all that there are
   * @param mayBeConvex false if the problem was seen not to be
   */
  public FrontVerdict judge(
      List<double[]> designs, double[] ranges, double guessed, boolean whole, boolean mayBeConvex) {
    boolean onePoint = Vectors.max(ranges) == 0;
    boolean hasEnds =
        IntStream.range(0, m)
            .allMatch(i -> hasEnd(i, designs, ranges) || (designs.size() < m && !onePoint));
    if (onePoint) {
      return new FrontVerdict(
          whole && hasEnds, hasEnds ? 0 : Double.POSITIVE_INFINITY, OptionalDouble.empty(), convex);
    }
    double excess = designs.stream().mapToDouble(f -> excess(f, ranges)).max().orElseThrow();
    OptionalDouble bound = convex || mayBeConvex ? bound(designs, ranges) : OptionalDouble.empty();
    double proved = convex ? bound.orElse(Double.POSITIVE_INFINITY) : Double.POSITIVE_INFINITY;
    double measured = Math.min(proved, excess * (sampled ? accuracy : allowedGap()));
    boolean passes = measured <= accuracy || (excess <= 1 && guessed <= accuracy);
    boolean accurate = passes && hasEnds && whole;
    // Bounds far beyond the designs' reach leave a proof that says nothing.
    boolean empty = accurate && !sampled && bound.orElse(0) > allowedGap();
    return new FrontVerdict(
        accurate,
        passes && !sampled ? Math.min(guessed, measured) : measured,
        empty ? OptionalDouble.empty() : bound,
        convex);
  }

  /** It is empty if nothing is known, or if a design refutes a certificate and so convexity. */
  private OptionalDouble bound(List<double[]> designs, double[] ranges) {
    double largest = 0;
    for (double[] design : designs) {
      double depth = Double.POSITIVE_INFINITY;
      for (Certificate certificate : certificates) {
        depth = Math.min(depth, certificate.depth(design, certificate.gap, ranges));
      }
      if (!(depth > -1e-8 && depth < Double.POSITIVE_INFINITY)) {
        return OptionalDouble.empty();
      }
      largest = Math.max(largest, depth);
    }
    return OptionalDouble.of(largest);
  }
}
