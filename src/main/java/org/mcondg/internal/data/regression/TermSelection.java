package org.mcondg.internal.data.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Vectors;

/**
 * Finds the terms that a set of runs can estimate, by Gram–Schmidt on their columns.
 *
 * <p>Squares and products that are aliased with each other are all left out, because keeping one
 * would credit it with the effect of the others. One that is aliased with linear terms gives way to
 * them. Collinear factors are refused.
 */
final class TermSelection {
  /** A factor is collinear if the others leave less than this share of its spread unexplained. */
  private static final double COLLINEAR = 1e-2;

  /** The same for a square or a product, which uneven levels make less distinct. */
  private static final double ALIASED = 1e-4;

  /** A term that is independent of the earlier ones, and the norm of its centred column. */
  private record Independent(Term term, double spread) {}

  /** The squares and products that cannot be estimated. */
  final Set<Term> aliased = new HashSet<>();

  private final List<Independent> independent = new ArrayList<>();

  /** The columns of Q and of R, where QR is the matrix of the independent terms. */
  private final List<double[]> basis = new ArrayList<>();

  private final List<double[]> triangle = new ArrayList<>();

  TermSelection(List<Term> terms, double[][] codedRuns) {
    for (Term term : terms) {
      Interrupts.check();
      add(term, Arrays.stream(codedRuns).mapToDouble(term::at).toArray());
    }
  }

  private void add(Term term, double[] column) {
    double spread = Math.sqrt(StatUtils.populationVariance(column) * column.length);
    double limit =
        (term.isSecondOrder() ? ALIASED : COLLINEAR) * spread + 1e-12 * MathArrays.safeNorm(column);
    double[] coordinates = project(column);
    double unexplained = MathArrays.safeNorm(column);
    if (unexplained > limit) {
      basis.add(MathArrays.scale(1 / unexplained, column));
      coordinates[coordinates.length - 1] = unexplained;
      independent.add(new Independent(term, spread));
      triangle.add(coordinates);
      return;
    }
    List<Term> others = termsBehind(coordinates, limit);
    if (!term.isSecondOrder()) {
      throw collinear(term, others);
    }
    aliased.add(term);
    others.stream().filter(Term::isSecondOrder).forEach(aliased::add);
  }

  /**
   * Subtracts from a column its projection on the basis, and returns the coordinates, with room for
   * one more. A second pass removes what rounding left in the first.
   */
  private double[] project(double[] column) {
    double[] coordinates = new double[basis.size() + 1];
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < basis.size(); k++) {
        double coordinate = Vectors.dot(basis.get(k), column);
        Vectors.addScaled(column, -coordinate, basis.get(k));
        coordinates[k] += coordinate;
      }
    }
    return coordinates;
  }

  /** The earlier terms of which a dependent column is a combination, by back substitution. */
  private List<Term> termsBehind(double[] coordinates, double limit) {
    List<Term> terms = new ArrayList<>();
    for (int k = independent.size() - 1; k >= 0; k--) {
      Independent earlier = independent.get(k);
      double[] column = triangle.get(k);
      double weight = coordinates[k] / column[k];
      for (int i = 0; i < k; i++) {
        coordinates[i] -= weight * column[i];
      }
      if (Math.abs(weight) * earlier.spread() > limit) {
        terms.add(0, earlier.term());
      }
    }
    return terms;
  }

  private static IllegalArgumentException collinear(Term factor, List<Term> others) {
    String names =
        others.stream().map(term -> "'" + term.name() + "'").collect(Collectors.joining(", "));
    return new IllegalArgumentException(
        "The factor '"
            + factor.name()
            + "' is collinear with "
            + (others.isEmpty() ? "the constant" : names)
            + " in these runs, so their effects cannot be told apart. Leave one out, or add runs that vary it alone. If they sum to a fixed total, name them in mixture(...).");
  }

  /** The number of independent terms, aliased ones included. */
  int rank() {
    return basis.size();
  }

  /** The part of a vector that no combination of the terms explains. */
  double[] residuals(double[] values) {
    double[] residuals = values.clone();
    project(residuals);
    return residuals;
  }
}
