package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

class PricesTest {
  private static final List<String> NAMES = List.of("stress", "slenderness", "height");
  private static final double[] LIMITS = {160e6, 4, 0.3};

  /** A cantilever in metres and pascals. Each limit binds on a part of its front. */
  private static ProblemBuilder beam(double[] limits) {
    return Problem.builder()
        .variable("b", 0.01, 0.2)
        .variable("h", 0.01, 1)
        .variable("taper", 0, 0.2)
        .minimize("mass", "7850 * 2 * b * h * (1 - taper/2)")
        .maximize("stiffness", "2e11 * b * h^3 / 32 * (1 - 3*taper^2)")
        .subjectTo("stress", "6 * 4e4 * (1 + taper) / (b * h^2) <= " + limits[0])
        .subjectTo("slenderness", "h / b <= " + limits[1])
        .subjectTo("height", "h <= " + limits[2]);
  }

  private static double leastMass(double[] limits, double stiffness) {
    return Front.of(beam(limits).build())
        .atLeast("stiffness", stiffness)
        .size(2)
        .budget(1500)
        .build()
        .best("mass")
        .value("mass");
  }

  @Test
  void pricesAndRatesAreWhatSolvingAgainGains() {
    Front front = Front.of(beam(LIMITS).build()).size(300).build();
    Map<List<String>, List<Design>> stretches =
        front.designs().subList(1, 299).stream()
            .collect(Collectors.groupingBy(PricesTest::binding));
    assertThat(stretches.keySet().stream().flatMap(List::stream)).containsAll(NAMES);
    for (List<Design> stretch : stretches.values()) {
      Design design = stretch.get(stretch.size() / 2);
      Sensitivity sensitivity = design.sensitivity().orElseThrow();
      double stiffness = design.value("stiffness");
      double mass = design.value("mass");
      for (int c = 0; c < LIMITS.length; c++) {
        double[] relaxed = LIMITS.clone();
        relaxed[c] *= 1 + 1e-5;
        assertThat(sensitivity.price(NAMES.get(c), "mass") * LIMITS[c])
            .as("%s at %s", NAMES.get(c), design)
            .isCloseTo((mass - leastMass(relaxed, stiffness)) / 1e-5, within(1e-3 * mass));
      }
      assertThat(sensitivity.tradeOff("stiffness", "mass") * stiffness)
          .isCloseTo(
              (leastMass(LIMITS, stiffness * (1 + 1e-5)) - mass) / 1e-5, within(1e-3 * mass));
    }
  }

  /** Without the limit on slenderness, any design would gain from being thinner and taller. */
  @Test
  void aRoughFrontStillTellsWhatBinds() {
    Front rough = Front.of(beam(LIMITS).build()).accuracy(1e-4).budget(600).build();
    assertThat(rough.atMost("h", 0.29).designs())
        .isNotEmpty()
        .allMatch(design -> binding(design).contains("slenderness"));
  }

  private static List<String> binding(Design design) {
    return design.sensitivity().orElseThrow().bindingConstraints();
  }

  /** On x² + y² = r with y held, x changes by 1 / 2x for each unit of r. */
  @ParameterizedTest
  @ValueSource(strings = {"x^2 + y^2 = 1", "x^2 + y^2 >= 1", "x^2 + y^2 <= 1"})
  void aPriceHasTheSignOfWhatIsGained(String constraint) {
    boolean outside = !constraint.contains("<");
    Problem problem =
        Problem.builder()
            .variable("x", outside ? 0 : -2, 2)
            .variable("y", outside ? 0 : -2, 2)
            .minimize("a", "x")
            .minimize("b", "y")
            .subjectTo("circle", constraint)
            .build();
    for (Design design : Front.of(problem).size(10).build().designs().subList(1, 9)) {
      double gain = 1 / Math.abs(2 * design.value("x"));
      assertThat(design.sensitivity().orElseThrow().price("circle", "a"))
          .isCloseTo(constraint.contains(" = ") ? -gain : gain, within(1e-5));
    }
  }

  /** A multiplier either moves the objectives by a visible share of their ranges, or is 0. */
  @ParameterizedTest
  @ValueSource(strings = {"OSY", "PBLHTS-coded", "CarSideImpact", "SpeedReducer"})
  void noiseIsNotGivenAsAPriceOrARate(String name) {
    Front front = Front.of(Problems.named(name)).size(100).budget(10_000).build();
    int m = front.objectiveColumns().size();
    double[] ranges = IntStream.range(0, m).mapToDouble(i -> range(front, i)).toArray();
    for (Design design : front.designs()) {
      Sensitivity sensitivity = design.sensitivity().orElseThrow();
      for (int i = 0; i < m; i++) {
        String paid = front.objectiveColumns().get(i).name();
        for (int k = 0; k < m; k++) {
          double rate = sensitivity.tradeOff(front.objectiveColumns().get(k).name(), paid);
          assertThat(rate * ranges[k] / ranges[i])
              .as("%s", design)
              .matches(r -> r == 0 || r >= 1e-6);
        }
        for (Constraint constraint : front.constraintColumns()) {
          assertThat(sensitivity.price(constraint.name(), paid) / ranges[i])
              .as("%s at %s", constraint.name(), design)
              .matches(price -> price == 0 || price > 1e-8);
        }
      }
    }
  }

  private static double range(Front front, int i) {
    double[] values = Examples.column(front.objectives(), i);
    Arrays.sort(values);
    return values[values.length - 1] - values[0];
  }

  @Test
  void aSavedFrontKeepsWhatBindsAndItsPrices(@TempDir Path folder) {
    Front front = Front.of(beam(LIMITS).build()).size(10).budget(2000).build();
    front.save(folder);
    List<Design> loaded = Front.load(folder).designs();
    for (int k = 0; k < front.size(); k++) {
      assertThat(loaded.get(k).sensitivity().orElseThrow().row)
          .isEqualTo(front.designs().get(k).sensitivity().orElseThrow().row);
      assertThat(binding(loaded.get(k))).isEqualTo(binding(front.designs().get(k)));
      assertThat(loaded.get(k).sensitivity().orElseThrow().bindingBounds())
          .isEqualTo(front.designs().get(k).sensitivity().orElseThrow().bindingBounds());
    }
  }
}
