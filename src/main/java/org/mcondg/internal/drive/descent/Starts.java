package org.mcondg.internal.drive.descent;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.internal.form.Scaling;
import org.mcondg.internal.form.Structure;
import org.mcondg.internal.solve.sqp.NearestPoint;
import org.mcondg.problem.Problem;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;

/** Points of a region from which to start. */
public final class Starts {
  /** A uniform sample of a polytope costs n³, which beyond this would outweigh a search. */
  private static final int SAMPLED_EVENLY = 30;

  private Starts() {}

  /** The start itself, or a point near it that meets the linear constraints. */
  public static double[] inRegion(Problem problem, double[] start) {
    Region region = problem.region();
    boolean movable =
        region instanceof Polytope && Structure.declaredRegion(problem).bounds().contains(start);
    if (!movable) {
      problem.checkFeasible(start);
    }
    return nearest(region, start.clone());
  }

  /** A point near x that meets a region's bounds and rows. It takes ownership of x. */
  public static double[] nearest(Region region, double[] x) {
    if (!(region instanceof Polytope polytope)) {
      return x;
    }
    ConvexSet set = ConvexSet.of(region);
    set.clip(x);
    double[] scales = Scaling.ofRows(set, x);
    double[] nearest = NearestPoint.in(set, x, scales);
    if (set.contains(nearest, scales) && region.contains(nearest)) {
      return nearest;
    }
    double[] inside = polytope.interiorPoint();
    return NearestPoint.in(set, inside, Scaling.ofRows(set, inside));
  }

  /**
   * A random point. In a large polytope it lies on the way from the interior to a random vertex.
   */
  public static double[] sample(Region region, SplittableRandom random) {
    if (!(region instanceof Polytope polytope) || region.dimension() <= SAMPLED_EVENLY) {
      return nearest(region, region.sample(random));
    }
    double[] x = polytope.interiorPoint();
    double[] far = nearest(region, region.bounds().sample(random));
    double t = random.nextDouble();
    Arrays.setAll(x, j -> x[j] + t * (far[j] - x[j]));
    return nearest(region, x);
  }
}
