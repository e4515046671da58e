package org.mcondg.internal.solve.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WeightedMedianTest {
  private final double[] target = new double[3];

  private boolean solves(double[]... jacobian) {
    WeightedMedian median =
        new WeightedMedian(new double[] {-1, -1, -1}, new double[] {1, 1, 1}, jacobian.length);
    median.begin(0, 1, 0.5, 0.5);
    return median.solve(jacobian, new double[3], target, new double[jacobian.length]);
  }

  @Test
  void theMedianStopsWhereTheSlopesMeet() {
    // With the last two at −1, the slopes are 3p − 3 and −p − 5.
    assertThat(solves(new double[] {3, 1, 2}, new double[] {-1, 1, 4})).isTrue();
    assertThat(target).containsExactly(new double[] {-0.5, -1, -1}, within(1e-15));
  }

  @Test
  void itDeclinesATie() {
    assertThat(solves(new double[] {3, 6, 2}, new double[] {-1, -2, 4})).isFalse();
  }

  @Test
  void itDeclinesWhereAThirdObjectiveIsHigher() {
    assertThat(solves(new double[] {3, 1, 2}, new double[] {-1, 1, 4}, new double[] {1, 1, 1}))
        .isFalse();
  }

  @Test
  void itDeclinesWhereOneObjectiveSetsThetaAlone() {
    assertThat(solves(new double[] {1, 1, 1}, new double[] {-1, 9, 9})).isFalse();
  }
}
