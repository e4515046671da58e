package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcondg.solver.Method;
import org.mcondg.solver.Solver;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Incomplete designs, mixtures and predictions. Expected values are from statsmodels 0.15.0. */
class RealExperimentsTest {
  private static final Table TIRE = Table.read().csv(Path.of("data/tire/runs.csv").toFile());

  private static final double[][] BLENDS = {
    {.6, .2, .2, 11.2}, {.2, .6, .2, 9.1}, {.2, .2, .6, 16.3}, {.4, .4, .2, 15.0},
    {.4, .2, .4, 17.4}, {.2, .4, .4, 10.2}, {.3, .3, .4, 15.1}, {.4, .3, .3, 15.9},
    {.3, .4, .3, 13.6}, {.6, .2, .2, 11.9}
  };
  private static final double[] SCHEFFE = {
    -25.566283725, -1.713368146, 22.286631854, 119.932114883, 89.932114883, -60.261096606
  };

  private static Measurements tire(Table runs) {
    return Measurements.of(runs).factors("silica", "silane", "sulfur");
  }

  @Test
  void theTireSurfaceHasTheKnownCoefficients() {
    ResponseSurface abrasion =
        Measurements.of(TIRE)
            .factor("silica", -1, 1)
            .factor("silane", -1, 1)
            .factor("sulfur", -1, 1)
            .maximize("abrasion")
            .fit()
            .surface("abrasion");
    assertThat(coefficients(abrasion))
        .containsExactly(
            new double[] {139.12, 16.49, 17.88, 10.91, -4.01, 5.125, 7.125, -3.45, 7.875, -1.57},
            within(0.005));
    assertThat(abrasion.notes()).isEmpty();
  }

  @Test
  void aSlipInAResponseOrAFactorIsNamedByItsRow() {
    Table slipped = TIRE.copy();
    slipped.intColumn("abrasion").set(4, -999);
    double[] x = IntStream.range(0, 3).mapToDouble(j -> TIRE.nCol(j).getDouble(4)).toArray();
    double byOthers =
        tire(TIRE.dropRows(4)).maximize("abrasion").fit().surface("abrasion").predict(x).value();
    assertThat(tire(slipped).maximize("abrasion").fit().surface("abrasion").notes())
        .singleElement()
        .asString()
        .startsWith("Row 5 of the table is an outlier: it has -999")
        .contains("predict " + Math.round(10 * byOthers) / 10.0);
    slipped.doubleColumn("silane").set(11, 16.33);
    assertThat(tire(slipped).maximize("hardness").fit().surface("hardness").notes())
        .anyMatch(note -> note.startsWith("Row 12 of the table has 16.33 for 'silane', far from"));
  }

  @Test
  void soundRunsAreSeldomCalledOutliers() {
    Random random = new Random(1);
    double[][] runs = new double[12][];
    Arrays.setAll(runs, r -> new double[] {r % 3, r % 4});
    assertThat(
            IntStream.range(0, 300)
                .filter(k -> !fit(runs, x -> x[0] + random.nextGaussian()).notes().isEmpty()))
        .hasSizeLessThan(4);
  }

