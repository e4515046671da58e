package org.mcondg.internal.lp;

import org.mcondg.internal.linalg.Vectors;

/** The weights of the objectives that a solve starts from, and then those of its answer. */
final class DualWeights {
  /** A weight whose row has less than this share in τ's terms may be magnified rounding. */
  static final double FAINT = 1e-10;

  final double[] value;
  private final RowSizes sizes;

  DualWeights(RowSizes sizes) {
    this.sizes = sizes;
    value = new double[sizes.scale.length];
  }

  /** Takes the weights that make all rows equally large, and returns the smallest row. */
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

  /** Takes the weights of a tableau, cleared of rounding below 0. */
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

  /** Whether a weight is faint, and yet large enough to hide a tie. */
  boolean anyFaint() {
    double terms = Vectors.absoluteDot(value, sizes.scale);
    for (int i = 0; i < value.length; i++) {
      double part = value[i] * sizes.scale[i];
      if (part < FAINT * terms && part >= DualSimplex.TIED * terms) {
        return true;
      }
    }
    return false;
  }

  /** Clears the weights whose rows have less than this share in τ's terms. */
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
