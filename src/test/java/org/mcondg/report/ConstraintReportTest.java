package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mcondg.front.Front;
import org.mcondg.internal.view.plot.Layer;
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
    assertThat(table.intColumn("binds at designs").asList()).containsExactly(costs.length, 0);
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
    for (Front part : new Front[] {FRONT.atMost("cost", 1), FRONT.atMost("cost", -1)}) {
      assertThat(Tables.constraints(part).intColumn(1).asList()).containsExactly(0, 0);
      assertThat(Charts.constraints(part).altText()).contains("Never binding: cap, roomy.");
    }
  }

  @Test
  void aFrontWithoutConstraintsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.constraints(Examples.FRONT))
        .withMessageContaining("Charts.variables");
  }
}
