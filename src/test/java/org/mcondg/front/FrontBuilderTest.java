package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcondg.front.Examples.checked;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.internal.base.Progress;
import org.mcondg.problem.Model;
import org.mcondg.problem.Problem;

class FrontBuilderTest {
  /** The problem, telling a listener the cost of each call, which must be at a feasible point. */
  private static Problem watched(Problem problem, LongConsumer costs) {
    Model model = problem.minimizedModel();
    return Problem.of(
        "watched",
        problem.m(),
        problem.region(),
        new Model() {
          @Override
          public void values(double[] x, double[] values) {
            problem.checkFeasible(x);
            costs.accept(1);
            model.values(x, values);
          }

          @Override
          public void jacobian(double[] x, double[][] jacobian) {
            problem.checkFeasible(x);
            costs.accept(x.length);
            model.jacobian(x, jacobian);
          }
        });
  }

  @Test
  void everyBudgetIsKeptAndReportedAsTheModelCountsIt() {
    for (String name : List.of("BK1", "PBLHTS-coded", "MGH16")) {
      AtomicLong spent = new AtomicLong();
      Problem problem = watched(Problems.named(name), spent::addAndGet);
      for (int budget = 1; budget < 1500; budget += 1 + budget / 2) {
        spent.set(0);
        Front front = Front.of(problem).size(10).budget(budget).seed(budget).build();
        assertThat(front.evaluations()).isEqualTo(spent.get()).isLessThanOrEqualTo(budget);
      }
    }
  }

  @Test
  void everyCatalogueProblemGivesASoundFrontOnASmallBudget() {
    Problems.distinct().forEach(problem -> checked(problem, 12, 400));
  }

  @Test
  void sizesBelowTheNumberOfObjectivesAreMet() {
    for (int size = 1; size <= 6; size++) {
      assertThat(checked(Problems.named("MGH16"), size, 600).size()).isEqualTo(size);
      assertThat(checked(Examples.parabolas(), size, 600).size()).isEqualTo(size);
    }
  }

  @Test
  void aSeedGivesTheSameBitsAndAnotherSeedOthers() {
    FrontBuilder builder = Front.of(Problems.named("MGH16")).size(20).budget(1500);
    List<Design> designs = builder.seed(7).build().designs();
    assertThat(builder.seed(7).build().designs()).isEqualTo(designs);
    assertThat(builder.seed(8).build().designs()).isNotEqualTo(designs);
  }

  @Test
  void aSetOfOnePointEnds() {
    Problem fixed =
        Problem.builder().variable("x", 1, 1).minimize("f", "x").maximize("g", "x").build();
    assertThat(checked(fixed, 10, 500).size()).isOne();
  }

  @Test
  void anObjectiveThatIsNeverDefinedIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> checked(Examples.plane("x", "log(y - 5)"), 10, 100))
        .withMessageContaining("'far' is NaN");
  }

  @Test
  void badSettingsAreRefusedWithTheirLimits() {
    FrontBuilder builder = Front.of(Examples.parabolas());
    assertThatIllegalArgumentException().isThrownBy(() -> builder.size(0));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.budget(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.size(Integer.MAX_VALUE))
        .withMessageContaining("10000");
  }

  @Test
  void anInterruptStopsItBeforeTheNextEvaluation() {
    AtomicLong calls = new AtomicLong();
    Problem problem =
        watched(
            Examples.parabolas(),
            cost -> {
              if (calls.incrementAndGet() == 700) {
                Thread.currentThread().interrupt();
              }
            });
    try {
      assertThatThrownBy(() -> Front.of(problem).budget(Long.MAX_VALUE).build())
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(calls).hasValue(700);
  }

  @Test
  void progressRisesToTheBudget() {
    List<Long> reports = new ArrayList<>();
    Progress.install(title -> (done, total) -> reports.add(done));
    try {
      checked(Examples.parabolas(), 10, 500);
    } finally {
      Progress.install(title -> (done, total) -> {});
    }
    assertThat(reports).isSorted().hasSizeGreaterThan(10).endsWith(500L);
  }
}
