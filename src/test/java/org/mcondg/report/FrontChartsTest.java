package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.internal.plot.Panel;

class FrontChartsTest {
  private static final Front FRONT = Examples.FRONT;
  private static final Front WIDE = Front.of(Problems.named("ZDT1")).size(5).budget(500).build();

  @Test
  void chosenDesignsCarryTheirNames() {
    List<String> names = List.of("balanced", "cheapest");
    Design[] chosen = {FRONT.knee(), FRONT.best("cost")};
    assertThat(Charts.front(FRONT, names, chosen).altText()).contains(names);
    assertThat(Charts.parallel(FRONT, names, chosen).altText())
        .contains("balanced (2 points)", "cheapest (2 points)");
  }

  @Test
  void aMissingNameOrADesignOfAnotherProblemIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.front(FRONT, List.of(), FRONT.knee()))
        .withMessageContaining("a name for each");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.parallel(FRONT, WIDE.knee()))
        .withMessageContaining("Give designs of " + FRONT.problemName());
  }

  @Test
  void eachVariableGetsAPanelAndAnyLeftOutAreCounted() {
    assertThat(Charts.variables(FRONT).panels())
        .extracting(Panel::title)
        .isEqualTo(FRONT.variableColumns().stream().map(v -> v.label()).toList());
    assertThat(Charts.variables(WIDE).altText())
        .contains("12 panels", "The first 12 of 30 variables.");
  }
}
