package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.Cost;
import org.mcondg.experiment.Experiment;
import org.mcondg.experiment.ExperimentResult;
import org.mcondg.experiment.Runs;
import org.mcondg.front.Front;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.paper.Claim;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurfaces;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;

class TablesTest {
  @Test
  void rowsTakeTheirTypesFromTheirValuesAndKeepNamesThatDifferOnlyInCase() {
    Table table =
        Rows.of("t", "n", "t", "T", "ok", "x")
            .add(1, 1, "a", true, new double[] {0.5, 1 / 3.0})
            .add(null, 2.5, null, false, 7)
            .table();
    assertThat(table.columnNames()).containsExactly("n", "t", "T (2)", "ok", "x");
    assertThat(table.types())
        .containsExactly(
            ColumnType.INTEGER,
            ColumnType.DOUBLE,
            ColumnType.STRING,
            ColumnType.BOOLEAN,
            ColumnType.STRING);
    assertThat(Export.text(table))
        .isEqualTo(
            """
            t
            n    t  T (2)  ok   x
            1  1.0  a      yes  (0.5, 0.3333)
               2.5         no   7""");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rows.of("", "a", "b").add(1))
        .withMessageContaining("[a, b]");
  }

  @Test
  void aShownNumberIsAlwaysRightToFourDigits() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double size = Math.pow(10, random.nextDouble(-12, 14));
      double[] column = random.doubles(3, -size, size).toArray();
      for (double value : column) {
        String shown = Digits.shared(column, Digits.USUAL).apply(value);
        assertThat(Double.parseDouble(shown)).isCloseTo(value, within(5.01e-4 * Math.abs(value)));
        assertThat(shown).hasSizeLessThan(12);
      }
    }
  }

  @Test
  void moreDigitsSurviveSortingAndLeaveTheOriginalAlone() {
    Table table = Rows.of("", "v").add(Math.PI).add(Math.E).table();
    assertThat(Export.text(Tables.withDigits(table, 8).sortOn("v")))
        .endsWith("2.7182818\n3.1415927");
    assertThat(Export.text(table)).endsWith("3.142\n2.718");
  }

  @Test
  void theWorkedExampleHasThePapersNumbers() {
    assertThat(Tables.of(Examples.SURROGATE).doubleColumn("own step tᵢ").asDoubleArray())
        .containsExactly(new double[] {0.2252, 0.2208, 0.2364}, within(5e-5));
    Table candidates = Tables.candidates(Examples.SURROGATE);
    assertThat(
            candidates
                .where(candidates.booleanColumn("chosen").isTrue())
                .doubleColumn("t")
                .asDoubleArray())
        .containsExactly(new double[] {0.22516556}, within(5e-9));
    assertThat(Tables.results(Examples.AS, Examples.TAS).intColumn("iterations").asList())
        .containsExactly(36, 18);
    assertThat(Tables.trace(Examples.TAS).doubleColumn("θ").get(0)).isCloseTo(-16.32, within(1e-9));
    assertThat(Tables.of(Examples.TOI8).doubleColumn("L (exact)").asDoubleArray())
        .startsWith(8, 20, 30);
  }

  @Test
  void eachLayoutOfAStudyPutsAFigureUnderItsOwnHeading() {
    Runs tight = Examples.STUDY.experiment("Toi8").runs("TAS");
    var summary = Examples.STUDY.experiment("Toi8").summary("TAS");
    Table wide = Tables.paperLayout(Examples.STUDY);
    assertThat(wide.doubleColumn("TAS: Iter").get(1)).isEqualTo(tight.meanIterations());
    assertThat(wide.doubleColumn("TAS: Γ").get(1)).isEqualTo(summary.paper().gamma());
    assertThat(Tables.of(Examples.STUDY).doubleColumn("Δ").get(3))
        .isEqualTo(summary.paper().delta());
    assertThat(Tables.metrics(Examples.STUDY).doubleColumn("Custódio: Γ").get(3))
        .isEqualTo(summary.custodio().gamma());
    assertThat(Tables.costs(Examples.STUDY, Cost.JACOBIANS).doubleColumn(2).get(3))
        .isCloseTo(tight.mean(Cost.JACOBIANS), within(1e-9));
    assertThat(Tables.published(Examples.STUDY).doubleColumn("Iter: paper").asList())
        .containsExactly(95.79, 6.65, 146.89, 92.69);
    assertThat(Tables.trials(Examples.STUDY).rowCount()).isEqualTo(40);
    var test = Examples.STUDY.compare("TAS", "AS", Cost.ITERATIONS);
    assertThat(Tables.comparisons(test).intColumn("wins").get(0)).isEqualTo(test.wins());
    assertThat(Tables.of(Examples.STUDY.profile(Cost.ITERATIONS)).doubleColumn("solved").asList())
        .containsExactly(1.0, 1.0);
  }

  @Test
  void aFrontKeepsTheUsersNamesAndSigns() {
    Front front = Examples.FRONT;
    Table table = Tables.of(front);
    assertThat(table.columnNames()).containsExactly("cost", "yield", "x");
    assertThat(table.doubleColumn("yield").asList()).isEqualTo(table.doubleColumn("x").asList());
    assertThat(Tables.designs(List.of("most"), front.best("yield")).doubleColumn("yield").get(0))
        .isCloseTo(2, within(1e-6));
    assertThat(Export.text(Tables.of(front.best("yield")))).containsPattern("yield +maximised +2");
    assertThat(Tables.of(front.atMost("cost", -1)).rowCount()).isZero();
  }

  @Test
  void aFitShowsTheQuadraticThatMadeItsData() {
    ResponseSurfaces fit = Examples.FIT;
    assertThat(Tables.coefficients(fit).doubleColumn("y").asDoubleArray())
        .containsExactly(new double[] {1, 2, 3}, within(1e-9));
    assertThat(Tables.of(fit).doubleColumn("R²").get(0)).isCloseTo(1, within(1e-9));
  }

  @Test
  void verdictsAreSpeltOut() {
    assertThat(Tables.claims(new Claim("1 > 2", false, "1 < 2")).getString(0, "verdict"))
        .isEqualTo("does not hold");
    var replication = Examples.REPLICATION;
    assertThat(Tables.predictions(replication.predictions()).booleanColumn("in range").countFalse())
        .isEqualTo(replication.misses().size());
    assertThat(Export.text(Tables.of(replication)).split("OUTSIDE", -1))
        .hasSize(replication.misses().size() + 1);
    assertThat(Tables.tallies(replication.tallies()).rowCount())
        .isEqualTo(replication.tallies().size());
    assertThat(Tables.catalog().stringColumn("problem").asList()).isEqualTo(Problems.names());
  }

  @Test
  void aRunThatThrewDoesNotLowerTheMeanOfAColumn() {
    Problem partial =
        Problem.builder().variable("x", -1, 1).minimize("f", "x - 0.5 * log(x)").build();
    ExperimentResult result = Experiment.of(partial).starts(20).run();
    Runs runs = result.runs().get(0);
    assertThat(runs.thrown()).isNotEmpty();
    assertThat(Tables.trials(result).numberColumn("Jacobians").mean())
        .isCloseTo(runs.mean(Cost.JACOBIANS), within(1e-12));
  }

  @Test
  void anyArrayIsSpeltOutAsItWasWhenAdded() {
    int[] counts = {1, 2};
    Rows rows = Rows.of("", "a", "b", "c");
    rows.add(counts, new String[] {"p", null}, new double[][] {{1 / 3.0}, {2}});
    counts[0] = 9;
    assertThat(Export.text(rows.table())).endsWith("(1, 2)  (p, null)  ((0.3333), (2))");
  }
}
