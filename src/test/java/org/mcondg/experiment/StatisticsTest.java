package org.mcondg.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.solver.Status;

class StatisticsTest {
  private static final int FAILED = -1;

  /** A result in which AS and TAS took these iterations. */
  private static ExperimentResult result(String problem, int[] adaptive, int[] tight) {
    Settings settings = Samples.toi8().starts(tight.length).settings;
    ExperimentSpec spec = ExperimentSpec.of(Problems.named("Toi8").named(problem), settings);
    ExperimentResult result = ResultAllocator.allocate(List.of(spec), settings.chosen()).get(0);
    for (int s = 0; s < 2; s++) {
      RunColumns columns = result.columns.get(s);
      int[] counts = s == 0 ? adaptive : tight;
      Arrays.setAll(columns.iterations, k -> Math.abs(counts[k]));
      Arrays.setAll(columns.status, k -> counts[k] == FAILED ? Status.STALLED : Status.CONVERGED);
    }
    return result;
  }

  private static ExperimentResult awkward() {
    return result(
        "p", new int[] {8, 5, 0, 3, FAILED, FAILED, 2}, new int[] {2, 5, 0, 0, 90, FAILED, 3});
  }

  @Test
  void aProfileIsRightWithTiesZerosAndFailures() {
    PerformanceProfile profile = awkward().profile(Cost.ITERATIONS);
    assertThat(profile.ratios("AS")).containsExactly(1, 1, 1, 4, 6);
    assertThat(profile.ratios("TAS")).containsExactly(1, 1, 1, 1, 1, 1.5);
    assertThat(profile.share("AS", 0.5)).isZero();
    assertThat(profile.share("AS", 3.999)).isEqualTo(3 / 7.0);
    assertThat(profile.share("AS", 4)).isEqualTo(4 / 7.0);
    assertThat(profile.share("TAS", Double.POSITIVE_INFINITY)).isEqualTo(6 / 7.0);
  }

  @Test
  void aQuickFailureLosesToASlowSuccessAndTwoFailuresTie() {
    PairedTest test = awkward().compare("TAS", "AS", Cost.ITERATIONS);
    assertThat(List.of(test.wins(), test.losses(), test.ties())).containsExactly(3, 1, 3);
    assertThat(test.signP()).isCloseTo(2 * 5 / 16.0, within(1e-14));
    assertThat(test.wilcoxonP()).isEqualTo(2 * 2 / 16.0); // the one loss has the lowest rank
    assertThat(test.ratio(0.95).value())
        .isCloseTo(Math.pow(2 / 8.0 * (0.5 / 3) * (3 / 2.0), 1 / 5.0), within(1e-14));
  }

  @Test
  void aMethodComparedWithItselfShowsNoDifference() {
    PairedTest test = awkward().compare("AS", "AS", Cost.ITERATIONS);
    assertThat(List.of(test.signP(), test.wilcoxonP())).containsOnly(1.0);
    assertThat(test.ratio(0.9)).isEqualTo(new Estimate(1, 1, 1, 0.9));
  }

  @Test
  void aStudyPairsProblemsByFailuresAndThenByRatio() {
    StudyResult study =
        new StudyResult(
            List.of(
                result("cheaper", new int[] {900, 100}, new int[] {400, 100}),
                result("dearer", new int[] {1, FAILED}, new int[] {2, FAILED}),
                result("safer", new int[] {1, FAILED}, new int[] {8, 9}),
                result("hopeless", new int[] {FAILED, FAILED}, new int[] {FAILED, FAILED})));
    PairedTest test = study.compare("TAS", "AS", Cost.ITERATIONS);
    assertThat(List.of(test.wins(), test.losses(), test.ties())).containsExactly(2, 1, 1);
    assertThat(test.wilcoxonP()).isEqualTo(2 * 3 / 8.0); // ranks 1.5, 1.5 and 3
    assertThat(test.ratio(0.95).value()).isCloseTo(2, within(1e-14));
    assertThat(study.profile(Cost.ITERATIONS).share("TAS", 1)).isEqualTo(3 / 8.0);
  }

  @Test
  void largeTiedSamplesAgreeWithSciPy() {
    int[] adaptive = IntStream.range(0, 900).map(k -> k % 8).toArray();
    int[] tight = IntStream.range(0, 900).map(k -> k % 7).toArray();
    PairedTest test = result("p", adaptive, tight).compare("TAS", "AS", Cost.ITERATIONS);
    assertThat(test.wilcoxonP()).isCloseTo(3.863436029390213e-06, withinPercentage(1e-6));
    assertThat(test.signP()).isCloseTo(7.17123958167282e-05, withinPercentage(1e-6));
  }

  @Test
  void intervalsAgreeWithSciPy() {
    Estimate mean = Estimate.ofMean(DoubleStream.of(1, 2, 4, 9), 0.95);
    assertThat(new double[] {mean.lower(), mean.upper()})
        .containsExactly(new double[] {-1.663204705733679, 9.66320470573368}, within(1e-7));
    Estimate share = awkward().runs("AS").estimateFailedShare(0.95);
    assertThat(new double[] {share.lower(), share.upper()})
        .containsExactly(new double[] {0.036692566176085656, 0.7095791362626575}, within(1e-9));
  }

  @Test
  void intervalsAtTheEdgesHaveTheirClosedForms() {
    Estimate none = Estimate.ofShare(0, 1_000_000, 0.95);
    assertThat(none.lower()).isZero();
    assertThat(none.upper()).isCloseTo(1 - Math.pow(0.025, 1e-6), withinPercentage(1e-3));
    assertThat(Estimate.ofShare(10, 10, 0.95).upper()).isOne();
    assertThat(Estimate.ofMean(DoubleStream.of(3), 0.95).upper()).isInfinite();
    assertThat(Estimate.ofMean(DoubleStream.empty(), 0.95).value()).isNaN();
    ExperimentTest.refused(() -> Estimate.ofShare(1, 2, 95), "such as 0.95");
  }
}
