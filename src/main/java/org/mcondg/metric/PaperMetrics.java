package org.mcondg.metric;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Purity, Γ and Δ of one method as the tables of Chen, Zhao, Tang and Yang have them. <b>Lower is
 * better for all three.</b> The paper leaves these conventions unsaid; they were inferred by
 * matching its tables, and differ from those of {@link CustodioMetrics}.
 *
 * <p>The reference front is the nondominated part of all methods' points together, duplicates kept.
 * Γ and Δ are taken on all of a method's points, dominated ones too. For each objective its N
 * values are sorted, and the reference front's least and greatest values are added as ends, which
 * gives signed gaps δ₀…δ_N. A method with no points scores +∞ on all three.
 *
 * @param purity the size of the reference front over the number of the method's points in it: at
 *     least 1, and +∞ if it has none there
 * @param gamma Γ, the largest gap of any objective
 * @param delta Δ, the largest over objectives of (δ₀ + δ_N + Σ|δᵢ − δ̄|) / (δ₀ + δ_N + (N − 1)δ̄),
 *     with δ̄ the mean inner gap. An objective whose ends coincide is left out, and Δ is 0 if all
 *     are.
 */
public record PaperMetrics(double purity, double gamma, double delta) {
  /** The metrics of each method, in order, from each method's final points. */
  public static List<PaperMetrics> of(List<double[][]> finalPoints) {
    return of(finalPoints, 0);
  }

  /** The same, with the tolerance of {@link Dominance#nondominated(double[][], double...)}. */
  public static List<PaperMetrics> of(List<double[][]> finalPoints, double... tolerance) {
    Pool pool = new Pool(finalPoints, tolerance);
    return IntStream.range(0, finalPoints.size())
        .mapToObj(s -> measure(finalPoints.get(s), pool.survivors[s], pool.front))
        .toList();
  }

  private static PaperMetrics measure(double[][] points, int survivors, double[][] reference) {
    Spread spread = Spread.of(points, reference);
    double purity =
        survivors == 0 ? Double.POSITIVE_INFINITY : (double) reference.length / survivors;
    return new PaperMetrics(purity, spread.gamma(), spread.delta());
  }
}
