package org.mcondg.catalog;

import static org.mcondg.catalog.CatalogEntry.fixed;
import static org.mcondg.catalog.CatalogEntry.scaled;
import static org.mcondg.catalog.Formulas.at;
import static org.mcondg.catalog.Formulas.over;
import static org.mcondg.catalog.Formulas.sum;

import java.util.List;
import org.mcondg.problem.Problem;

/** Test problems whose constraints shape the front. */
final class ConstrainedProblems {
  private static final String MW = "Ma and Wang 2019";
  private static final String CTP = "Deb, Pratap and Meyarivan 2001";

  private ConstrainedProblems() {}

  static List<CatalogEntry> classic() {
    return List.of(
        fixed("BNH", "Binh and Korn 1997", ConstrainedProblems::bnh)
            .noting("Neither constraint binds on the front, except at one end."),
        fixed("SRN", "Srinivas and Deb 1994", ConstrainedProblems::srn)
            .noting("The front runs on along both constraints, past the line x1 = -2.5."),
        fixed("TNK", "Tanaka et al. 1995", ConstrainedProblems::tnk)
            .noting("Disconnected front, on a wavy constraint."),
        fixed("OSY", "Osyczka and Kundu 1995", ConstrainedProblems::osy)
            .noting("Five stretches of front, from separate parts of the feasible set."),
        fixed("CONSTR", "Deb et al. 2002", ConstrainedProblems::constr)
            .noting("Both constraints are linear."));
  }

  /** Those whose feasible sets are narrow or split. */
  static List<CatalogEntry> narrow() {
    Sizes sizes = Sizes.anyN(2, 3);
    return List.of(
        scaled("MW1", MW, 2, 15, sizes, (m, n) -> mw1(n))
            .noting("Disconnected front. Flat and infeasible nearly everywhere."),
        scaled("MW2", MW, 2, 15, sizes, (m, n) -> mw2(n))
            .noting("Many local minima of the violation."),
        scaled("MW3", MW, 2, 15, sizes, (m, n) -> mw3(n)).noting("A narrow feasible band."),
        fixed("CTP2", CTP, () -> ctp(1, "-0.2*pi", "0.2 * sin(10*pi*along)^6", 1))
            .noting("The front has many short pieces."),
        fixed("CTP6", CTP, () -> ctp(20, "0.1*pi", "40 * sin(0.5*pi*along)^2", -2))
            .noting("Infeasible bands lie parallel to the front."),
        fixed("CTP7", CTP, () -> ctp(1, "-0.05*pi", "40 * sin(5*pi*along)^6", 0))
            .noting("Infeasible bands cut across the front."));
  }

  private static Problem bnh() {
    return over(1, 0, 5)
        .and(1, 0, 3)
        .minimize("4*x1^2 + 4*x2^2")
        .minimize("(x1 - 5)^2 + (x2 - 5)^2")
        .subjectTo("(x1 - 5)^2 + x2^2 <= 25")
        .subjectTo("(x1 - 8)^2 + (x2 + 3)^2 >= 7.7")
        .build();
  }

  private static Problem srn() {
    return over(2, -20, 20)
        .minimize("2 + (x1 - 2)^2 + (x2 - 1)^2")
        .minimize("9*x1 - (x2 - 1)^2")
        .subjectTo("x1^2 + x2^2 <= 225")
        .subjectTo("x1 - 3*x2 + 10 <= 0")
        .build();
  }

  private static Problem tnk() {
    return over(2, 0, Math.PI)
        .minimize("x1")
        .minimize("x2")
        .subjectTo("x1^2 + x2^2 >= 1 + 0.1*cos(16*atan2(x1, x2))")
        .subjectTo("(x1 - 0.5)^2 + (x2 - 0.5)^2 <= 0.5")
        .build();
  }

  private static Problem osy() {
    return over(2, 0, 10)
        .and(1, 1, 5)
        .and(1, 0, 6)
        .and(1, 1, 5)
        .and(1, 0, 10)
        .minimize("-(25*(x1 - 2)^2 + (x2 - 2)^2 + (x3 - 1)^2 + (x4 - 4)^2 + (x5 - 1)^2)")
        .minimize(sum(1, 6, "x#^2"))
        .subjectTo("x1 + x2 >= 2")
        .subjectTo("x1 + x2 <= 6")
        .subjectTo("x2 - x1 <= 2")
        .subjectTo("x1 - 3*x2 <= 2")
        .subjectTo("(x3 - 3)^2 + x4 <= 4")
        .subjectTo("(x5 - 3)^2 + x6 >= 4")
        .build();
  }

  private static Problem constr() {
    return over(1, 0.1, 1)
        .and(1, 0, 5)
        .minimize("x1")
        .minimize("(1 + x2) / x1")
        .subjectTo("x2 + 9*x1 >= 6")
        .subjectTo("9*x1 - x2 >= 1")
        .build();
  }

  private static Problem mw1(int n) {
    String term = "1 - exp(-10*(x#^" + (n - 2) + " - 0.5 - @/" + 2 * n + ")^2)";
    return mw(n, sum(2, n, term), 0.85).subjectTo("f1 + f2 <= 1 + 0.5*sin(2*pi*along)^8").build();
  }

  private static Problem mw2(int n) {
    String z = "(1 - exp(-10*(x# - @/" + n + ")^2))";
    String term = "0.1/" + n + " * " + z + "^2 + 1.5 - 1.5*cos(2*pi*" + z + ")";
    return mw(n, sum(2, n, term), 1).subjectTo("f1 + f2 <= 1 + 0.5*sin(3*pi*along)^8").build();
  }

  private static Problem mw3(int n) {
    return mw(n, sum(2, n, j -> at(j, "2*(x# + (x@ - 0.5)^2 - 1)^2")), 1)
        .subjectTo("f1 + f2 <= 1.05 + 0.45*sin(0.75*pi*along)^6")
        .subjectTo("f1 + f2 >= 0.85 + 0.3*sin(0.75*pi*along)^2")
        .build();
  }

  /** Objectives whose unconstrained front is a line, on which the distance is 0. */
  private static Formulas mw(int n, String distance, double slope) {
    return over(n, 0, 1)
        .define("height", "1 + " + distance + " - " + slope + "*x1")
        .define("along", "sqrt(2) * (height - x1)")
        .minimize("x1")
        .minimize("height");
  }

  /** The objectives must lie above a wave, on a line that meets the f₂ axis at an angle. */
  private static Problem ctp(double greatestX2, String angle, String wave, double intercept) {
    return over(1, 0, 1)
        .and(1, 0, greatestX2)
        .define("height", "1 + x2 - sqrt(x1 * (1 + x2))")
        .define("angle", angle)
        .define("rise", "height - " + intercept)
        .define("along", "sin(angle)*rise + cos(angle)*x1")
        .minimize("x1")
        .minimize("height")
        .subjectTo("cos(angle)*rise - sin(angle)*x1 >= " + wave)
        .build();
  }
}
