package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.region.Simplex;

/** The prices of bounds, and rates where the front has no single slope. */
class BoundsAndEndsTest {
  private static Sensitivity rates(Design design) {
    return design.sensitivity().orElseThrow();
  }

  private static Problem can(double leastRadius, double mostHeight) {
    return Problem.builder()
        .variable("r", leastRadius, 6)
        .variable("h", 4, mostHeight)
        .minimize("metal", "2*pi*r^2 + 2*pi*r*h")
        .maximize("volume", "pi*r^2*h")
        .subjectTo("r*h <= 50")
        .build();
  }

  @Test
  void theCanHasOneSidedRatesAtBothEnds() {
    Front front = Front.of(can(2, 12)).size(50).build();
    Sensitivity smallest = rates(front.best("metal"));
    assertThat(smallest.tradeOff("volume", "metal")).isCloseTo(1, within(1e-9));
    assertThat(smallest.tradeOff("metal", "volume")).isCloseTo(1, within(1e-9));
    assertThat(smallest.bindingBounds()).containsExactly("r >= 2", "h >= 4");
    assertThat(smallest.bindingConstraints()).isEmpty();
    // Along r h = 50 the metal is 2π r² + 100π, and the volume 50π r.
    Sensitivity largest = rates(front.best("volume"));
    assertThat(largest.tradeOff("volume", "metal")).isCloseTo(4 * 6 / 50.0, within(1e-9));
    assertThat(largest.bindingBounds()).containsExactly("r <= 6");
    assertThat(largest.price("r <= 6", "metal")).isZero();
  }

  private static double leastMetal(Problem can, double volume) {
    return Front.of(can).atLeast("volume", volume).size(2).build().best("metal").value("metal");
  }

  @Test
  void thePriceOfABoundIsWhatSolvingAgainGains() {
    Front front = Front.of(can(3, 7)).size(40).build();
    for (String bound : List.of("r >= 3", "h <= 7")) {
      List<Design> on =
          front.designs().stream()
              .filter(d -> rates(d).bindingBounds().equals(List.of(bound)))
              .toList();
      Design design = on.get(on.size() / 2);
      Problem relaxed = bound.startsWith("r") ? can(3 - 1e-5, 7) : can(3, 7 + 1e-5);
      double gain = design.value("metal") - leastMetal(relaxed, design.value("volume"));
      assertThat(rates(design).price(bound, "metal"))
          .isPositive()
          .isCloseTo(gain / 1e-5, withinPercentage(0.1));
      assertThat(rates(design).toString()).contains("'" + bound + "' binds");
    }
  }

  @Test
  void theCheapestWeldedBeamHasTheRateAndThePricesOfItsNeighbours() {
    Problem beam = Problems.named("WeldedBeam");
    Design end = Front.of(beam).size(20).build().best("cost");
    Design near =
        Front.of(beam)
            .atMost("deflection", end.value("deflection") * (1 - 1e-4))
            .size(2)
            .build()
            .best("cost");
    double slope =
        (near.value("cost") - end.value("cost"))
            / (end.value("deflection") - near.value("deflection"));
    assertThat(rates(end).tradeOff("deflection", "cost"))
        .isCloseTo(8.39, within(0.005))
        .isCloseTo(slope, withinPercentage(0.1));
    assertThat(rates(end).bindingConstraints()).hasSize(4);
    for (String name : rates(end).bindingConstraints()) {
      assertThat(rates(end).price(name, "cost"))
          .isCloseTo(rates(near).price(name, "cost"), withinPercentage(0.1));
    }
  }

