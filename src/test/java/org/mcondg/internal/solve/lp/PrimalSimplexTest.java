package org.mcondg.internal.solve.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.internal.base.Vectors;

class PrimalSimplexTest {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** Whole numbers make degenerate vertices, equalities and fixed variables common. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theOptimumIsFeasibleAndEqualsThatOfHipparchusAndOfTheDual(boolean whole) {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      int n = 1 + random.nextInt(8);
      double[][] rows = new double[random.nextInt(8)][];
      Arrays.setAll(rows, i -> draw(n, -2, whole, random));
      double[] upper = draw(n + rows.length, 0, whole, random);
      double[] lower = Arrays.stream(draw(upper.length, 0, whole, random)).map(v -> -v).toArray();
      double[] gain = draw(n, -2, whole, random);

      PrimalSimplex program = new PrimalSimplex(rows, lower, upper);
      double[] z = program.maximize(gain);

      HipparchusProgram peer = new HipparchusProgram(n);
      double[] reduced = gain.clone();
      double dual = 0;
      for (int i = 0; i < rows.length; i++) {
        peer.bound(rows[i], lower[n + i], upper[n + i]);
        assertThat(Vectors.dot(rows[i], z)).isBetween(lower[n + i] - 1e-12, upper[n + i] + 1e-12);
        double multiplier = program.multiplier(i);
        Vectors.addScaled(reduced, -multiplier, rows[i]);
        dual += Math.max(multiplier * lower[n + i], multiplier * upper[n + i]);
      }
      for (int j = 0; j < n; j++) {
        peer.bound(j, lower[j], upper[j]);
        assertThat(z[j]).isBetween(lower[j] - 1e-12, upper[j] + 1e-12);
        dual += Math.max(reduced[j] * lower[j], reduced[j] * upper[j]);
      }
      assertThat(Vectors.dot(gain, z))
          .isCloseTo(peer.maximum(gain), within(1e-8))
          .isCloseTo(dual, within(1e-11));
    }
  }

  @Test
  void itDoesNotCycleOnBealesExample() {
    double[][] rows = {{0.25, -8, -1, 9}, {0.5, -12, -0.5, 3}};
    double[] lower = {0, 0, 0, 0, NONE, NONE};
    double[] upper = {9, 9, 1, 9, 0, 0};
    assertThat(new PrimalSimplex(rows, lower, upper).maximize(new double[] {0.75, -20, 0.5, -6}))
        .containsExactly(new double[] {1, 0, 1, 0}, within(1e-14));
  }

  private static double[] draw(int n, int least, boolean whole, SplittableRandom random) {
    return random.doubles(n, least, 3).map(v -> whole ? Math.floor(v) : v).toArray();
  }
}
