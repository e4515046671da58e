package org.mcondg.internal.drive.automatic;

import java.util.Arrays;
import java.util.Optional;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.solve.lp.BoxFaceProgram;
import org.mcondg.region.Box;
import org.mcondg.region.Direction;
import org.mcondg.region.Face;
import org.mcondg.region.Region;

/**
 * A {@link Face} that follows a run and writes into given arrays. On a box it allocates nothing.
 */
interface CurrentFace {
  static CurrentFace of(Region region, int m) {
    return region instanceof Box box ? new OfBox(box, m) : new OfAnySet(region);
  }

  /** Becomes the face that holds x, or returns false if there is none to move in. */
  boolean moveTo(double[] x);

  /** Writes the target of the direction subproblem over the face, and returns its θ. */
  double solve(double[][] jacobian, double[] target);

  /** Writes {@link Face#edge}. */
  void edge(double[] d, double[] edge);

  /** Replaces a vector by {@link Face#parallel}. */
  void project(double[] vector);

  /** As {@link Face#curvature}. */
  default Optional<double[]> curvature() {
    return Optional.empty();
  }

  /** Works in one set of arrays. */
  final class OfBox implements CurrentFace {
    private final BoxFaceProgram face;
    private final double[] slopes;

    OfBox(Box box, int m) {
      double[] lower = new double[box.dimension()];
      double[] upper = new double[box.dimension()];
      Arrays.setAll(lower, box::lower);
      Arrays.setAll(upper, box::upper);
      face = new BoxFaceProgram(lower, upper);
      slopes = new double[m];
    }

    @Override
    public boolean moveTo(double[] x) {
      return face.moveTo(x);
    }

    @Override
    public double solve(double[][] jacobian, double[] target) {
      face.solve(jacobian, target, slopes);
      return Math.min(0, Vectors.max(slopes));
    }

    @Override
    public void edge(double[] d, double[] edge) {
      face.edge(d, edge);
    }

    @Override
    public void project(double[] vector) {
      face.project(vector);
    }
  }

  /** Asks the set for each face. */
  final class OfAnySet implements CurrentFace {
    private final Region region;
    private Optional<Face> face = Optional.empty();

    OfAnySet(Region region) {
      this.region = region;
    }

    @Override
    public boolean moveTo(double[] x) {
      face = region.face(x);
      return face.isPresent();
    }

    @Override
    public double solve(double[][] jacobian, double[] target) {
      Direction direction = face.orElseThrow().direction(jacobian);
      System.arraycopy(direction.target(), 0, target, 0, target.length);
      return direction.theta();
    }

    @Override
    public void edge(double[] d, double[] edge) {
      System.arraycopy(face.orElseThrow().edge(d), 0, edge, 0, edge.length);
    }

    @Override
    public void project(double[] vector) {
      System.arraycopy(face.orElseThrow().parallel(vector), 0, vector, 0, vector.length);
    }

    @Override
    public Optional<double[]> curvature() {
      return face.orElseThrow().curvature();
    }
  }
}
