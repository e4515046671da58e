package org.mcondg.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mcondg.catalog.Problems;
import org.mcondg.internal.base.Progress;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Method;

@Timeout(120) // against a hang, not for speed
class PlanRunnerTest {
  private static final InheritableThreadLocal<Integer> SETTING = new InheritableThreadLocal<>();

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e); // as careless code would, with the flag lost
    }
  }

  @Test
  void theCallersExecutorIsFilledAndLeftRunning() {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    CountDownLatch allBusy = new CountDownLatch(9);
    Problem problem =
        Samples.hills(
            x -> {
              if (used.add(Thread.currentThread())) {
                allBusy.countDown();
              }
              await(allBusy);
            });
    ExecutorService pool = Executors.newFixedThreadPool(9, task -> new Thread(task, "mine"));
    try {
      assertThat(Experiment.of(problem).executor(pool).run().runs().get(0).thrown()).isEmpty();
      assertThat(used).hasSize(9).allMatch(thread -> thread.getName().equals("mine"));
      assertThat(pool.isShutdown()).isFalse();
    } finally {
      pool.shutdownNow();
    }
  }

  @Test
  void interruptingTheCallerStopsBlockedWorkers() throws InterruptedException {
    Thread caller = Thread.currentThread();
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    AtomicInteger calls = new AtomicInteger();
    Problem problem =
        Samples.hills(
            x -> {
              workers.add(Thread.currentThread());
              if (calls.incrementAndGet() == 3) {
                caller.interrupt();
              }
              await(new CountDownLatch(1));
            });
    assertThatThrownBy(() -> Experiment.of(problem).threads(3).run())
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    for (Thread worker : workers) {
      worker.join();
    }
    assertThat(calls).hasValue(3);
  }

  @Test
  void shuttingTheExecutorDownCancelsTheWork() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    Problem problem = Samples.hills(x -> pool.shutdownNow());
    assertThatThrownBy(() -> Experiment.of(problem).executor(pool).run())
        .isInstanceOfAny(CancellationException.class, RejectedExecutionException.class);
  }

  @Test
  void aFullHeapEndsTheWorkRatherThanFailingOneRun() {
    Problem problem =
        Samples.hills(
            x -> {
              throw new OutOfMemoryError("pretended");
            });
    assertThatThrownBy(() -> Experiment.of(problem).run()).hasMessage("pretended");
  }

  @Test
  void eachExperimentSeesTheContextOfItsOwnCaller() {
    for (int setting = 1; setting <= 5; setting++) {
      SETTING.set(setting);
      Set<Integer> seen = ConcurrentHashMap.newKeySet();
      Method spy =
          Method.of(
              "Spy",
              line -> {
                seen.add(SETTING.get());
                return 0;
              });
      Experiment.of(Problems.named("Toi8")).methods(spy).starts(10).run();
      assertThat(seen).containsExactly(setting);
    }
  }

  @Test
  void progressRisesToTheTotal() {
    List<Double> shares = new ArrayList<>();
    Progress.install(title -> (done, total) -> shares.add((double) done / total));
    try {
      Samples.mixed().run();
    } finally {
      Progress.install(title -> (done, total) -> {});
    }
    assertThat(shares).isSorted().contains(0.5).endsWith(1.0);
  }

  @Test
  void anExecutorThatIsAlreadyShutDownIsNamedAsTheCause() {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    pool.shutdown();
    assertThatThrownBy(() -> Experiment.of(Samples.hills(x -> {})).executor(pool).run())
        .isInstanceOf(RejectedExecutionException.class)
        .hasMessageContaining("shut down");
  }
}
