package org.mcondg.internal.drive.search;

import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/**
 * How far behind the true front a design may lie, as a share of the objectives' ranges.
 *
 * @param spacing about the distance between neighbouring designs
 * @param aim the error that the search tries to reach
 * @param enough the largest error at which a front is reported as accurate
 * @param solvesEach whether every design is solved, or interpolated ones are verified by a sample
 */
record Accuracy(double spacing, double aim, double enough, boolean solvesEach) {
  /** Near what double precision allows. */
  private static final double TIGHT = 1e-10;

  /** Solving every design costs little up to this many variables. */
  static final int SMALL = 100;

  /** The same limit on a set other than a box, where interpolation is less exact. */
  private static final int MEDIUM = 2000;

  /** An error of this share of the spacing cannot be seen in a chart. */
  private static final double UNSEEN = 0.01;

  /** The mesh aims this many times below the accuracy, as its own estimates of errors are rough. */
  private static final double UNDERESTIMATE = 5;

  static Accuracy of(Problem problem, SearchSettings settings) {
    double spacing =
        StrictMath.pow(Math.max(100, settings.size()), -1.0 / (problem.m() > 2 ? 2 : 1));
    double unseen = UNSEEN * spacing;
    int affordable = problem.region() instanceof Box ? SMALL : MEDIUM;
    if (settings.accuracy().isPresent()) {
      double chosen = settings.accuracy().getAsDouble();
      return new Accuracy(spacing, chosen, chosen, true);
    }
    return problem.n() <= affordable
        ? new Accuracy(spacing, TIGHT, unseen, true)
        : new Accuracy(spacing, 2 * unseen / UNDERESTIMATE, 2 * unseen, false);
  }

  /** The accuracy of the mesh. Finer than this, it is cheaper to solve each design. */
  double mesh() {
    return solvesEach ? Math.max(aim, UNSEEN * spacing) : aim;
  }

  /**
   * The tolerance for the ends of the front. It is about the square of the aim, since an error e in
   * the best value of one objective moves the others by about √e.
   */
  double ends() {
    return Math.max(1e-14, Math.min(aim / 100, aim * aim));
  }
}
