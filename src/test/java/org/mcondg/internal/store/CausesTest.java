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
