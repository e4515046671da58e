package org.mcondg.internal.form;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.SparseVector;
import org.mcondg.internal.form.formula.Affine;

/**
 * The constraint ‖u(z)‖ ≤ t, for linear functions u and a variable t. It has no gradient at its
 * tip, where u = 0, but its tangent planes all pass through there and describe it exactly.
 */
public final class Cone {
  /** The index of ‖u‖ − t among the form's functions. */
  public final int function;

  private final int t;
  private final List<Affine> operands;

  Cone(int function, int t, List<Affine> operands) {
    this.function = function;
    this.t = t;
    this.operands = operands;
  }

  /** ‖u(z)‖. */
  public double norm(double[] z) {
    return MathArrays.safeNorm(operands.stream().mapToDouble(u -> u.at(z)).toArray());
  }

  /** ‖u(z)‖ − t. */
  public double excess(double[] z) {
    return norm(z) - z[t];
  }

  /** Raises t until the constraint holds. */
  public void raise(double[] z) {
    z[t] = Math.max(z[t], norm(z));
  }

  /** Whether a tangent plane is one of this cone's. */
  public boolean made(LinearRow tangent) {
    return IntStream.range(0, tangent.a.count())
        .anyMatch(k -> tangent.a.position(k) == t && tangent.a.value(k) != 0);
  }

  /** The tangent plane v · u ≤ t, where v is the direction of u(z). */
  public LinearRow tangentAt(double[] z) {
    double norm = norm(z);
    double[] a = new double[z.length];
    double b = 0;
    for (Affine u : operands) {
      double v = norm > 0 ? u.at(z) / norm : 0;
      u.slopes().addTo(a, v);
      b -= v * u.constant();
    }
    a[t] = -1;
    return new LinearRow(SparseVector.copyOf(a, a.length), b, false);
  }
}
