package org.mcondg.internal.form;

import org.mcondg.internal.base.SparseVector;

/**
 * A constraint a · z ≤ b or a · z = b that every feasible point meets. Only this package makes one,
 * so the verifier can rely on any that a solver cites.
 */
public final class LinearRow {
  public final SparseVector a;
  public final double b;
  public final boolean equality;

  LinearRow(SparseVector a, double b, boolean equality) {
    this.a = a;
    this.b = b;
    this.equality = equality;
  }

  /** a · z − b. */
  public double residual(double[] z) {
    return a.dot(z) - b;
  }
}
