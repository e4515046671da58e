package org.mcondg.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.solver.Status;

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

}
