package org.mcondg.internal.drive.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;

class GaussianProcessTest {
  private static final int SIZE = 25;

  /** The logarithms of three weights and of the nugget. */
  private static final double[] LOGS = {0.5, -1, 1.2, -5};

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<double[]> points = Stream.generate(this::point).limit(SIZE).toList();
  private final double[] y =
      points.stream().mapToDouble(x -> Math.sin(4 * x[0]) + x[1] * Math.exp(x[2])).toArray();

  private double[] point() {
    return random.doubles(3, -0.5, 0.5).toArray();
  }

  /** It learns the points in two parts, as in a search. */
  private GaussianProcess fitted(double[] logs) {
    GaussianProcess process =
        new GaussianProcess(Arrays.stream(logs, 0, 3).map(Math::exp).toArray(), Math.exp(logs[3]));
    process.fit(points.subList(0, 10), Arrays.copyOf(y, 10));
    process.fit(points, y);
    return process;
  }

  private RealVector correlations(double[] x) {
    RealVector k = MatrixUtils.createRealVector(SIZE);
    for (int i = 0; i < SIZE; i++) {
      double squared = 0;
      for (int j = 0; j < 3; j++) {
        squared += Math.exp(LOGS[j]) * Math.pow(x[j] - points.get(i)[j], 2);
      }
      k.setEntry(i, Math.pow(1 + squared, -2));
    }
    return k;
  }

  private static RealVector trend(double[] x) {
    return MatrixUtils.createRealVector(new double[] {1, Arrays.stream(x).map(v -> v * v).sum()});
  }

  @Test
  void predictionsAreThoseOfGeneralisedLeastSquares() {
    RealMatrix k = MatrixUtils.createRealMatrix(SIZE, SIZE);
    RealMatrix basis = MatrixUtils.createRealMatrix(SIZE, 2);
    for (int i = 0; i < SIZE; i++) {
      k.setRowVector(i, correlations(points.get(i)));
      k.addToEntry(i, i, Math.exp(LOGS[3]));
      basis.setRowVector(i, trend(points.get(i)));
    }
    RealMatrix inverse = MatrixUtils.inverse(k);
    RealMatrix weighted = basis.transpose().multiply(inverse);
    RealVector values = MatrixUtils.createRealVector(y);
    RealVector beta =
        new LUDecomposition(weighted.multiply(basis)).getSolver().solve(weighted.operate(values));
    RealVector residuals = values.subtract(basis.operate(beta));
    double variance = residuals.dotProduct(inverse.operate(residuals)) / SIZE;

    GaussianProcess process = fitted(LOGS);
    for (int trial = 0; trial < 20; trial++) {
      double[] x = point();
      RealVector solved = inverse.operate(correlations(x));
      assertThat(process.mean(x))
          .isCloseTo(trend(x).dotProduct(beta) + solved.dotProduct(residuals), within(1e-9));
      assertThat(process.deviation(x))
          .isCloseTo(Math.sqrt(variance * (1 - solved.dotProduct(correlations(x)))), within(1e-9));
    }
  }

  @Test
  void gradientsAgreeWithDifferences() {
    GaussianProcess process = fitted(LOGS);
    double[] x = point();
    double[] gradient = new double[3];
    process.linearize(x, gradient);
    assertThat(gradient).containsExactly(differences(process::mean, x), within(1e-6));
    assertThat(process.misfitGradient(points))
        .containsExactly(differences(logs -> fitted(logs).misfit(), LOGS), within(1e-6));
  }

  private static double[] differences(ToDoubleFunction<double[]> function, double[] x) {
    double[] gradient = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double[] above = x.clone();
      double[] below = x.clone();
      above[j] += 1e-5;
      below[j] -= 1e-5;
      gradient[j] = (function.applyAsDouble(above) - function.applyAsDouble(below)) / 2e-5;
    }
    return gradient;
  }
}
