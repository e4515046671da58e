package org.mcondg.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Problem;

class GuaranteeTest {
  private static Guarantee of(Problem problem, Method method, double... start) {
    return Guarantee.of(Solver.of(problem).method(method).maxIterations(200).traced().solve(start));
  }

  @ParameterizedTest
  @ValueSource(strings = {"DGO2*", "Toi8", "MGH33e", "PBLHTS", "PBLHTS-coded"})
  void everyStepKeepsThePromiseOfTheAttainedConstant(String name) {
    Problem problem = Problems.named(name);
    SplittableRandom random = new SplittableRandom(1);
    for (int start = 0; start < 10; start++) {
      for (Method method : List.of(Method.adaptive(), Method.tight())) {
        Guarantee run = of(problem, method, problem.region().sample(random));
        double[] promised = run.promisedDecrease(run.attainedConstant());
        double[] observed = run.observedDecrease();
        assertThat(run.attainedConstant()).isLessThanOrEqualTo(run.maxConstant() * (1 + 1e-6));
        for (int k = 0; k < promised.length; k++) {
          assertThat(observed[k])
              .isGreaterThan(promised[k] - (name.equals("PBLHTS") ? 1e-7 : 1e-13));
        }
      }
    }
  }

  @Test
  void tinyStepsDoNotPushTheAttainedConstantPastTheLargest() {
    Problem toi8 = Problems.named("Toi8");
    Solver solver = Solver.of(toi8).method(Method.tight()).tolerance(1e-9).traced();
    SplittableRandom random = new SplittableRandom(1);
    for (int start = 0; start < 30; start++) {
      Guarantee run = Guarantee.of(solver.solve(toi8.region().sample(random)));
      assertThat(run.attainedConstant()).isLessThanOrEqualTo(30 * (1 + 1e-9));
    }
  }

  @Test
  void onDgo2StarTasAttainsTheSmallerConstantAndItsRateBoundHolds() {
    Guarantee run = of(Problems.named("DGO2*"), Method.tight(), -4.9);
    double l2 = 81 / Math.pow(56, 1.5);
    double gap = 9 - Math.sqrt(81 - 4.9 * 4.9);
    double[] bound = run.rateBound(l2, 0, 0);
    assertThat(run.attainedConstant()).isCloseTo(l2, within(1e-9));
    assertThat(bound[3]).isCloseTo(10 * Math.sqrt(2 * l2 * gap / 4), within(1e-12));
    for (int n = 0; n < bound.length; n++) {
      assertThat(run.leastTheta()[n]).isLessThanOrEqualTo(bound[n]);
    }
  }
}
