package org.mcondg.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/** Gradients, constants and convexity, each against differences of what lies below it. */
class DerivativesTest {
  /** The step of a central difference, as a share of the variable's range. */
  private static final double STEP = 1e-6;

  private final SplittableRandom random = new SplittableRandom(1);

  static Stream<CatalogEntry> entries() {
    return Problems.entries().stream();
  }

  /** Each problem at its usual size, and each scalable one at every small size. */
  static Stream<Problem> problems() {
    return entries().flatMap(entry -> Stream.concat(Stream.of(entry.problem()), small(entry)));
  }

  private static Stream<Problem> small(CatalogEntry entry) {
    Stream.Builder<Problem> problems = Stream.builder();
    for (int m = 2; entry.scalable() && m <= 4; m++) {
      for (int n = 1; n <= 4; n++) {
        if (entry.allowed().test().test(m, n)) {
          problems.add(entry.problem(m, n));
        }
      }
    }
    return problems.build();
  }

  /** Hessians of many variables are slow to search, and small sizes test the same closed forms. */
  static Stream<Problem> withConstants() {
    return problems().filter(problem -> problem.lipschitz().isPresent() && problem.n() <= 10);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void gradientsMatchFiniteDifferences(Problem problem) {
    Box box = problem.region().bounds();
    for (int sample = 0; sample < 10; sample++) {
      double[] x = box.sample(random);
      double[] values = problem.values(x);
      double[][] jacobian = problem.jacobian(x);
      for (int j = 0; j < x.length; j++) {
        double[] slopes = difference(problem::values, box, x, j);
        for (int i = 0; i < slopes.length; i++) {
          double tolerance =
              1e-6 * (Math.abs(slopes[i]) + (1 + Math.abs(values[i])) / box.width(j));
          assertThat(jacobian[i][j])
              .as("∂f%d/∂x%d", i + 1, j + 1)
              .isCloseTo(slopes[i], within(tolerance));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void valuesAndGradientsAreFiniteOnTheBoundary(Problem problem) {
    Box box = problem.region().bounds();
    for (int sample = 0; sample < 20; sample++) {
      double[] x = new double[problem.n()];
      Arrays.setAll(x, j -> random.nextBoolean() ? box.lower(j) : box.upper(j));
      assertThat(Arrays.stream(problem.values(x))).allMatch(Double::isFinite);
      assertThat(Stream.of(problem.jacobian(x)).flatMapToDouble(Arrays::stream))
          .allMatch(Double::isFinite);
    }
  }

  @ParameterizedTest
  @MethodSource("withConstants")
  void eachConstantIsTheLargestNormOfItsHessian(Problem problem) {
    Lipschitz lipschitz = problem.requireLipschitz();
    assertThat(lipschitz.source()).isEqualTo(Lipschitz.Source.EXACT);
    for (int i = 0; i < problem.m(); i++) {
      double constant = lipschitz.values()[i];
      assertThat(largestHessianNorm(problem, i))
          .as("f%d", i + 1)
          .isBetween(0.95 * constant, (1 + 1e-6) * constant);
    }
  }

  @ParameterizedTest
  @MethodSource("entries")
  void aProblemIsCalledConvexUnlessAChordPassesBelowAnObjective(CatalogEntry entry) {
    Problem problem = entry.problem();
    assertThat(IntStream.range(0, 500).noneMatch(sample -> chordPassesBelow(problem)))
        .isEqualTo(entry.convex());
  }

  private boolean chordPassesBelow(Problem problem) {
    double[] a = problem.region().sample(random);
    double[] b = problem.region().sample(random);
    double length = Math.pow(0.01, random.nextDouble()); // short chords find small dents
    double[] middle = new double[a.length];
    Arrays.setAll(b, j -> a[j] + length * (b[j] - a[j]));
    Arrays.setAll(middle, j -> (a[j] + b[j]) / 2);
    double[] fa = problem.minimized(problem.values(a));
    double[] fb = problem.minimized(problem.values(b));
    double[] f = problem.minimized(problem.values(middle));
    return IntStream.range(0, f.length)
        .anyMatch(i -> f[i] - (fa[i] + fb[i]) / 2 > 1e-12 * (1 + Math.abs(f[i])));
  }

  /** A random climb from the centre, with steps of many lengths that are cut off at the bounds. */
  private double largestHessianNorm(Problem problem, int i) {
    Box box = problem.region().bounds();
    double[] best = box.center();
    double largest = hessianNorm(problem, i, best);
    for (int trial = 0; trial < 400; trial++) {
      double[] x = best.clone();
      double reach = 3 * Math.pow(0.001, random.nextDouble());
      for (int j = 0; j < x.length; j++) {
        double moved = x[j] + reach * box.width(j) * random.nextGaussian();
        x[j] = Math.max(box.lower(j), Math.min(box.upper(j), moved));
      }
      double norm = hessianNorm(problem, i, x);
      if (norm > largest) {
        largest = norm;
        best = x;
      }
    }
    return largest;
  }

  /** In the variables for which the constants hold, which may be coded. */
  private static double hessianNorm(Problem problem, int i, double[] x) {
    int n = x.length;
    double[] unit = new double[n];
    for (int j = 0; j < n; j++) {
      double[] axis = new double[n];
      axis[j] = 1;
      unit[j] = Math.sqrt(problem.requireLipschitz().squaredDistance(new double[n], axis));
    }
    double[][] hessian = new double[n][];
    for (int j = 0; j < n; j++) {
      hessian[j] = difference(y -> problem.jacobian(y)[i], problem.region().bounds(), x, j);
      for (int k = 0; k < n; k++) {
        hessian[j][k] /= unit[j] * unit[k];
      }
    }
    return new SingularValueDecomposition(MatrixUtils.createRealMatrix(hessian)).getNorm();
  }

  private static double[] difference(UnaryOperator<double[]> function, Box box, double[] x, int j) {
    double[] ahead = x.clone();
    double[] behind = x.clone();
    ahead[j] += STEP * box.width(j);
    behind[j] -= STEP * box.width(j);
    double[] high = function.apply(ahead);
    double[] low = function.apply(behind);
    Arrays.setAll(high, i -> (high[i] - low[i]) / (ahead[j] - behind[j]));
    return high;
  }
}
