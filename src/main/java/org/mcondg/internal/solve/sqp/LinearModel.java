package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.problem.Model;

/** Functions linearised at a point, on which a solver can run without an evaluation. */
public final class LinearModel implements Model {
  private final double[] origin;
  private final double[] offsets;
  private final double[][] gradients;

  /** Takes the functions' values at the origin. */
  public LinearModel(double[] origin, double[] offsets, double[][] gradients) {
    this.origin = origin;
    this.offsets = offsets;
    this.gradients = gradients;
  }

  @Override
  public void values(double[] z, double[] values) {
    double[] step = MathArrays.ebeSubtract(z, origin);
    Arrays.setAll(values, i -> offsets[i] + Vectors.dot(gradients[i], step));
  }

  @Override
  public void jacobian(double[] z, double[][] jacobian) {
    for (int i = 0; i < offsets.length; i++) {
      System.arraycopy(gradients[i], 0, jacobian[i], 0, z.length);
    }
  }
}
