package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.problem.Measurements;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurfaces;

/**
 * What the page is given. What it does with that is tested in a browser, by .ci/test_explorer.py.
 */
class ExplorerTest {
  private static final Front FRONT = Examples.FRONT;

  private record Measure(String label, String section, int sign, List<Double> values) {}

  private record Category(String label, List<String> values) {}

  private record Data(
      Category fronts,
      Category warnings,
      List<String> notes,
      int opening,
      List<List<String>> marks,
      List<Category> categories,
      List<Measure> measures) {}

  private static Data data(Explorer explorer) {
    String json = explorer.html().split("type=\"application/json\">", 2)[1].split("<", 2)[0];
    return new Gson().fromJson(json, Data.class);
  }

  @Test
  void thePageHoldsEveryBitInTheUsersSignsAndMarksTheKneeAndTheEnds() {
    Data data = data(Explorer.of(FRONT));
    assertThat(data(Explorer.of(FRONT).mark("knee", FRONT.knee())).marks).isEqualTo(data.marks);
    List<Double> yields = Arrays.stream(FRONT.objectives()).map(f -> f[1]).toList();
    assertThat(data.measures)
        .contains(
            new Measure("yield", "Objectives", -1, yields),
            new Measure("x", "Variables", 0, yields));
    assertThat(data.marks.get(0)).containsExactly("best cost");
    assertThat(data.marks.get(FRONT.size() - 1)).containsExactly("best yield");
    assertThat(data.marks.get(FRONT.designs().indexOf(FRONT.knee()))).containsExactly("knee");
    assertThat(data.marks.get(data.opening)).containsExactly("knee");
  }

  @Test
  void aMarkedDesignThatIsOnNoFrontGetsARowOfItsOwn() {
    Front cheap = FRONT.atMost("cost", 1);
    Explorer explorer =
        Explorer.of(cheap)
            .mark("ours", cheap.best("cost"))
            .mark("</script>\"\\θ", FRONT.best("yield"));
    Data data = data(explorer);
    assertThat(data.marks.get(0)).contains("ours");
    assertThat(data.fronts.values).hasSize(cheap.size() + 1).endsWith("</script>\"\\θ");
    assertThat(data.opening).isEqualTo(cheap.size());
    assertThat(explorer.figure().altText()).contains("ours", "</script>");
  }

  @Test
  void ratesAndPricesAreThoseOfTheClosedForm() {
    Data data = data(Explorer.of(Examples.CAPPED));
    assertThat(data.measures)
        .extracting(Measure::label)
        .startsWith("cost", "gain", "x", "y", "cost per gain", "price of cap")
        .endsWith("price of y <= 3");
    for (int i = 1; i < Examples.CAPPED.size() - 1; i++) {
      double y = data.measures.get(3).values.get(i);
      assertThat(data.measures.get(4).values.get(i)).isCloseTo(2 * y, within(1e-4));
      assertThat(data.categories.get(0).values.get(i)).isEqualTo(y > 1 ? "cap" : "");
      assertThat(data.measures.get(5).values.get(i) == null).isEqualTo(y < 1);
    }
  }

  @Test
  void boundsThatBindAreNamedAndPriced() {
    Data data = data(Explorer.of(Examples.BOUNDED));
    assertThat(data.categories).extracting(Category::label).containsExactly("binding bounds");
    assertThat(data.categories.get(0).values)
        .startsWith("")
        .contains("x <= 1")
        .endsWith("x <= 1; y <= 3");
    Measure prices = data.measures.get(5);
    assertThat(prices.label).isEqualTo("price of x <= 1");
    assertThat(prices.values.get(Examples.BOUNDED.size() - 1)).isCloseTo(2 * 3 - 2, within(1e-4));
  }

  @Test
  void noCallOfABlackBoxIsSpent() {
    AtomicInteger calls = new AtomicInteger();
    Problem costly =
        Problem.builder()
            .variable("x", 0, 2)
            .minimizeBlackBox("cost", x -> x[0] * x[0] + 0 * calls.incrementAndGet())
            .maximize("yield", "x")
            .subjectTo("x^2 <= 3")
            .build();
    Front front = Front.of(costly).size(4).budget(20).build();
    calls.set(0);
    assertThat(data(Explorer.of(front)).measures).hasSize(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tables.constraints(front))
        .withMessageContaining("black box");
    assertThat(calls).hasValue(0);
  }

