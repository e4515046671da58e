package org.mcondg.internal.data.regression;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcondg.region.Box;

/** The factors of an experiment: their names, their ranges, and how they are coded for a fit. */
public final class FactorSpace {
  public final List<String> names;
  public final Mixture mixture;

  /** The range of each factor: as stated, or else as measured. */
  public final Box ranges;

  /**
   * The box that coding maps to [−1, 1]ⁿ. A share's side is ±total, which makes it a proportion.
   */
  public final Box coding;

  private final double[] center;

  /** Takes the runs in rows, and for each factor a stated range or null. */
  public FactorSpace(
      List<String> names, List<@Nullable Box> stated, Mixture mixture, double[][] runs) {
    this.names = names;
    this.mixture = mixture;
    Box measured = span(runs);
    double[] lower = new double[names.size()];
    double[] upper = new double[names.size()];
    for (int j = 0; j < lower.length; j++) {
      Box range = stated.get(j);
      lower[j] = range != null ? range.lower(0) : measured.lower(j);
      upper[j] = range != null ? range.upper(0) : measured.upper(j);
    }
    ranges = Box.of(lower.clone(), upper.clone());
    for (int j : mixture.components()) {
      lower[j] = -mixture.total();
      upper[j] = mixture.total();
    }
    coding = Box.of(lower, upper);
    center = coding.center();
  }

  /** The smallest box that holds the runs. */
  static Box span(double[][] runs) {
    double[] lower = runs[0].clone();
    double[] upper = runs[0].clone();
    for (double[] run : runs) {
      Arrays.setAll(lower, j -> Math.min(lower[j], run[j]));
      Arrays.setAll(upper, j -> Math.max(upper[j], run[j]));
    }
    return Box.of(lower, upper);
  }

  double[] coded(double[] x) {
    double[] coded = new double[x.length];
    Arrays.setAll(coded, j -> (x[j] - center[j]) / coding.width(j) * 2);
    return coded;
  }
}