  /** The front is a polyline of slopes 1, 2 and 5, in any units, and with an idle variable. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6, 1e6})
  void aVertexHasTheRateOfTheNextEdgeAndTheLastOneOfTheEdgeBefore(double unit) {
    Problem problem =
        Problem.builder()
            .variable("a", 0, unit)
            .variable("b", 0, 1)
            .variable("c", 0, 1)
            .variable("idle", -1, 2)
            .minimize("cost", "a / " + unit + " + 2*b + 5*c")
            .maximize("gain", "a / " + unit + " + b + c - (idle - 0.3)^2")
            .build();
    double[][] vertices = {{unit, 0, 0, 0.3}, {unit, 1, 0, 0.3}};
    Front front = Front.of(problem).startFrom(vertices).size(40).build();
    for (Design design : front.designs()) {
      double cost = design.value("cost");
      assertThat(rates(design).tradeOff("gain", "cost"))
          .as("%s", design)
          .isCloseTo(cost < 1 - 1e-12 ? 1 : cost < 3 - 1e-12 ? 2 : 5, within(1e-6));
    }
    assertThat(rates(front.best("cost")).price("c >= 0", "cost")).isCloseTo(4, within(1e-6));
    assertThat(rates(front.best("gain")).price("b <= 1", "cost")).isCloseTo(3, within(1e-6));
  }

  @Test
  void theTipOfAKinkIsAnEndToo() {
    Front front =
        Front.of(Examples.plane("abs(x) + abs(y)", "(x - 1.5)^2 + (y - 0.5)^2")).size(10).build();
    assertThat(rates(front.best("near")).tradeOff("near", "far")).isCloseTo(3, within(1e-6));
  }

  @Test
  void theTipOfAConeIsAnEndToo() {
    Front front =
        Front.of(Examples.plane("hypot(x, y)", "(x - 1.2)^2 + (y - 0.5)^2")).size(10).build();
    assertThat(rates(front.best("near")).tradeOff("near", "far")).isCloseTo(2.6, within(1e-6));
  }

  /** The least that the kink can be is implied by the bounds, and has no price of its own. */
  @ParameterizedTest
  @ValueSource(strings = {"abs(k)", "hypot(k, 0*x)", "max(k, 1, -k)", "max(k, x + 0.5)"})
  void aBoundUnderAKinkKeepsItsPrice(String kink) {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 1)
            .variable("k", 2, 5)
            .minimize("a", "x^2 + 3*" + kink)
            .minimize("b", "(x - 1)^2")
            .build();
    assertThat(rates(Front.of(problem).size(9).build().knee()).price("k >= 2", "a"))
        .isCloseTo(3, within(1e-6));
  }

  @Test
  void aConstraintThatFixesAVariableHasItsPrice() {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 1)
            .variable("k", 0, 5)
            .subjectTo("pin", "k = 2")
            .minimize("a", "x^2 + 3*k")
            .minimize("b", "(x - 1)^2")
            .build();
    Sensitivity rates = rates(Front.of(problem).size(9).build().knee());
    assertThat(rates.price("pin", "a")).isCloseTo(-3, within(1e-6));
    assertThat(rates.bindingBounds()).isEmpty();
  }

  @Test
  void aSmoothEndCostsNothingToLeave() {
    Front front = Front.of(Examples.parabolas()).size(10).build();
    assertThat(rates(front.best("near")).tradeOff("far", "near")).isZero();
    assertThat(rates(front.best("near")).bindingBounds()).isEmpty();
  }

  /** The front is the plane cost = 2 p + 3 q, so every corner has its rates. */
  @Test
  void theCornersOfAFrontOfThreeObjectivesHaveTheRatesOfItsFace() {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 1)
            .variable("y", 0, 1)
            .minimize("cost", "2*x + 3*y")
            .maximize("p", "x")
            .maximize("q", "y")
            .build();
    for (Design design : Front.of(problem).size(30).build().designs()) {
      assertThat(rates(design).tradeOff("p", "cost")).as("%s", design).isCloseTo(2, within(1e-6));
      assertThat(rates(design).tradeOff("q", "cost")).as("%s", design).isCloseTo(3, within(1e-6));
    }
  }

  /** Share 3 costs 3 more than the mix of the other two that gains as much. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sharesArePricedAtTheirZerosButNotAtTheOnesThatTheirSumImplies(boolean simplex) {
    ProblemBuilder shares =
        simplex
            ? Problem.builder().over(Simplex.of(3))
            : Problem.builder()
                .variable("x1", 0, 9)
                .variable("x2", 0, 9)
                .variable("x3", 0, 9)
                .subjectTo("x1 + x2 + x3 = 1");
    shares.minimize("cost", "x1 + 5*x2 + 6*x3").maximize("gain", "2*x2 + x3");
    Front front = Front.of(shares.build()).size(5).build();
    assertThat(rates(front.best("cost")).bindingBounds()).containsExactly("x2 >= 0", "x3 >= 0");
    for (Design design : front.designs()) {
      assertThat(rates(design).tradeOff("gain", "cost")).isCloseTo(2, within(1e-6));
      assertThat(rates(design).price("x3 >= 0", "cost")).isCloseTo(3, within(1e-6));
    }
  }

  @Test
  void aFixedVariableIsPricedOnTheSideThatGains() {
    Problem problem =
        Problem.builder()
            .variable("x", 0, 1)
            .variable("k", 2, 2)
            .minimize("a", "x^2 + 3*k")
            .minimize("b", "(x - 1)^2")
            .build();
    Sensitivity rates = rates(Front.of(problem).size(9).build().knee());
    assertThat(rates.bindingBounds()).containsExactly("k >= 2", "k <= 2");
    assertThat(rates.price("k >= 2", "a")).isCloseTo(3, within(1e-6));
    assertThat(rates.price("k <= 2", "a")).isZero();
  }

  @Test
  void aSaveKeepsTheDearestBoundsAndStillListsTheOthers(@TempDir Path folder) throws IOException {
    ProblemBuilder builder = Problem.builder().variable("x", 0, 1);
    for (int j = 1; j <= 1500; j++) {
      builder.variable("y" + j, 0, 1);
    }
    builder.define("rest", Examples.sum(1500, "0.001 * # * y#"));
    Front front =
        Front.of(builder.minimize("a", "x^2 + rest").minimize("b", "(x - 1)^2 + rest").build())
            .size(5)
            .build();
    front.save(folder);
    assertThat(Files.readAllLines(folder.resolve("bounds.csv"))).hasSize(1 + 5 * 1000);
    Sensitivity built = rates(front.knee());
    Sensitivity loaded = rates(Front.load(folder).knee());
    assertThat(built.price("y1 >= 0", "a"))
        .isCloseTo(0.001 / (1 - front.knee().value("x")), withinPercentage(0.1));
    assertThat(loaded.bindingBounds()).hasSize(1500).isEqualTo(built.bindingBounds());
    assertThat(loaded.price("y501 >= 0", "a")).isEqualTo(built.price("y501 >= 0", "a"));
    assertThat(loaded.price("y500 >= 0", "a")).isNaN();
    assertThat(loaded).hasToString(built.toString());
    assertThat(built.toString()).contains("y1500 >= 0", "1490 bind too").doesNotContain("y1490 ");
  }

  @Test
  void aConstantObjectiveHasNoSayInTheKneeOrTheRates() {
    ProblemBuilder shares =
        Problem.builder()
            .variable("x", 0, 1)
            .variable("y", 0, 1)
            .variable("z", 0, 1)
            .subjectTo("x + y + z = 1")
            .minimize("a", "(x - 1)^2 + y^2 + z^2")
            .minimize("b", "x^2 + (y - 0.5)^2 + (z - 0.5)^2")
            .minimize("rest", "0.7*x + 0.7*y + 0.7*z - 0.7");
    Design knee = Front.of(shares.build()).size(41).build().knee();
    double x = knee.value("x");
    assertThat(x).isCloseTo(0.5, within(0.03));
    assertThat(rates(knee).tradeOff("b", "a")).isCloseTo((1 - x) / x, within(1e-5));
  }
}
