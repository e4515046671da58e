package org.mcondg.internal.base;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * Wilcoxon's signed-rank test. Hipparchus ranks the differences, but its own test is not used: it
 * takes the null distribution to be that of untied ranks, and counts of iterations tie often.
 */
public final class SignedRanks {
  /** Up to this many pairs the null distribution is exact. Beyond, it is taken to be normal. */
  private static final int EXACT = 200;

  private SignedRanks() {}

  /** The two-sided p-value. Zeros are dropped, and tied magnitudes share their mean rank. */
  public static double pValue(double[] differences) {
    double[] signed = Arrays.stream(differences).filter(d -> d != 0).toArray();
    if (signed.length == 0) {
      return 1;
    }
    double[] ranks = new NaturalRanking().rank(Arrays.stream(signed).map(Math::abs).toArray());
    double total = Arrays.stream(ranks).sum();
    double positive = 0;
    for (int k = 0; k < ranks.length; k++) {
      positive += signed[k] > 0 ? ranks[k] : 0;
    }
    double lesser = Math.min(positive, total - positive);
    if (ranks.length <= EXACT) {
      return Math.min(1, 2 * chanceOfAtMost(lesser, ranks));
    }
    double deviation = Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum()) / 2;
    return 2 * new NormalDistribution(total / 2, deviation).cumulativeProbability(lesser);
  }

  /** P(W ≤ sum), where W includes each rank independently with probability 1/2. */
  private static double chanceOfAtMost(double sum, double[] ranks) {
    double[] chance = new double[(int) (2 * sum) + 1]; // indexed by 2W, as ranks can be halves
    chance[0] = 1;
    for (double rank : ranks) {
      int halves = (int) (2 * rank);
      for (int s = chance.length - 1; s >= 0; s--) {
        chance[s] = (chance[s] + (s >= halves ? chance[s - halves] : 0)) / 2;
      }
    }
    return Arrays.stream(chance).sum();
  }
}
