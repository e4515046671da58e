package org.mcondg.catalog;

import static org.mcondg.catalog.CatalogEntry.fixed;
import static org.mcondg.catalog.Formulas.norm;
import static org.mcondg.catalog.Formulas.over;

import java.util.List;
import org.mcondg.problem.Problem;

/** The convex problems of one size. */
final class ConvexProblems {
  private ConvexProblems() {}

  static List<CatalogEntry> entries() {
    return List.of(
        fixed("AP1", "Ansary and Panda 2014", ConvexProblems::ap1).asConvex(),
        fixed("BK1", "Binh and Korn 1996", ConvexProblems::bk1).asConvex(),
        fixed("IKK1", "Ikeda, Kita and Kobayashi 2001", ConvexProblems::ikk1)
            .asConvex()
            .noting("Most stationary points are only weakly optimal."),
        fixed("MHHM2", Citations.HUBAND, ConvexProblems::mhhm2).asConvex(),
        fixed("MOP7", Citations.HUBAND, ConvexProblems::mop7)
            .asConvex()
            .noting("Viennet2 in jMetal, whose box is [-4, 4]."),
        fixed("SD", "Stadler and Dauer 1992", ConvexProblems::sd)
            .asConvex()
            .noting("A four-bar truss, with its physical constants set to 1."),
        fixed("SP1", "Sefrioui and Periaux 2000", ConvexProblems::sp1).asConvex(),
        fixed("Toi4", Citations.TOINT, ConvexProblems::toi4)
            .asConvex()
            .noting("The front is one point."),
        fixed("VU2", Citations.VALENZUELA, ConvexProblems::vu2).asConvex());
  }

  private static Problem ap1() {
    return over(2, -10, 10)
        .minimize("((x1 - 1)^4 + 2*(x2 - 2)^4) / 4")
        .minimize("exp((x1 + x2)/2) + x1^2 + x2^2")
        .minimize("(exp(-x1) + 2*exp(-x2)) / 6")
        .withConstants(6 * 12 * 12, 2 + Math.exp(10) / 2, Math.exp(10) / 3);
  }

  private static Problem bk1() {
    return over(2, -5, 10)
        .minimize("x1^2 + x2^2")
        .minimize("(x1 - 5)^2 + (x2 - 5)^2")
        .withConstants(2, 2);
  }

  private static Problem ikk1() {
    return over(2, -50, 50)
        .minimize("x1^2")
        .minimize("(x1 - 20)^2")
        .minimize("x2^2")
        .withConstants(2, 2, 2);
  }

  private static Problem mhhm2() {
    return over(2, 0, 1)
        .minimize("(x1 - 0.8)^2 + (x2 - 0.6)^2")
        .minimize("(x1 - 0.85)^2 + (x2 - 0.7)^2")
        .minimize("(x1 - 0.9)^2 + (x2 - 0.6)^2")
        .withConstants(2, 2, 2);
  }

  private static Problem mop7() {
    double corner = 2.0 / 175 + 2.0 / 17;
    return over(2, -400, 400)
        .minimize("(x1 - 2)^2/2 + (x2 + 1)^2/13 + 3")
        .minimize("(x1 + x2 - 3)^2/36 + (-x1 + x2 + 2)^2/8 - 17")
        .minimize("(x1 + 2*x2 - 1)^2/175 + (-x1 + 2*x2)^2/17 - 13")
        .withConstants(1, 0.5, norm(corner, 4.0 / 175 - 4.0 / 17, 4 * corner));
  }

  private static Problem sd() {
    return over(1, 1, 3)
        .and(2, Math.sqrt(2), 3)
        .and(1, 1, 3)
        .minimize("2*x1 + sqrt(2)*x2 + sqrt(2)*x3 + x4")
        .minimize("2/x1 + 2*sqrt(2)/x2 + 2*sqrt(2)/x3 + 2/x4")
        .withConstants(0, 4);
  }

  private static Problem sp1() {
    return over(2, -100, 100)
        .minimize("(x1 - 1)^2 + (x1 - x2)^2")
        .minimize("(x2 - 3)^2 + (x1 - x2)^2")
        .withConstants(norm(4, -2, 2), norm(2, -2, 4));
  }

  private static Problem toi4() {
    return over(4, -2, 5)
        .minimize("x1^2 + x2^2 + 1")
        .minimize("((x1 - x2)^2 + (x3 - x4)^2)/2 + 1")
        .withConstants(2, 2);
  }

  private static Problem vu2() {
    return over(2, -3, 3).minimize("x1 + x2 + 1").minimize("x1^2 + 2*x2 - 1").withConstants(0, 2);
  }
}
