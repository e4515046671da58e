package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.mcondg.solver.Method;
import org.mcondg.solver.Solver;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.FloatColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class MeasurementsTest {
  private static final double[] A = {-1, -1, -1, 0, 0, 0, 1, 1, 1};
  private static final double[] B = {-1, 0, 1, -1, 0, 1, -1, 0, 1};
  private static final double[] Y = {3, 1, 4, 1, 5, 9, 2, 6, 5};

  @Test
  void anExactQuadraticIsRecoveredInTheFactorsOwnUnits() {
    double[] a = Arrays.stream(A).map(v -> 1e9 + 10 * v).toArray();
    double[] b = Arrays.stream(B).map(v -> 0x1p-30 * v).toArray();
    double[] y = new double[9];
    Arrays.setAll(y, r -> 7 + A[r] - B[r] - 2 * A[r] * A[r] + 0.5 * A[r] * B[r] - B[r] * B[r]);
    ResponseSurfaces fit = fit(a, b, y);
    assertThat(fit.surface("y").coefficients().keySet())
        .containsExactly("1", "a", "b", "a^2", "a*b", "b^2");
    assertThat(coefficients(fit.surface("y")))
        .containsExactly(new double[] {7, 1, -1, -2, 0.5, -1}, within(1e-13));
    Problem problem = fit.problem();
    assertThat(problem.values(1e9 + 5, 0x1p-31)[0]).isCloseTo(6.375, within(1e-13));
    assertThat(problem.requireLipschitz().max()).isCloseTo(3 + Math.sqrt(1.25), within(1e-13));
    assertThat(Solver.of(problem).method(Method.tight()).solve(1e9, 0).objectives()[0])
        .isCloseTo(7 + 2.5 / 7.75, within(1e-6));
  }

  @Test
  void theStatisticsAgreeWithRefittingWithoutEachRun() {
    Random random = new Random(1);
    double[] a = random.doubles(15, 2, 5).toArray();
    double[] b = random.doubles(15, -3, 1).toArray();
    double[] y = random.doubles(15).toArray();
    double[][] terms = new double[15][];
    Arrays.setAll(terms, r -> new double[] {a[r], b[r], a[r] * a[r], a[r] * b[r], b[r] * b[r]});
    double squares = 0;
    for (int out : IntStream.range(0, 15).toArray()) {
      double[] beta = regression(y, terms, out).estimateRegressionParameters();
      double rest = IntStream.range(0, 5).mapToDouble(t -> beta[t + 1] * terms[out][t]).sum();
      squares += Math.pow(y[out] - beta[0] - rest, 2);
    }
    OLSMultipleLinearRegression whole = regression(y, terms, -1);
    ResponseSurfaces fit = fit(a, b, y);
    ResponseSurface surface = fit.surface("y");
    assertThat(surface.leaveOneOutError()).isCloseTo(Math.sqrt(squares / 15), within(1e-10));
    assertThat(surface.rSquared()).isCloseTo(whole.calculateRSquared(), within(1e-10));
    assertThat(surface.residuals()).containsExactly(whole.estimateResiduals(), within(1e-10));
    assertThat(surface.fitted()[4]).isCloseTo(fit.problem().values(a[4], b[4])[0], within(1e-12));
  }

  private static OLSMultipleLinearRegression regression(double[] y, double[][] terms, int out) {
    int[] kept = IntStream.range(0, y.length).filter(r -> r != out).toArray();
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(
        Arrays.stream(kept).mapToDouble(r -> y[r]).toArray(),
        Arrays.stream(kept).mapToObj(r -> terms[r]).toArray(double[][]::new));
    return regression;
  }

  @Test
  void thereIsNoLeaveOneOutErrorWhereARunIsEssential() {
    Table table = Table.create(column("a", 0, 0, 1, 2, 2), column("y", 1, 2, 5, 3, 4));
    ResponseSurface surface = Measurements.of(table).factors("a").minimize("y").fit().surface("y");
    assertThat(surface.leaveOneOutError()).isNaN();
    assertThat(surface.toString()).contains("no leave-one-out error");
  }

  @Test
  void aStatedRangeSetsTheCodingAndTheBounds() {
    Table table = Table.create(column("a", -2, -1, 0, 1, 2), column("y", 4, 1, 0, 1, 4));
    ResponseSurfaces fit = Measurements.of(table).factor("a", 0, 1).minimize("y").fit();
    assertThat(coefficients(fit.surface("y")))
        .containsExactly(new double[] {0.25, 0.5, 0.25}, within(1e-13));
    assertThat(fit.problem().region().bounds().lower(0)).isZero();
  }

  @Test
  void everyKindOfColumnGivesItsPlainValue() {
    Table table =
        Table.create(
            IntColumn.create("a", 1, 2, 3, 4),
            FloatColumn.create("f", 0.1f, 0.2f, 1e-9f, 1.234f),
            StringColumn.create("s", "0,1", " 0,2", "1e-9", "1,234"));
    assertThat(Measurements.of(table).factors("a").minimize("f", "s").fit().surfaces())
        .allSatisfy(s -> assertThat(s.observed()).containsExactly(0.1, 0.2, 1e-9, 1.234));
  }

  @Test
  void runsThatCannotDetermineEvenALinearModelAreRefusedWithTheCause() {
    assertRefused(
        new double[] {0, 1, 0}, new double[] {0, 0, 1}, Arrays.copyOf(Y, 3), "Too few rows");
    assertRefused(A, new double[9], Y, "'b' is constant");
    assertRefused(A, B, new double[9], "'y' is constant");
    double[] rounded = Arrays.stream(Y).map(v -> Math.round(100 * v / 3) / 100.0).toArray();
    assertRefused(Y, rounded, A, "factor 'b' is collinear with 'a'");
    double[] gap = A.clone();
    gap[3] = Double.NaN;
    assertRefused(gap, B, Y, "Row 4 of the table is missing its value for 'a'");
  }

  @Test
  void theSimulatedExampleFollowsItsRecipe() {
    ResponseSurfaces fit =
        Measurements.read(Path.of("data/reactor/simulated.csv"))
            .factors("temperature", "time", "catalyst")
            .maximize("yield")
            .minimize("impurity")
            .fit();
    assertThat(fit.problem().objectives())
        .isEqualTo(
            List.of(new Objective("yield", "%", true), new Objective("impurity", "ppm", false)));
    Random random = new Random(1);
    for (int run = 0; run < 27; run++) {
      int a = run / 9 - 1;
      int b = run / 3 % 3 - 1;
      int c = run % 3 - 1;
      double yield = 78 + a * (6 - 5 * a - 2.5 * b + c) + b * (4 - 3 * b) + c * (3 - 2 * c);
      int impurity = 420 + a * (150 + 60 * a + 35 * b) + b * (80 + 15 * b) + c * (45 * c - 40);
      assertThat(fit.surface("yield").observed()[run])
          .isCloseTo(yield + 0.8 * random.nextGaussian(), within(0.05));
      assertThat(fit.surface("impurity").observed()[run])
          .isCloseTo(impurity + 12 * random.nextGaussian(), within(0.5));
    }
    assertThat(Solver.of(fit.problem()).solve().converged()).isTrue();
  }

  private static void assertRefused(double[] a, double[] b, double[] y, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fit(a, b, y))
        .withMessageContaining(words);
  }

  private static ResponseSurfaces fit(double[] a, double[] b, double[] y) {
    Table table = Table.create(column("a", a), column("b", b), column("y", y));
    return Measurements.of(table).factors("a", "b").maximize("y").fit();
  }

  private static DoubleColumn column(String name, double... values) {
    return DoubleColumn.create(name, values);
  }

  private static double[] coefficients(ResponseSurface surface) {
    return surface.coefficients().values().stream().mapToDouble(Double::doubleValue).toArray();
  }
}
