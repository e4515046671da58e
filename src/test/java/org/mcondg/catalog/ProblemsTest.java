package org.mcondg.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcondg.problem.Problem;

class ProblemsTest {
  @Test
  void everyNameFindsItsProblemInAnyLetterCase() {
    for (String name : Problems.names()) {
      assertThat(Problems.named(name.toLowerCase(Locale.ROOT)).name()).isEqualTo(name);
      assertThat(Problems.entry(" " + name.toUpperCase(Locale.ROOT)).source())
          .containsPattern("\\d{4}");
    }
    assertThat(Problems.names()).doesNotHaveDuplicates();
  }

  @Test
  void thePapersProblemsComeInTheOrderOfItsTables() {
    List<Problem> paper = Problems.ofPaper();
    assertThat(paper)
        .extracting(Problem::name)
        .startsWith("DGO2*", "Toi8", "MGH33a")
        .endsWith("MGH33l", "PBLHTS");
    assertThat(paper)
        .extracting(Problem::m)
        .containsExactly(2, 3, 2, 2, 2, 3, 3, 3, 5, 5, 5, 10, 10, 10, 3);
    assertThat(paper)
        .extracting(Problem::n)
        .containsExactly(1, 3, 2, 10, 50, 2, 10, 50, 2, 10, 50, 2, 10, 50, 9);
  }

  @Test
  void aBenchmarkMeetsEachProblemOnce() {
    assertThat(Problems.distinct())
        .extracting(Problem::name)
        .hasSize(44)
        .contains("MGH33", "PBLHTS-coded")
        .doesNotContain("MGH33a", "PBLHTS");
  }

  @Test
  void constrainedProblemsLoadByNameButAreListedApart() {
    assertThat(Problems.constrained())
        .hasSize(14)
        .allSatisfy(
            problem -> {
              assertThat(Problems.names()).doesNotContain(problem.name());
              assertThat(Problems.named(problem.name()).constraints()).isNotEmpty();
              assertThat(Problems.entry(problem.name()).source()).containsPattern("\\d{4}");
            });
    assertThat(Problems.named("mw3", 2, 5).n()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "DGO2, DGO2*",
    "ztd1, ZDT1",
    "welded beam, WeldedBeam",
    "Toi 8, Toi8",
    "pblhts_coded, PBLHTS-coded",
    "DTZ2, DTLZ2"
  })
  void aMisspeltNameGetsTheNearest(String typed, String meant) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.named(typed))
        .withMessageContaining("Did you mean '" + meant + "'?");
  }

  @Test
  void aNameNearNoneGetsOnlyTheList() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.named("Kursawe"))
        .withMessageStartingWith("No problem is named 'Kursawe'. Choose from DGO2*, Toi8");
  }

  @Test
  void aProblemHasTheAskedSizeOrSaysWhichItAllows() {
    for (CatalogEntry entry : Problems.entries()) {
      int built = 0;
      for (int m = -1; m <= 5; m++) {
        for (int n = -1; n <= 5; n++) {
          try {
            Problem problem = Problems.named(entry.name(), m, n);
            assertThat(List.of(problem.m(), problem.n())).containsExactly(m, n);
            built++;
          } catch (IllegalArgumentException refusal) {
            assertThat(refusal).hasMessageEndingWith("It needs " + entry.sizes() + ".");
          }
        }
      }
      assertThat(built > 1).as(entry.name()).isEqualTo(entry.scalable());
    }
  }

  @Test
  void aSizeThatCannotFitIsRefusedWithTheLimit() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.named("FDS", 3, 20_001))
        .withMessageContaining("n within 20000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.named("ZLT1", 2000, 2000))
        .withMessageContaining("m × n within 1000000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.mgh33(3, Integer.MAX_VALUE))
        .withMessageContaining("each within 1000000");
  }

  @Test
  void theLongestFormulaFitsAtTheLimit() {
    assertThat(Problems.named("FDS", 3, 20_000).name()).isEqualTo("FDS(3, 20000)");
  }
}
