package org.mcondg.internal.drive.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mcondg.region.Box;

class FailureMapTest {
  @Test
  void itSparesMostCallsInAFailingAreaAndFewOutsideItWhateverTheUnits() {
    Box box = Box.of(new double[] {0, 0}, new double[] {1e-3, 1e6});
    FailureMap map = new FailureMap(2);
    SplittableRandom random = new SplittableRandom(1);
    int inside = 0;
    int sparedInside = 0;
    int sparedOutside = 0;
    for (int k = 0; k < 1000; k++) {
      double[] x = box.sample(random);
      boolean fails = x[0] > 0.8e-3;
      inside += fails ? 1 : 0;
      if (!map.rulesOut(x)) {
        map.add(x, fails);
      } else if (fails) {
        sparedInside++;
      } else {
        sparedOutside++;
      }
    }
    assertThat(sparedInside).isGreaterThan(inside / 2);
    assertThat(sparedOutside).isLessThan((1000 - inside) / 20);
  }
}
