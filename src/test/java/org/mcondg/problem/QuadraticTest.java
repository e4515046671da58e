package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.region.Box;

class QuadraticTest {
  private static final Quadratic SADDLE =
      Quadratic.of(new double[][] {{1, 3}, {1, -2}}, new double[] {1, -1}, 5);

  @Test
  void aQuadraticIsItsFormula() {
    Problem p =
        Problem.builder()
            .over(Box.cube(2, -3, 3))
            .minimize("f", SADDLE)
            .minimize("g", "x1^2/2 + 2*x1*x2 - x2^2 + x1 - x2 + 5")
            .build();
    assertThat(p.values(2, -3)).containsExactly(-9, -9);
    assertThat(p.jacobian(2, -3)[0]).containsExactly(p.jacobian(2, -3)[1]);
    assertThat(p.lipschitz()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-305, 1e-200, 1, 1e200, 1e307})
  void theConstantIsTheLargestEigenvalueInSizeAtAnyScale(double s) {
    // The eigenvalues are 2s and −3s.
    Quadratic q = Quadratic.of(new double[][] {{s, 3 * s}, {s, -2 * s}}, new double[2], 0);
    assertThat(q.lipschitz()).isCloseTo(3 * s, withinPercentage(1e-12));
  }

  @Test
  void quadraticsAloneHaveExactConstants() {
    Problem p =
        Problem.builder()
            .over(Box.cube(2, 0, 1))
            .maximize("f", SADDLE)
            .minimize("g", Quadratic.of(new double[2][2], new double[] {1, 1}, 0))
            .build();
    assertThat(p.named("other").requireLipschitz().source()).isEqualTo(Lipschitz.Source.EXACT);
    assertThat(p.requireLipschitz().values()).containsExactly(new double[] {3, 0}, within(1e-14));
  }

  @Test
  void decodingKeepsValuesFarFromTheOrigin() {
    Quadratic raw = SADDLE.decoded(Box.of(new double[] {1e9, 0}, new double[] {1e9 + 4, 1}));
    double[] gradient = new double[2];
    raw.gradient(new double[] {1e9 + 4, 0}, gradient);
    assertThat(raw.value(new double[] {1e9 + 4, 0})).isEqualTo(SADDLE.value(new double[] {1, -1}));
    assertThat(gradient).containsExactly(0, 6);
  }

  @Test
  void linearAndDiagonalOnesNeedNoMatrix() {
    int n = 1_000_000;
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    assertThat(Quadratic.linear(ones, 5).value(ones)).isEqualTo(n + 5);
    assertThat(Quadratic.linear(ones, 5).lipschitz()).isZero();
    Quadratic diagonal = Quadratic.diagonal(new double[] {2, -4}, new double[] {1, 0}, 3);
    double[] gradient = new double[2];
    diagonal.gradient(new double[] {3, 1}, gradient);
    assertThat(diagonal.value(new double[] {3, 1})).isEqualTo(13);
    assertThat(gradient).containsExactly(7, -4);
    assertThat(diagonal.lipschitz()).isEqualTo(4);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Quadratic.linear(new double[] {1, Double.NaN}, 0))
        .withMessageContaining("variable 2");
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 50})
  void aDenseOneAgreesWithHipparchusAtASparsePoint(int n) {
    SplittableRandom random = new SplittableRandom(n);
    double[][] q = new double[n][];
    Arrays.setAll(q, i -> random.doubles(n).toArray());
    double[] c = random.doubles(n).toArray();
    double[] x = random.doubles(n, -1, 1).map(v -> Math.max(v, 0)).toArray();
    RealMatrix matrix = MatrixUtils.createRealMatrix(q);
    double[] qx = matrix.add(matrix.transpose()).scalarMultiply(0.5).operate(x);
    double[] gradient = new double[n];
    Quadratic.of(q, c, 1).gradient(x, gradient);
    assertThat(gradient).containsExactly(MathArrays.ebeAdd(qx, c), within(1e-12));
    assertThat(Quadratic.of(q, c, 1).value(x))
        .isCloseTo(
            1 + MathArrays.linearCombination(x, qx) / 2 + MathArrays.linearCombination(x, c),
            within(1e-11));
  }

  @Test
  void wrongShapesAndEntriesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Quadratic.of(new double[2][3], new double[2], 0))
        .withMessageContaining("2 × 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Quadratic.of(new double[][] {{Double.NaN}}, new double[1], 0))
        .withMessageContaining("Row 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SADDLE.value(new double[3]))
        .withMessageContaining("2 variables");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SADDLE.decoded(Box.cube(2, 1, 1)))
        .withMessageContaining("fixed");
  }
}
