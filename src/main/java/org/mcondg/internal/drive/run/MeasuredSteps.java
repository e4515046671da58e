package org.mcondg.internal.drive.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Evaluator;
import org.mcondg.region.Direction;
import org.mcondg.region.Face;

/**
 * The conditional gradient method with TAS on measured curvature, which is what is left of the
 * default method without its quasi-Newton steps.
 *
 * @param scaling whether each gradient is divided by its range
 * @param awaySteps whether the away direction in the current face is taken where it is steeper
 */
public record MeasuredSteps(boolean scaling, boolean awaySteps) implements Algorithm {
  /** The run ends after this many steps in a row that rounding hides. */
  private static final int PATIENCE = 8;

  /** How often a step is halved to get away from where a gradient is undefined. */
  private static final int RETREATS = 10;

  @Override
  public void descend(Run run, Termination termination) {
    double[] scales = new double[run.m];
    Arrays.fill(scales, 1);
    LineSearch search = new LineSearch(run, scales);
    for (int hidden = 0; !termination.isDue() && hidden < PATIENCE; ) {
      double[][] rows = scaling ? run.scaled().rows : run.jacobian;
      double theta = scaling ? run.scaled().theta : run.theta();
      if (scaling) {
        System.arraycopy(run.scaled().scales, 0, scales, 0, run.m);
      }
      double[] before = run.values().clone();
      if (theta == 0
          || !((awaySteps && stepAway(run, search, rows, theta))
              || step(run, search, scaling ? run.scaled().target : run.target))) {
        return;
      }
      boolean seen =
          IntStream.range(0, run.m)
              .allMatch(i -> before[i] - search.values[i] > Evaluator.noise(before[i]));
      hidden = seen ? 0 : hidden + 1;
    }
  }

  /** The away direction solves the same subproblem in the face, mirrored. */
  private static boolean stepAway(Run run, LineSearch search, double[][] rows, double theta) {
    Face face = run.domain().face(run.x).filter(each -> each.curvature().isEmpty()).orElse(null);
    if (face == null) {
      return false;
    }
    Direction worst =
        face.direction(
            Arrays.stream(rows).map(row -> MathArrays.scale(-1, row)).toArray(double[][]::new));
    return worst.theta() < theta
        && step(run, search, face.edge(MathArrays.ebeSubtract(run.x, worst.target())));
  }

  /** Takes the step that a search finds, or a shorter one if the gradients are undefined there. */
  private static boolean step(Run run, LineSearch search, double[] end) {
    double[][] jacobian = new double[run.m][run.n];
    double longest = 1;
    for (int retreat = 0; retreat < RETREATS && search.search(end, 1, longest); retreat++) {
      run.evaluator.gradients(search.point, jacobian);
      if (Arrays.stream(jacobian).allMatch(Vectors::isFinite)) {
        System.arraycopy(search.point, 0, run.next, 0, run.n);
        run.moveToNext(search.step, search.values, jacobian);
        return true;
      }
      longest = search.step / 2;
    }
    return false;
  }
}
