package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcondg.problem.Measurements;
import org.mcondg.problem.ResponseSurfaces;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class DesirabilityTest {
  private static final Measurements TIRE =
      Measurements.read(Path.of("data/tire/runs.csv")).factors("silica", "silane", "sulfur");

  /** Over x in [0, 1], the response "up" is x, and the other is 1 − x. */
  private static final Measurements LINES =
      Measurements.of(
              Table.create(
                  DoubleColumn.create("x", 0, 0.25, 0.75, 1),
                  DoubleColumn.create("up", 0, 0.25, 0.75, 1),
                  DoubleColumn.create("Young`s down", 1, 0.75, 0.25, 0)))
          .factors("x")
          .maximize("up", "Young`s down");

  /** The expected values were computed with NumPy and SciPy. */
  @Test
  void theTireCompoundHasTheKnownOptimum() {
    ResponseSurfaces fit =
        TIRE.maximize("abrasion", "modulus")
            .target("elongation", 500)
            .target("hardness", 67.5)
            .fit();
    Desirability desirability =
        Desirability.of(fit)
            .maximize("abrasion", 120, 170)
            .maximize("modulus", 1000, 1300)
            .target("elongation", 400, 500, 600)
            .target("hardness", 60, 67.5, 75);
    Design best = desirability.best();
    assertThat(desirability.value(best)).isCloseTo(0.58327, within(5e-6));
    assertThat(best.x()).containsExactly(new double[] {-0.0525, 0.1480, -0.8684}, within(6e-5));
    assertThat(fit.surfaces().stream().mapToDouble(s -> s.predict(best.x()).value()).toArray())
        .containsExactly(new double[] {129.43, 1300.0, 465.95, 68.02}, within(5e-3));
    assertThat(best.objectiveColumns()).isEqualTo(fit.problem().objectives());
    assertThat(best.warning()).isEmpty();
  }

  @Test
  void exponentsMoveTheOptimumAsCalculusSays() {
    // x³(1 − x) is largest at 3/4.
    Desirability desirability =
        Desirability.of(LINES.fit()).maximize("up", 0, 1, 3).maximize("Young`s down", 0, 1);
    assertThat(desirability.best().x()[0]).isCloseTo(0.75, within(1e-6));
    Desirability mirrored =
        Desirability.of(LINES.fit()).minimize("Young`s down", 0, 1, 3).target("up", -1, 0, 1, 9, 1);
    assertThat(mirrored.best().x()[0]).isCloseTo(0.75, within(1e-6));
  }

  @Test
  void theOptimumKeepsToLimitsAndToTheRuns() {
    ResponseSurfaces limited = LINES.atMost("up", 0.3).fit();
    assertThat(Desirability.of(limited).maximize("up", 0, 1).best().x()[0])
        .isCloseTo(0.3, within(1e-7));

    ResponseSurfaces fit = TIRE.maximize("abrasion").fit();
    assertThat(Desirability.of(fit).maximize("abrasion", 120, 300).best().toString())
        .contains("242.653", "extrapolates");
    assertThat(Desirability.of(fit.withinRuns()).maximize("abrasion", 120, 300).best().warning())
        .isEmpty();
  }

  @Test
  void noRandomSettingBeatsTheOptimumOfNarrowTargets() {
    ResponseSurfaces fit = TIRE.maximize("abrasion", "modulus", "elongation", "hardness").fit();
    double[] widths = {6, 100, 20, 1};
    Random random = new Random(1);
    for (int trial = 0; trial < 3; trial++) {
      double[] reached = fit.problem().values(fit.problem().region().sample(random));
      double[] targets = new double[4];
      Arrays.setAll(targets, i -> reached[i] + widths[i] * random.nextDouble(-0.9, 0.9));
      Desirability desirability = Desirability.of(fit);
      for (int i = 0; i < 4; i++) {
        String name = fit.problem().objectives().get(i).name();
        desirability =
            desirability.target(name, targets[i] - widths[i], targets[i], targets[i] + widths[i]);
      }
      double product = 0;
      for (int k = 0; k < 20_000; k++) {
        double[] y = k == 0 ? reached : fit.problem().values(fit.problem().region().sample(random));
        product =
            Math.max(
                product,
                IntStream.range(0, 4)
                    .mapToDouble(i -> Math.max(0, 1 - Math.abs(y[i] - targets[i]) / widths[i]))
                    .reduce(1, (a, b) -> a * b));
      }
      assertThat(desirability.value(desirability.best()))
          .isGreaterThanOrEqualTo(Math.pow(product, 0.25));
    }
  }

  @Test
  void aFrontGivesItsMostDesirableDesign() {
    Front front = Front.of(LINES.fit().problem()).size(21).build();
    Design best = Desirability.of(front).target("x", 0, 0.4, 1).best();
    assertThat(front.designs()).contains(best);
    assertThat(best.value("x")).isCloseTo(0.4, within(0.05));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Desirability.of(front).maximize("upp", 0, 1))
        .withMessageContaining("'upp'");
  }

  @Test
  void aFrontSaysHowManyOfItsDesignsExtrapolate() {
    Front front = Front.of(TIRE.maximize("abrasion", "elongation").fit().problem()).size(5).build();
    assertThat(front.best("abrasion").warning().orElseThrow()).contains("extrapolates");
    assertThat(front.atLeast("abrasion", 242).toString()).contains("Warning for 1 of the designs");
  }

  @Test
  void wishesThatCannotAllBeMetAreNamed() {
    Desirability desirability =
        Desirability.of(LINES.fit()).maximize("up", 2, 3).maximize("Young`s down", -1, 1);
    assertThatExceptionOfType(NoSuchElementException.class)
        .isThrownBy(desirability::best)
        .withMessageContaining("fails for [up]");
  }

  @Test
  void aScoreThatIsStatedWronglyIsRefusedAtOnce() {
    Desirability none = Desirability.of(LINES.fit());
    assertThatIllegalArgumentException()
        .isThrownBy(none::best)
        .withMessageContaining("No response has");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.minimize("up", 1, 0))
        .withMessageContaining("rising order");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.target("up", 0, Double.NaN, 1))
        .withMessageContaining("finite");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.maximize("up", 0, 1, 0))
        .withMessageContaining("exponent");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.maximize("upp", 0, 1))
        .withMessageContaining("'upp'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> none.maximize("up", 0, 1).minimize("up", 0, 1))
        .withMessageContaining("already");
  }
}
