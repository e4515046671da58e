package org.mcondg.internal.drive.automatic;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.run.Evaluator;
import org.mcondg.internal.drive.run.Run;
import org.mcondg.internal.drive.run.ScaledGradients;
import org.mcondg.internal.solve.sqp.NearestPoint;
import org.mcondg.region.Box;
import org.mcondg.region.Direction;
import org.mcondg.region.Region;

/**
 * One iteration of the default method. It searches along the first of these that makes progress:
 *
 * <ol>
 *   <li>a quasi-Newton direction in the current face, while that face offers enough descent;
 *   <li>the away direction in that face, if it is steeper than the next;
 *   <li>the conditional gradient direction.
 * </ol>
 */
final class ActiveSetStep {
  /** A face is worth staying in while its θ is at least this share of the whole set's. */
  private static final double WORTH_STAYING = 0.5;

  /** A conditional gradient step is tried at least this often; convergence rests on those. */
  private static final int SPACER = 50;

  /** The run ends after this many steps in a row that rounding hides and that do not halve θ. */
  private static final int PATIENCE = 8;

  /** How often a step is halved to get away from where a gradient is undefined. */
  private static final int RETREATS = 10;

  /** The least share of a quasi-Newton step that is worth clipping, or bending round a face. */
  private static final double SHORTEST_BENT = 1e-3;

  /** A projection costs more than a few steps, so it must meet at least this many bounds. */
  private static final int WORTH_PROJECTING = 10;

  private final Run run;
  private final Automatic ingredients;
  private final double[] scales;
  private final double[][] nextJacobian;
  private final LineSearch search;
  private final QuasiNewton quasiNewton;
  private final double[][] mirrored;
  private final double[] direction;
  private final double[] edge;
  private final double[] clipped;
  private Region region;
  private CurrentFace face;
  private int stepsInFaces;
  private int hiddenSteps;
  private double bestTheta = Double.NEGATIVE_INFINITY;

  ActiveSetStep(Run run, Automatic ingredients) {
    this.run = run;
    this.ingredients = ingredients;
    scales = new double[run.m];
    nextJacobian = new double[run.m][run.n];
    search = new LineSearch(run, scales);
    quasiNewton = new QuasiNewton(run, scales);
    mirrored = new double[run.m][run.n];
    direction = new double[run.n];
    edge = new double[run.n];
    clipped = new double[run.n];
    region = run.workingSet().region();
    face = CurrentFace.of(region, run.m);
  }

  /** Takes one step within the working set, or returns false if none makes progress. */
  boolean takeIn(Region workingSet) {
    if (workingSet != region) {
      region = workingSet;
      face = CurrentFace.of(region, run.m);
      quasiNewton.restart(region.bounds());
      stepsInFaces = 0;
      hiddenSteps = 0;
      bestTheta = Double.NEGATIVE_INFINITY;
    }
    if (ingredients.scaling()) {
      ScaledGradients scaled = run.scaled();
      System.arraycopy(scaled.scales, 0, scales, 0, run.m);
      return take(scaled.rows, scaled.theta, scaled.target);
    }
    Arrays.fill(scales, 1);
    if (run.workingSet().isCut()) {
      Direction best = region.direction(run.jacobian, run.x);
      return take(run.jacobian, best.theta(), best.target());
    }
    return take(run.jacobian, run.theta(), run.target);
  }

  /** From the gradients over their scales, and the θ and target of the subproblem on them. */
  private boolean take(double[][] rows, double theta, double[] target) {
    if (theta > bestTheta / 2) {
      bestTheta = theta;
      hiddenSteps = 0;
    }
    if (theta == 0 || hiddenSteps >= PATIENCE) {
      return false;
    }
    boolean spacerDue = stepsInFaces >= SPACER || (stepsInFaces > 0 && hiddenSteps > 0);
    if (!spacerDue && stepInFace(rows, theta)) {
      stepsInFaces++;
      return true;
    }
    stepsInFaces = 0;
    return step(target, 1, false) || (spacerDue && stepInFace(rows, theta));
  }

  private boolean stepInFace(double[][] rows, double theta) {
    if (!face.moveTo(run.x)) {
      return false;
    }
    boolean flat = face.curvature().isEmpty();
    if (ingredients.quasiNewton()
        && run.iteration > 0
        && face.solve(rows, direction) <= WORTH_STAYING * theta) {
      for (double[] d : quasiNewton.steps(face)) {
        if (flat ? stepStraight(d) : stepAround(d)) {
          return true;
        }
      }
    }
    return flat && ingredients.awaySteps() && stepAway(rows, theta);
  }

