package org.mcondg.internal.solve.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Vectors;

/**
 * A limited-memory BFGS model of the Lagrangian's Hessian (Nocedal 1980). Each objective's change
 * of gradient is kept apart, so that the same steps serve any weights. The updates start from a
 * diagonal, or from measured {@link Hessians}.
 */
final class CurvatureMemory {
  static final int PAIRS = 10;

  /** A pair is used only if the cosine between its step and its change is above this. */
  private static final double CONVEX = 1e-8;

  /** No entry of the diagonal is farther from the common curvature than this factor. */
  private static final double SPREAD = 1e6;

  /** The weight of each pair in the diagonal, as a share of the next newer pair's. */
  private static final double DECAY = 0.3;

  private final Program program;
  private final int n;

  /** Oldest first. */
  private final List<Pair> pairs = new ArrayList<>();

  /** The initial matrix of the BFGS update, inverted. */
  final double[] inverseDiagonal;

  private double stretch = 1;
  private @Nullable Hessians measured;

  /** A step, and the changes of gradient over it. */
  private static final class Pair {
    final double[] step;

    /** One for each objective, and a last one for all constraints with their multipliers. */
    final double[][] changes;

    /** 1 for each variable that moved and else 0, so that loops need no branch. */
    final double[] moved;

    /** The change in the Lagrangian's gradient, for these weights of the objectives. */
    final double[] change;

    double[] weights = {};
    double bend;
    double squaredLength;

    // The step and the change on the free variables, in the first entries, and their product.
    final double[] s;
    final double[] y;
    double sy;

    Pair(int m, int n) {
      step = new double[n];
      changes = new double[m + 1][n];
      moved = new double[n];
      change = new double[n];
      s = new double[n];
      y = new double[n];
    }

    /** Tells whether the pair is convex on these variables, in the metric of a diagonal. */
    boolean restrictTo(int[] free, double[] diagonal, double[] inverse) {
      double ss = 0;
      double yy = 0;
      double product = 0;
      for (int k = 0; k < free.length; k++) {
        double sk = step[free[k]];
        double yk = change[free[k]];
        s[k] = sk;
        y[k] = yk;
        ss += sk * sk * diagonal[k];
        yy += yk * yk * inverse[k];
        product += sk * yk;
      }
      sy = product;
      return sy > CONVEX * Math.sqrt(ss * yy);
    }
  }

  CurvatureMemory(Program program) {
    this.program = program;
    n = program.n;
    inverseDiagonal = new double[n];
  }

  void forget() {
    restartFrom(null);
  }

  void restartFrom(@Nullable Hessians hessians) {
    measured = hessians;
    pairs.clear();
  }

  boolean isMeasured() {
    return measured != null;
  }

  boolean isEmpty() {
    return pairs.isEmpty() && measured == null;
  }

  /**
   * Learns from a step, and returns sᵀy for each objective and then for the constraints.
   *
   * @param boundary the curvature that a round region adds in every direction
   */
  double[] remember(
      double[] step, double[][] before, double[][] after, double[] multipliers, double boundary) {
    int m = program.m;
    Pair pair = pairs.size() == PAIRS ? pairs.remove(0) : new Pair(m, n);
    pairs.add(pair);
    pair.weights = new double[0];
    pair.squaredLength = 0;
    for (int j = 0; j < n; j++) {
      pair.step[j] = step[j];
      pair.moved[j] = step[j] == 0 ? 0 : 1;
      pair.changes[m][j] = boundary * step[j];
      double coded = step[j] == 0 ? 0 : step[j] / program.scales[j];
      pair.squaredLength += coded * coded;
    }
    for (int i = 0; i < program.size; i++) {
      if (i < m) {
        System.arraycopy(after[i], 0, pair.changes[i], 0, n);
        Vectors.addScaled(pair.changes[i], -1, before[i]);
      } else if (multipliers[i] != 0) {
        Vectors.addScaled(
            pair.changes[m], multipliers[i], MathArrays.ebeSubtract(after[i], before[i]));
      }
    }
    return Arrays.stream(pair.changes).mapToDouble(y -> Vectors.dot(step, y)).toArray();
  }

  /**
   * Weighs the objectives, and estimates the diagonal.
   *
   * @param fallback the curvature to assume, in units of the scales, if no pair shows any
   * @param stretch lengthens all steps by this factor
   */
  void weigh(double[] multipliers, double fallback, double stretch) {
    double[] weights = Arrays.copyOf(multipliers, program.m);
    for (Pair pair : pairs) {
      if (!Arrays.equals(weights, pair.weights)) {
        pair.weights = weights;
        System.arraycopy(pair.changes[program.m], 0, pair.change, 0, n);
        for (int i = 0; i < program.m; i++) {
          Vectors.addScaled(pair.change, weights[i], pair.changes[i]);
        }
        pair.bend = Vectors.dot(pair.step, pair.change);
      }
    }
    if (measured != null) {
      this.stretch = 1;
      measured.weigh(multipliers, fallback / stretch / SPREAD, inverseDiagonal);
      return;
    }
    this.stretch = stretch;
    List<Pair> convex = pairs.stream().filter(pair -> pair.bend > 0).toList();
    double[] squaredScales = MathArrays.ebeMultiply(program.scales, program.scales);
    double[] inverse = convex.size() > 1 ? chooseDiagonal(convex, squaredScales) : squaredScales;
    Pair newest = convex.isEmpty() ? null : convex.get(convex.size() - 1);
    double factor = newest == null ? 1 / fallback : newest.bend / changeNorm(newest, inverse);
    for (int j = 0; j < n; j++) {
      inverseDiagonal[j] = factor * stretch * inverse[j];
    }
  }

