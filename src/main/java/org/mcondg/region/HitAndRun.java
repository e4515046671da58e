package org.mcondg.region;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.QRDecomposition;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Vectors;

/**
 * Draws nearly uniform points of a polytope by coordinate hit-and-run. It walks from the analytic
 * centre along axes in which the Dikin ellipsoid there is a ball, so a thin set mixes as fast as a
 * round one.
 */
final class HitAndRun {
  /** Finding the axes takes n² memory and n³ time. */
  private static final int MOST_VARIABLES = 1000;

  private static final int NEWTON_STEPS = 200;

  /** A walk makes this many sweeps over the axes, and two more for each axis up to a limit. */
  private static final int SWEEPS = 20;

  private static final int MOST_SWEEPS = 220;

  /** The centre is near enough at this Newton decrement. */
  private static final double CENTRED = 0.25;

  private final Polyhedron hull;
  private final double[] origin;

  // One entry for each variable and then each row, scaled as in Polyhedron, relative to the origin.
  private final double[] floors;
  private final double[] ceilings;
  private final double[] center;
  private final double[][] axes;

  HitAndRun(Polyhedron polyhedron, double[] interiorPoint) {
    if (interiorPoint.length > MOST_VARIABLES) {
      throw new IllegalStateException(
          "A polytope is sampled in at most "
              + MOST_VARIABLES
              + " variables, but this has "
              + interiorPoint.length
              + ". Give a start of your own.");
    }
    PolytopeFace face = new PolytopeFace(polyhedron, interiorPoint);
    hull = face.held;
    origin = interiorPoint;
    floors = hull.floors(origin);
    ceilings = hull.ceilings(origin);
    center = new double[floors.length];
    axes =
        face.dimension() == 0
            ? new double[0][]
            : Arrays.stream(face.tangents()).map(hull::image).toArray(double[][]::new);
    for (double[] axis : axes) {
      Arrays.setAll(axis, j -> floors[j] < ceilings[j] ? axis[j] : 0);
    }
    boolean centred = axes.length == 0;
    for (int step = 0; step < NEWTON_STEPS && !centred; step++) {
      Interrupts.check();
      centred = approachCenter() < CENTRED;
    }
  }

  /** Takes a damped Newton step on the logarithmic barrier, and returns the decrement. */
  private double approachCenter() {
    double[] push = new double[center.length];
    double[][] root = new double[center.length][axes.length];
    for (int j = 0; j < center.length; j++) {
      if (floors[j] < ceilings[j]) {
        double up = 1 / (center[j] - floors[j]);
        double down = 1 / (ceilings[j] - center[j]);
        double weight = Math.hypot(up, down);
        push[j] = up - down;
        for (int a = 0; a < axes.length; a++) {
          root[j][a] = weight * axes[a][j];
        }
      }
    }
    double[][] r = new QRDecomposition(new Array2DRowRealMatrix(root, false)).getR().getData();
    double[] newton = new double[axes.length];
    for (int a = 0; a < axes.length; a++) {
      for (int b = 0; b < a; b++) {
        Vectors.addScaled(axes[a], -r[b][a], axes[b]);
      }
      for (int j = 0; j < center.length; j++) {
        axes[a][j] /= r[a][a];
      }
      newton[a] = Vectors.dot(axes[a], push);
    }
    double decrement = Math.sqrt(Vectors.dot(newton, newton));
    for (int a = 0; a < axes.length; a++) {
      Vectors.addScaled(center, newton[a] / (1 + decrement), axes[a]);
    }
    return decrement;
  }

  double[] sample(RandomGenerator random) {
    double[] point = center.clone();
    int sweeps = Math.min(SWEEPS + 2 * axes.length, MOST_SWEEPS);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      Interrupts.check();
      for (double[] axis : axes) {
        double from = Double.NEGATIVE_INFINITY;
        double to = Double.POSITIVE_INFINITY;
        for (int j = 0; j < point.length; j++) {
          if (axis[j] != 0) {
            double down = Math.min(0, floors[j] - point[j]);
            double up = Math.max(0, ceilings[j] - point[j]);
            from = Math.max(from, (axis[j] > 0 ? down : up) / axis[j]);
            to = Math.min(to, (axis[j] > 0 ? up : down) / axis[j]);
          }
        }
        Vectors.addScaled(point, from + random.nextDouble() * (to - from), axis);
      }
    }
    return hull.moved(origin, point);
  }
}
