package org.mcondg.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.QuickChart;
import org.mcondg.catalog.Problems;
import org.mcondg.front.Front;
import org.mcondg.internal.base.Progress;
import org.mcondg.notebook.FakeKernel.DisplayData;
import org.mcondg.paper.Claim;
import org.mcondg.problem.Problem;
import org.mcondg.report.Explorer;
import org.mcondg.report.Export;
import org.mcondg.report.Figure;
import org.mcondg.solver.Solver;

class NotebookTest {
  private final FakeKernel fake = new FakeKernel();
  private final Kernel kernel = new Kernel(fake);
  private final AtomicLong millis = new AtomicLong();
  private final ProgressBars bars = new ProgressBars(kernel, () -> millis.get() * 1_000_000);

  private DisplayData render(Object value) {
    Views.ALL.forEach(view -> kernel.register(view.type(), view::show));
    return fake.getRenderer().render(value);
  }

  private void work(int duration) {
    try (Progress.Meter meter = bars.start("Work")) {
      for (int done = 1; done <= duration; done++) {
        millis.incrementAndGet();
        meter.update(done, duration);
      }
    }
  }

  @Test
  void setUpIsHarmlessOutsideAKernel() {
    assertThat(Kernel.find()).isEmpty();
    assertThatNoException().isThrownBy(Notebook::setUp);
    assertThatIllegalStateException()
        .isThrownBy(() -> Notebook.show(1))
        .withMessageContaining("Export.text");
  }

  @Test
  void aFigureIsAPngWithItsWidthAndAltText() {
    Figure figure = Figure.of("T").size(300, 200).describedAs("Nothing yet.");
    DisplayData shown = render(figure);
    assertThat(shown.data)
        .isEqualTo(
            Map.of(
                "text/plain",
                "Nothing yet.",
                "image/png",
                Base64.getEncoder().encodeToString(Export.png(figure))));
    assertThat(shown.metadata).isEqualTo(Map.of("image/png", Map.of("width", 300)));
    double[] unit = {0, 1};
    assertThat(render(QuickChart.getChart("T", "x", "y", "a", unit, unit)).data)
        .containsKey("image/png")
        .containsEntry("text/plain", "T. A chart of a.");
  }

  @Test
  void theLibrarysValuesAreTablesAndOtherListsStayAsTheyWere() {
    assertThat(render(Solver.of(Problems.named("Toi8")).solve()).data.get("text/html"))
        .asString()
        .contains("<table", "Automatic on Toi8");
    assertThat(render(List.of(new Claim("a < b", true, "1 < 2"))).data.get("text/html"))
        .asString()
        .contains("a &lt; b", "holds");
    assertThat(render(List.of(1, 2)).data).isEqualTo(Map.of("text/plain", "[1, 2]"));
  }

  @Test
  void aFrontSaysPlainlyWhetherItIsAccurate() {
    Problem bowls =
        Problem.builder()
            .name("<b>")
            .variable("x", -2, 2)
            .variable("y", -2, 2)
            .minimize("a", "x^2 + 9 * y^2")
            .minimize("b", "(x - 1)^2 + (y - 1)^2")
            .build();
    assertThat(render(Front.of(bowls).size(9).build()).data.get("text/html"))
        .asString()
        .contains("Front of &lt;b&gt;: 9 points", "#009e7322\">Accurate", "proves", "<table");
    assertThat(render(Front.of(bowls).size(9).budget(12).build()).data.get("text/html"))
        .asString()
        .contains("#e69f0022\">Not accurate yet: the budget ran out");
  }

  @Test
  void aFrontShowsItsFirstFailuresAsText() {
    Problem fragile =
        Problem.builder()
            .variable("x", 0, 2)
            .minimizeBlackBox("a", NotebookTest::meshed)
            .maximize("b", "x")
            .build();
    Front front = Front.of(fragile).size(5).budget(30).skipFailures().build();
    assertThat(render(front).data.get("text/html"))
        .asString()
        .contains(
            "of which " + front.failures().size() + " failed", "Failed at x = ", "no &lt;mesh&gt;");
  }

  private static double meshed(double[] x) {
    if (x[0] > 1.5) {
      throw new IllegalStateException("no <mesh>");
    }
    return x[0] * x[0];
  }

  @Test
  void anExplorerIsALivePageOverItsPicture() {
    Explorer explorer = Explorer.of(Front.of(Problems.named("BK1")).size(5).build());
    Map<String, Object> data = render(explorer).data;
    assertThat(data).containsEntry("text/plain", explorer.figure().altText());
    assertThat(data.get("text/html"))
        .asString()
        .contains("data-page=", "<img src=\"data:image/png;base64," + data.get("image/png"))
        .hasSizeLessThan(600_000);
  }

  @Test
  void progressWaitsASecondIsThrottledAndIsTakenAway() {
    work(999);
    assertThat(fake.getIO().log).isEmpty();
    work(2000);
    assertThat(fake.getIO().log)
        .hasSize(6)
        .startsWith("show [██████████░░░░░░░░░░ Work: 1,000 of 2,000, about 1 s left]")
        .endsWith("update []");
  }

  @Test
  void progressShowsTheLastOfSlowCallsThatEndTogether() {
    try (Progress.Meter meter = bars.start("Calls")) {
      meter.update(0, 80);
      millis.addAndGet(60_000);
      for (int done = 1; done <= 8; done++) {
        meter.update(done, 80);
      }
      assertThat(fake.getIO().log).last().asString().contains("8 of 80, about 9 min left");
    }
  }

  @Test
  void nestedWorkAndBatchRunsShowNoProgress() {
    Progress.Meter outer = bars.start("Outer");
    work(2000);
    outer.close();
    outer.update(1, 2);
    fake.getIO().interactive = false;
    work(2000);
    assertThat(fake.getIO().log).isEmpty();
  }

  @Test
  void arraysAreSpeltOutLongListsAreCutAndPrintfLeavesNoTrace() {
    assertThat(render(new double[][] {{1, 2}, {0.5}}).data)
        .containsEntry("text/plain", "[[1.0, 2.0],\n [0.5]]");
    for (Object many : List.of(new double[100_000], Collections.nCopies(100_000, 0))) {
      assertThat(render(many).data.get("text/plain"))
          .asString()
          .hasSizeLessThan(1000)
          .endsWith(", … 99900 more]");
    }
    assertThat(render(System.out).data).isEqualTo(Map.of("text/plain", ""));
  }
}
