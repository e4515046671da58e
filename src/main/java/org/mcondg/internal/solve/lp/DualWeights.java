package org.mcondg.internal.solve.lp;

import org.mcondg.internal.base.Vectors;

/** The dual variables, one weight for each objective: a solve's start, and then its answer. */
final class DualWeights {
  /** A weight may be mere rounding error if its row adds less than this share of τ's terms. */
  static final double SUSPECT = 1e-10;

  final double[] value;
  private final RowSizes sizes;

  DualWeights(RowSizes sizes) {
    this.sizes = sizes;
    value = new double[sizes.scale.length];
  }

  /** Sets the weights that make all rows equally large, and returns the smallest row. */
  int startEvenly() {
    for (int i = 0; i < value.length; i++) {
      value[i] = sizes.scale[sizes.smallest] / sizes.scale[i];
    }
    normalise();
    return sizes.smallest;
  }

  /** Gives all the weight to the smallest row, and returns that. */
  int startAlone() {
    for (int i = 0; i < value.length; i++) {
      value[i] = i == sizes.smallest ? 1 : 0;
    }
    return sizes.smallest;
  }

  /** Copies the weights from a tableau, with negative rounding errors set to 0. */
  void take(Tableau tableau) {
    for (int i = 0; i < value.length; i++) {
      value[i] = Vectors.bySign(tableau.weight(i), 0, tableau.weight(i));
    }
    normalise();
  }

  /** The smallest row that has a weight, or −1 if rounding left none. */
  int leader() {
    double[] scale = sizes.scale;
    int leader = -1;
    for (int i = 0; i < value.length; i++) {
      leader = value[i] > 0 && (leader < 0 || scale[i] < scale[leader]) ? i : leader;
    }
    return leader;
  }

  /** Whether a weight may be rounding error, and yet is large enough to hide a tie. */
  boolean anySuspect() {
    double terms = Vectors.absoluteDot(value, sizes.scale);
    for (int i = 0; i < value.length; i++) {
      double part = value[i] * sizes.scale[i];
      if (part < SUSPECT * terms && part >= DualSimplex.TIED * terms) {
        return true;
      }
    }
    return false;
  }

  /** Clears the weights whose rows add less than this share of τ's terms. */
  void dropBelow(double share) {
    double least = share * Vectors.absoluteDot(value, sizes.scale);
    boolean dropped = false;
    for (int i = 0; i < value.length; i++) {
      if (value[i] > 0 && value[i] * sizes.scale[i] < least) {
        value[i] = 0;
        dropped = true;
      }
    }
    if (dropped) {
      normalise();
    }
  }

  private void normalise() {
    double sum = Vectors.sum(value);
    for (int i = 0; i < value.length; i++) {
      value[i] /= sum;
    }
  }
}
