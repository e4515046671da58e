package org.mcondg.catalog;

import static org.mcondg.catalog.CatalogEntry.scaled;
import static org.mcondg.catalog.Formulas.at;
import static org.mcondg.catalog.Formulas.norm;
import static org.mcondg.catalog.Formulas.over;
import static org.mcondg.catalog.Formulas.sum;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mcondg.problem.Problem;

/** The scalable problems outside the ZDT and DTLZ families. */
final class ScalableProblems {
  /** Much beyond m = 100, exp(i/5) swamps the variables in rounding. */
  private static final Sizes BROWN_DENNIS =
      new Sizes("4 ≤ m ≤ 100, n = 4", (m, n) -> m >= 4 && m <= 100 && n == 4);

  private static final Sizes ROSENBROCK =
      new Sizes("m = n − 1 ≥ 2", (m, n) -> m >= 2 && m == n - 1);

  private ScalableProblems() {}

  static List<CatalogEntry> entries() {
    return List.of(
        scaled(
                "FDS",
                "Fliege, Graña Drummond and Svaiter 2009",
                3,
                5,
                Sizes.anyN(3, 1),
                (m, n) -> fds(n))
            .asConvex(),
        scaled("JOS1", "Jin, Olhofer and Sendhoff 2001", 2, 50, Sizes.anyN(2, 1), (m, n) -> jos1(n))
            .asConvex()
            .noting("Published on [0, 1], which holds only half of this Pareto set."),
        scaled("MGH16", Citations.MGH, 5, 4, BROWN_DENNIS, (m, n) -> mgh16(m)).asConvex(),
        scaled("MGH26", Citations.MGH, 4, 4, Sizes.square(), (m, n) -> mgh26(n))
            .noting("The front is one point."),
        scaled("MOP2", Citations.HUBAND, 2, 3, Sizes.anyN(2, 1), (m, n) -> mop2(n))
            .noting(
                "Concave front. Citations differ on the box; this is that of jMetal's Fonseca."),
        scaled("SLCDT2", Citations.SCHUETZE, 3, 10, Sizes.anyN(3, 3), (m, n) -> slcdt2(n))
            .asConvex()
            .noting("Published with n = 10."),
        scaled("Toi9", Citations.TOINT, 4, 4, Sizes.square(), (m, n) -> toi9(n)),
        scaled("Toi10", Citations.TOINT, 3, 4, ROSENBROCK, (m, n) -> toi10(n))
            .noting("The front is one point."),
        scaled(
                "ZLT1",
                "Zitzler, Laumanns and Thiele 2001",
                5,
                10,
                Sizes.anyMUpToN(),
                ScalableProblems::zlt1)
            .asConvex());
  }

  private static Problem fds(int n) {
    double e2 = Math.exp(2);
    double middle = Math.ceil(n / 2.0);
    return over(n, -2, 2)
        .define("n", Integer.toString(n))
        .minimize(sum(1, n, "# * (x# - #)^4") + " / n^2")
        .minimize("exp(" + sum(1, n, "x#") + "/n) + " + sum(1, n, "x#^2"))
        .minimize(sum(1, n, "# * (n - # + 1) * exp(-x#)") + " / (n*(n + 1))")
        .withConstants(
            12 * (n + 2.0) * (n + 2) / n,
            2 + e2 / n,
            middle * (n - middle + 1) * e2 / (n * (n + 1.0)));
  }

  private static Problem jos1(int n) {
    return over(n, -100, 100)
        .minimize(sum(1, n, "x#^2") + " / " + n)
        .minimize(sum(1, n, "(x# - 2)^2") + " / " + n)
        .withConstants(2.0 / n, 2.0 / n);
  }

  private static Problem mgh16(int m) {
    String formula = "(x1 + #/5*x2 - exp(#/5))^2 + (x3 + x4*sin(#/5) - cos(#/5))^2";
    return over(1, -25, 25)
        .and(2, -5, 5)
        .and(1, -1, 1)
        .minimize(1, m, i -> at(i, formula))
        .withConstants(each(m, i -> 2 * (1 + i * i / 25.0)));
  }

  private static Problem mgh26(int n) {
    return over(n, -1, 1)
        .define("s", n + " - " + sum(1, n, "cos(x#)"))
        .minimize(1, n, i -> at(i, "(s + #*(1 - cos(x#)) - sin(x#))^2"))
        .build();
  }

  private static Problem mop2(int n) {
    return over(n, -4, 4)
        .define("c", "1/sqrt(" + n + ")")
        .minimize("1 - exp(-" + sum(1, n, "(x# - c)^2") + ")")
        .minimize("1 - exp(-" + sum(1, n, "(x# + c)^2") + ")")
        .withConstants(2, 2);
  }

  private static Problem slcdt2(int n) {
    return over(n, -1, 1)
        .minimize(sum(1, n, j -> at(j, "(x# - 1)^") + (j == 1 ? 4 : 2)))
        .minimize(sum(1, n, j -> at(j, "(x# + 1)^") + (j == 2 ? 4 : 2)))
        .minimize(sum(1, n, j -> at(j, j % 2 == 1 ? "(x# - 1)^" : "(x# + 1)^") + (j == 3 ? 4 : 2)))
        .withConstants(48, 48, 48);
  }

  private static Problem toi9(int n) {
    String link = "#*(2*x@ - x#)^2 - (# - 1)*x@^2";
    double[] constants = each(n, i -> norm(6 * i + 2, -4 * i, i < n ? 4 * i : 2 * i));
    constants[0] = 8;
    return over(n, -1, 1)
        .minimize("(2*x1 - 1)^2 + x2^2")
        .minimize(2, n - 1, i -> at(i, link + " + #*x#^2"))
        .minimize(at(n, link))
        .withConstants(constants);
  }

  private static Problem toi10(int n) {
    return over(n, -2, 2)
        .minimize(2, n, j -> at(j, "100*(x# - x@^2)^2 + (x# - 1)^2"))
        .withConstants(each(n - 1, i -> norm(5600, -800, 202)));
  }

  private static Problem zlt1(int m, int n) {
    return over(n, -1000, 1000)
        .minimize(1, m, i -> sum(1, n, j -> at(j, j == i ? "(x# - 1)^2" : "x#^2")))
        .withConstants(each(m, i -> 2));
  }

  private static double[] each(int m, IntToDoubleFunction constant) {
    return IntStream.rangeClosed(1, m).mapToDouble(constant).toArray();
  }
}
