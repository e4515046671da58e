package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/** A geometric program has one local front, which no choice of units or loose bounds may change. */
class MixedUnitsTest {
  private static final int N = 6;

  /** Every constraint holds where all x are 1, and the first is an equality. */
  private static Problem program(long seed, DoubleSupplier units, double upper) {
    SplittableRandom random = new SplittableRandom(seed);
    ProblemBuilder builder = Problem.builder();
    for (int j = 1; j <= N; j++) {
      double unit = units.getAsDouble();
      builder.variable("v" + j, 0.01 * unit, upper * unit).define("x" + j, "v" + j + " / " + unit);
    }
    builder.minimize("size", Examples.sum(N, "#*x# + 0.1/x#"));
    builder.minimize("flexibility", Examples.sum(N, "1/x#^2 + 0.1*x#"));
    for (int c = 0; c < N; c++) {
      double unit = units.getAsDouble();
      StringJoiner product = new StringJoiner(" * ").add(Double.toString(unit));
      for (int k = 0; k < 3; k++) {
        product.add("x" + (1 + (c + k) % N) + "^" + random.nextDouble(-2, 2));
      }
      builder.subjectTo(product + (c == 0 ? " = " + unit : " <= " + 1.2 * unit));
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void theEndsAreTheSameInUnitsFromTinyToHuge(long seed) {
    Front plain = Front.of(program(seed, () -> 1, 100)).size(20).budget(8000).build();
    SplittableRandom random = new SplittableRandom(-seed);
    for (double upper : new double[] {100, Double.POSITIVE_INFINITY}) {
      Problem problem = program(seed, () -> Math.pow(10, random.nextInt(-7, 10)), upper);
      Front mixed = Front.of(problem).size(20).budget(8000).build();
      assertThat(mixed.size()).isEqualTo(20);
      for (String name : new String[] {"size", "flexibility"}) {
        assertThat(mixed.best(name).value(name) / plain.best(name).value(name))
            .isCloseTo(1, within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aSmallBudgetStillGivesMostDesignsOnAnEquality(long seed) {
    Front front = Front.of(program(seed, () -> 1, 100)).budget(2500).build();
    assertThat(front.size()).isGreaterThan(50);
  }
}
