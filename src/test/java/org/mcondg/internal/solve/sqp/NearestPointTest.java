package org.mcondg.internal.solve.sqp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

/** A point is nearest exactly if the distance cannot fall from it, which a linear program tells. */
class NearestPointTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static void assertNearest(Region region, double[] found, double[] point) {
    double[][] gradient = {MathArrays.ebeSubtract(found, point)};
    assertThat(region.contains(found)).isTrue();
    assertThat(region.direction(gradient, found).theta()).isGreaterThan(-1e-10);
  }

  @Test
  void aStepIsProjectedOntoASimplex() {
    Simplex simplex = Simplex.of(30);
    for (int trial = 0; trial < 50; trial++) {
      double[] x = simplex.sample(random);
      double[] d = random.doubles(30, -0.3, 0.3).toArray();
      ConvexSet set = ConvexSet.of(simplex);
      double[] point = set.clip(MathArrays.ebeAdd(x, d));
      assertNearest(simplex, NearestPoint.in(set, point, set.upper), point);
    }
  }

  @Test
  void aPointIsProjectedOntoAPolytope() {
    for (int trial = 0; trial < 50; trial++) {
      Polytope polytope =
          Polytope.within(Box.cube(5, -1, 1))
              .equalTo(random.doubles(5, -1, 1).toArray(), 0)
              .atMost(random.doubles(5, -1, 1).toArray(), 0.1)
              .atMost(random.doubles(5, -1, 1).toArray(), 0.1)
              .build();
      double[] point = random.doubles(5, -1, 1).toArray();
      ConvexSet set = ConvexSet.of(polytope);
      double[] scales = {1, 1, 1, 1, 1};
      assertNearest(polytope, NearestPoint.in(set, set.clip(point), scales), point);
    }
  }
}