  private boolean stepStraight(double[] d) {
    face.edge(d, edge);
    if (stepClipped(d)) {
      return true;
    }
    if (quasiNewton.descends(d)) {
      return stepAlong(d);
    }
    // No shorter step along d descends, so it is all or nothing.
    return search.tryOnly(edge, Math.min(1, quasiNewton.share(d, edge))) && moveIfDefined(false);
  }

  /** The away direction solves the same subproblem, mirrored. */
  private boolean stepAway(double[][] rows, double theta) {
    for (int i = 0; i < run.m; i++) {
      for (int j = 0; j < run.n; j++) {
        mirrored[i][j] = -rows[i][j];
      }
    }
    if (!(face.solve(mirrored, direction) < theta)) {
      return false;
    }
    Arrays.setAll(direction, j -> run.x[j] - direction[j]);
    face.edge(direction, edge);
    return stepAlong(direction);
  }

  /**
   * A straight step stops at the first bound that it meets, so n bounds would take n Jacobians.
   * Projecting x + d onto the set meets many at once; it is taken if it gains more than the
   * straight step could.
   */
  private boolean stepClipped(double[] d) {
    Box bounds = region.bounds();
    double straight = worstSlope(edge);
    for (double t = 1; t * quasiNewton.share(d, edge) > 1 && t > SHORTEST_BENT; t /= 4) {
      int met = 0;
      for (int j = 0; j < run.n; j++) {
        double free = run.x[j] + t * d[j];
        clipped[j] = Math.max(bounds.lower(j), Math.min(bounds.upper(j), free));
        met += clipped[j] == free ? 0 : 1;
      }
      double[] end =
          met < WORTH_PROJECTING || region.contains(clipped)
              ? clipped
              : NearestPoint.of(region, run.x, MathArrays.scale(t, d)).orElse(clipped);
      if (worstSlope(end) < straight
          && region.contains(end)
          && search.tryOnly(end, 1)
          && search.change < straight) {
        return moveIfDefined(end == clipped);
      }
    }
    return false;
  }

  /** On a curved face, a search along a chord would leave it, so backtrack along the arc. */
  private boolean stepAround(double[] d) {
    for (double t = 1; t > SHORTEST_BENT; t /= 4) {
      face.edge(MathArrays.scale(t, d), edge);
      if (search.tryOnly(edge, 1)) {
        return moveIfDefined(false);
      }
    }
    return false;
  }

  private double worstSlope(double[] end) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < run.m; i++) {
      worst = Math.max(worst, run.slope(i, end) / scales[i]);
    }
    return worst;
  }

  /** Searches from x to the {@link #edge} along d, trying x + d first. */
  private boolean stepAlong(double[] d) {
    return step(edge, quasiNewton.share(d, edge), true);
  }

  /** Takes the step that a search finds, or a shorter one if the gradients are undefined there. */
  private boolean step(double[] end, double first, boolean inFace) {
    double longest = 1;
    for (int retreat = 0; retreat < RETREATS && search.search(end, first, longest); retreat++) {
      if (moveIfDefined(inFace && search.step == 1)) {
        return true;
      }
      longest = search.step / 2;
    }
    return false;
  }

  /** Moves to the point that the search found, unless a gradient is undefined there. */
  private boolean moveIfDefined(boolean ontoSmallerFace) {
    run.evaluator.jacobian(search.point, nextJacobian);
    if (!Arrays.stream(nextJacobian).allMatch(Vectors::isFinite)) {
      return false;
    }
    accept(ontoSmallerFace);
    return true;
  }

  /**
   * A step onto a smaller face is progress even if rounding hides it, and cannot recur for ever.
   */
  private void accept(boolean ontoSmallerFace) {
    double[] here = run.values();
    boolean hidden = false;
    for (int i = 0; i < run.m; i++) {
      hidden |= here[i] - search.values[i] <= Evaluator.noise(here[i]);
    }
    hiddenSteps = !hidden ? 0 : ontoSmallerFace ? hiddenSteps : hiddenSteps + 1;
    if (ingredients.quasiNewton()) {
      quasiNewton.remember(search.point, nextJacobian);
    }
    System.arraycopy(search.point, 0, run.next, 0, run.n);
    run.moveToNext(search.step, search.values, nextJacobian);
  }
}
