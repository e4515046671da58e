package org.mcondg.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.Experiment;
import org.mcondg.experiment.Summary;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Method;

class ReplicationTest {
  /** Its Iter is printed as 80.5, and its Purity as 1.6600. */
  private static final Published ROW = Published.of("PBLHTS", "TAS");

  private static Prediction iterationsFrom(double least) {
    double[] repeats = IntStream.range(0, 100).mapToDouble(r -> least + 99 - r).toArray();
    return new Prediction(ROW, Measure.ITERATIONS, repeats);
  }

  @Test
  void thePublishedRowsAreThoseOfThePapersProblems() {
    assertThat(Published.all().stream().map(Published::problem).distinct())
        .containsExactlyElementsOf(Problems.ofPaper().stream().map(Problem::name).toList());
    for (Published row : Published.all()) {
      Problem problem = Problems.named(row.problem());
      assertThat(List.of(row.m(), row.n())).containsExactly(problem.m(), problem.n());
    }
    assertThat(Arrays.stream(Measure.values()).map(ROW::value))
        .containsExactly(6.4928e-2, 80.5, 1.21, 1.66, 0.7496, 492854.0);
    assertThat(ROW.rounding(Measure.STEP)).isEqualTo(5e-7);
    assertThat(ROW.rounding(Measure.PURITY)).isEqualTo(5e-5);
    assertThat(ROW.rounding(Measure.GAMMA)).isEqualTo(0.5);
  }

  @Test
  void theRangeRunsFromTheSecondLeastToTheSecondGreatestOf100() {
    Prediction prediction = iterationsFrom(1);
    assertThat(List.of(prediction.lower(), prediction.median(), prediction.upper()))
        .containsExactly(2.0, 50.5, 99.0);
    assertThat(prediction.coverage()).isCloseTo(97 / 101.0, within(1e-15));
    assertThat(iterationsFrom(200).pValue()).isEqualTo(2 / 101.0);
  }

  @Test
  void aFigureHoldsIfItsRoundingReachesTheRange() {
    assertThat(iterationsFrom(79.54).holds()).isTrue();
    assertThat(iterationsFrom(79.56).holds()).isFalse();
    assertThat(iterationsFrom(80.46 - 98).holds()).isTrue();
    assertThat(iterationsFrom(80.44 - 98).holds()).isFalse();
  }

  @Test
  void aFaithfulFigureHoldsAsOftenAsStatedEvenForASkewedMeasure() {
    SplittableRandom random = new SplittableRandom(1);
    int rounds = 4000;
    int held = 0;
    for (int round = 0; round < rounds; round++) {
      double scale = ROW.value(Measure.STEP) / random.nextExponential();
      double[] repeats = random.doubles(100).map(u -> -scale * Math.log1p(-u)).toArray();
      held += new Prediction(ROW, Measure.STEP, repeats).holds() ? 1 : 0;
    }
    double standardError = Math.sqrt(0.96 * 0.04 / rounds);
    assertThat((double) held / rounds).isCloseTo(97 / 101.0, within(4 * standardError));
  }

  @Test
  void theMedianIsTheMiddleRepeatAndTheWeakestTallyHasTheLeastLead() {
    Replication replication =
        Replication.run(List.of(Problems.named("MGH33a"), Problems.named("PBLHTS")), 7, 1);
    double[] values = replication.values("PBLHTS", "AS", Measure.ITERATIONS);
    Arrays.sort(values);
    assertThat(replication.median("PBLHTS", "AS", Measure.ITERATIONS)).isEqualTo(values[3]);
    Tally weakest = replication.weakest(Measure.GAMMA);
    assertThat(weakest).isEqualTo(replication.tally("PBLHTS", Measure.GAMMA));
    assertThat(weakest.wins()).isLessThan(replication.tally("MGH33a", Measure.GAMMA).wins());
    assertThat(new Tally("Toi8", Measure.GAMMA, 3, 2, 1))
        .hasToString("TAS wins 3, ties 2 and loses 1 of the repeats on Toi8");
  }

  @Test
  void aLeadIsCountedInStandardDeviationsOfAFairCoin() {
    assertThat(new Tally("Toi8", Measure.GAMMA, 60, 7, 40).lead()).isEqualTo(2);
    assertThat(new Tally("Toi8", Measure.GAMMA, 0, 0, 9).lead()).isEqualTo(-3);
    assertThat(new Tally("Toi8", Measure.GAMMA, 0, 9, 0).lead()).isZero();
  }

  @Test
  void infinitePuritiesAreRankedLast() {
    double[] repeats = new double[100];
    Arrays.fill(repeats, Double.POSITIVE_INFINITY);
    Prediction hopeless = new Prediction(ROW, Measure.PURITY, repeats);
    assertThat(hopeless.holds()).isFalse();
    assertThat(hopeless.median()).isInfinite();
    Arrays.fill(repeats, 0, 2, 1.5);
    assertThat(new Prediction(ROW, Measure.PURITY, repeats).holds()).isTrue();
  }

  @Test
  void eachRepeatIsTheExperimentOnItsOwnHundredStarts() {
    Problem problem = Problems.named("MGH33a");
    Replication replication = Replication.run(List.of(problem), 5, 7);
    Summary third =
        Experiment.of(problem)
            .methods(Method.adaptive(), Method.tight())
            .starts(300)
            .seed(7)
            .range(200, 300)
            .run()
            .summary("AS");
    assertThat(replication.values("MGH33a", "AS", Measure.PURITY)[2])
        .isEqualTo(third.paper().purity());
    assertThat(replication.predictions()).hasSize(10);
    assertThat(replication.expectedMisses()).isCloseTo(10 * 2 / 6.0, within(1e-12));
    assertThat(replication.tallies())
        .contains(
            new Tally("MGH33a", Measure.STEP, 5, 0, 0),
            new Tally("MGH33a", Measure.ITERATIONS, 5, 0, 0));
  }

  @Test
  void whatThePaperDidNotRunIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Replication.run(List.of(Problems.named("PBLHTS-coded"))))
        .withMessageContaining("no figures for 'AS' on 'PBLHTS-coded'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Replication.run(Problems.ofPaper(), 1, 1))
        .withMessageContaining("repeats is 1");
  }

  @Test
  void aClaimNeedsEvidence() {
    assertThat(new Claim("TAS is quicker", false, "9 against 8"))
        .hasToString("TAS is quicker: does not hold (9 against 8)");
    assertThatIllegalArgumentException().isThrownBy(() -> new Claim("TAS is quicker", true, " "));
  }
}
