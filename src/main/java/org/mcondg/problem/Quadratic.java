package org.mcondg.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.mcondg.internal.base.SymmetricMatrix;
import org.mcondg.internal.form.model.Formulated;
import org.mcondg.internal.form.model.Formulation;
import org.mcondg.region.Box;

/** The function ½ xᵀQx + cᵀx + k, whose gradient has the exact Lipschitz constant ‖Q‖₂. */
public final class Quadratic {
  private final SymmetricMatrix q;
  private final double[] c;
  private final double k;

  /** The function is applied to x − origin, which {@link #decoded} moves from 0. */
  private final double[] origin;

  /** ‖Q‖₂ once it has been asked for. */
  private volatile double norm = Double.NaN;

  /** The answers of {@link #isConvexTimes} so far, each of which may take O(n³). */
  private final Map<Integer, Boolean> convexTimes = new ConcurrentHashMap<>();

  private Quadratic(SymmetricMatrix q, double[] c, double k, double[] origin) {
    this.q = q;
    this.c = c;
    this.k = k;
    this.origin = origin;
  }

  /** ½ xᵀQx + cᵀx + k. Only the symmetric part of Q matters, so Q need not be symmetric. */
  public static Quadratic of(double[][] q, double[] c, double k) {
    int n = c.length;
    if (n == 0 || q.length != n || Arrays.stream(q).anyMatch(row -> row.length != n)) {
      throw new IllegalArgumentException(
          "c has " + n + " entries, so Q must be " + n + " × " + n + ", and neither may be empty.");
    }
    double[][] symmetric = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        symmetric[i][j] = q[i][j] / 2 + q[j][i] / 2;
      }
      if (!Arrays.stream(q[i]).allMatch(Double::isFinite) || !Double.isFinite(c[i] + k)) {
        throw new IllegalArgumentException(
            "Row " + (i + 1) + " of Q, entry " + (i + 1) + " of c, or k is not a finite number.");
      }
    }
    return new Quadratic(SymmetricMatrix.of(symmetric), c.clone(), k, new double[n]);
  }

  /** cᵀx + k, in memory and time proportional to the number of variables. */
  public static Quadratic linear(double[] c, double k) {
    return diagonal(new double[c.length], c, k);
  }

  /** ½ Σ qⱼxⱼ² + cᵀx + k, in memory and time proportional to the number of variables. */
  public static Quadratic diagonal(double[] q, double[] c, double k) {
    int n = c.length;
    if (n == 0 || q.length != n) {
      throw new IllegalArgumentException(
          n == 0
              ? "c is empty. Give one coefficient for each variable."
              : "c has " + n + " entries, but q has " + q.length + ". Give " + n + " of each.");
    }
    for (int j = 0; j < n; j++) {
      if (!(Double.isFinite(q[j]) && Double.isFinite(c[j]) && Double.isFinite(k))) {
        throw new IllegalArgumentException(
            "A coefficient of variable " + (j + 1) + ", or k, is not a finite number.");
      }
    }
    return new Quadratic(SymmetricMatrix.diagonal(q.clone()), c.clone(), k, new double[n]);
  }

  /**
   * Reads this as a function of variables coded so that the box becomes [−1, 1]ⁿ, and returns that
   * function of the variables in their own units. It is evaluated from the centre of the box, to
   * avoid cancellation.
   */
  public Quadratic decoded(Box box) {
    int n = c.length;
    if (box.dimension() != n) {
      throw new IllegalArgumentException(
          "The box has " + box.dimension() + " variables, but the quadratic has " + n + ".");
    }
    double[] half = new double[n];
    double[] rawC = new double[n];
    double[] rawOrigin = box.center();
    Arrays.setAll(half, j -> (box.upper(j) - box.lower(j)) / 2);
    for (int i = 0; i < n; i++) {
      if (half[i] == 0 || Double.isInfinite(half[i])) {
        throw new IllegalArgumentException(
            "Variable "
                + (i + 1)
                + (half[i] == 0 ? " is fixed" : " is unbounded")
                + ", so it cannot be coded. Give it a finite range.");
      }
      rawC[i] = c[i] / half[i];
      rawOrigin[i] += half[i] * origin[i];
    }
    return new Quadratic(q.dividedBy(half), rawC, k, rawOrigin);
  }

  /** The model whose objectives are these quadratics. */
  public static Model model(List<Quadratic> objectives) {
    return new QuadraticModel(objectives.toArray(Quadratic[]::new));
  }

  /** The value at x. */
  public double value(double[] x) {
    checkLength(x);
    return q.value(x, origin, c, k);
  }

  /** Writes the gradient at x. */
  public void gradient(double[] x, double[] gradient) {
    checkLength(x);
    checkLength(gradient);
    q.gradient(x, origin, c, gradient);
  }

  /** ‖Q‖₂. */
  public double lipschitz() {
    if (Double.isNaN(norm)) {
      norm = q.norm();
    }
    return norm;
  }

  boolean isLinear() {
    return q.isZero();
  }

  /** Whether this function times a sign, 1 or −1, is convex. */
  boolean isConvexTimes(int sign) {
    return convexTimes.computeIfAbsent(sign, q::isSemidefinite);
  }

  /** The number of variables. */
  public int dimension() {
    return c.length;
  }

  private void checkLength(double[] vector) {
    if (vector.length != c.length) {
      throw new IllegalArgumentException(
          "The quadratic has " + c.length + " variables, but got " + vector.length + " entries.");
    }
  }

  /** Quadratics as a model that tells a problem what they are. */
  private static final class QuadraticModel implements Model, Formulated {
    private final Quadratic[] each;

    QuadraticModel(Quadratic[] each) {
      this.each = each;
    }

    @Override
    public void values(double[] x, double[] values) {
      for (int i = 0; i < each.length; i++) {
        values[i] = each[i].value(x);
      }
    }

    @Override
    public void jacobian(double[] x, double[][] jacobian) {
      for (int i = 0; i < each.length; i++) {
        each[i].gradient(x, jacobian[i]);
      }
    }

    @Override
    public Formulation formulation() {
      int n = each.length == 0 ? 0 : each[0].dimension();
      return Formulation.of(
          n,
          IntStream.range(0, each.length)
              .mapToObj(i -> Sources.quadratic("f" + (i + 1), n, each[i]))
              .toList());
    }
  }
}
