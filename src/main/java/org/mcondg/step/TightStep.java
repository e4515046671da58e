package org.mcondg.step;

/**
 * The paper's tight adaptive step (TAS): the t in [0, 1] that minimises g(t) = maxᵢ gᵢ(t), where
 * gᵢ(t) = ½ Lᵢ‖d‖² t² + ⟨∇fᵢ, d⟩ t. It takes expected O(m) time, where the paper's enumeration,
 * {@link Surrogate#best}, takes O(m³).
 *
 * <p>Each gᵢ(t)/t is a line, so the largest gᵢ is the one on the upper envelope of those lines.
 * They are added in a shuffled order, as in Seidel's linear programming (1991): the k-th moves the
 * step with a chance of at most 2/k, at a cost of k.
 */
final class TightStep implements StepRule {
  private double[] slopes = {};
  private double[] curvatures = {};
  private int[] order = {};

  @Override
  public double step(Line line) {
    if (slopes.length != line.m()) {
      slopes = new double[line.m()];
      curvatures = new double[line.m()];
    }
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = line.slope(i);
      curvatures[i] = line.curvature(i);
    }
    return minimize(slopes, curvatures);
  }

  /** The minimiser of maxᵢ (½ curvatureᵢ t² + slopeᵢ t) over [0, 1]. */
  double minimize(double[] slope, double[] curvature) {
    int first = 0;
    for (int i = 1; i < slope.length; i++) {
      first = slope[i] > slope[first] ? i : first;
    }
    double vertex = Surrogate.adaptiveStep(slope[first], curvature[first]);
    if (order.length != slope.length) {
      order = new int[slope.length];
    }
    // Only a line that overtakes the first before its vertex can matter, and often none does.
    order[0] = first;
    int count = 1;
    long random = 1;
    for (int i = 0; i < slope.length; i++) {
      if (isAbove(i, first, vertex, slope, curvature)) {
        random = random * 6364136223846793005L + 1442695040888963407L; // Knuth's generator
        int place = 1 + (int) (((random >>> 32) * count) >>> 32);
        order[count++] = order[place];
        order[place] = i;
      }
    }
    double t = vertex;
    int top = first;
    for (int k = 1; k < count; k++) {
      if (isAbove(order[k], top, t, slope, curvature)) {
        top = order[k];
        t = lowestOnTop(k, t, slope, curvature);
      }
    }
    return t;
  }

  private static boolean isAbove(int i, int j, double t, double[] slope, double[] curvature) {
    return (curvature[i] - curvature[j]) * t > 2 * (slope[j] - slope[i]);
  }

  /**
   * The lowest point of the k-th parabola on the stretch around t where it tops the earlier ones.
   */
  private double lowestOnTop(int k, double t, double[] slope, double[] curvature) {
    int i = order[k];
    double left = 0;
    double right = 1;
    for (int earlier = 0; earlier < k; earlier++) {
      int j = order[earlier];
      double crossing = -2 * (slope[i] - slope[j]) / (curvature[i] - curvature[j]);
      if (curvature[i] > curvature[j]) {
        left = Math.max(left, Math.min(crossing, t));
      } else if (curvature[i] < curvature[j]) {
        right = Math.min(right, Math.max(crossing, t));
      }
    }
    return Math.max(left, Math.min(right, Surrogate.adaptiveStep(slope[i], curvature[i])));
  }
}
