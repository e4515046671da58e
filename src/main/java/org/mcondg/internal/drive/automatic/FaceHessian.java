package org.mcondg.internal.drive.automatic;

import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.mcondg.internal.base.Vectors;

/**
 * A limited-memory BFGS matrix B = σI + Σ ±uuᵀ (Nocedal and Wright 2006, section 7.2), restricted
 * to a face. It is built in the whole space, so what earlier faces taught is kept. Each matrix
 * reuses the arrays of the last.
 */
final class FaceHessian {
  /** A secant is used only if the cosine between its step and its change is above this. */
  private static final double CONVEX = 1e-8;

  /** The vectors u, two for each update. Each is allocated when first needed. */
  private final double[][] terms;

  private int count;
  private double sigma;
  private Optional<DecompositionSolver> woodbury = Optional.empty();

  FaceHessian(int secants) {
    terms = new double[2 * secants][];
  }

  /** Starts again from σI, scaled by this step s and change of gradient y, if they are usable. */
  boolean restartFrom(double[] s, double[] y) {
    count = 0;
    Products products = Products.of(s, y);
    sigma = products.yy / products.sy;
    return products.isConvex() && sigma > 0;
  }

  /** The BFGS update, which is skipped unless the step shows positive curvature. */
  void update(double[] s, double[] y) {
    Products secant = Products.of(s, y);
    if (!secant.isConvex()) {
      return;
    }
    if (terms[count] == null) {
      terms[count] = new double[s.length];
      terms[count + 1] = new double[s.length];
    }
    double[] bs = terms[count + 1];
    for (int j = 0; j < s.length; j++) {
      bs[j] = sigma * s[j];
    }
    double[] shares = termsTimes(s, count);
    for (int a = 0; a < count; a++) {
      Vectors.addScaled(bs, sign(a) * shares[a], terms[a]);
    }
    Products model = Products.of(s, bs);
    if (count == 0 || model.isConvex()) {
      Vectors.divide(y, Math.sqrt(secant.sy), terms[count]);
      Vectors.divide(bs, Math.sqrt(model.sy), bs);
      count += 2;
    }
  }

  /** Ends the updates, and tells whether B can be inverted within the face. */
  boolean restrictTo(CurrentFace face) {
    RealMatrix middle = MatrixUtils.createRealMatrix(count, count);
    for (int a = 0; a < count; a++) {
      face.project(terms[a]);
      double[] products = termsTimes(terms[a], a + 1);
      products[a] += sign(a) * sigma;
      for (int b = 0; b <= a; b++) {
        middle.setEntry(a, b, products[b]);
        middle.setEntry(b, a, products[b]);
      }
    }
    woodbury = Optional.of(new LUDecomposition(middle, Double.MIN_NORMAL).getSolver());
    return woodbury.orElseThrow().isNonSingular();
  }

  /** Writes B⁻¹g within the face, by Woodbury's identity, for a g parallel to it. */
  void solve(double[] g, double[] solution) {
    RealVector shares =
        woodbury.orElseThrow().solve(new ArrayRealVector(termsTimes(g, count), false));
    System.arraycopy(g, 0, solution, 0, g.length);
    for (int a = 0; a < count; a++) {
      Vectors.addScaled(solution, -shares.getEntry(a), terms[a]);
    }
    Vectors.divide(solution, sigma, solution);
  }

  private double[] termsTimes(double[] vector, int first) {
    double[] products = new double[first];
    Vectors.times(terms, vector, products);
    return products;
  }

  /** Each update adds one term and takes one away. */
  private static double sign(int term) {
    return term % 2 == 0 ? 1 : -1;
  }

  /** The inner products of two vectors s and y. */
  private record Products(double ss, double sy, double yy) {
    static Products of(double[] s, double[] y) {
      double ss = 0;
      double sy = 0;
      double yy = 0;
      for (int j = 0; j < s.length; j++) {
        ss += s[j] * s[j];
        sy += s[j] * y[j];
        yy += y[j] * y[j];
      }
      return new Products(ss, sy, yy);
    }

    boolean isConvex() {
      return sy > CONVEX * Math.sqrt(ss) * Math.sqrt(yy);
    }
  }
}
