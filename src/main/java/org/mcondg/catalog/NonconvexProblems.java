package org.mcondg.catalog;

import static org.mcondg.catalog.CatalogEntry.fixed;
import static org.mcondg.catalog.Formulas.at;
import static org.mcondg.catalog.Formulas.norm;
import static org.mcondg.catalog.Formulas.over;
import static org.mcondg.catalog.Formulas.sum;

import java.util.List;
import org.mcondg.problem.Problem;

/** The nonconvex problems of one size. */
final class NonconvexProblems {
  private NonconvexProblems() {}

  static List<CatalogEntry> entries() {
    return List.of(
        fixed("DGO1", "Dumitrescu, Grosan and Oltean 2000", NonconvexProblems::dgo1)
            .noting("The Pareto set has several parts."),
        fixed("Far1", "Farina 2002", NonconvexProblems::far1)
            .noting("With the corrections of Huband et al. 2006."),
        fixed("Hil1", "Hillermeier 2001", NonconvexProblems::hil1),
        fixed("IM1", "Ishibuchi and Murata 1998", NonconvexProblems::im1).noting("Concave front."),
        fixed("KW2", "Kim and de Weck 2005", NonconvexProblems::kw2)
            .noting("Maximised, as published; others negate it."),
        fixed("Lov4", "Lovison 2011", NonconvexProblems::lov4)
            .noting("Published negated, to be maximised, and without bounds."),
        fixed("MGH9", Citations.MGH, NonconvexProblems::mgh9)
            .noting("The residuals of a Gaussian fit, not squared."),
        fixed("MMR1", "Miglierina, Molho and Recchioni 2008", NonconvexProblems::mmr1)
            .noting("The front lies in a narrow valley, beside a wide local one."),
        fixed("MOP3", Citations.HUBAND, NonconvexProblems::mop3)
            .noting("Disconnected front. Maximised, as published; others negate it."),
        fixed("MOP5", Citations.HUBAND, NonconvexProblems::mop5)
            .noting("Citations differ on the box; this is that of jMetal's Viennet3."),
        fixed("MOP6", Citations.HUBAND, NonconvexProblems::mop6)
            .noting("Disconnected front. Also known as MMR2."),
        fixed("PNR", "Preuss, Naujoks and Rudolph 2006", NonconvexProblems::pnr)
            .noting("Case 1 of TWO-ON-ONE, published without bounds."),
        fixed("SK2", "Socha and Kisiel-Dorohinicki 2002", NonconvexProblems::sk2)
            .noting("Maximised, as published; others negate it. Published without bounds."),
        fixed("SLCDT1", Citations.SCHUETZE, NonconvexProblems::slcdt1)
            .noting("A dent in the front. Some codes have x1 + x2 in the exponential."),
        fixed("VU1", Citations.VALENZUELA, NonconvexProblems::vu1));
  }

  private static Problem dgo1() {
    return over(1, -10, 13).minimize("sin(x1)").minimize("sin(x1 + 0.7)").withConstants(1, 1);
  }

  private static Problem far1() {
    return over(2, -1, 1)
        .minimize(
            """
            -2*exp(15*(-(x1 - 0.1)^2 - x2^2))
            - exp(20*(-(x1 - 0.6)^2 - (x2 - 0.6)^2)) + exp(20*(-(x1 + 0.6)^2 - (x2 - 0.6)^2))
            + exp(20*(-(x1 - 0.6)^2 - (x2 + 0.6)^2)) + exp(20*(-(x1 + 0.6)^2 - (x2 + 0.6)^2))
            """)
        .minimize(
            """
            2*exp(20*(-x1^2 - x2^2))
            + exp(20*(-(x1 - 0.4)^2 - (x2 - 0.6)^2)) - exp(20*(-(x1 + 0.5)^2 - (x2 - 0.7)^2))
            - exp(20*(-(x1 - 0.5)^2 - (x2 + 0.7)^2)) + exp(20*(-(x1 + 0.4)^2 - (x2 + 0.8)^2))
            """)
        .build();
  }

  private static Problem hil1() {
    return over(2, 0, 1)
        .define("a", "2*pi/360 * (45 + 40*sin(2*pi*x1) + 25*sin(2*pi*x2))")
        .define("b", "1 + 0.5*cos(2*pi*x1)")
        .minimize("cos(a) * b")
        .minimize("sin(a) * b")
        .build();
  }

  private static Problem im1() {
    return over(1, 1, 4)
        .and(1, 1, 2)
        .minimize("2*sqrt(x1)")
        .minimize("x1*(1 - x2) + 5")
        .withConstants(0.5, 1);
  }

