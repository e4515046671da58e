package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.problem.Problem;

@Timeout(120) // against a hang, not for speed
class BlackBoxFrontTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 9, 20, 37, 2000})
  void theBudgetCountsRealCallsAndNoPointIsCalledTwice(int budget) {
    for (String far : List.of("b", "max(b, 0.1) + abs(a - 1) / 9")) {
      Simulator simulator = Simulator.sound();
      Problem problem = simulator.unfinished().minimize("far", far).subjectTo("a <= 3").build();
      Front front = Front.of(problem).size(10).budget(budget).build();
      assertThat(Set.copyOf(simulator.calls())).hasSameSizeAs(simulator.calls());
      assertThat(front.evaluations())
          .isEqualTo(simulator.calls().size())
          .isBetween(1L, (long) budget);
      assertThat(List.of(front.x()))
          .allMatch(x -> simulator.calls().contains(Arrays.stream(x).boxed().toList()));
    }
  }

  @Test
  void aBoxOfOnePointCostsOneCall() {
    Problem fixed =
        Problem.builder()
            .variable("x", 1, 1)
            .simulation(x -> x, "a")
            .minimize("f", "a")
            .maximize("g", "a")
            .build();
    assertThat(Front.of(fixed).build().evaluations()).isOne();
    assertThat(Front.of(fixed).budget(50).build().evaluations()).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 1500})
  void anyThreadCountGivesTheSameBitsAndIsNeverPassed(int budget) {
    Front serial = new Simulator(Simulator::failAtTheFarEnd).front(budget).skipFailures().build();
    AtomicInteger running = new AtomicInteger();
    Set<Integer> counts = ConcurrentHashMap.newKeySet();
    Set<Thread> callers = ConcurrentHashMap.newKeySet();
    Simulator uneven =
        new Simulator(
            x -> {
              callers.add(Thread.currentThread());
              counts.add(running.incrementAndGet());
              LockSupport.parkNanos(Math.floorMod(Arrays.hashCode(x), 500_000));
              running.decrementAndGet();
              Simulator.failAtTheFarEnd(x);
            });
    Front parallel = uneven.front(budget).skipFailures().threads(3).build();
    assertThat(parallel.designs()).isEqualTo(serial.designs());
    assertThat(parallel.failures()).isEqualTo(serial.failures());
    assertThat(counts).allMatch(count -> count <= 3);
    assertThat(callers).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 5000})
  void noCallBeginsAfterTheTimeLimitEvenWithinABatch(int budget) {
    Duration limit = Duration.ofMillis(300);
    Simulator slow =
        new Simulator(
            x -> {
              for (long began = System.nanoTime(); System.nanoTime() - began < limit.toNanos(); ) {
                LockSupport.parkNanos(limit.toNanos());
              }
            });
    Front front = slow.front(budget).timeLimit(limit).build();
    assertThat(slow.calls()).hasSize(1);
    assertThat(front.quality().reason()).isEqualTo(Quality.Reason.TIME_LIMIT);
  }

  @Test
  void anExceptionReachesTheCallerUnlessFailuresAreSkipped() {
    Simulator failing = new Simulator(Simulator::failAtTheFarEnd);
    for (Problem problem : List.of(failing.problem(), failing.withGradients())) {
      assertThatThrownBy(() -> Front.of(problem).budget(2000).threads(4).build())
          .isInstanceOf(ArithmeticException.class);
    }
  }

  @Test
  void skippedFailuresAreEachListedAndTheReachableFrontIsFound() {
    for (boolean gradients : new boolean[] {false, true}) {
      Set<List<Double>> thrown = ConcurrentHashMap.newKeySet();
      Simulator failing =
          new Simulator(
              x -> {
                if (x[0] > 0.8) {
                  thrown.add(List.of(x[0], x[1]));
                }
                Simulator.failAtTheFarEnd(x);
              });
      Problem problem = gradients ? failing.withGradients() : failing.problem();
      Front front = Front.of(problem).size(10).budget(2000).skipFailures().build();
      assertThat(front.failures())
          .isNotEmpty()
          .allMatch(each -> each.cause().contains("ArithmeticException: =diverged"))
          .map(each -> List.of(each.x()[0], each.x()[1]))
          .containsExactlyInAnyOrderElementsOf(thrown);
      assertThat(front.toString()).contains("of which " + thrown.size() + " failed");
      // The best design that works is (0.8, 0.9).
      assertThat(front.best("far").value("far")).isCloseTo(0.01, within(0.003));
      assertThat(front.best("near").value("near")).isLessThan(1e-4);
    }
  }

  @Test
  void codeThatAlwaysFailsIsGivenUpWithItsCause() {
    AtomicInteger calls = new AtomicInteger();
    Simulator broken =
        new Simulator(
            x -> {
              calls.incrementAndGet();
              throw new IllegalStateException("no licence");
            });
    for (FrontBuilder builder :
        List.of(broken.front(20), Front.of(broken.problem()), Front.of(broken.withGradients()))) {
      calls.set(0);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> builder.skipFailures().build())
          .withMessageContainingAll("calls failed", "no licence")
          .withCauseInstanceOf(IllegalStateException.class);
      assertThat(calls.get()).isLessThan(300);
    }
  }

  @Test
  void theOptionsLeaveAFrontOfFormulasOrSoundCodeAsItIs() {
    for (Problem problem : List.of(Examples.parabolas(), Simulator.sound().withGradients())) {
      FrontBuilder plain = Front.of(problem).size(10).budget(500);
      assertThat(plain.threads(4).skipFailures().build().designs())
          .isEqualTo(plain.build().designs());
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Simulator.sound().front(9).threads(0));
  }
}
