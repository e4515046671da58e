package org.mcondg.internal.drive.automatic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mcondg.internal.base.Heap;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.run.Run;
import org.mcondg.internal.solve.lp.MinNormWeights;
import org.mcondg.region.Box;

/**
 * The direction in a face that minimises maxᵢ ⟨∇fᵢ, d⟩ + ½ dᵀBd, where B models the Hessian of the
 * weighted sum of the scaled objectives that is most nearly stationary. Vectors here are in units
 * of the bounds' widths.
 */
final class QuasiNewton {
  private static final int MEMORY = 12;

  private final Run run;
  private final double[] scales;
  private final double[] widths;

  /** Oldest first. */
  private final List<Secant> secants = new ArrayList<>();

  private final FaceHessian hessian = new FaceHessian(MEMORY);

  // The scaled gradients within the face, and B⁻¹ times each.
  private final double[][] gradients;
  private final double[][] newton;

  // The steps that are handed out.
  private final double[] plain;
  private final double[] corrected;

  private final double[] scratch;

  /** A step, and how each gradient changed over it. Weights change, so they are applied late. */
  private static final class Secant {
    final double[] step;
    final double[][] changes;

    Secant(int m, int n) {
      step = new double[n];
      changes = new double[m][n];
    }
  }

  QuasiNewton(Run run, double[] scales) {
    this.run = run;
    this.scales = scales;
    Heap.require((MEMORY + 8.0) * (run.m + 4) * run.n, "The default method's memory of steps");
    widths = run.workingSet().widths();
    gradients = new double[run.m][run.n];
    newton = new double[run.m][run.n];
    plain = new double[run.n];
    corrected = new double[run.n];
    scratch = new double[run.n];
  }

  /** Forgets every step, and measures variables by new bounds. */
  void restart(Box bounds) {
    Arrays.setAll(widths, bounds::width);
    secants.clear();
  }

  /** The t for which x + t (end − x) is x + d, where the end lies along d. */
  double share(double[] d, double[] end) {
    double part = 0;
    double whole = 0;
    for (int j = 0; j < run.n; j++) {
      if (widths[j] > 0) {
        part += Math.abs(d[j]) / widths[j];
        whole += Math.abs(end[j] - run.x[j]) / widths[j];
      }
    }
    return part / whole;
  }

  /** Learns from the step that the run is about to take. */
  void remember(double[] point, double[][] jacobian) {
    Secant secant = secants.size() == MEMORY ? secants.remove(0) : new Secant(run.m, run.n);
    for (int j = 0; j < run.n; j++) {
      secant.step[j] = widths[j] > 0 ? (point[j] - run.x[j]) / widths[j] : 0;
    }
    for (int i = 0; i < run.m; i++) {
      for (int j = 0; j < run.n; j++) {
        secant.changes[i][j] = jacobian[i][j] * widths[j] - run.jacobian[i][j] * widths[j];
      }
    }
    secants.add(secant);
  }

  /**
   * Steps in the user's units, the most promising first; none if the secants show no curvature to
   * go by. The first may climb at x and still end lower, where an objective is concave. The next
   * call overwrites them.
   */
  List<double[]> steps(CurrentFace face) {
    for (int i = 0; i < run.m; i++) {
      writeGradient(i, gradients[i]);
      face.project(gradients[i]);
      Vectors.divide(gradients[i], scales[i], gradients[i]);
    }
    double[] offsets = new double[run.m];
    double[] weights = MinNormWeights.minimize(gram(gradients, gradients), offsets);
    Arrays.setAll(weights, i -> weights[i] / scales[i]);
    if (!buildHessian(face, weights)) {
      return List.of();
    }
    for (int i = 0; i < run.m; i++) {
      hessian.solve(gradients[i], newton[i]);
    }
    double[][] gram = gram(gradients, newton);
    if (!writeStep(face, MinNormWeights.minimize(gram, offsets), plain)) {
      return List.of();
    }
    boolean correctable =
        run.m > 1
            && measureBends(face, plain, offsets)
            && writeStep(face, MinNormWeights.minimize(gram, offsets), corrected);
    return correctable ? List.of(corrected, plain) : List.of(plain);
  }

  /** Builds B for the objectives under these weights, and tells whether it is of use. */
  private boolean buildHessian(CurrentFace face, double[] weights) {
    double turn = face.curvature().map(inward -> turn(weights, inward)).orElse(0.0);
    for (int k = secants.size() - 1; k >= 0; k--) {
      if (hessian.restartFrom(secants.get(k).step, change(secants.get(k), weights, turn))) {
        for (Secant secant : secants) {
          hessian.update(secant.step, change(secant, weights, turn));
        }
        return hessian.restrictTo(face);
      }
    }
    return false;
  }

  /** The change of the weighted gradient over a secant, in {@link #scratch}. */
  private double[] change(Secant secant, double[] weights, double turn) {
    combine(weights, secant.changes, scratch);
    if (turn != 0) {
      Vectors.addScaled(scratch, turn, secant.step);
    }
    return scratch;
  }

  /** The curvature that following a curved face adds to the weighted objective. */
  private double turn(double[] weights, double[] inward) {
    double[][] whole = new double[run.m][run.n];
    for (int i = 0; i < run.m; i++) {
      writeGradient(i, whole[i]);
    }
    combine(weights, whole, scratch);
    double[] turn = new double[1];
    Vectors.times(new double[][] {inward}, scratch, turn);
    return turn[0];
  }

  /**
   * One B serves all objectives, so one that bends more than the rest would cut the step short.
   * Measuring each bend at x + d, and solving again with it, corrects that to second order.
   */
  private boolean measureBends(CurrentFace face, double[] d, double[] bends) {
    face.edge(d, scratch);
    double share = face.curvature().isPresent() ? 1 : share(d, scratch);
    if (share > 1) {
      return false;
    }
    run.between(scratch, share, scratch);
    run.evaluator.values(scratch, bends);
    double[] here = run.values();
    double[] slopes = slopes(d);
    Arrays.setAll(bends, i -> (bends[i] - here[i] - slopes[i]) / scales[i]);
    return Vectors.isFinite(bends);
  }

  /** Writes the step for these weights, and tells whether it is finite and moves at all. */
  private boolean writeStep(CurrentFace face, double[] weights, double[] d) {
    combine(weights, newton, d);
    face.project(d);
    boolean moves = false;
    for (int j = 0; j < run.n; j++) {
      d[j] = -d[j] * widths[j];
      moves |= d[j] != 0;
    }
    return moves && Vectors.isFinite(d);
  }

  boolean descends(double[] d) {
    return Vectors.max(slopes(d)) < 0;
  }

  private double[] slopes(double[] d) {
    double[] slopes = new double[run.m];
    Vectors.times(run.jacobian, d, slopes);
    return slopes;
  }

  private void writeGradient(int i, double[] gradient) {
    for (int j = 0; j < run.n; j++) {
      gradient[j] = run.jacobian[i][j] * widths[j];
    }
  }

  private static void combine(double[] weights, double[][] vectors, double[] sum) {
    Arrays.fill(sum, 0);
    for (int i = 0; i < weights.length; i++) {
      Vectors.addScaled(sum, weights[i], vectors[i]);
    }
  }

  private static double[][] gram(double[][] left, double[][] right) {
    double[][] gram = new double[left.length][left.length];
    for (int i = 0; i < left.length; i++) {
      Vectors.times(right, left[i], gram[i]);
      for (int j = 0; j < i; j++) {
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }
}
