package org.mcondg.internal.automatic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.mcondg.internal.Heap;
import org.mcondg.internal.lp.MinNormWeights;
import org.mcondg.internal.run.Run;
import org.mcondg.region.Box;
import org.mcondg.region.Face;

/**
 * The direction in a face that minimises maxᵢ ⟨∇fᵢ, d⟩ + ½ dᵀBd, where B models the Hessian of the
 * weighted sum of the scaled objectives that is most nearly stationary. Vectors here are in units
 * of the bounds' widths.
 */
final class QuasiNewton {
  private static final int MEMORY = 12;

  private final Run run;
  private final double[] scales;
  private Box bounds;
  private final Deque<Secant> secants = new ArrayDeque<>();

  /** A step, and how each gradient changed over it. Weights change, so they are applied late. */
  private static final class Secant {
    final RealVector step;
    final RealVector[] changes;

    Secant(RealVector step, RealVector[] changes) {
      this.step = step;
      this.changes = changes;
    }
  }

  QuasiNewton(Run run, double[] scales) {
    this.run = run;
    this.scales = scales;
    bounds = run.workingSet().region().bounds();
    Heap.require((MEMORY + 8.0) * (run.m + 4) * run.n, "The default method's memory of steps");
  }

  /** Forgets every step, and measures variables by new bounds. */
  void restart(Box newBounds) {
    bounds = newBounds;
    secants.clear();
  }

  /** The t for which x + t (end − x) is x + d, where the end lies along d. */
  double share(double[] d, double[] end) {
    double part = 0;
    double whole = 0;
    for (int j = 0; j < run.n; j++) {
      if (bounds.width(j) > 0) {
        part += Math.abs(d[j]) / bounds.width(j);
        whole += Math.abs(end[j] - run.x[j]) / bounds.width(j);
      }
    }
    return part / whole;
  }

  /** Learns from the step that the run is about to take. */
  void remember(double[] point, double[][] jacobian) {
    double[] step = new double[run.n];
    Arrays.setAll(step, j -> bounds.width(j) > 0 ? (point[j] - run.x[j]) / bounds.width(j) : 0);
    RealVector[] changes = new RealVector[run.m];
    Arrays.setAll(changes, i -> coded(jacobian[i]).subtract(coded(run.jacobian[i])));
    if (secants.size() == MEMORY) {
      secants.removeFirst();
    }
    secants.addLast(new Secant(new ArrayRealVector(step, false), changes));
  }

  /**
   * Steps in the user's units, the most promising first; none if the secants show no curvature to
   * go by. The first may climb at x and still end lower, where an objective is concave.
   */
  List<double[]> steps(Face face) {
    RealVector[] gradients = new RealVector[run.m];
    Arrays.setAll(
        gradients,
        i -> FaceHessian.parallel(face, coded(run.jacobian[i])).mapDivideToSelf(scales[i]));
    double[] offsets = new double[run.m];
    double[] weights = MinNormWeights.minimize(gram(gradients, gradients), offsets);
    double[] unscaled = new double[run.m];
    Arrays.setAll(unscaled, i -> weights[i] / scales[i]);
    double turn = face.curvature().map(inward -> turn(unscaled, inward)).orElse(0.0);
    Optional<FaceHessian> hessian =
        FaceHessian.of(
            face,
            secants.stream().map(secant -> secant.step).toList(),
            secants.stream()
                .map(
                    secant -> combine(unscaled, secant.changes).combineToSelf(1, turn, secant.step))
                .toList());
    if (hessian.isEmpty()) {
      return List.of();
    }
    RealVector[] newton = new RealVector[run.m];
    Arrays.setAll(newton, i -> hessian.get().solve(gradients[i]));
    double[][] gram = gram(gradients, newton);
    double[] d = descent(face, MinNormWeights.minimize(gram, offsets), newton);
    if (!isUsable(d)) {
      return List.of();
    }
    if (run.m == 1 || !measureBends(face, d, offsets)) {
      return List.of(d);
    }
    double[] corrected = descent(face, MinNormWeights.minimize(gram, offsets), newton);
    return isUsable(corrected) ? List.of(corrected, d) : List.of(d);
  }

  /**
   * One B serves all objectives, so one that bends more than the rest would cut the step short.
   * Measuring each bend at x + d, and solving again with it, corrects that to second order.
   */
  private boolean measureBends(Face face, double[] d, double[] bends) {
    double[] edge = face.edge(d);
    double share = face.curvature().isPresent() ? 1 : share(d, edge);
    if (share > 1) {
      return false;
    }
    double[] point = new double[run.n];
    run.between(edge, share, point);
    run.evaluator.values(point, bends);
    double[] here = run.values();
    Arrays.setAll(bends, i -> (bends[i] - here[i] - slope(i, d)) / scales[i]);
    return Arrays.stream(bends).allMatch(Double::isFinite);
  }

  private double[] descent(Face face, double[] weights, RealVector[] newton) {
    double[] d = face.parallel(combine(weights, newton).toArray());
    Arrays.setAll(d, j -> -d[j] * bounds.width(j));
    return d;
  }

  /** The curvature that following a curved face adds to the weighted objective. */
  private double turn(double[] weights, double[] inward) {
    RealVector[] gradients = new RealVector[run.m];
    Arrays.setAll(gradients, i -> coded(run.jacobian[i]));
    return combine(weights, gradients).dotProduct(new ArrayRealVector(inward, false));
  }

  boolean descends(double[] d) {
    return IntStream.range(0, run.m).allMatch(i -> slope(i, d) < 0);
  }

  private double slope(int i, double[] d) {
    return new ArrayRealVector(run.jacobian[i], false).dotProduct(new ArrayRealVector(d, false));
  }

  private static boolean isUsable(double[] d) {
    return Arrays.stream(d).allMatch(Double::isFinite) && Arrays.stream(d).anyMatch(v -> v != 0);
  }

  private RealVector coded(double[] gradient) {
    double[] coded = new double[run.n];
    Arrays.setAll(coded, j -> gradient[j] * bounds.width(j));
    return new ArrayRealVector(coded, false);
  }

  private static RealVector combine(double[] weights, RealVector[] vectors) {
    RealVector sum = new ArrayRealVector(vectors[0].getDimension());
    for (int i = 0; i < weights.length; i++) {
      sum.combineToSelf(1, weights[i], vectors[i]);
    }
    return sum;
  }

  private static double[][] gram(RealVector[] left, RealVector[] right) {
    double[][] gram = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = left[i].dotProduct(right[j]);
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }
}
