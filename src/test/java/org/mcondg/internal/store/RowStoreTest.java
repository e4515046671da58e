package org.mcondg.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.internal.random.StartStream;
import org.mcondg.metric.PaperMetrics;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;
import org.mcondg.solver.Method;
import org.mcondg.solver.Result;
import org.mcondg.solver.Solver;
import org.mcondg.solver.Status;
import org.mcondg.step.StepRule;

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
