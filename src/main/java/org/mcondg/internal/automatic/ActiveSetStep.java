package org.mcondg.internal.automatic;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.run.Evaluator;
import org.mcondg.internal.run.Run;
import org.mcondg.internal.run.ScaledGradients;
import org.mcondg.region.Box;
import org.mcondg.region.Direction;
import org.mcondg.region.Face;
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

  private final Run run;
  private final Automatic ingredients;
  private final double[] scales;
  private final double[][] nextJacobian;
  private final LineSearch search;
  private final QuasiNewton quasiNewton;
  private Region region;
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
    region = run.workingSet().region();
  }

  /** Takes one step within the working set, or returns false if none makes progress. */
  boolean takeIn(Region workingSet) {
    if (workingSet != region) {
      region = workingSet;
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
      Direction direction = region.direction(run.jacobian, run.x);
      return take(run.jacobian, direction.theta(), direction.target());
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
    Optional<Face> found = region.face(run.x);
    if (found.isEmpty()) {
      return false;
    }
    Face face = found.get();
    boolean flat = face.curvature().isEmpty();
    if (ingredients.quasiNewton()
        && run.iteration > 0
        && face.direction(rows).theta() <= WORTH_STAYING * theta) {
      for (double[] d : quasiNewton.steps(face)) {
        if (flat ? stepStraight(face, d) : stepAround(face, d)) {
          return true;
        }
      }
    }
    return flat && ingredients.awaySteps() && stepAway(face, rows, theta);
  }

  private boolean stepStraight(Face face, double[] d) {
    if (stepClipped(face, d)) {
      return true;
    }
    if (quasiNewton.descends(d)) {
      return stepAlong(face, d);
    }
    // No shorter step along d descends, so it is all or nothing.
    double[] edge = face.edge(d);
    return search.tryOnly(edge, Math.min(1, quasiNewton.share(d, edge))) && moveIfDefined(false);
  }

  /** The away direction solves the same subproblem, mirrored. */
  private boolean stepAway(Face face, double[][] rows, double theta) {
    double[][] mirrored = new double[run.m][run.n];
    for (int i = 0; i < run.m; i++) {
      for (int j = 0; j < run.n; j++) {
        mirrored[i][j] = -rows[i][j];
      }
    }
    Direction worst = face.direction(mirrored);
    double[] d = worst.target();
    Arrays.setAll(d, j -> run.x[j] - d[j]);
    return worst.theta() < theta && stepAlong(face, d);
  }

  /**
   * A straight step stops at the first bound that it meets, so n bounds would take n Jacobians.
   * Clipping x + d to the bounds meets many at once; it is taken if it gains more than the straight
   * step could.
   */
  private boolean stepClipped(Face face, double[] d) {
    Box bounds = region.bounds();
    double[] edge = face.edge(d);
    double straight = worstSlope(edge);
    double[] clipped = new double[run.n];
    for (double t = 1; t * quasiNewton.share(d, edge) > 1 && t > SHORTEST_BENT; t /= 4) {
      for (int j = 0; j < run.n; j++) {
        clipped[j] = Math.max(bounds.lower(j), Math.min(bounds.upper(j), run.x[j] + t * d[j]));
      }
      if (worstSlope(clipped) < straight
          && region.contains(clipped)
          && search.tryOnly(clipped, 1)
          && search.change < straight) {
        return moveIfDefined(true);
      }
    }
    return false;
  }

  /** On a curved face, a search along a chord would leave it, so backtrack along the arc. */
  private boolean stepAround(Face face, double[] d) {
    for (double t = 1; t > SHORTEST_BENT; t /= 4) {
      double[] end = face.edge(MathArrays.scale(t, d));
      if (search.tryOnly(end, 1)) {
        return moveIfDefined(false);
      }
    }
    return false;
  }

  private double worstSlope(double[] end) {
    return IntStream.range(0, run.m)
        .mapToDouble(i -> run.slope(i, end) / scales[i])
        .max()
        .orElseThrow();
  }

  /** Searches from x to the edge of the face, trying x + d first. */
  private boolean stepAlong(Face face, double[] d) {
    double[] edge = face.edge(d);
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
    if (!Arrays.stream(nextJacobian).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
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