  @Test
  void aPredictionHasItsIntervalAndSaysWhetherItExtrapolates() {
    ResponseSurface abrasion = tire(TIRE).maximize("abrasion").fit().surface("abrasion");
    assertPredicts(abrasion.predict(0, 0, 0), 139.1192387227, 125.6222679984, false);
    assertPredicts(abrasion.predict(1.1, 1.1, 0), 174.1097246646, 158.8573849212, false);
    assertPredicts(abrasion.predict(1.2, 1.2, 0.5), 191.0711120517, 174.5924614757, true);
    assertPredicts(abrasion.predict(1.633, 1.633, 1.633), 242.6530675590, 213.7203563955, true);
    assertThat(abrasion.predict(1.64, 0, 0).extrapolates()).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> abrasion.predict(0, 0))
        .withMessageContaining("[silica, silane, sulfur]");
  }

  @Test
  void theProblemWarnsAtAFarCornerAndAtNoRun() {
    Problem problem = tire(TIRE).maximize("abrasion").fit().problem().named("Tire");
    assertThat(problem.warning(1.633, 1.633, 1.633).orElseThrow()).contains("extrapolates");
    for (int r = 0; r < TIRE.rowCount(); r++) {
      int row = r;
      double[] run = IntStream.range(0, 3).mapToDouble(j -> TIRE.nCol(j).getDouble(row)).toArray();
      assertThat(problem.warning(run)).isEmpty();
    }
  }

  @Test
  void intervalsCoverNewRunsNineteenTimesInTwenty() {
    Random random = new Random(1);
    int covered = 0;
    int trials = 1000;
    for (int trial = 0; trial < trials; trial++) {
      double[][] runs = new double[9][];
      Arrays.setAll(runs, r -> random.doubles(2).toArray());
      ToDoubleFunction<double[]> run = x -> x[0] - 3 * x[0] * x[1] + random.nextGaussian();
      double[] x = random.doubles(2).toArray();
      PredictedResponse predicted = fit(runs, run).predict(x);
      double y = run.applyAsDouble(x);
      covered += predicted.lower() <= y && y <= predicted.upper() ? 1 : 0;
    }
    assertThat(covered).as("within three standard deviations of 950").isBetween(929, 971);
  }

  @Test
  void aResponseIsFittedWithoutTheRunThatLacksIt() {
    Table runs = TIRE.copy();
    runs.column("abrasion").setMissing(4);
    ResponseSurfaces fit = tire(runs).maximize("abrasion", "modulus").fit();
    ResponseSurface abrasion = fit.surface("abrasion");
    assertThat(abrasion.observed()).hasSize(19);
    assertThat(abrasion.rSquared()).isCloseTo(0.9705911073851577, within(1e-12));
    assertPredicts(abrasion.predict(0.5, -0.5, 0.2), 137.0925848448, 122.8964337625, false);
    assertThat(fit.toString()).contains("Note on abrasion. Fitted without 1 run", "Row 5");
    assertThat(fit.surface("modulus").coefficients())
        .isEqualTo(tire(TIRE).maximize("modulus").fit().surface("modulus").coefficients());
    assertThat(fit.surface("modulus").notes())
        .containsExactly( // by NumPy and SciPy, 650.02 and a studentized residual of 8.1
            "Row 13 of the table is an outlier: it has 2184.0, where the other runs predict 650.0. Check that row.");
  }

  @Test
  void aRunThatWasOnlyPlannedDoesNotWidenTheRanges() {
    Table table = table("a y", new double[][] {{0, 1}, {1, 3}, {2, 4}, {3, 2}, {9, Double.NaN}});
    ResponseSurfaces fit = Measurements.of(table).factors("a").maximize("y").fit();
    assertThat(fit.problem().region().bounds().upper(0)).isEqualTo(3);
  }

  @Test
  void aResponseWithTooFewValuesIsNamed() {
    Table runs = TIRE.copy();
    IntStream.range(3, 20).forEach(runs.column("modulus")::setMissing);
    assertThatIllegalArgumentException()
        .isThrownBy(tire(runs).maximize("abrasion", "modulus")::fit)
        .withMessageContaining("Only 3 of 20 runs have a value for 'modulus'. Too few rows");
  }

  @Test
  void twoLevelsWithCentreRunsGiveNoSquaresAndAWarningOfCurvature() {
    ResponseSurfaces fit = tire(TIRE.dropRange(8, 14)).maximize("abrasion", "modulus").fit();
    ResponseSurface abrasion = fit.surface("abrasion");
    assertThat(coefficients(abrasion))
        .containsExactly(
            new double[] {134.1428571429, 16.875, 16.125, 10.625, 5.125, 7.125, 7.875},
            within(1e-9));
    assertPredicts(abrasion.predict(0.5, -0.5, 0.2), 135.2866071429, 113.6076432749, false);
    assertThat(abrasion.toString())
        .contains("Left out: silica^2, silane^2, sulfur^2.", "show curvature", "p = 0.044");
    assertThat(fit.surface("modulus").toString())
        .as("p is 0.17")
        .contains("may therefore miss curvature")
        .doesNotContain("F test");
  }

  @Test
  void productsThatAreAliasedAreAllLeftOut() {
    double[][] half = new double[8][];
    Arrays.setAll(half, r -> new double[] {r & 1, r >> 1 & 1, r >> 2, Integer.bitCount(r) & 1});
    ResponseSurface surface = fit(half, x -> x[0] + 2 * x[3] + x[0] * x[1]);
    assertThat(surface.coefficients().keySet()).containsExactly("1", "a", "b", "c", "d");
    assertThat(surface.toString()).contains("a*b", "c*d");
  }

  @Test
  void movingOneFactorAtATimeGivesSquaresButNoProduct() {
    double[][] star = {{0, 0}, {0, 0}, {-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    ResponseSurface surface = fit(star, x -> x[0] * x[0] - x[1]);
    assertThat(surface.coefficients().keySet()).containsExactly("1", "a", "b", "a^2", "b^2");
    assertThat(surface.toString()).contains("Left out: a*b.").doesNotContain("curvature");
    assertThat(surface.predict(1, 1).extrapolates()).isTrue();
  }

  @Test
  void aModelThatWouldUseUpEveryRunFallsBackToALinearOne() {
    ResponseSurface surface =
        fit(new double[][] {{0, 0}, {0, 1}, {1, 0}, {1, 1}}, x -> x[0] * x[1]);
    assertThat(surface.coefficients().keySet()).containsExactly("1", "a", "b");
    assertThat(surface.toString()).contains("repeat one");
  }

  @Test
  void sharesThatSumToOneGetScheffesModelOverTheMeasuredPartOfTheSimplex() {
    ResponseSurfaces fit =
        Measurements.of(table("a b c y", BLENDS)).factors("a", "b", "c").maximize("y").fit();
    ResponseSurface surface = fit.surface("y");
    assertThat(surface.coefficients().keySet()).containsExactly("a", "b", "c", "a*b", "a*c", "b*c");
    assertThat(coefficients(surface)).containsExactly(SCHEFFE, within(1e-8));
    assertThat(surface.rSquared()).isCloseTo(0.9956467022218848, within(1e-12));
    assertPredicts(surface.predict(0.35, 0.25, 0.4), 16.5965578764, 15.6900270864, false);
    assertThat(surface.predict(0.35, 0.35, 0.4).extrapolates()).isTrue();
    assertThat(fit.toString()).contains("mixture");

    // On the edge b = 0.2, the surface is a parabola in a.
    double a = (SCHEFFE[0] - SCHEFFE[2] + 0.2 * (SCHEFFE[3] - SCHEFFE[5])) / (2 * SCHEFFE[4]) + 0.4;
    assertThat(Solver.of(fit.problem()).solve().x())
        .containsExactly(new double[] {a, 0.2, 0.8 - a}, within(1e-6));
    assertThat(Solver.of(fit.problem()).method(Method.tight()).solve().x()[0])
        .isCloseTo(a, within(0.02));
  }

  @Test
  void aMixtureInPercentOrWithAStatedTotalHasTheSameCoefficients() {
    assertThat(coefficients(blends(100).factors("a", "b", "c").fit().surface("y")))
        .containsExactly(SCHEFFE, within(1e-8));
    assertThat(coefficients(blends(250).mixture("a", "b", "c").fit().surface("y")))
        .containsExactly(SCHEFFE, within(1e-8));
    assertThatIllegalArgumentException()
        .isThrownBy(blends(250).factors("a", "b", "c")::fit)
        .withMessageContaining("mixture(...)");
    assertThatIllegalArgumentException()
        .isThrownBy(blends(1).mixture("a", "b")::fit)
        .withMessageContaining("Row 1 of the table has the shares [0.6, 0.2]");
  }

  @Test
  void roundedSharesBesideAProcessFactorRecoverAnExactModel() {
    double[][] shares = {
      {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {.5, .5, 0}, {.5, 0, .5}, {0, .5, .5}, {.33, .33, .33}
    };
    double[][] runs = new double[21][];
    Arrays.setAll(
        runs,
        r ->
            new double[] {
              shares[r / 3][0], 150 + 20 * (r % 3), shares[r / 3][1], shares[r / 3][2]
            });
    ToDoubleFunction<double[]> truth =
        x -> {
          double sum = x[0] + x[2] + x[3];
          return 3 * x[0] * x[2] / sum / sum + x[3] / sum * x[1] / 50 - x[1] * x[1] / 1e4;
        };
    ResponseSurface surface = fit(runs, truth);
    double[] x = {0.2, 163, 0.5, 0.3};
    assertThat(surface.predict(x).value()).isCloseTo(truth.applyAsDouble(x), within(1e-12));
    assertThat(surface.notes()).singleElement().asString().contains("a, c, d sum to 1");
  }

  @Test
  void freeFactorsWhoseSumHappensToBeNearAHundredAreNoMixture() {
    double[][] runs = {{40, 59}, {40, 60}, {41, 59}, {41, 60}, {40, 59}};
    assertThat(fit(runs, x -> x[0] * x[1]).coefficients()).containsKey("1");
  }

  @Test
  void targetsAndLimitsBecomeObjectivesAndConstraints() {
    ResponseSurfaces fit =
        tire(TIRE)
            .atMost("hardness", 72)
            .maximize("abrasion")
            .target("elongation", 500)
            .atLeast("abrasion", 120)
            .fit();
    Problem problem = fit.problem();
    assertThat(problem.objectives())
        .containsExactly(
            Objective.maximize("abrasion"), Objective.minimize("elongation off target"));
    assertThat(problem.constraints())
        .extracting(Constraint::name)
        .containsExactly("hardness <= 72", "abrasion >= 120");
    double[] x = {0.3, -0.2, 1};
    double[] y =
        fit.surfaces().stream().mapToDouble(surface -> surface.predict(x).value()).toArray();
    assertThat(problem.values(x)).containsExactly(y[0], Math.abs(y[1] - 500));
    double[] constraints = new double[2];
    problem.constraintModel().values(x, constraints);
    assertThat(constraints).containsExactly(y[2] - 72, 120 - y[0]);
  }

  @Test
  void theConfinedProblemAdmitsJustTheSettingsThatDoNotExtrapolate() {
    Table runs = TIRE.copy();
    runs.column("modulus").setMissing(3);
    Problem problem = tire(runs).maximize("abrasion", "modulus").fit().withinRuns().problem();
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] x = problem.region().sample(random);
      double[] c = new double[2];
      problem.constraintModel().values(x, c);
      assertThat(problem.warning(x).isEmpty()).isEqualTo(c[0] <= 0 && c[1] <= 0);

      double[][] jacobian = new double[2][3];
      problem.constraintModel().jacobian(x, jacobian);
      double[] moved = new double[2];
      double step = -1e-7 * x[1];
      problem.constraintModel().values(new double[] {x[0], x[1] + step, x[2]}, moved);
      assertThat(jacobian[1][1]).isCloseTo((moved[1] - c[1]) / step, within(1e-4));
    }
  }

  @Test
  void aBuilderCombinesFittedResponsesInFormulas() {
    ResponseSurfaces fit = tire(TIRE).maximize("abrasion").fit();
    Problem problem = fit.builder().minimize("cost", "(silica + 3) / abrasion").build();
    assertThat(problem.values(0, 0, 0)[0]).isCloseTo(3 / 139.1192387227, within(1e-12));
    assertThat(problem.warning(1.6, 1.6, 1.6)).isPresent();
  }

  private static Measurements blends(double total) {
    double[][] rows = new double[BLENDS.length][];
    Arrays.setAll(
        rows,
        r ->
            new double[] {
              total * BLENDS[r][0], total * BLENDS[r][1], total * BLENDS[r][2], BLENDS[r][3]
            });
    return Measurements.of(table("a b c y", rows)).maximize("y");
  }

  private static ResponseSurface fit(double[][] runs, ToDoubleFunction<double[]> response) {
    List<String> factors = List.of("a", "b", "c", "d").subList(0, runs[0].length);
    Table table = table(String.join(" ", factors), runs);
    table.addColumns(DoubleColumn.create("y", Arrays.stream(runs).mapToDouble(response).toArray()));
    return Measurements.of(table)
        .factors(factors.toArray(String[]::new))
        .maximize("y")
        .fit()
        .surface("y");
  }

  private static Table table(String headings, double[][] rows) {
    Table table = Table.create();
    for (String name : headings.split(" ")) {
      int column = table.columnCount();
      table.addColumns(
          DoubleColumn.create(name, Arrays.stream(rows).mapToDouble(row -> row[column]).toArray()));
    }
    return table;
  }

  private static void assertPredicts(
      PredictedResponse predicted, double value, double lower, boolean extrapolates) {
    assertThat(new double[] {predicted.value(), predicted.lower(), predicted.upper()})
        .containsExactly(new double[] {value, lower, 2 * value - lower}, within(1e-7));
    assertThat(predicted.extrapolates()).isEqualTo(extrapolates);
  }

  private static double[] coefficients(ResponseSurface surface) {
    return surface.coefficients().values().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
