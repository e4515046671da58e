package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;

/**
 * One number to minimise in place of several objectives: Σ wᵢ (fᵢ − aᵢ) + maxᵢ vᵢ (fᵢ − aᵢ), where
 * the maximum runs over the objectives with vᵢ > 0. Without the maximum it is a weighted sum. With
 * it, it is the problem of Pascoletti and Serafini, which also reaches concave parts of a front.
 */
public final class Scalarization {
  final double[] reference;
  final double[] sumWeights;
  final double[] maxWeights;

  /** Takes a, w and v. The weights should make a change of 1 a large one. */
  public Scalarization(double[] reference, double[] sumWeights, double[] maxWeights) {
    this.reference = reference;
    this.sumWeights = sumWeights;
    this.maxWeights = maxWeights;
  }

  /** The value for these objectives. Any entries after them are ignored. */
  public double value(double[] f) {
    double sum = 0;
    for (int i = 0; i < reference.length; i++) {
      sum += sumWeights[i] * (f[i] - reference[i]);
    }
    int largest = largestTerm(f);
    return largest < 0 ? sum : sum + term(largest, f);
  }

  double term(int i, double[] f) {
    return maxWeights[i] * (f[i] - reference[i]);
  }

  /** The objectives of the maximum, if that is all there is and each is 0 for these values. */
  int[] termsAtZero(double[] f) {
    int[] terms = IntStream.range(0, reference.length).filter(i -> maxWeights[i] > 0).toArray();
    boolean anchored =
        Vectors.max(sumWeights) == 0 && Arrays.stream(terms).allMatch(i -> f[i] == reference[i]);
    return anchored ? terms : new int[0];
  }

  /** The objective that attains the maximum, or −1 for a weighted sum. */
  int largestTerm(double[] f) {
    int largest = -1;
    for (int i = 0; i < reference.length; i++) {
      if (maxWeights[i] > 0 && (largest < 0 || term(i, f) > term(largest, f))) {
        largest = i;
      }
    }
    return largest;
  }

  /** Makes a the objectives among these values, also in the middle of a solve. */
  public void moveReference(double[] values) {
    System.arraycopy(values, 0, reference, 0, reference.length);
  }

  /**
   * A guess at the multipliers of the objectives, in which the terms of the maximum share evenly.
   */
  double[] evenMultipliers() {
    long terms = Math.max(1, Arrays.stream(maxWeights).filter(v -> v > 0).count());
    double[] multipliers = new double[reference.length];
    Arrays.setAll(multipliers, i -> sumWeights[i] + maxWeights[i] / (double) terms);
    return multipliers;
  }
}
