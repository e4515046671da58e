package org.mcondg.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;

class SurrogateTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void dgo2StarHasItsCheckValues() {
    Surrogate s = Surrogate.at(Problems.named("DGO2*"), -4.9);
    assertThat(s.slopes()).containsExactly(new double[] {-136.62, -6.42587016}, within(1e-8));
    assertThat(s.tightStep()).isCloseTo(0.33920214, within(1e-8));
    assertThat(s.ownStep(0)).isCloseTo(6.9 / 9.9, within(1e-15));
    assertThat(s.adaptiveStep()).isCloseTo(6.42587016 / (2 * 9.9 * 9.9), within(1e-10));
  }

  @Test
  void toi8HasItsCheckValues() {
    Surrogate s = Surrogate.at(Problems.named("Toi8"), -0.7, 0.6, -0.9);
    assertThat(s.tightStep()).isCloseTo(0.22516556, within(1e-8));
    assertThat(s.best().kind()).isEqualTo(Candidate.Kind.VERTEX);
    assertThat(s.best().objectives()).containsExactly(0);
  }

  @Test
  void theStepMayBeACrossingOrTheEnd() {
    Candidate crossing = Surrogate.of(new double[] {-1, -3}, new double[] {1, 11}).best();
    assertThat(crossing.kind()).isEqualTo(Candidate.Kind.CROSSING);
    assertThat(crossing.t()).isEqualTo(0.4);
    assertThat(Surrogate.of(new double[] {-1, -3}, new double[] {0, 2}).best().kind())
        .isEqualTo(Candidate.Kind.END);
  }

  @Test
  void theFastStepIsThePapersEnumerationAndNeverShorterThanTheAdaptiveOne() {
    for (int trial = 0; trial < 5000; trial++) {
      Surrogate s = random(trial % 2 == 0);
      assertThat(s.tightStep()).isCloseTo(s.best().t(), withinPercentage(1e-8));
      assertThat(s.tightStep()).isGreaterThanOrEqualTo(s.adaptiveStep() * (1 - 1e-15));
      assertThat(s.g(s.tightStep())).isLessThanOrEqualTo(s.h(s.adaptiveStep()) * (1 - 1e-15));
    }
  }

  @Test
  void theStepAgreesWithBrentsMethod() {
    for (int trial = 0; trial < 200; trial++) {
      Surrogate s = random(false);
      double brent =
          new BrentOptimizer(1e-10, 1e-14)
              .optimize(
                  new MaxEval(500),
                  new UnivariateObjectiveFunction(s::g),
                  GoalType.MINIMIZE,
                  new SearchInterval(0, 1))
              .getPoint();
      assertThat(s.tightStep()).isCloseTo(brent, within(1e-7));
    }
  }

  @Test
  void anEnvelopeInWhichEveryLineTakesPartIsMinimised() {
    int m = 200;
    double[] slopes = new double[m];
    double[] curvatures = new double[m];
    for (int i = 0; i < m; i++) {
      double t = (double) i / m; // the tangents of t² − 1, so g is nearly t³ − t
      slopes[i] = -1 - t * t;
      curvatures[i] = 4 * t;
    }
    Surrogate s = Surrogate.of(slopes, curvatures);
    assertThat(s.tightStep())
        .isCloseTo(s.best().t(), within(1e-12))
        .isCloseTo(Math.sqrt(1.0 / 3), within(1.0 / m));
  }

  @Test
  void equalConstantsGiveTheAdaptiveStep() {
    Surrogate s = Surrogate.of(new double[] {-3, -1, -2}, new double[] {7, 7, 7});
    assertThat(s.tightStep()).isEqualTo(s.adaptiveStep()).isEqualTo(1.0 / 7);
  }

  @Test
  void aStationaryPointHasNoStep() {
    Surrogate s = Surrogate.at(Problems.named("DGO2*"), 1);
    assertThat(s.tightStep()).isZero();
    assertThatIllegalStateException().isThrownBy(s::best).withMessageContaining("stationary");
  }

  @Test
  void aNegativeCurvatureIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Surrogate.of(new double[] {-1, -1}, new double[] {1, -1}))
        .withMessageContaining("Objective 2");
  }

  /** Whole numbers make ties, repeated lines and linear objectives common. */
  private Surrogate random(boolean whole) {
    int m = random.nextInt(1, 13);
    return whole
        ? Surrogate.of(
            random.ints(m, -5, 0).asDoubleStream().toArray(),
            random.ints(m, 0, 12).asDoubleStream().toArray())
        : Surrogate.of(
            random.doubles(m, -1, 1).map(e -> -Math.exp(e)).toArray(),
            random.doubles(m, -2, 4).map(Math::exp).toArray());
  }
}
