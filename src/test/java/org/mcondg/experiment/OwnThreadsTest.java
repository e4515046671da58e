package org.mcondg.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.mcondg.catalog.Problems;
import org.mcondg.solver.Method;

class OwnThreadsTest {
  private static final InheritableThreadLocal<Integer> SETTING = new InheritableThreadLocal<>();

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
}
