package org.mcondg.internal.solve.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcondg.internal.base.Vectors;

/** Well-scaled cases. {@code BoxDirectionTest} checks badly scaled ones in exact arithmetic. */
class BoxProgramTest {
  @ParameterizedTest
  @CsvSource({"1, 4", "2, 1", "2, 9", "3, 2", "3, 12", "7, 4", "6, 20"})
  void thetaAndTheLeastSumOfSlopesEqualThoseOfHipparchusColdAndWarm(int m, int n) {
    SplittableRandom random = new SplittableRandom(31L * m + n);
    double[] lower = random.ints(n, -3, 1).asDoubleStream().toArray();
    double[] upper = random.ints(n, 0, 4).asDoubleStream().toArray();
    BoxProgram program = new BoxProgram(lower, upper, m);
    double[][] jacobian = new double[m][];
    Arrays.setAll(jacobian, i -> random.ints(n, -3, 4).asDoubleStream().toArray());
    double[] target = new double[n];
    double[] slopes = new double[m];
    for (int step = 0; step < 60; step++) {
      jacobian[random.nextInt(m)][random.nextInt(n)] = random.nextInt(-3, 4);
      if (step % 5 == 0) {
        program.forget();
      }

      double theta = program.solve(jacobian, new double[n], target, slopes);

      // The variables are d and then τ.
      HipparchusProgram peer = new HipparchusProgram(n + 1);
      for (int j = 0; j < n; j++) {
        peer.bound(j, lower[j], upper[j]);
        assertThat(target[j]).isBetween(lower[j], upper[j]);
      }
      double[] minusSum = new double[n + 1];
      for (int i = 0; i < m; i++) {
        double[] row = Arrays.copyOf(jacobian[i], n + 1);
        row[n] = -1;
        peer.bound(row, Double.NEGATIVE_INFINITY, 0);
        Vectors.addScaled(minusSum, -1, jacobian[i]);
        assertThat(slopes[i]).isCloseTo(Vectors.dot(jacobian[i], target), within(1e-12));
      }
      double[] minusTau = new double[n + 1];
      minusTau[n] = -1;
      assertThat(theta).isCloseTo(-peer.maximum(minusTau), within(1e-8));
      peer.bound(n, Double.NEGATIVE_INFINITY, theta + 1e-10);
      assertThat(Vectors.sum(slopes)).isCloseTo(-peer.maximum(minusSum), within(1e-6));
    }
  }
}
