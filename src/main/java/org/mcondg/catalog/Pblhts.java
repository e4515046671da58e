package org.mcondg.catalog;

import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.data.csv.CsvLine;
import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Quadratic;
import org.mcondg.problem.Variable;
import org.mcondg.region.Box;

/** The thermal store of Gao et al. (2020): three response surfaces, read from data/pblhts. */
final class Pblhts {
  private static final List<Objective> OBJECTIVES =
      List.of(
          Objective.minimize("t_eff"), Objective.maximize("Q_eff"), Objective.maximize("phi_ex"));

  private final List<String> names;
  private final Box box;
  private final List<Quadratic> surfaces;
  private final Lipschitz lipschitz;

  private Pblhts() {
    List<CsvLine> bounds = CsvLine.bundled("pblhts/bounds.csv");
    names = bounds.stream().map(row -> row.text(0)).toList();
    box = Box.of(column(bounds, 1), column(bounds, 2));
    List<CsvLine> terms = CsvLine.bundled("pblhts/coefficients.csv");
    surfaces = IntStream.rangeClosed(1, 3).mapToObj(column -> surface(terms, column)).toList();
    lipschitz = Lipschitz.exact(surfaces.stream().mapToDouble(Quadratic::lipschitz).toArray());
  }

  /** As the paper ran it: raw values go into the polynomials. */
  static Problem raw() {
    Pblhts store = new Pblhts();
    return store.problem("PBLHTS", store.surfaces).withLipschitz(store.lipschitz);
  }

  /** Each variable is coded to [−1, 1] before it goes in, which gives physical values. */
  static Problem coded() {
    Pblhts store = new Pblhts();
    return store
        .problem("PBLHTS-coded", store.surfaces.stream().map(f -> f.decoded(store.box)).toList())
        .withLipschitz(store.lipschitz.codedOver(store.box));
  }

  private Problem problem(String name, List<Quadratic> objectives) {
    List<Variable> variables = names.stream().map(letter -> new Variable(letter, "")).toList();
    return Problem.of(name, variables, OBJECTIVES, box, Quadratic.model(objectives));
  }

  /** Terms are written 1, A or A*B. */
  private Quadratic surface(List<CsvLine> terms, int column) {
    double[][] q = new double[names.size()][names.size()];
    double[] c = new double[names.size()];
    double k = 0;
    for (CsvLine term : terms) {
      double coefficient = term.number(column);
      String[] factors = term.text(0).split("\\*", -1);
      if (factors.length == 2) {
        q[names.indexOf(factors[0])][names.indexOf(factors[1])] = 2 * coefficient;
      } else if (term.text(0).equals("1")) {
        k = coefficient;
      } else {
        c[names.indexOf(term.text(0))] = coefficient;
      }
    }
    return Quadratic.of(q, c, k);
  }

  private static double[] column(List<CsvLine> rows, int column) {
    return rows.stream().mapToDouble(row -> row.number(column)).toArray();
  }
}