  private static Problem kw2() {
    return over(2, -3, 3)
        .maximize(
            """
            3*(1 - x1)^2 * exp(-x1^2 - (x2 + 1)^2) - 10*(x1/5 - x1^3 - x2^5) * exp(-x1^2 - x2^2)
            - 3*exp(-(x1 + 2)^2 - x2^2) + 0.5*(2*x1 + x2)
            """)
        .maximize(
            """
            3*(1 + x2)^2 * exp(-x2^2 - (1 - x1)^2) - 10*(-x2/5 + x2^3 + x1^5) * exp(-x1^2 - x2^2)
            - 3*exp(-(2 - x2)^2 - x1^2)
            """)
        .build();
  }

  private static Problem lov4() {
    return over(2, -20, 20)
        .minimize("x1^2 + x2^2 + 4*(exp(-(x1 + 2)^2 - x2^2) + exp(-(x1 - 2)^2 - x2^2))")
        .minimize("(x1 - 6)^2 + (x2 + 0.5)^2")
        .build();
  }

  private static Problem mgh9() {
    double[] y = {0.3989, 0.3521, 0.2420, 0.1295, 0.0540, 0.0175, 0.0044, 0.0009}; // by |8 − i|
    return over(3, -2, 2)
        .minimize(
            1, 15, i -> at(i, "x1 * exp(-x2 * ((8 - #)/2 - x3)^2 / 2) - ") + y[Math.abs(8 - i)])
        .build();
  }

  private static Problem mmr1() {
    return over(1, 0.1, 1)
        .and(1, 0, 1)
        .define("psi", "2 - 0.8*exp(-((x2 - 0.6)/0.4)^2) - exp(-((x2 - 0.2)/0.04)^2)")
        .minimize("x1")
        .minimize("psi / x1")
        .build();
  }

  private static Problem mop3() {
    return over(2, -Math.PI, Math.PI)
        .define("A1", "0.5*sin(1) - 2*cos(1) + sin(2) - 1.5*cos(2)")
        .define("A2", "1.5*sin(1) - cos(1) + 2*sin(2) - 0.5*cos(2)")
        .define("B1", "0.5*sin(x1) - 2*cos(x1) + sin(x2) - 1.5*cos(x2)")
        .define("B2", "1.5*sin(x1) - cos(x1) + 2*sin(x2) - 0.5*cos(x2)")
        .maximize("-1 - (A1 - B1)^2 - (A2 - B2)^2")
        .maximize("-(x1 + 3)^2 - (x2 + 1)^2")
        .build();
  }

  private static Problem mop5() {
    return over(2, -3, 3)
        .define("r2", "x1^2 + x2^2")
        .minimize("0.5*r2 + sin(r2)")
        .minimize("(3*x1 - 2*x2 + 4)^2/8 + (x1 - x2 + 1)^2/27 + 15")
        .minimize("1/(r2 + 1) - 1.1*exp(-r2)")
        .build();
  }

  private static Problem mop6() {
    return over(2, 0, 1)
        .define("g", "1 + 10*x2")
        .minimize("x1")
        .minimize("g * (1 - (x1/g)^2 - x1/g * sin(8*pi*x1))")
        .build();
  }

  private static Problem pnr() {
    return over(2, -2, 2)
        .minimize("x1^4 + x2^4 - x1^2 + x2^2 - 10*x1*x2 + 20")
        .minimize("x1^2 + x2^2")
        .withConstants(norm(46, -10, 50), 2);
  }

  private static Problem sk2() {
    return over(4, -10, 10)
        .maximize("-(x1 - 2)^2 - (x2 + 3)^2 - (x3 - 5)^2 - (x4 - 4)^2 + 5")
        .maximize(sum(1, 4, "sin(x#)") + " / (1 + " + sum(1, 4, "x#^2") + "/100)")
        .build();
  }

  private static Problem slcdt1() {
    return over(2, -1.5, 1.5)
        .define("roots", "sqrt(1 + (x1 + x2)^2) + sqrt(1 + (x1 - x2)^2)")
        .define("dent", "0.85 * exp(-(x1 - x2)^2)")
        .minimize("(roots + x1 - x2)/2 + dent")
        .minimize("(roots - x1 + x2)/2 + dent")
        .build();
  }

  private static Problem vu1() {
    return over(2, -3, 3)
        .minimize("1 / (x1^2 + x2^2 + 1)")
        .minimize("x1^2 + 3*x2^2 + 1")
        .withConstants(2, 6);
  }
}
