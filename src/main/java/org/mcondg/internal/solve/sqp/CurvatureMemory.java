package org.mcondg.internal.solve.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.mcondg.internal.base.Vectors;

/**
 * A limited-memory BFGS model of the Lagrangian's Hessian (Nocedal 1980). Each objective's change
 * of gradient is kept apart, so that the same steps serve any weights.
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

  /** A step, and the changes of gradient over it. */
  private static final class Pair {
    final double[] step;

    /** One for each objective, and a last one for all constraints with their multipliers. */
    final double[][] changes;

    /** The change in the Lagrangian's gradient, for the current weights. */
    final double[] change;

    double squaredLength;

    Pair(int m, int n) {
      step = new double[n];
      changes = new double[m + 1][n];
      change = new double[n];
    }
  }

  CurvatureMemory(Program program) {
    this.program = program;
    n = program.n;
    inverseDiagonal = new double[n];
  }

  void forget() {
    pairs.clear();
  }

  boolean isEmpty() {
    return pairs.isEmpty();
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
    pair.squaredLength = 0;
    for (int j = 0; j < n; j++) {
      pair.step[j] = step[j];
      pair.changes[m][j] = boundary * step[j];
      double coded = step[j] == 0 ? 0 : step[j] / program.scales[j];
      pair.squaredLength += coded * coded;
    }
    for (int i = 0; i < program.size; i++) {
      double[] change = pair.changes[Math.min(i, m)];
      double weight = i < m ? 1 : multipliers[i];
      if (i < m) {
        Arrays.fill(change, 0);
      }
      for (int j = 0; j < n && weight != 0; j++) {
        change[j] += weight * (after[i][j] - before[i][j]);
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
    List<Pair> convex = new ArrayList<>();
    for (Pair pair : pairs) {
      System.arraycopy(pair.changes[program.m], 0, pair.change, 0, n);
      for (int i = 0; i < program.m; i++) {
        Vectors.addScaled(pair.change, multipliers[i], pair.changes[i]);
      }
      if (Vectors.dot(pair.step, pair.change) > 0) {
        convex.add(pair);
      }
    }
    this.stretch = stretch;
    double[] scales = program.scales;
    Arrays.setAll(inverseDiagonal, j -> scales[j] * scales[j]);
    double factor = 1 / fallback;
    if (!convex.isEmpty()) {
      Pair newest = convex.get(convex.size() - 1);
      if (convex.size() > 1) {
        chooseDiagonal(convex);
      }
      factor = Vectors.dot(newest.step, newest.change) / changeNorm(newest, inverseDiagonal);
    }
    for (int j = 0; j < n; j++) {
      inverseDiagonal[j] *= factor * stretch;
    }
  }

  /**
   * Estimates each variable's curvature as |y| / |s| over the pairs, which is exact for a separable
   * quadratic. Where variables are coupled that is noise, so the estimate is used only if that of
   * the older pairs explains the newest better than a common curvature does.
   */
  private void chooseDiagonal(List<Pair> convex) {
    Pair newest = convex.get(convex.size() - 1);
    double[] steps = new double[n];
    double[] changes = new double[n];
    convex.subList(0, convex.size() - 1).forEach(pair -> accumulate(pair, steps, changes));
    double common =
        Math.sqrt(stepNorm(newest, inverseDiagonal) / changeNorm(newest, inverseDiagonal));
    double[] estimate = ratios(steps, changes, common);
    if (misfit(newest, estimate) < misfit(newest, inverseDiagonal)) {
      accumulate(newest, steps, changes);
      System.arraycopy(ratios(steps, changes, common), 0, inverseDiagonal, 0, n);
    }
  }

  private void accumulate(Pair pair, double[] steps, double[] changes) {
    double weight = 1 / pair.squaredLength;
    for (int j = 0; j < n; j++) {
      double s = pair.step[j];
      double y = s == 0 ? 0 : pair.change[j];
      steps[j] = DECAY * steps[j] + weight * s * s;
      changes[j] = DECAY * changes[j] + weight * y * y;
    }
  }

  private double[] ratios(double[] steps, double[] changes, double common) {
    double[] ratios = new double[n];
    for (int j = 0; j < n; j++) {
      double usual = common * inverseDiagonal[j];
      double ratio = steps[j] > 0 && changes[j] > 0 ? Math.sqrt(steps[j] / changes[j]) : usual;
      ratios[j] =
          ratio > usual * SPREAD ? usual * SPREAD : ratio < usual / SPREAD ? usual / SPREAD : ratio;
    }
    return ratios;
  }

  /**
   * How badly a diagonal inverse Hessian H explains a pair: (sᵀH⁻¹s)(yᵀHy). By Cauchy–Schwarz it is
   * at least (sᵀy)², with equality only if s is a multiple of Hy.
   */
  private double misfit(Pair pair, double[] inverse) {
    return stepNorm(pair, inverse) * changeNorm(pair, inverse);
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
      sum += pair.step[j] == 0 ? 0 : pair.change[j] * pair.change[j] * inverse[j];
    }
    return sum;
  }

  /** The inverse Hessian when only these variables move, by the two-loop recursion. */
  UnaryOperator<double[]> inverseOn(int[] free) {
    double[] diagonal = gather(inverseDiagonal, free);
    double[][] s = new double[pairs.size()][];
    double[][] y = new double[pairs.size()][];
    double[] sy = new double[pairs.size()];
    int count = 0;
    for (Pair pair : pairs) {
      s[count] = gather(pair.step, free);
      y[count] = gather(pair.change, free);
      sy[count] = Vectors.dot(s[count], y[count]);
      count += isConvex(s[count], y[count], sy[count], diagonal) ? 1 : 0;
    }
    int used = count;
    double scale = stretch;
    return vector -> {
      double[] q = free.length == n ? vector.clone() : gather(vector, free);
      double[] alpha = new double[used];
      for (int p = used - 1; p >= 0; p--) {
        alpha[p] = Vectors.dot(s[p], q) / sy[p];
        Vectors.addScaled(q, -alpha[p], y[p]);
      }
      for (int k = 0; k < q.length; k++) {
        q[k] *= diagonal[k];
      }
      for (int p = 0; p < used; p++) {
        Vectors.addScaled(q, scale * alpha[p] - Vectors.dot(y[p], q) / sy[p], s[p]);
      }
      return scatter(q, free);
    };
  }

  private static boolean isConvex(double[] s, double[] y, double sy, double[] inverse) {
    double ss = 0;
    double yy = 0;
    for (int k = 0; k < s.length; k++) {
      ss += s[k] * s[k] / inverse[k];
      yy += y[k] * y[k] * inverse[k];
    }
    return sy > CONVEX * Math.sqrt(ss * yy);
  }

  private double[] gather(double[] vector, int[] free) {
    if (free.length == n) {
      return vector;
    }
    double[] part = new double[free.length];
    for (int k = 0; k < part.length; k++) {
      part[k] = vector[free[k]];
    }
    return part;
  }

  private double[] scatter(double[] part, int[] free) {
    if (free.length == n) {
      return part;
    }
    double[] vector = new double[n];
    for (int k = 0; k < part.length; k++) {
      vector[free[k]] = part[k];
    }
    return vector;
  }
}
