package org.mcondg.internal.solve.sqp;

import java.util.Arrays;
import java.util.Optional;
import org.mcondg.region.Polytope;

/**
 * The constraints of a polytope, judged at the scale of the current point. The polytope itself
 * tolerates a share of its width, so within ±10⁹ it admits a start that plainly breaks one, and a
 * run that comes from far away keeps the rounding errors that it made there.
 */
public final class LinearRows {
  /** A constraint holds to this share of its terms. */
  private static final double OF_TERMS = 1e-10;

  /** Near 0 the terms count as this share of the least effect of a variable over its width. */
  private static final double LEAST_TERMS = 1e-2;

  private final Polytope polytope;
  private final double[][] equalities;
  private final double[][] inequalities;

  public LinearRows(Polytope polytope) {
    this.polytope = polytope;
    equalities = polytope.equalities();
    inequalities = polytope.inequalities();
  }

  /** Whether all hold, given the width over which each variable is searched. */
  public boolean holdAt(double[] x, double[] widths) {
    return Arrays.stream(equalities).allMatch(row -> Math.abs(excess(row, x, widths)) <= OF_TERMS)
        && Arrays.stream(inequalities).allMatch(row -> excess(row, x, widths) <= OF_TERMS);
  }

  /** The nearest point at which all hold, unless rounding hides it. */
  public Optional<double[]> nearest(double[] x, double[] widths) {
    return Optional.of(NearestPoint.in(polytope, x, widths))
        .filter(point -> polytope.contains(point) && holdAt(point, widths));
  }

  /** a · x − b, as a share of its terms. */
  private static double excess(double[] row, double[] x, double[] widths) {
    double excess = -row[x.length];
    double terms = Math.abs(excess);
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < x.length; j++) {
      excess += row[j] * x[j];
      terms += Math.abs(row[j] * x[j]);
      double effect = Math.abs(row[j]) * widths[j];
      least = effect > 0 ? Math.min(least, effect) : least;
    }
    return excess / (terms + LEAST_TERMS * least);
  }
}
