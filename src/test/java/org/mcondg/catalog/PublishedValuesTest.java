package org.mcondg.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

class PublishedValuesTest {
  /**
   * The file holds F where each xⱼ is the share 0.37 j mod 1 of the way across its range. Values
   * are jMetal's where it has the problem, else from a second transcription of the formulas and
   * bounds.
   */
  @ParameterizedTest(name = "{0} agrees with {1}")
  @CsvFileSource(resources = "/catalog-values.csv", numLinesToSkip = 1)
  void valuesAgreeWithAnotherImplementation(String name, String by, String values) {
    Problem problem = Problems.named(name);
    Box box = problem.region().bounds();
    double[] x = new double[problem.n()];
    Arrays.setAll(x, j -> box.lower(j) + box.width(j) * ((j + 1) * 0.37 % 1));
    assertAgree(problem.values(x), 1e-11, numbers(values));
  }

  /**
   * The values are those of pymoo 0.6.2, times the factors by which it normalises constraints, and
   * of jMetal 6.6, without the factor 1/teeth that it adds to the first shaft's deflection.
   */
  @ParameterizedTest(name = "{0} agrees with {1}")
  @CsvFileSource(resources = "/constrained-values.csv", numLinesToSkip = 1)
  void constraintsAgreeWithAnotherImplementation(
      String name, String by, String point, String values) {
    Problem problem = Problems.named(name);
    double[] x = numbers(point);
    double[] all =
        DoubleStream.concat(
                Arrays.stream(problem.values(x)), Arrays.stream(constraints(problem, x)))
            .toArray();
    assertAgree(all, 1e-10, numbers(values));
  }

  /** The cheapest beam of Deb (2000), at which all four limits bind. */
  @Test
  void theWeldedBeamHasItsPublishedOptimum() {
    Problem beam = Problems.named("WeldedBeam");
    double[] x = {0.2444, 6.2187, 8.2915, 0.2444};
    assertThat(beam.values(x)[0]).isCloseTo(2.3815, within(1e-3));
    double[] limits = {13_600, 30_000, 1, 6000};
    double[] excess = constraints(beam, x);
    for (int c = 0; c < limits.length; c++) {
      assertThat(excess[c] / limits[c]).isBetween(-1e-3, 0.0);
    }
  }

  /**
   * The lightest gearbox for stresses of 1,100 and 850. Its volume is published as 2994.47, with
   * one more digit in two coefficients.
   */
  @Test
  void theSpeedReducerHasItsPublishedOptimum() {
    Problem gearbox = Problems.named("SpeedReducer");
    double[] x = {3.5, 0.7, 17, 7.3, 7.71532, 3.350215, 5.286654};
    assertAgree(gearbox.values(x), 1e-4, 2994.47, 1100);
    assertThat(constraints(gearbox, x)[10]).isCloseTo(850 - 1100, within(0.01));
  }

  private static double[] constraints(Problem problem, double[] x) {
    double[] values = new double[problem.constraints().size()];
    problem.constraintModel().values(x, values);
    return values;
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void theThermalStoreHasItsCheckValues() {
    Problem raw = Problems.named("PBLHTS");
    double[] ones = new double[raw.n()];
    Arrays.fill(ones, 1);
    assertAgree(raw.requireLipschitz().values(), 1e-9, 161.86752631, 17.45506198, 0.0533336809);
    assertAgree(
        raw.values(raw.region().bounds().center()),
        1e-11,
        21261026.7374,
        -13743262.2152,
        7124.65309932);
    assertAgree(raw.values(ones), 1e-7, 105.43, 750.642, 0.8277199);
  }

  @Test
  void theCodedStoreHasEveryVariableOneAtItsUpperCorner() {
    Problem coded = Problems.named("PBLHTS-coded");
    double[] corner = new double[coded.n()];
    Arrays.setAll(corner, coded.region().bounds()::upper);
    assertAgree(coded.values(corner), 1e-7, 105.43, 750.642, 0.8277199);
  }

  private static void assertAgree(double[] actual, double relative, double... expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], within(relative * Math.abs(expected[i])));
    }
  }
}
