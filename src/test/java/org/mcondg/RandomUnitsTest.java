package org.mcondg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The answer and the verdict are right in any units. The benchmark RandomUnits runs more seeds. */
class RandomUnitsTest {
  private static void assertTrustworthy(LongFunction<RandomConvexProblem.Trial> run, int seeds) {
    List<String> gaveUp = new ArrayList<>();
    for (long seed = 0; seed < seeds; seed++) {
      RandomConvexProblem.Trial trial = run.apply(seed);
      assertThat(trial.outcome())
          .as("seed %d: %s", seed, trial.account())
          .isIn(RandomConvexProblem.Outcome.RIGHT, RandomConvexProblem.Outcome.GAVE_UP);
      if (trial.outcome() == RandomConvexProblem.Outcome.GAVE_UP) {
        gaveUp.add("seed " + seed + ": " + trial.account());
      }
    }
    assertThat(gaveUp).hasSizeLessThanOrEqualTo(seeds / 100);
  }

  @Test
  void aRunConvergesAndIsRight() {
    assertTrustworthy(seed -> RandomConvexProblem.solve(seed, 1), 600);
  }

  /** These begin 10⁶ to 10¹⁰ natural units from the answer, in 40 to 70 variables. */
  @ParameterizedTest
  @ValueSource(longs = {1_000_001, 1_000_016, 1_000_036, 1_000_074})
  void aLargerRunComesInFromFarAway(long seed) {
    RandomConvexProblem.Trial trial = RandomConvexProblem.solve(seed, 10);
    assertThat(trial.outcome()).as(trial.account()).isEqualTo(RandomConvexProblem.Outcome.RIGHT);
  }

  /**
   * In turn: a thin feasible set far from the samples, an objective that seems constant where it is
   * first minimised, an end at which two objectives are tied, and two ranges that weak optima far
   * away would inflate by over 10²⁰.
   */
  @ParameterizedTest
  @CsvSource({"5000007, 10", "5000000, 10", "5001036, 1", "6000580, 1", "8000300, 1"})
  void aHardFrontIsAccurateAndIsRight(long seed, int times) {
    RandomConvexProblem.Trial trial = RandomConvexProblem.trace(seed, times);
    assertThat(trial.outcome()).as(trial.account()).isEqualTo(RandomConvexProblem.Outcome.RIGHT);
  }

  @Test
  void aFrontIsAccurateAndIsRight() {
    assertTrustworthy(seed -> RandomConvexProblem.trace(seed, 1), 200);
  }
}
