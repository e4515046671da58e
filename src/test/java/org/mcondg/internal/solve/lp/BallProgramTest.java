package org.mcondg.internal.solve.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.internal.base.Draws;
import org.mcondg.internal.base.Vectors;

class BallProgramTest {
  /** A feasible point whose value equals a dual bound is optimal, whatever found it. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 10})
  void theAnswerIsFeasibleAndReachesTheDualBoundOfItsMultipliers(int n) {
    SplittableRandom random = new SplittableRandom(n);
    for (int trial = 0; trial < 200; trial++) {
      int m = 1 + random.nextInt(6);
      double[][] rows = new double[m][];
      Arrays.setAll(rows, i -> unit(n, random));
      double[] shares = random.doubles(m, 0.01, 1).toArray();
      double[] start = MathArrays.scale(Math.min(1, random.nextDouble(1.5)), unit(n, random));
      double[] multipliers = new double[m];

      BallProgram program = new BallProgram(rows, shares, start.clone());
      double t = program.maximize(multipliers);

      assertThat(MathArrays.safeNorm(program.point())).isLessThan(1 + 1e-13);
      double[] move = MathArrays.ebeSubtract(program.point(), start);
      double[] blend = new double[n];
      for (int i = 0; i < m; i++) {
        assertThat(Vectors.dot(rows[i], move) + shares[i] * t).isLessThan(1e-12);
        multipliers[i] = Math.max(0, multipliers[i]);
        Vectors.addScaled(blend, multipliers[i], rows[i]);
      }
      double bound = MathArrays.safeNorm(blend) + Vectors.dot(blend, start);
      assertThat(t).isCloseTo(bound / Vectors.dot(multipliers, shares), within(1e-10));
    }
  }

  private static double[] unit(int n, SplittableRandom random) {
    double[] vector = Draws.normal(n, random);
    return MathArrays.scale(1 / MathArrays.safeNorm(vector), vector);
  }
}
