package org.mcondg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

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

  @Test
  void aFrontIsAccurateAndIsRight() {
    assertTrustworthy(seed -> RandomConvexProblem.trace(seed, 1), 200);
  }
}
