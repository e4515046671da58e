package org.mcondg.catalog;

import static org.mcondg.catalog.CatalogEntry.scaled;
import static org.mcondg.catalog.Formulas.at;
import static org.mcondg.catalog.Formulas.over;
import static org.mcondg.catalog.Formulas.sum;

import java.util.List;
import org.mcondg.problem.Problem;

/**
 * Three DTLZ problems. The first m − 1 variables move along the front, and the rest set the
 * distance g from it.
 */
final class Dtlz {
  private static final String SOURCE = "Deb, Thiele, Laumanns and Zitzler 2005";

  private Dtlz() {}

  static List<CatalogEntry> entries() {
    return List.of(
        scaled("DTLZ1", SOURCE, 3, 7, Sizes.anyMUpToN(), Dtlz::dtlz1)
            .noting("A flat front, behind many local ones."),
        scaled("DTLZ2", SOURCE, 3, 12, Sizes.anyMUpToN(), Dtlz::dtlz2)
            .noting("Concave front, on the unit sphere."),
        scaled("DTLZ7", SOURCE, 3, 22, Sizes.anyMUpToN(), Dtlz::dtlz7)
            .noting("Disconnected front, in 2^(m - 1) parts."));
  }

  private static Problem dtlz1(int m, int n) {
    Formulas formulas =
        over(n, 0, 1).define("g", "100 * " + sum(m, n, "1 + (x# - 0.5)^2 - cos(20*pi*(x# - 0.5))"));
    return products(formulas, m, "0.5 * (1 + g)", "x#", "(1 - x#)");
  }

  private static Problem dtlz2(int m, int n) {
    Formulas formulas = over(n, 0, 1).define("g", sum(m, n, "(x# - 0.5)^2"));
    return products(formulas, m, "1 + g", "cos(x#*pi/2)", "sin(x#*pi/2)");
  }

  private static Problem dtlz7(int m, int n) {
    return over(n, 0, 1)
        .define("g", "1 + 9 * " + sum(m, n, "x#") + " / " + (n - m + 1))
        .define("h", m + " - " + sum(1, m - 1, "x#/(1 + g) * (1 + sin(3*pi*x#))"))
        .minimize(1, m - 1, i -> "x" + i)
        .minimize("(1 + g) * h")
        .build();
  }

  /** fᵢ = scale · factor(x₁) ⋯ factor(xₘ₋ᵢ) · last(xₘ₋ᵢ₊₁), where f₁ has no last factor. */
  private static Problem products(
      Formulas formulas, int m, String scale, String factor, String last) {
    formulas.define("p0", scale);
    for (int j = 1; j < m; j++) {
      formulas.define("p" + j, at(j, "p@ * " + factor));
    }
    return formulas
        .minimize("p" + (m - 1))
        .minimize(2, m, i -> at(m - i + 1, "p@ * " + last))
        .build();
  }
}
