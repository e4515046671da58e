package org.mcondg.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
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
    double[] expected =
        Arrays.stream(values.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    assertAgree(problem.values(x), 1e-11, expected);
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
