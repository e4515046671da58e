package org.mcondg.internal.search;

import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/**
 * How far behind the true front a design may lie, as a share of the objectives' ranges.
 *
 * @param spacing about the distance between neighbouring designs
 * @param aim the search works until it has reached this
 * @param enough a front that gets no further is still accurate at this
 */
record Accuracy(double spacing, double aim, double enough) {
  /** Near what double precision allows. */
  private static final double TIGHT = 1e-10;

  /** Solving every design costs little up to this many variables. */
  static final int SMALL = 100;

  /** Or up to this many, where linear constraints couple them and interpolation is less exact. */
  private static final int MEDIUM = 2000;

  /** An error of this share of the spacing cannot be seen in a chart. */
  private static final double UNSEEN = 0.01;

  static Accuracy of(Problem problem, SearchSettings settings) {
    double spacing =
        StrictMath.pow(Math.max(100, settings.size()), -1.0 / (problem.m() > 2 ? 2 : 1));
    double unseen = UNSEEN * spacing;
    int affordable = problem.region() instanceof Box ? SMALL : MEDIUM;
    return new Accuracy(
        spacing,
        settings.accuracy().orElse(problem.n() <= affordable ? TIGHT : unseen),
        settings.accuracy().orElse(unseen));
  }

  /** The accuracy of the mesh. Finer than this, it is cheaper to solve each design. */
  double mesh() {
    return Math.max(aim, UNSEEN * spacing);
  }

  /** An error e in the best value of one objective is about √e in the others at that end. */
  double ends() {
    return Math.max(1e-14, Math.min(aim / 100, aim * aim));
  }
}
