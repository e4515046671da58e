package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.Cost;
import org.mcondg.experiment.PerformanceProfile;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.paper.Measure;
import org.mcondg.step.Surrogate;
import tech.tablesaw.api.Table;

class ChartsTest {
  private static Layer layer(Figure figure, String name) {
    return figure.panels().get(0).layers().stream()
        .filter(l -> l.name.equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theSurrogatesAreMarkedAtThePapersSteps() {
    assertThat(Charts.surrogates(Surrogate.at(Examples.DGO2, -4.9)).altText())
        .contains("t₁ = 0.697", "t₂ = 0.3392", "AS: t = 0.0327");
    Layer tight = layer(Charts.envelope(Examples.SURROGATE), "TAS: t = 0.2252");
    assertThat(Arrays.stream(layer(Charts.envelope(Examples.SURROGATE), "g").y).min().orElseThrow())
        .isBetween(tight.y[0], tight.y[0] + 1e-3);
  }

  @Test
  void theImageSetOfDgo2LiesOnItsCurve() {
    Layer cloud = layer(Charts.imageSet(Examples.DGO2), "image set (sampled)");
    for (int k = 0; k < cloud.x.length; k += 50) {
      double distance = Math.sqrt(81 - (9 - cloud.y[k]) * (9 - cloud.y[k]));
      double root = Math.sqrt(cloud.x[k]);
      assertThat(Math.min(Math.abs(distance - (2 + root)), Math.abs(distance - Math.abs(2 - root))))
          .isLessThan(1e-5);
    }
    assertThat(Arrays.stream(cloud.x).max().orElseThrow()).isCloseTo(49, within(0.1));
  }

  @Test
  void theBoundsLieOnTheRightSideOfTheRun() {
    Figure rate = Charts.rateBound(Examples.TAS, 0, 0, 0);
    Figure descent = Charts.descent(Examples.TAS);
    for (int k = 0; k < Examples.TAS.iterations(); k++) {
      assertThat(layer(rate, "bound with the attained L").y[k])
          .isBetween(layer(rate, "TAS").y[k], layer(rate, "bound with Lₘₐₓ").y[k]);
      assertThat(layer(descent, "bound with the attained L").y[k])
          .isBetween(layer(descent, "bound with Lₘₐₓ").y[k], layer(descent, "TAS").y[k]);
    }
  }

  @Test
  void aProfileRisesFromTheShareBestToTheShareSolved() {
    PerformanceProfile profile = Examples.STUDY.profile(Cost.ITERATIONS);
    Layer stairs = layer(Charts.profile(profile), "AS");
    assertThat(stairs.y).isSorted().startsWith(profile.share("AS", 1)).endsWith(1);
    assertThat(stairs.x).isSorted().startsWith(1);
  }

  @Test
  void columnsOfATableBecomeSeries() {
    Table table =
        Rows.of("Gain", "size", "gain", "m")
            .add("small", 2, 2)
            .add("large", 3, 2)
            .add("large", 9, 5)
            .table();
    Layer line = layer(Charts.lines(table, "size", "gain", "m"), "m = 5");
    assertThat(new double[][] {line.x, line.y}).isDeepEqualTo(new double[][] {{1}, {9}});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.scatter(table, "n", "gain"))
        .withMessageContaining("[size, gain, m]");
  }

  @Test
  void everyKindIsDrawnAndDescribed() {
    var toi8 = Examples.STUDY.experiment("Toi8");
    var front = Examples.FRONT;
    List<Figure> figures =
        List.of(
            Charts.convergence(Examples.AS, Examples.TAS),
            Charts.steps(Examples.TAS),
            Charts.envelope(Surrogate.of(new double[] {0, -1}, new double[] {0, 1})),
            Charts.imageSet(Examples.TOI8, toi8),
            Charts.finalPoints(toi8),
            Charts.parallel(toi8),
            Charts.front(front, front.knee()),
            Charts.front(front.atMost("cost", -1)),
            Charts.parallel(front, front.knee()),
            Charts.residuals(Examples.FIT),
            Charts.replication(Examples.REPLICATION, Measure.PURITY));
    assertThat(Export.png(Figure.grid(3, figures)).length).isBetween(30_000, 300_000);
    assertThat(figures.get(0).altText())
        .contains("AS from (0, 16.32) to (36, ", "TAS from (0, 16.32) to (18, ");
    assertThat(figures.get(3).altText()).contains("3-D", "TAS (10 points)");
    assertThat(figures.get(6).altText()).contains("yield, maximised against cost", "chosen");
  }

  @Test
  void aChartThatCannotBeDrawnSaysWhatToUse() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.imageSet(Problems.named("MGH33j")))
        .withMessageContaining("Charts.parallel");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Charts.imageSet(Examples.DGO2, Examples.STUDY.experiment("Toi8")))
        .withMessageContaining("ran on Toi8");
  }
}
