package org.mcondg.internal.data.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowStoreTest {
  @Test
  void pointsInATemporaryFileReadBackAcrossPages() {
    int width = 1 << 12;
    RowStore points = new RowStore(5000, width, true);
    List<Integer> rows = List.of(0, 2047, 2048, 4999);
    for (int row : rows) {
      points.set(row, IntStream.range(row, row + width).asDoubleStream().toArray());
    }
    for (int row : rows) {
      assertThat(points.get(row)).startsWith(row).endsWith(row + width - 1);
    }
  }
}
