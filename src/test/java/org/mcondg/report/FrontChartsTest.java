package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Panel;
import org.mcondg.problem.Problem;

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
  void aCompositionStacksTheLargestPartsAndTheRestUpToTheirSum() {
    List<Layer> areas = Charts.composition(WIDE).panels().get(0).layers();
    assertThat(areas)
        .hasSize(11)
        .extracting(area -> area.name)
        .contains("x1")
        .endsWith("the other 20");
    assertThat(areas.get(0).y).containsOnly(0);
    double[] sums = Arrays.stream(WIDE.x()).mapToDouble(x -> Arrays.stream(x).sum()).toArray();
    assertThat(areas.get(10).z).containsExactly(sums, within(1e-12));
    for (int k = 1; k < areas.size(); k++) {
      assertThat(areas.get(k).y).isEqualTo(areas.get(k - 1).z);
    }
    Front signed =
        Front.of(
                Problem.builder()
                    .variable("x", -1, 1)
                    .minimize("a", "x")
                    .maximize("b", "x")
                    .build())
            .size(5)
            .budget(500)
            .build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.composition(signed))
        .withMessageContaining("Charts.variables");
  }

  @Test
  void eachVariableGetsAPanelAndAnyLeftOutAreCounted() {
    assertThat(Charts.variables(FRONT).panels())
        .extracting(Panel::title)
        .isEqualTo(FRONT.variableColumns().stream().map(v -> v.label()).toList());
    assertThat(Charts.variables(WIDE).altText())
        .contains("12 panels", "The 12 of 30 variables with the widest ranges.");
  }
}
