package org.mcondg.internal.drive.search;

import org.mcondg.internal.drive.archive.Point;

/** A point where the scalar solver ended, with the first-order facts that it found there. */
final class Node {
  final Point point;
  final boolean feasible;

  /** The variables as the solver saw them: those of the point, and then any that smooth a kink. */
  final double[] z;

  /** The objectives' gradients in z. */
  final double[][] gradients;

  /**
   * The weights of the objectives and then of the constraints. The former are the front's normal.
   */
  final double[] multipliers;

  Node(Point point, boolean feasible, double[] z, double[][] gradients, double[] multipliers) {
    this.point = point;
    this.feasible = feasible;
    this.z = z;
    this.gradients = gradients;
    this.multipliers = multipliers;
  }
}
