package org.mcondg.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignedRanksTest {
  @Test
  void wilcoxonAgreesWithTryingEveryChoiceOfSigns() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 100; round++) {
      double[] differences = random.ints(random.nextInt(11), -3, 5).asDoubleStream().toArray();
      double[] signedRanks =
          Arrays.stream(differences).map(d -> Math.signum(d) * rank(d, differences)).toArray();
      double seen = Math.abs(Arrays.stream(signedRanks).sum());
      int choices = 1 << differences.length;
      long asExtreme =
          IntStream.range(0, choices).filter(signs -> size(signedRanks, signs) >= seen).count();
      assertThat(SignedRanks.pValue(differences)).isEqualTo((double) asExtreme / choices);
    }
  }

  private static double rank(double difference, double[] all) {
    return 0.5
        + Arrays.stream(all)
            .filter(other -> other != 0)
            .map(other -> (1 + Math.signum(Math.abs(difference) - Math.abs(other))) / 2)
            .sum();
  }

  private static double size(double[] ranks, int signs) {
    return Math.abs(
        IntStream.range(0, ranks.length)
            .mapToDouble(k -> (signs >> k & 1) == 0 ? ranks[k] : -ranks[k])
            .sum());
  }
}
