package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.internal.base.Progress;
import org.mcondg.metric.Indicators;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

@Timeout(120) // against a hang, not for speed
class ResumedFrontTest {
  /** Budgets for the search by a model, and for the one by finite differences. */
  private static final int SMALL = 48;

  private static final int LARGE = 1200;

  @TempDir Path folder;

  private static Simulator stoppingAt(int call, Runnable stop) {
    AtomicInteger count = new AtomicInteger();
    return new Simulator(
        x -> {
          if (count.incrementAndGet() == call) {
            stop.run();
          }
        });
  }

  private static void crash() {
    throw new ArithmeticException();
  }

  private static void assertEachCalledOnce(Simulator simulator, Front front) {
    assertThat(Set.copyOf(simulator.calls())).hasSameSizeAs(simulator.calls());
    assertThat(front.evaluations()).isEqualTo(simulator.calls().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {SMALL, LARGE})
  void afterAnExceptionOrAnInterruptTheSameCommandEndsWithTheSameFront(int budget) {
    Front whole = Simulator.sound().front(budget).build();
    Map<Class<?>, Runnable> stops =
        Map.of(
            ArithmeticException.class,
            ResumedFrontTest::crash,
            CancellationException.class,
            Thread.currentThread()::interrupt);
    stops.forEach(
        (thrown, stop) -> {
          Path own = folder.resolve(thrown.getSimpleName());
          Simulator simulator = stoppingAt(29, stop);
          assertThatThrownBy(() -> simulator.front(budget).threads(4).build(own))
              .isInstanceOf(thrown);
          Thread.interrupted();
          for (int again = 0; again < 2; again++) {
            Front resumed = simulator.front(budget).build(own);
            assertThat(resumed.designs()).isEqualTo(whole.designs());
            assertEachCalledOnce(simulator, resumed);
          }
          assertThat(Front.load(own).designs()).isEqualTo(whole.designs());
        });
  }

  @ParameterizedTest
  @CsvSource({SMALL + ", 21", LARGE + ", 703"})
  void aSecondProcessIsRefusedAndAKilledOneLosesNoCall(int budget, int made) throws Exception {
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Simulator.class.getName(),
                folder.toString(),
                Integer.toString(budget),
                Integer.toString(made))
            .start();
    Simulator simulator = Simulator.sound();
    try {
      assertThat(other.inputReader().readLine()).isEqualTo("blocked");
      assertThatIllegalStateException()
          .isThrownBy(() -> simulator.front(budget).build(folder))
          .withMessageContainingAll(folder.toString(), "another process");
    } finally {
      other.destroyForcibly().waitFor();
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.load(folder))
        .withMessageContaining("unfinished work");
    Front resumed = simulator.front(budget).build(folder);
    assertThat(resumed.designs()).isEqualTo(Simulator.sound().front(budget).build().designs());
    assertThat(simulator.calls()).hasSize((int) resumed.evaluations() - made);
  }

  @Test
  void aLargerBudgetContinuesTheRunAndOtherSettingsUseItsCalls() {
    Simulator simulator = Simulator.sound();
    List<Double> volumes = new ArrayList<>();
    for (int budget : new int[] {20, SMALL, LARGE, LARGE + 3}) {
      Front front = simulator.front(budget).size(100).build(folder);
      assertEachCalledOnce(simulator, front);
      assertThat(front.evaluations()).isBetween(budget * 3L / 4, (long) budget);
      volumes.add(Indicators.hypervolume(front.minimized(), 2, 2));
    }
    assertThat(volumes.subList(0, 3)).isSorted();
    assertThat(volumes.get(3)).isGreaterThan(0.999 * volumes.get(2));
    assertEachCalledOnce(simulator, simulator.front(LARGE + 3).seed(2).build(folder));
    int made = simulator.calls().size();
    assertThat(simulator.front(SMALL).seed(3).build(folder).evaluations()).isEqualTo(SMALL);
    assertThat(simulator.calls()).hasSize(made);
  }

  @Test
  void aSearchThatLeavesItsOldPathStillUsesEveryCall() throws IOException {
    Simulator simulator = stoppingAt(29, ResumedFrontTest::crash);
    assertThatThrownBy(() -> simulator.front(SMALL).build(folder));
    Path calls = folder.resolve("calls/calls.csv");
    List<String> lines = new ArrayList<>(Files.readAllLines(calls));
    lines.remove(1);
    Files.writeString(calls, String.join("\n", lines) + "\n");
    Simulator later = Simulator.sound();
    Front front = later.front(SMALL).build(folder);
    assertThat(front.evaluations()).isEqualTo(27 + later.calls().size()).isLessThanOrEqualTo(SMALL);
    assertThat(later.front(SMALL).build(folder).designs()).isEqualTo(front.designs());
  }