  @Test
  void aDesignThatExtrapolatesSaysSoInThePageThePictureAndTheTables() {
    // The runs lie on a circle, and the best yield is at a corner of the box around it.
    Rows runs = Rows.of("runs", "a", "b", "yield", "cost");
    for (int k = 0; k < 12; k++) {
      double a = k < 8 ? Math.cos(k * Math.PI / 4) : 0;
      double b = k < 8 ? Math.sin(k * Math.PI / 4) : 0;
      runs.add(a, b, a + b + 0.001 * (k % 3), a * a + b * b + 0.001 * (k % 2));
    }
    Problem fitted =
        Measurements.of(runs.table())
            .factors("a", "b")
            .minimize("cost")
            .maximize("yield")
            .fit()
            .problem();
    Front front = Front.of(fitted).size(6).build();
    Design corner = front.best("yield");
    String warning = corner.warning().orElseThrow();
    assertThat(data(Explorer.of(front)).warnings.values).startsWith("").endsWith(warning);
    assertThat(Charts.front(front).altText()).contains(warning);
    assertThat(Tables.of(front).stringColumn("warning").asList()).startsWith("").endsWith(warning);
    assertThat(Tables.of(corner).name()).contains(warning);
    assertThat(Tables.of(FRONT).columnNames()).doesNotContain("warning");
  }

  @Test
  void aFitAddsItsResponsesAndTheirIntervals() {
    ResponseSurfaces fit =
        Measurements.read(Path.of("data/tire/runs.csv"))
            .factors("silica", "silane", "sulfur")
            .maximize("abrasion")
            .target("elongation", 500)
            .fit();
    Front front = Front.of(fit.problem()).size(4).budget(2000).build();
    List<Measure> added =
        data(Explorer.of(front).predictions(fit)).measures.stream()
            .filter(measure -> measure.section.startsWith("Predictions"))
            .toList();
    assertThat(added)
        .extracting(Measure::label)
        .containsExactly("abrasion ±", "elongation", "elongation ±");
    // From NumPy and SciPy, at the corner where all three factors are highest.
    assertThat(added.get(0).values.get(0)).isCloseTo(28.9327, within(1e-3));
    for (int i = 0; i < front.size(); i++) {
      assertThat(Math.abs(added.get(1).values.get(i) - 500))
          .isCloseTo(front.objectives()[i][1], within(1e-6));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Explorer.of(FRONT).predictions(fit))
        .withMessageContaining("but the fit has [silica, silane, sulfur]");
  }

  @Test
  void theNotesOfAFitReachThePage() {
    ResponseSurfaces fit =
        Measurements.read(Path.of("data/tire/runs.csv"))
            .factors("silica", "silane", "sulfur")
            .maximize("abrasion", "modulus")
            .fit();
    Explorer explorer = Explorer.of(Front.of(fit.problem()).size(2).budget(200).build());
    assertThat(data(explorer.predictions(fit)).notes)
        .containsExactly("modulus: " + fit.surface("modulus").notes().get(0));
  }

  @Test
  void aSavedPageCarriesEChartsWithItsLicence(@TempDir Path folder) throws IOException {
    Explorer.of(FRONT).title("A & B").save(folder.resolve("new/front.HTML"));
    assertThat(Files.readString(folder.resolve("new/front.HTML")))
        .contains("<title>A &amp; B</title>", "Apache ECharts", "Mike Bostock")
        .hasSizeBetween(1_000_000, 1_300_000);
  }

  @Test
  void mistakesAreNamed() {
    Explorer explorer = Explorer.of("a", FRONT);
    Problem other =
        Problem.builder()
            .variable("x", 0, 2)
            .minimize("cost", "x^2")
            .minimize("yield", "-x")
            .build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> explorer.with("b", Front.of(other).size(3).budget(300).build()))
        .withMessageContaining("[cost, yield], not [cost, yield, maximised]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> explorer.with("a", FRONT))
        .withMessageContaining("its own name");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> explorer.save("front.png"))
        .withMessageContaining(".html");
  }
}
