package org.mcondg.front;

import java.util.Arrays;

/** What a descent lowers: one or more smooth functions of the scaled objectives. */
interface Goal {
  /** The number of functions. */
  int size();

  /** The value of one function. Its derivative in each scaled objective goes into the weights. */
  double value(int function, double[] scaled, double[] weights);

  /** A function for each of some objectives: one weight on it, and another on each of the rest. */
  static Goal sums(double own, double rest, int... objectives) {
    return new Goal() {
      @Override
      public int size() {
        return objectives.length;
      }

      @Override
      public double value(int function, double[] scaled, double[] weights) {
        Arrays.fill(weights, rest);
        weights[objectives[function]] = own;
        double sum = 0;
        for (int i = 0; i < scaled.length; i++) {
          sum += weights[i] * scaled[i];
        }
        return sum;
      }
    };
  }

  /**
   * The largest excess over a target, smoothed as τ log Σ exp(excess / τ). It rises with every
   * objective, so its minimisers are Pareto optimal and not just weakly so.
   */
  static Goal near(double[] target, double tau) {
    return new Goal() {
      @Override
      public int size() {
        return 1;
      }

      @Override
      public double value(int function, double[] scaled, double[] weights) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < scaled.length; i++) {
          largest = Math.max(largest, scaled[i] - target[i]);
        }
        double sum = 0;
        for (int i = 0; i < scaled.length; i++) {
          weights[i] = StrictMath.exp((scaled[i] - target[i] - largest) / tau);
          sum += weights[i];
        }
        for (int i = 0; i < scaled.length; i++) {
          weights[i] /= sum;
        }
        return largest + tau * StrictMath.log(sum);
      }
    };
  }
}