  /**
   * Estimates each variable's curvature as |y| / |s| over the pairs, which is exact for a separable
   * quadratic. Where variables are coupled that is noise, so the estimate is used only if that of
   * the older pairs explains the newest better than a common curvature does.
   */
  private double[] chooseDiagonal(List<Pair> convex, double[] squaredScales) {
    Pair newest = convex.get(convex.size() - 1);
    double[] steps = new double[n];
    double[] changes = new double[n];
    convex.subList(0, convex.size() - 1).forEach(pair -> accumulate(pair, steps, changes));
    double stepNorm = stepNorm(newest, squaredScales);
    double changeNorm = changeNorm(newest, squaredScales);
    double common = Math.sqrt(stepNorm / changeNorm);
    double[] estimate = ratios(steps, changes, common, squaredScales);
    // By Cauchy–Schwarz (sᵀH⁻¹s)(yᵀHy) is at least (sᵀy)², with equality only if s is along Hy.
    if (!(stepNorm(newest, estimate) * changeNorm(newest, estimate) < stepNorm * changeNorm)) {
      return squaredScales;
    }
    accumulate(newest, steps, changes);
    return ratios(steps, changes, common, squaredScales);
  }

  /** Two loops, since the JIT vectorises only short ones. */
  private static void accumulate(Pair pair, double[] steps, double[] changes) {
    double weight = 1 / pair.squaredLength;
    for (int j = 0; j < steps.length; j++) {
      steps[j] = DECAY * steps[j] + weight * pair.step[j] * pair.step[j];
    }
    for (int j = 0; j < steps.length; j++) {
      changes[j] = DECAY * changes[j] + weight * pair.moved[j] * pair.change[j] * pair.change[j];
    }
  }

  /** The result is in {@link #inverseDiagonal}. */
  private double[] ratios(double[] steps, double[] changes, double common, double[] squaredScales) {
    for (int j = 0; j < n; j++) {
      double usual = common * squaredScales[j];
      double ratio = steps[j] > 0 && changes[j] > 0 ? Math.sqrt(steps[j] / changes[j]) : usual;
      double least = usual * (1 / SPREAD);
      inverseDiagonal[j] = ratio > usual * SPREAD ? usual * SPREAD : ratio < least ? least : ratio;
    }
    return inverseDiagonal;
  }

  private double stepNorm(Pair pair, double[] inverse) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += pair.step[j] == 0 ? 0 : pair.step[j] * pair.step[j] / inverse[j];
    }
    return sum;
  }

  private double changeNorm(Pair pair, double[] inverse) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += pair.moved[j] * pair.change[j] * pair.change[j] * inverse[j];
    }
    return sum;
  }

  /**
   * The inverse Hessian when only these variables move, by the two-loop recursion. It is valid
   * until the next call.
   */
  UnaryOperator<double[]> inverseOn(int[] free) {
    double[] diagonal = gather(inverseDiagonal, free);
    double[] hessian = new double[free.length];
    Arrays.setAll(hessian, k -> 1 / diagonal[k]);
    List<Pair> used = new ArrayList<>(pairs);
    used.removeIf(pair -> !pair.restrictTo(free, hessian, diagonal));
    UnaryOperator<double[]> initial =
        measured == null ? q -> MathArrays.ebeMultiply(q, diagonal) : measured.inverseOn(free);
    return vector -> {
      double[] q = gather(vector, free);
      double[] alpha = new double[used.size()];
      for (int p = alpha.length - 1; p >= 0; p--) {
        Pair pair = used.get(p);
        alpha[p] = Vectors.dot(q, pair.s) / pair.sy;
        Vectors.addScaled(q, -alpha[p], pair.y, q.length);
      }
      q = initial.apply(q);
      for (int p = 0; p < alpha.length; p++) {
        Pair pair = used.get(p);
        Vectors.addScaled(
            q, stretch * alpha[p] - Vectors.dot(q, pair.y) / pair.sy, pair.s, q.length);
      }
      double[] image = new double[n];
      for (int k = 0; k < q.length; k++) {
        image[free[k]] = q[k];
      }
      return image;
    };
  }

  private static double[] gather(double[] vector, int[] free) {
    double[] part = new double[free.length];
    for (int k = 0; k < part.length; k++) {
      part[k] = vector[free[k]];
    }
    return part;
  }
}
