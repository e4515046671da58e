package org.mcondg.internal.data.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CausesTest {
  @Test
  void onlyTheEarliestCausesKeepTheirMessagesInWhateverOrderTheyArrive() {
    int size = Causes.KEPT_IN_FULL + 2;
    Causes causes = new Causes(size);
    IntStream.range(0, size).map(i -> size - 1 - i).forEach(row -> causes.put(row, "E: " + row));
    assertThat(causes.get(size - 3)).isEqualTo("E: " + (size - 3));
    assertThat(causes.get(size - 2)).isEqualTo("E");
  }
}
