package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.front.Quality.Reason;
import org.mcondg.metric.Indicators;

/**
 * The fixtures are folders that the first release left for a {@link Simulator}. For 5 designs,
 * "differences" used 438 of 510 calls, "gradients" 90 of 100 evaluations, and "timed" ran out of
 * time after 1 of 100. So did "timed-accurate", with 17 designs of 20 that it called accurate.
 */
@Timeout(120) // against a hang, not for speed
class FinishedRunTest {
  @TempDir Path folder;
  private final Simulator simulator = Simulator.sound();

  private void copy(String fixture) throws IOException {
    Path source = Path.of("src/test/resources/finished-runs", fixture);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(source.relativize(file)));
      }
    }
  }

  private static FrontBuilder builder(Simulator simulator, String fixture) {
    return fixture.equals("differences")
        ? simulator.front(510).size(5)
        : Front.of(simulator.withGradients()).size(5).budget(100);
  }

  private List<List<Double>> points(String journal) throws IOException {
    return Files.readAllLines(folder.resolve(journal).resolve("calls.csv")).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).limit(2).map(Double::valueOf).toList())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"differences", "gradients"})
  void aFinishedRunCostsNoCallAndGivesAFrontAsGood(String fixture) throws IOException {
    copy(fixture);
    Front released = Front.load(folder);
    int gradients = fixture.equals("gradients") ? points("gradients").size() : 0;
    for (int again = 0; again < 3; again++) {
      Front front = builder(simulator, fixture).build(folder);
      assertThat(simulator.calls()).isEmpty();
      assertThat(front.size()).isEqualTo(5);
      assertThat(front.evaluations()).isEqualTo(released.evaluations());
      assertThat(front.budget()).isEqualTo(released.budget());
      assertThat(Indicators.additiveEpsilon(front.minimized(), released.minimized()))
          .isLessThanOrEqualTo(0);
      assertThat(Front.load(folder).designs()).isEqualTo(front.designs());
    }
    if (fixture.equals("gradients")) {
      assertThat(points("gradients")).hasSize(gradients);
    }
  }

  @Test
  void anOldVerdictIsNotRepeatedButTheDesignsKeepTheirRates() throws IOException {
    copy("gradients");
    moveFirstCall("values");
    Front front = builder(simulator, "gradients").build(folder);
    assertThat(simulator.calls()).isEmpty();
    assertThat(front.quality().reason()).isEqualTo(Reason.UNKNOWN);
    assertThat(front.quality().errorBound()).isEmpty();
    double x = front.knee().value("x");
    assertThat(front.knee().sensitivity().orElseThrow().tradeOff("far", "near"))
        .isCloseTo(x / (0.9 - x), within(1e-6));
  }

  /**
   * Makes any search leave its path at once, by putting another true call in place of the first.
   */
  private void moveFirstCall(String journal) throws IOException {
    Path file = folder.resolve(journal).resolve("calls.csv");
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    String old = lines.get(1);
    String line =
        (journal.equals("calls") ? "-1.0,-1.0,2.0,7.22" : "-1.0,-1.0,2.0")
            + old.substring(old.indexOf(",\""), old.lastIndexOf(','));
    CRC32 sum = new CRC32();
    sum.update(line.getBytes(StandardCharsets.UTF_8));
    lines.set(1, line + ",\"" + HexFormat.of().toHexDigits((int) sum.getValue()) + "\"");
    Files.writeString(file, String.join("\n", lines) + "\n");
  }

  /** Such a journal is too large for a fixture. */
  @ParameterizedTest
  @ValueSource(strings = {"calls", "values"})
  void aFinishedRunWithoutABudgetCostsNoCall(String journal) throws IOException {
    FrontBuilder builder =
        Front.of(journal.equals("calls") ? simulator.problem() : simulator.withGradients()).size(5);
    Front first = builder.build(folder);
    int made = simulator.calls().size();
    moveFirstCall(journal);
    Front again = builder.build(folder);
    assertThat(simulator.calls()).hasSize(made);
    assertThat(again.size()).isEqualTo(5);
    assertThat(again.evaluations()).isEqualTo(first.evaluations());
    assertThat(again.quality().reason()).isEqualTo(first.quality().reason());
  }

  @ParameterizedTest
  @ValueSource(strings = {"differences", "gradients"})
  void anUnfinishedRunGoesOnAndRepeatsNoCall(String fixture) throws IOException {
    copy(fixture);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.delete(file);
      }
    }
    boolean box = fixture.equals("differences");
    keep(box ? "calls" : "values", 12);
    if (!box) {
      keep("gradients", 2);
    }
    List<List<Double>> old = points(box ? "calls" : "values");
    Front front = builder(simulator, fixture).build(folder);
    assertThat(simulator.calls()).isNotEmpty().doesNotContainAnyElementsOf(old);
    long jacobians = box ? 0 : points("gradients").size();
    assertThat(front.evaluations())
        .isBetween(12 + simulator.calls().size() + 2 * jacobians, front.budget());
  }

  private void keep(String journal, int calls) throws IOException {
    Path file = folder.resolve(journal).resolve("calls.csv");
    Files.writeString(
        file, String.join("\n", Files.readAllLines(file).subList(0, 1 + calls)) + "\n");
  }

  @Test
  void aRunThatTimeEndedGoesOn() throws IOException {
    copy("timed");
    Front front = builder(simulator, "timed").timeLimit(Duration.ofMinutes(1)).build(folder);
    assertThat(simulator.calls()).isNotEmpty().doesNotContain(points("values").get(0));
    assertThat(front.size()).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"differences", "gradients"})
  void theSaveOfOtherSettingsDoesNotPassForAnInterruptedRun(String fixture) throws IOException {
    copy(fixture);
    AtomicInteger count = new AtomicInteger();
    Simulator crashing =
        new Simulator(
            x -> {
              if (count.incrementAndGet() == 2) {
                throw new ArithmeticException();
              }
            });
    double[][] starts = {{0.125, 0.25}, {0.5, 0.375}};
    assertThatThrownBy(() -> builder(crashing, fixture).startFrom(starts).build(folder))
        .isInstanceOf(ArithmeticException.class);
    builder(simulator, fixture).startFrom(starts).build(folder);
    assertThat(simulator.calls())
        .contains(List.of(0.5, 0.375))
        .doesNotContain(List.of(0.125, 0.25));
  }

  @Test
  void aRunThatTimeEndedGoesOnThoughItWasCalledAccurate() throws IOException {
    copy("timed-accurate");
    List<List<Double>> old = points("values");
    Front front = Front.of(simulator.withGradients()).size(20).budget(400).build(folder);
    assertThat(simulator.calls()).isNotEmpty().doesNotContainAnyElementsOf(old);
    assertThat(front.size()).isEqualTo(20);
  }

  @Test
  void otherLimitsGiveTheirOwnFront() throws IOException {
    copy("differences");
    Front front = builder(simulator, "differences").atMost("near", 0.5).build(folder);
    assertThat(front.designs()).isNotEmpty().allMatch(design -> design.value("near") <= 0.5 + 1e-9);
  }

  @Test
  void aPartOfTheFrontThatWasSavedOverItIsNotTakenForTheWhole() throws IOException {
    copy("differences");
    moveFirstCall("calls");
    Front.load(folder).atMost("near", 0.5).save(folder);
    assertThat(builder(simulator, "differences").build(folder).size()).isEqualTo(5);
    assertThat(simulator.calls()).isEmpty();
  }
}
