package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

class FrontTest {
  private static final List<Variable> VARIABLES = List.of(new Variable("θ", "°"));
  private static final FrontColumns COLUMNS =
      new FrontColumns(
          "=Pump, \"small\"",
          VARIABLES,
          List.of(new Objective("cost", "€", false), new Objective("yield", "%", true)),
          List.of(),
          DeclaredBounds.none(VARIABLES));

  /** Scaled, the objectives are (0, 1), (0.1, 0.4), (0.35, 0.3), (0.7, 0.1) and (1, 0). */
  private static final Front CONVEX =
      front(
          new double[][] {
            {-0.0, 0, 0}, {1.0 / 3, 100, 6}, {2, 350, 7}, {3, 700, 9}, {4e-300, 1000, 10}
          });

  private static Front front(double[][] rows) {
    return new Front(
        COLUMNS,
        new SearchRecord(8, 500, -3, 497, rows.length, Quality.UNKNOWN, List.of(), List.of()),
        Arrays.stream(rows).map(row -> new Design(COLUMNS, row, x -> Optional.empty())).toList());
  }

  @Test
  void theKneeIsFarthestFromTheLineBetweenTheEnds() {
    assertThat(CONVEX.knee().objectives()).containsExactly(100, 6);
    assertThat(CONVEX.knee()).hasToString("cost = 100.000, yield = 6.00000 at θ = 0.333333");
  }

  @Test
  void aConcaveFrontGivesItsMiddleForAKnee() {
    Front concave = front(new double[][] {{0, 0, 0}, {1, 4, 1}, {2, 7, 3}, {3, 10, 10}});
    assertThat(concave.knee().x()).containsExactly(2);
  }

  @Test
  void aCompromiseFollowsTheWeights() {
    assertThat(CONVEX.compromise(1, 1).value("cost")).isEqualTo(350);
    assertThat(CONVEX.compromise(30, 10).value("cost")).isEqualTo(100);
    assertThat(CONVEX.compromise(Map.of("cost", 1, "yield", 5)).value("cost")).isEqualTo(700);
    assertThat(CONVEX.compromise(Map.of("yield", 1.0))).isEqualTo(CONVEX.best("yield"));
    assertThat(CONVEX.best("yield").value("yield")).isEqualTo(10);
  }

  @Test
  void limitsAreInTheUsersSignsAndApplyToVariablesToo() {
    Front within = CONVEX.atLeast("yield", 6).atMost("θ", 2).atMost("cost", 999);
    assertThat(within.objectives()).isDeepEqualTo(new double[][] {{100, 6}, {350, 7}});
    assertThat(within.minimized()).isDeepEqualTo(new double[][] {{100, -6}, {350, -7}});
    assertThat(within.toString()).contains("2 within the limits, of 5 points");
  }

  @Test
  void limitsMayLeaveOneDesignOrNone() {
    assertThat(CONVEX.atLeast("yield", 10).knee()).isEqualTo(CONVEX.best("yield"));
    assertThatThrownBy(() -> CONVEX.atLeast("yield", 11).knee())
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("limits");
  }