  @Test
  void skippedFailuresAreKeptAndNotTriedAgain() {
    Front first =
        new Simulator(Simulator::failAtTheFarEnd).front(SMALL).skipFailures().build(folder);
    Simulator sound = Simulator.sound();
    assertThat(sound.front(SMALL).skipFailures().build(folder).failures())
        .isNotEmpty()
        .isEqualTo(first.failures())
        .isEqualTo(Front.load(folder).failures());
    assertThat(sound.calls()).isEmpty();
  }

  @Test
  void theFailuresOfCodeThatNeverWorkedAreForgotten() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Simulator(x -> crash()).front(20).skipFailures().build(folder));
    assertThat(Simulator.sound().front(20).skipFailures().build(folder).failures()).isEmpty();
  }

  @Test
  void aChangedProblemIsRefusedByWhatChangedBeforeAnyCall() {
    Simulator simulator = Simulator.sound();
    Front first = simulator.front(9).build(folder);
    Map<String, Function<ProblemBuilder, ProblemBuilder>> changes =
        Map.of(
            "its name", builder -> builder.minimize("far", "b").name("Cups"),
            "its objectives", builder -> builder.maximize("far", "b"),
            "its constraints", builder -> builder.minimize("far", "b").subjectTo("a <= 1"),
            "its formulas", builder -> builder.minimize("far", "1.001 * b"));
    changes.forEach(
        (aspect, change) -> {
          Problem changed = change.apply(simulator.unfinished()).build();
          assertThatIllegalArgumentException()
              .isThrownBy(() -> Front.of(changed).budget(20).build(folder))
              .withMessageContainingAll(folder.toString(), aspect);
        });
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.of(Examples.parabolas()).build(folder));
    assertEachCalledOnce(simulator, first);
    assertThat(Front.load(folder).designs()).isEqualTo(first.designs());
  }

  @Test
  void codeWithGradientsIsResumedAndContinuedToo() {
    Simulator sound = Simulator.sound();
    Front whole = Front.of(sound.withGradients()).size(10).budget(300).build();
    Simulator simulator = stoppingAt(40, ResumedFrontTest::crash);
    FrontBuilder builder = Front.of(simulator.withGradients()).size(10).budget(300);
    assertThatThrownBy(() -> builder.build(folder)).isInstanceOf(ArithmeticException.class);
    Front resumed = builder.build(folder);
    assertThat(resumed.designs()).isEqualTo(whole.designs());
    assertThat(simulator.calls()).hasSizeLessThanOrEqualTo(sound.calls().size());
    int made = simulator.calls().size();
    assertThat(builder.budget(400).build(folder).evaluations()).isBetween(300L, 400L);
    assertThat(simulator.calls()).hasSizeLessThan(made + 150);
    assertThat(resumed.knee().sensitivity()).isPresent();
  }

  /** The fixture holds runs with budgets of 8 and 16, and a last line that was cut short. */
  @Test
  void aJournalOfVersionOneIsStillContinued() throws IOException {
    Path calls = Files.createDirectory(folder.resolve("calls"));
    for (String file : List.of("manifest.csv", "calls.csv")) {
      Files.copy(Path.of("src/test/resources/calls-v1", file), calls.resolve(file));
    }
    Simulator sound = Simulator.sound();
    Front front = sound.front(24).skipFailures().build(folder);
    assertThat(front.evaluations()).isEqualTo(16 + sound.calls().size()).isBetween(17L, 24L);
    assertThat(front.failures())
        .isNotEmpty()
        .allMatch(each -> each.x()[0] > 0.8 && each.cause().endsWith("=diverged, \"badly\""));
  }

  @Test
  void aFrontOfFormulasIsSavedInTheFolder() {
    Front front = Front.of(Examples.parabolas()).size(10).build(folder);
    assertThat(Front.load(folder).designs()).isEqualTo(front.designs());
    assertThat(Front.load(folder).knee().sensitivity()).isPresent();
  }

  @Test
  void progressCountsCallsAndBeginsAfterThoseThatAreReplayed() {
    Simulator simulator = stoppingAt(29, ResumedFrontTest::crash);
    assertThatThrownBy(() -> simulator.front(SMALL).build(folder));
    List<Long> reports = new ArrayList<>();
    Progress.install(
        title ->
            title.equals("Calls of Bowls") ? (done, total) -> reports.add(done) : (d, t) -> {});
    try {
      Front front = simulator.front(SMALL).threads(2).build(folder);
      assertThat(reports).isSorted().startsWith(28L).endsWith(front.evaluations());
    } finally {
      Progress.install(title -> (done, total) -> {});
    }
  }
}
