package org.mcondg.catalog;

import static org.mcondg.catalog.CatalogEntry.scaled;
import static org.mcondg.catalog.Formulas.over;
import static org.mcondg.catalog.Formulas.sum;

import java.util.List;
import org.mcondg.problem.Problem;

/** The ZDT problems that are smooth on their Pareto sets: f₁ = x₁ and f₂ = g·h. */
final class Zdt {
  private static final String SOURCE = "Zitzler, Deb and Thiele 2000";

  /** √x₁ has no derivative at 0. Codes for descent methods raise the bound to this. */
  private static final double LEAST_X1 = 0.01;

  private static final String MOVED_BOUND = "x1 starts at " + LEAST_X1 + ", not 0, to stay smooth.";

  private Zdt() {}

  static List<CatalogEntry> entries() {
    return List.of(
        scaled("ZDT1", SOURCE, 2, 30, Sizes.anyN(2, 2), (m, n) -> zdt1(n))
            .asConvex()
            .noting(MOVED_BOUND),
        scaled("ZDT2", SOURCE, 2, 30, Sizes.anyN(2, 2), (m, n) -> zdt2(n)).noting("Concave front."),
        scaled("ZDT3", SOURCE, 2, 30, Sizes.anyN(2, 2), (m, n) -> zdt3(n))
            .noting(MOVED_BOUND + " Disconnected front."),
        scaled("ZDT4", SOURCE, 2, 10, Sizes.anyN(2, 2), (m, n) -> zdt4(n))
            .noting(MOVED_BOUND + " Many local fronts."));
  }

  private static Problem zdt1(int n) {
    // The Hessian of g − √(x₁g) has rank one, and is largest where x₁ is least and g = 10.
    double curvature =
        (100 + LEAST_X1 * LEAST_X1 * 81 / (n - 1)) / (4 * Math.pow(10 * LEAST_X1, 1.5));
    return linear(LEAST_X1, n).minimize("g * (1 - sqrt(x1/g))").withConstants(0, curvature);
  }

  private static Problem zdt2(int n) {
    return linear(0, n).minimize("g * (1 - (x1/g)^2)").withConstants(0, 2 + 162.0 / (n - 1));
  }

  private static Problem zdt3(int n) {
    return linear(LEAST_X1, n).minimize("g * (1 - sqrt(x1/g) - x1/g * sin(10*pi*x1))").build();
  }

  private static Problem zdt4(int n) {
    return over(1, LEAST_X1, 1)
        .and(n - 1, -5, 5)
        .define("g", "1 + " + sum(2, n, "10 + x#^2 - 10*cos(4*pi*x#)"))
        .minimize("x1")
        .minimize("g * (1 - sqrt(x1/g))")
        .build();
  }

  /** The variables, f₁ and the linear g of the first three. */
  private static Formulas linear(double leastX1, int n) {
    return over(1, leastX1, 1)
        .and(n - 1, 0, 1)
        .define("g", "1 + 9 * " + sum(2, n, "x#") + " / " + (n - 1))
        .minimize("x1");
  }
}
