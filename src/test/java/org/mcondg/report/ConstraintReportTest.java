package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mcondg.front.Front;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import tech.tablesaw.api.Table;

class ConstraintReportTest {
  private static final Front FRONT = Examples.CAPPED;

  /** Where the cap binds, the cost is 1 + y². Moving a unit from y to x saves 2y − 2. */
  private static double price(double cost) {
    return 2 * Math.sqrt(cost - 1) - 2;
  }

  @Test
  void theTableCountsTheBindingDesignsAndGivesTheirMedianPrice() {
    Table table = Tables.constraints(FRONT);
    double[] costs =
        FRONT.designs().stream().mapToDouble(d -> d.value("cost")).filter(c -> c > 2).toArray();
    assertThat(table.intColumn("binds at designs").asList()).startsWith(costs.length, 0);
    assertThat(table.doubleColumn("cost: from").get(0)).isEqualTo(costs[0]);
    assertThat(table.doubleColumn("cost: to").get(0)).isCloseTo(10, within(1e-6));
    // The last design is an end of the front, and is left out of the median.
    int inner = costs.length - 1;
    double median = (price(costs[(inner - 1) / 2]) + price(costs[inner / 2])) / 2;
    assertThat(table.doubleColumn("median price: cost").get(0)).isCloseTo(median, within(1e-4));
    assertThat(table.column("median price: cost").isMissing(1)).isTrue();
  }

  @Test
  void theChartDrawsThePricesAndNamesWhatNeverBinds() {
    Figure figure = Charts.constraints(FRONT);
    Layer binds = figure.panels().get(0).layers().get(2);
    double[] expected = Arrays.stream(binds.x).map(ConstraintReportTest::price).toArray();
    assertThat(binds.y).isNotEmpty().containsExactly(expected, within(1e-4));
    assertThat(figure.altText()).contains("cap", "Never binding: roomy.");
  }

  @Test
  void aFrontWhereNothingBindsOrNothingIsLeftStillHasItsReport() {
    for (Front part :
        new Front[] {FRONT.atMost("cost", 1).atLeast("gain", 0.1), FRONT.atMost("cost", -1)}) {
      assertThat(Tables.constraints(part).intColumn(1).asList()).containsExactly(0, 0);
      assertThat(Charts.constraints(part).altText()).contains("Never binding: cap, roomy.");
    }
  }

  /** With x on its bound, moving a unit from y to x saves 2y − 2, as it does for the cap. */
  @Test
  void boundsThatBindAreReportedBesideTheConstraints() {
    Table table = Tables.constraints(Examples.BOUNDED);
    assertThat(table.stringColumn("constraint").asList())
        .startsWith("x <= 1")
        .contains("y <= 3")
        .doesNotContain("x >= -1");
    Layer binds = Charts.constraints(Examples.BOUNDED).panels().get(0).layers().get(2);
    double[] expected = Arrays.stream(binds.x).map(ConstraintReportTest::price).toArray();
    assertThat(binds.y).isNotEmpty().containsExactly(expected, within(1e-4));
    assertThat(Tables.constraints(FRONT).stringColumn("constraint").asList())
        .startsWith("cap", "roomy")
        .contains("y <= 3")
        .doesNotContain("x <= 1");
  }

  @Test
  void ofManyBoundsOnlyTheCommonestAreShown() {
    ProblemBuilder many = Problem.builder().variable("x", 0, 1);
    StringBuilder sum = new StringBuilder();
    for (int j = 0; j < 40; j++) {
      many.variable("y" + j, 0, 1);
      sum.append(" + y").append(j);
    }
    Front front =
        Front.of(many.minimize("a", "x^2" + sum).minimize("b", "(x - 1)^2" + sum).build())
            .size(5)
            .build();
    Table table = Tables.constraints(front);
    assertThat(table.intColumn("binds at designs").asList()).hasSize(30).containsOnly(5);
    assertThat(table.name()).contains("more bounds");
    assertThat(Charts.constraints(front).panels()).hasSize(12);
    assertThat(Explorer.of(front).html())
        .contains("y7 ", "; and 32 more")
        .doesNotContain("price of y39");
  }

  @Test
  void aFrontWithoutConstraintsOrBindingBoundsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.constraints(Examples.FRONT.atLeast("x", 0.1).atMost("x", 1.9)))
        .withMessageContaining("Charts.variables");
  }
}
