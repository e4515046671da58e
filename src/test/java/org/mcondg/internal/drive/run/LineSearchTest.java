package org.mcondg.internal.drive.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.solver.Stated.overSquare;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Stated;

/** Each search runs from (0, 0) towards (1, 0), so its step is the value of x. */
class LineSearchTest {
  private static final double[] END = {1, 0};

  private static Run atOrigin(String... formulas) {
    return new Run(overSquare(0, 1, formulas), new double[2], Long.MAX_VALUE, false);
  }

  @Test
  void theSecondTrialIsTheMinimumOfAQuadratic() {
    Run run = atOrigin("(x - 0.3)^2");
    LineSearch search = new LineSearch(run, new double[] {1});
    assertThat(search.search(END, 1, 1)).isTrue();
    assertThat(search.step).isCloseTo(0.3, within(1e-14));
    assertThat(run.evaluator.budget.functionEvaluations()).isEqualTo(1 + 2);
  }

  @Test
  void itMinimisesTheLargestScaledChangeAsAFineGridDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 50; trial++) {
      Run run =
          atOrigin(
              "(x - " + random.nextDouble(0.05, 1) + ")^2",
              "40*(x - " + random.nextDouble(0.05, 1) + ")^2");
      double[] scales = {1, random.nextDouble(1, 100)};
      double[] here = run.values();
      double least = 0;
      for (int k = 0; k <= 10_000; k++) {
        double[] there = run.problem.values(k / 1e4, 0);
        least = Math.min(least, Math.max(there[0] - here[0], (there[1] - here[1]) / scales[1]));
      }
      LineSearch search = new LineSearch(run, scales);
      assertThat(search.search(END, 1, 1)).isTrue();
      assertThat(search.change).isCloseTo(least, within(2e-4));
      assertThat(search.values).containsExactly(run.problem.values(search.point));
    }
  }

  @Test
  void aFirstTrialThatIsFarTooShortIsLengthenedButNotPastTheLongest() {
    LineSearch search = new LineSearch(atOrigin("(x - 0.9)^2"), new double[] {1});
    assertThat(search.search(END, 1e-3, 0.5)).isTrue();
    assertThat(search.step).isEqualTo(0.5);
  }

  @Test
  void itRetreatsFromUndefinedValuesInFewTrials() {
    Run run = atOrigin("-x + 0*sqrt(1e-12 - x) + 1e-20*log(1e-12 - x)");
    LineSearch search = new LineSearch(run, new double[] {1});
    assertThat(search.search(END, 1, 1)).isTrue();
    assertThat(search.step).isStrictlyBetween(0.0, 1e-12);
    assertThat(run.evaluator.budget.functionEvaluations()).isLessThan(25); // halving would take 40
  }

  @Test
  void itFindsNoStepIfOneObjectiveRisesAgainstItsGradient() {
    Problem wrong = Stated.withLastGradient(overSquare(0, 1, "-x", "x"), g -> new double[] {-1, 0});
    Run run = new Run(wrong, new double[2], Long.MAX_VALUE, false);
    assertThat(new LineSearch(run, new double[] {1, 1}).search(END, 1, 1)).isFalse();
  }
}
