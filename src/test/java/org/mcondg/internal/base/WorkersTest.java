package org.mcondg.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void everyIndexIsRunExactlyOnceEvenIfTheExecutorTakesFewTasks() {
    AtomicIntegerArray visits = new AtomicIntegerArray(100_005);
    AtomicInteger taken = new AtomicInteger();
    Workers workers =
        new Workers(
            new Range(5, visits.length()),
            16,
            batch -> IntStream.range(batch.from(), batch.to()).forEach(visits::incrementAndGet));
    workers.run(
        task -> {
          if (taken.incrementAndGet() > 3) {
            throw new RejectedExecutionException();
          }
          new Thread(task).start();
        },
        () -> {});
    assertThat(IntStream.range(0, visits.length()).allMatch(k -> visits.get(k) == (k < 5 ? 0 : 1)))
        .isTrue();
    assertThat(workers.firstUnfinished()).isEqualTo(visits.length());
  }
}
