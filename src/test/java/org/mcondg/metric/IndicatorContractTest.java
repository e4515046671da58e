package org.mcondg.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What every indicator promises, each signed so that lower is better. */
@ParameterizedClass
@MethodSource("indicators")
class IndicatorContractTest {
  private static final double[][] RIVAL = Sets.sphere(new SplittableRandom(1), 20, 3);

  private final ToDoubleFunction<double[][]> loss;

  IndicatorContractTest(ToDoubleFunction<double[][]> loss) {
    this.loss = loss;
  }

  static List<Named<ToDoubleFunction<double[][]>>> indicators() {
    return List.of(
        named("hypervolume", set -> -Indicators.hypervolume(set, 2, 2, 2)),
        named("IGD+", set -> Indicators.igdPlus(set, RIVAL)),
        named("epsilon", set -> Indicators.additiveEpsilon(set, RIVAL)),
        named("the paper's purity", set -> paper(set).purity()),
        named("the paper's Γ", set -> paper(set).gamma()),
        named("the paper's Δ", set -> paper(set).delta()),
        named("Custódio's purity", set -> -custodio(set).purity()),
        named("Custódio's Γ", set -> custodio(set).gamma()),
        named("Custódio's Δ", set -> custodio(set).delta()));
  }

  private static PaperMetrics paper(double[][] set) {
    return PaperMetrics.of(List.of(RIVAL, set)).get(1);
  }

  private static CustodioMetrics custodio(double[][] set) {
    return CustodioMetrics.of(List.of(RIVAL, set)).get(1);
  }

  @Test
  void degenerateSetsHaveFiniteValuesThatBeatTheEmptySet() {
    double[][] lone = {{0.1, 0.1, 0.1}};
    double[][] duplicates = {lone[0], lone[0], lone[0]};
    double[][] constant = {{0, 0.5, 0.2}, {0.5, 0, 0.2}};
    for (double[][] set : List.of(lone, duplicates, constant)) {
      assertThat(loss.applyAsDouble(set))
          .isFinite()
          .isLessThan(loss.applyAsDouble(new double[0][]));
    }
  }

  @Test
  void theEmptySetDoesNotBeatEvenAHopelessOne() {
    assertThat(loss.applyAsDouble(new double[][] {{9, 9, 9}}))
        .isLessThanOrEqualTo(loss.applyAsDouble(new double[0][]));
  }

  @Test
  void theSetIsNotChangedAndItsOrderDoesNotMatter() {
    double[][] set = Sets.sphere(new SplittableRandom(2), 30, 3);
    double[][] before = Sets.copy(set);
    double value = loss.applyAsDouble(set);
    assertThat(set).isDeepEqualTo(before);
    Collections.reverse(Arrays.asList(set));
    assertThat(loss.applyAsDouble(set)).isCloseTo(value, within(1e-12));
  }

  @Test
  void undefinedAndRaggedPointsAreRefusedByPosition() {
    for (double[] bad : new double[][] {{0, Double.NaN, 0}, {0, 0, 1 / 0.0}, {0, 0}}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> loss.applyAsDouble(new double[][] {{1, 1, 1}, bad}))
          .withMessageContaining("oint 2 of");
    }
  }

  @Test
  void anInterruptCancelsIt() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> loss.applyAsDouble(RIVAL)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
