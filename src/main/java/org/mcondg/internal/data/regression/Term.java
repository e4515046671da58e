package org.mcondg.internal.data.regression;

import java.util.ArrayList;
import java.util.List;

/**
 * A term of a quadratic: the product of two coded factors, given by their indices. An index of −1
 * stands for the number 1, so a linear term has one of them, and the constant has two.
 */
public record Term(String name, int first, int second) {
  /**
   * The terms of a full quadratic, the lower orders first. Because the shares of a mixture sum to
   * 1, they make the constant, their own squares, and one product with each other factor redundant.
   * Without other factors, what remains is Scheffé's canonical polynomial.
   */
  static List<Term> ofQuadratic(List<String> factors, Mixture mixture) {
    List<Integer> shares = mixture.components();
    int last = shares.isEmpty() ? -1 : shares.get(shares.size() - 1);
    List<Term> terms = new ArrayList<>();
    if (shares.isEmpty()) {
      terms.add(new Term("1", -1, -1));
    }
    for (int j = 0; j < factors.size(); j++) {
      terms.add(new Term(factors.get(j), j, -1));
    }
    for (int j = 0; j < factors.size(); j++) {
      for (int k = j; k < factors.size(); k++) {
        boolean redundant =
            (shares.contains(j) && shares.contains(k)) ? j == k : (j == last || k == last);
        if (!redundant) {
          terms.add(new Term(factors.get(j) + (j == k ? "^2" : "*" + factors.get(k)), j, k));
        }
      }
    }
    List<String> names = terms.stream().map(Term::name).toList();
    if (names.stream().distinct().count() < names.size()) {
      throw new IllegalArgumentException(
          "A factor is named like another term of " + names + ". Rename its column.");
    }
    return terms;
  }

  /** Whether this is a square or a product. */
  public boolean isSecondOrder() {
    return second >= 0;
  }

  double at(double[] coded) {
    return (first < 0 ? 1 : coded[first]) * (second < 0 ? 1 : coded[second]);
  }

  /** Adds a multiple of the term's gradient in the coded factors. */
  void addGradient(double[] coded, double multiple, double[] gradient) {
    if (first >= 0) {
      gradient[first] += multiple * (second < 0 ? 1 : coded[second]);
    }
    if (second >= 0) {
      gradient[second] += multiple * coded[first];
    }
  }
}
