package org.mcondg.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcondg.front.Front;
import org.mcondg.problem.Problem;

/**
 * What the page is given. What it does with that is tested in a browser, by .ci/test_explorer.py.
 */
class ExplorerTest {
  private static final Front FRONT = Examples.FRONT;

  private record Measure(String label, String section, int sign, List<Double> values) {}

  private record Category(String label, List<String> values) {}

  private record Data(
      Category fronts,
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
    List<Double> yields = Arrays.stream(FRONT.objectives()).map(f -> f[1]).toList();
    assertThat(data.measures)
        .contains(
            new Measure("yield", "Objectives", -1, yields),
            new Measure("x", "Variables", 0, yields));
    assertThat(data.marks.get(0)).containsExactly("best cost");
    assertThat(data.marks.get(FRONT.size() - 1)).containsExactly("best yield");
    assertThat(data.marks.get(FRONT.designs().indexOf(FRONT.knee()))).containsExactly("knee");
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
    assertThat(explorer.figure().altText()).contains("ours", "</script>");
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
