package org.mcondg.internal.automatic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.mcondg.region.Face;

/**
 * A limited-memory BFGS matrix B = σI + Σ ±uuᵀ, restricted to a face. It is built in the whole
 * space, so what earlier faces taught is kept.
 */
final class FaceHessian {
  /** A secant is used only if the cosine between its step and its change is above this. */
  private static final double CONVEX = 1e-8;

  private final double sigma;
  private final List<RealVector> terms;
  private final DecompositionSolver woodbury;

  private FaceHessian(double sigma, List<RealVector> terms, DecompositionSolver woodbury) {
    this.sigma = sigma;
    this.terms = terms;
    this.woodbury = woodbury;
  }

  /** From steps and changes of gradient, oldest first; empty if none shows positive curvature. */
  static Optional<FaceHessian> of(Face face, List<RealVector> steps, List<RealVector> changes) {
    double sigma = 0;
    for (int k = 0; k < steps.size(); k++) {
      RealVector y = changes.get(k);
      sigma = isConvex(steps.get(k), y) ? y.dotProduct(y) / y.dotProduct(steps.get(k)) : sigma;
    }
    if (sigma == 0) {
      return Optional.empty();
    }
    List<RealVector> terms = new ArrayList<>();
    for (int k = 0; k < steps.size(); k++) {
      update(terms, sigma, steps.get(k), changes.get(k));
    }
    terms.replaceAll(term -> parallel(face, term));
    RealMatrix middle = MatrixUtils.createRealMatrix(terms.size(), terms.size());
    for (int a = 0; a < terms.size(); a++) {
      for (int b = 0; b <= a; b++) {
        double entry = terms.get(a).dotProduct(terms.get(b)) + (a == b ? sign(a) * sigma : 0);
        middle.setEntry(a, b, entry);
        middle.setEntry(b, a, entry);
      }
    }
    DecompositionSolver woodbury = new LUDecomposition(middle, Double.MIN_NORMAL).getSolver();
    return woodbury.isNonSingular()
        ? Optional.of(new FaceHessian(sigma, terms, woodbury))
        : Optional.empty();
  }

  private static void update(List<RealVector> terms, double sigma, RealVector s, RealVector y) {
    RealVector bs = s.mapMultiply(sigma);
    for (int a = 0; a < terms.size(); a++) {
      bs.combineToSelf(1, sign(a) * terms.get(a).dotProduct(s), terms.get(a));
    }
    if (isConvex(s, y) && (terms.isEmpty() || isConvex(s, bs))) {
      terms.add(y.mapDivide(Math.sqrt(s.dotProduct(y))));
      terms.add(bs.mapDivide(Math.sqrt(s.dotProduct(bs))));
    }
  }

  private static boolean isConvex(RealVector s, RealVector y) {
    return s.dotProduct(y) > CONVEX * s.getNorm() * y.getNorm();
  }

  /** Each update adds one term and takes one away. */
  private static double sign(int term) {
    return term % 2 == 0 ? 1 : -1;
  }

  static RealVector parallel(Face face, RealVector vector) {
    return new ArrayRealVector(face.parallel(vector.toArray()), false);
  }

  /** B⁻¹g within the face, by Woodbury's identity, for a g parallel to it. */
  RealVector solve(RealVector g) {
    RealVector shares =
        woodbury.solve(
            new ArrayRealVector(terms.stream().mapToDouble(g::dotProduct).toArray(), false));
    RealVector solution = g.copy();
    for (int a = 0; a < terms.size(); a++) {
      solution.combineToSelf(1, -shares.getEntry(a), terms.get(a));
    }
    return solution.mapDivideToSelf(sigma);
  }
}
