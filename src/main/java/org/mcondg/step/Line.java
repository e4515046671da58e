package org.mcondg.step;

import java.util.Arrays;

/**
 * What a step rule sees: the objectives along x + t d for t in [0, 1], each in the sign in which it
 * is minimised. Objectives count from 0. A line is valid only during the call that receives it.
 */
public interface Line {
  /** The number of steps that the run has taken. */
  int iteration();

  /** The number of objectives. */
  int m();

  /** θ(x), the largest slope, which is negative. */
  double theta();

  /** ⟨∇fᵢ(x), d⟩. */
  double slope(int i);

  /** ‖d‖². */
  double squaredLength();

  /** Lᵢ‖d‖², which bounds the second derivative in t. Throws if the problem has no constants. */
  double curvature(int i);

  /** F(x + t d), with NaN where an objective is undefined. Each new t costs one evaluation. */
  double[] values(double t);

  /** L_max‖d‖². */
  default double maxCurvature() {
    double max = 0;
    for (int i = 0; i < m(); i++) {
      max = Math.max(max, curvature(i));
    }
    return max;
  }

  /** The surrogates along this line, to keep. Throws if the problem has no constants. */
  default Surrogate surrogate() {
    double[] slopes = new double[m()];
    double[] curvatures = new double[m()];
    Arrays.setAll(slopes, this::slope);
    Arrays.setAll(curvatures, this::curvature);
    return Surrogate.of(slopes, curvatures);
  }
}
