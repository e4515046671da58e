package org.mcondg.internal.form.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120) // against a hang, not for speed
class CallCacheTest {
  private final List<Double> called = new CopyOnWriteArrayList<>();

  static List<double[]> points(double... xs) {
    return DoubleStream.of(xs).mapToObj(x -> new double[] {x}).toList();
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private double[] root(double[] x) {
    called.add(x[0]);
    if (x[0] < 0) {
      throw new ArithmeticException("no root\nof " + x[0]);
    }
    return new double[] {Math.sqrt(x[0])};
  }

  private static CallCache cache(
      UnaryOperator<double[]> f, int threads, long budget, boolean skip) {
    return new CallCache(new ThreadedEvaluator(f, threads), 1, budget, skip);
  }

  @Test
  void noPointIsCalledTwiceAndABatchBeyondTheBudgetMakesNoCall() {
    CallCache cache = cache(this::root, 3, 4, false);
    assertThat(cache.at(points(4, 0, 4, -0.0))).containsExactlyElementsOf(points(2, 0, 2, 0));
    cache.at(points(4)).get(0)[0] = 7; // the caller's own copy
    assertThat(cache.at(points(9, 4))).containsExactlyElementsOf(points(3, 2));
    assertThatThrownBy(() -> cache.at(points(1, 16))).isInstanceOf(OverBudgetException.class);
    assertThat(called).containsExactlyInAnyOrder(4.0, 0.0, 9.0);
    assertThat(cache.calls()).isEqualTo(3);
  }

  @Test
  void skippedFailuresAreListedInTheOrderAskedForNotTheOrderFinished() {
    CountDownLatch lastBegun = new CountDownLatch(1);
    UnaryOperator<double[]> firstEndsLate =
        x -> {
          if (x[0] == -1) {
            await(lastBegun);
          } else if (x[0] == 1) {
            lastBegun.countDown();
          }
          return root(x);
        };
    CallCache cache = cache(firstEndsLate, 2, 9, true);
    assertThat(cache.at(points(-1, -2, 1)))
        .containsExactlyElementsOf(points(Double.NaN, Double.NaN, 1));
    assertThat(cache.failures())
        .map(Call::cause)
        .containsExactly(
            "java.lang.ArithmeticException: no root of -1.0",
            "java.lang.ArithmeticException: no root of -2.0");
  }

  @Test
  void theFirstFailureInTheListReachesTheCallerAtAnyThreadCount() {
    for (int threads : new int[] {1, 2, 8}) {
      assertThatThrownBy(() -> cache(this::root, threads, 9, false).at(points(1, -2, -3, -4, 5)))
          .isInstanceOf(ArithmeticException.class)
          .hasMessageEndingWith("-2.0");
      if (threads == 1) {
        assertThat(called).containsExactly(1.0, -2.0);
      }
    }
  }

  @Test
  void anInterruptStopsBlockedCallsAndIsNoFailure() throws InterruptedException {
    Thread caller = Thread.currentThread();
    CountDownLatch begun = new CountDownLatch(4);
    CountDownLatch released = new CountDownLatch(4);
    UnaryOperator<double[]> blocked =
        x -> {
          try {
            begun.countDown();
            await(begun);
            if (x[0] == 1) {
              caller.interrupt();
            }
            await(new CountDownLatch(1));
            return x;
          } finally {
            released.countDown();
          }
        };
    CallCache cache = cache(blocked, 4, 9, true);
    assertThatThrownBy(() -> cache.at(points(1, 2, 3, 4, 5, 6)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    released.await();
    assertThat(cache.failures()).isEmpty();
  }
}
