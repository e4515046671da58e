package org.mcondg.internal.data.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.Precision;

/**
 * Factors that are the components of a mixture, and so sum to the same total in every run.
 *
 * @param components the indices of those factors
 */
public record Mixture(List<Integer> components, double total) {
  /** An experiment without a mixture. */
  public static final Mixture NONE = new Mixture(List.of(), 0);

  /** How far a sum may miss the total, relatively. Six shares of 0.17 miss it by 2%. */
  private static final double ROUNDING = 0.021;

  /** Sums that are only rounded vary by less than this share of a component's range. */
  private static final double STEADY = 0.1;

  /** Finds factors that are not negative, and sum to 1 or to 100 in every run. */
  public static Optional<Mixture> find(double[][] runs) {
    // Weights that bring every run to 1 are 1 / total for a component, and 0 for another factor.
    RealVector weights =
        new SingularValueDecomposition(new Array2DRowRealMatrix(runs, false))
            .getSolver()
            .solve(new ArrayRealVector(runs.length, 1));
    List<Integer> all = IntStream.range(0, runs[0].length).boxed().toList();
    for (double total : new double[] {1, 100}) {
      List<Integer> weighted =
          all.stream().filter(j -> Math.abs(weights.getEntry(j) * total - 1) < 0.5).toList();
      for (List<Integer> components : List.of(weighted, all)) {
        Mixture mixture = new Mixture(components, total);
        if (components.size() > 1
            && Arrays.stream(runs).allMatch(mixture::holds)
            && mixture.isSteady(runs)) {
          return Optional.of(mixture);
        }
      }
    }
    return Optional.empty();
  }

  /** The mixture of stated components. Its total is their median sum, or a 1 or 100 close by. */
  public static Mixture of(List<Integer> components, double[][] runs) {
    Mixture any = new Mixture(components, 0);
    double median = Arrays.stream(runs).mapToDouble(any::sum).sorted().toArray()[runs.length / 2];
    double total =
        Arrays.stream(new double[] {1, 100})
            .filter(usual -> Math.abs(median - usual) <= ROUNDING * usual)
            .findFirst()
            .orElse(Double.parseDouble(String.format(Locale.ROOT, "%.12g", median)));
    return new Mixture(components, total);
  }

  /** Whether the shares in x are not negative, and sum to the total up to rounding. */
  public boolean holds(double[] x) {
    return components.isEmpty()
        || (total > 0
            && Math.abs(sum(x) - total) <= ROUNDING * total
            && components.stream().allMatch(j -> x[j] >= -1e-12 * total));
  }

  /** The sum of the components in x. */
  public double sum(double[] x) {
    return components.stream().mapToDouble(j -> x[j]).sum();
  }

  /** Scales rounded shares, such as three times 0.33, so that they sum to the total. */
  public double[] normalized(double[] x) {
    double[] scaled = x.clone();
    double sum = sum(x);
    if (!Precision.equals(sum, total, components.size())) {
      components.forEach(j -> scaled[j] *= total / sum);
    }
    return scaled;
  }

  /** Tells a mixture from factors that merely have narrow ranges near such a sum. */
  private boolean isSteady(double[][] runs) {
    var sums = Arrays.stream(runs).mapToDouble(this::sum).summaryStatistics();
    return components.stream()
        .map(j -> Arrays.stream(runs).mapToDouble(run -> run[j]).summaryStatistics())
        .anyMatch(
            shares -> sums.getMax() - sums.getMin() < STEADY * (shares.getMax() - shares.getMin()));
  }
}
