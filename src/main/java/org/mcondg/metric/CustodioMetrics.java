package org.mcondg.metric;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Purity, Γ and Δ of one method as Custódio's group computes them. <b>Higher purity is better</b>,
 * unlike in {@link PaperMetrics}; lower Γ and Δ are better.
 *
 * <p>All three are taken on the method's own front: its nondominated points, each once. The ends of
 * the gaps are the least and greatest values on all methods' fronts. A method with no points has
 * purity 0, and Γ and Δ of +∞.
 *
 * @param purity the share of the method's front that no rival dominates, from 0 to 1
 * @param gamma Γ, the largest gap of any objective
 * @param delta Δ, how uneven the gaps are, by the formula of {@link PaperMetrics#delta}
 */
public record CustodioMetrics(double purity, double gamma, double delta) {
  /** The metrics of each method, in order, from each method's final points. */
  public static List<CustodioMetrics> of(List<double[][]> finalPoints) {
    return of(finalPoints, 0);
  }

  /**
   * The same, where a rival must win by the tolerance of {@link Dominance#nondominated(double[][],
   * double...)}.
   */
  public static List<CustodioMetrics> of(List<double[][]> finalPoints, double... tolerance) {
    PointSets.pool(finalPoints);
    List<double[][]> fronts = finalPoints.stream().map(Dominance::sharedFront).toList();
    Pool pool = new Pool(fronts, tolerance);
    return IntStream.range(0, fronts.size())
        .mapToObj(s -> measure(fronts.get(s), pool.survivors[s], pool.points))
        .toList();
  }

  private static CustodioMetrics measure(double[][] front, int survivors, double[][] allFronts) {
    Spread spread = Spread.of(front, allFronts);
    double purity = (double) survivors / Math.max(1, front.length);
    return new CustodioMetrics(purity, spread.gamma(), spread.delta());
  }
}