  @Test
  void badNamesLimitsAndWeightsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CONVEX.atMost("Cost", 1))
        .withMessageContaining("θ, cost, yield");
    assertThatIllegalArgumentException().isThrownBy(() -> CONVEX.best("θ"));
    assertThatIllegalArgumentException().isThrownBy(() -> CONVEX.atMost("cost", Double.NaN));
    for (double[] bad : new double[][] {{1}, {0, 0}, {1, -1}, {1, Double.NaN}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> CONVEX.compromise(bad));
    }
  }

  @Test
  void itsArraysAreCopies() {
    CONVEX.objectives()[1][0] = -1;
    CONVEX.designs().get(2).x()[0] = -1;
    assertThat(CONVEX.objectives()[1][0]).isEqualTo(100);
    assertThat(CONVEX.x()[2]).containsExactly(2);
  }

  @Test
  void aSaveLoadsBackBitForBitInPlaceOfTheOneBefore(@TempDir Path folder) {
    Front built = Examples.checked(Examples.parabolas(), 10, 300);
    for (Front front : List.of(built, annotated(), CONVEX, CONVEX.atMost("cost", -1))) {
      front.save(folder);
      assertThat(Front.load(folder))
          .usingRecursiveComparison()
          .ignoringFields("designs", "columns.bounds.names", "columns.bounds.positions")
          .isEqualTo(front);
      assertThat(sensitivities(Front.load(folder)))
          .usingElementComparator((a, b) -> Arrays.compare(a.row, b.row))
          .isEqualTo(sensitivities(front));
      assertThat(Front.load(folder).designs()).isEqualTo(front.designs());
    }
  }

  private static List<Sensitivity> sensitivities(Front front) {
    return front.designs().stream().flatMap(design -> design.sensitivity().stream()).toList();
  }

  @Test
  void versionOneStillLoads() {
    Front loaded = Front.load(Path.of("src/test/resources/front-v1"));
    assertThat(loaded.designs()).isEqualTo(CONVEX.designs());
    assertThat(loaded).hasToString(CONVEX.toString());
  }

  /** A front with something in every table of version 3. */
  static Front annotated() {
    FrontColumns columns =
        new FrontColumns(
            COLUMNS.problem(),
            COLUMNS.variables(),
            COLUMNS.objectives(),
            List.of(new Constraint("θ^2 <= 4", false, false), new Constraint("-a = b", true, true)),
            new DeclaredBounds(VARIABLES, new double[] {-1e-7, 2}));
    Quality quality = new Quality(Quality.Reason.BUDGET, 2e-3, OptionalDouble.of(0.25), true);
    Failure failure = new Failure(COLUMNS.variables(), new double[] {-1.5}, "=Error: \"no\", 2");
    double[] free = {1e-9, 0.5, 2, Double.NaN, -1, Double.NaN};
    double[] bound = {0, 0.25, 4, 3, 0, 1.5};
    return new Front(
        columns,
        new SearchRecord(3, 40, 7, 39, 2, quality, List.of(failure), List.of(1)),
        List.of(
            new Design(columns, new double[] {0.1, 1, 2}, x -> Optional.of(free)),
            new Design(columns, new double[] {2, 3, 4}, x -> Optional.of(bound), "@ the edge")));
  }

  @Test
  void versionTwoStillLoads() {
    Front loaded = Front.load(Path.of("src/test/resources/front-v2"));
    assertThat(loaded.designs()).isEqualTo(annotated().designs());
    assertThat(loaded).hasToString(annotated().toString());
    assertThat(loaded.failures())
        .map(Failure::toString)
        .containsExactly("θ = -1.50000: =Error: \"no\", 2");
    assertThat(loaded.designs())
        .map(Design::warning)
        .containsExactly(Optional.empty(), Optional.of("@ the edge"));
    assertThat(sensitivities(loaded))
        .map(each -> each.price("θ^2 <= 4", "cost"))
        .containsExactly(0.0, 12.0);
    assertThat(sensitivities(loaded)).flatMap(Sensitivity::bindingBounds).isEmpty();
  }

  @Test
  void versionThreeStillLoads() {
    Front loaded = Front.load(Path.of("src/test/resources/front-v3"));
    assertThat(loaded.designs()).isEqualTo(annotated().designs());
    assertThat(loaded).hasToString(annotated().toString());
    assertThat(loaded.search().constant()).containsExactly(1);
    assertThat(sensitivities(loaded))
        .map(Sensitivity::bindingBounds)
        .containsExactly(List.of(), List.of("θ <= 2"));
    assertThat(sensitivities(loaded))
        .map(each -> each.price("θ <= 2", "cost"))
        .containsExactly(0.0, 6.0);
  }

  @Test
  void aBoundIsNamedByItsNumberHoweverThatIsSpelt() {
    Sensitivity rates = sensitivities(annotated()).get(1);
    assertThat(rates.price("θ<=2.0", "cost")).isEqualTo(6);
    assertThat(rates.price("θ >= -1e-7", "cost")).isZero();
    assertThat(rates.toString())
        .contains("'θ <= 2' binds: relaxing it by one unit gains 6.00 of cost.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rates.price("θ <= 3", "cost"))
        .withMessageContaining("θ >= -1e-7, θ <= 2, θ^2 <= 4");
  }

  /** The noise is highest at the true knee. About 0, only the search can tell that it is noise. */
  @ParameterizedTest
  @CsvSource({"0, 1e-14, true", "100, 1e-13, true", "100, 1e-13, false"})
  void anObjectiveThatIsConstantButForRoundingMovesNoChoice(
      double level, double noise, boolean told, @TempDir Path folder) {
    List<Objective> objectives = new ArrayList<>(COLUMNS.objectives());
    objectives.add(new Objective("total", "", false));
    FrontColumns columns =
        new FrontColumns("Pump", VARIABLES, objectives, List.of(), COLUMNS.bounds());
    List<Design> designs = new ArrayList<>();
    for (Design design : CONVEX.designs()) {
      double[] f = design.objectives();
      double[] row = {
        design.x()[0], f[0], f[1], level + (f[0] == 100 || f[0] == 350 ? noise : -noise)
      };
      designs.add(new Design(columns, row, x -> Optional.empty()));
    }
    List<Integer> constant = told ? List.of(2) : List.of();
    Front noisy =
        new Front(
            columns,
            new SearchRecord(5, 9, 1, 9, 5, Quality.UNKNOWN, List.of(), constant),
            designs);
    noisy.save(folder);
    for (Front front : List.of(noisy, noisy.atMost("cost", 1000), Front.load(folder))) {
      assertThat(front.knee().x()).isEqualTo(CONVEX.knee().x());
      assertThat(front.compromise(1, 1, 1).x()).isEqualTo(CONVEX.compromise(1, 1).x());
    }
  }

  @Test
  void aDamagedFileAndANewerFormatAreRefusedByName(@TempDir Path folder) throws IOException {
    CONVEX.save(folder);
    Path points = folder.resolve("points.csv");
    Files.writeString(points, Files.readString(points).replace("350", "351"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.load(folder))
        .withMessageContaining("points.csv is damaged");
    Path manifest = folder.resolve("manifest.csv");
    Files.writeString(manifest, Files.readString(manifest).replace("version\",3", "version\",4"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.load(folder))
        .withMessageContaining("newer");
  }
}
