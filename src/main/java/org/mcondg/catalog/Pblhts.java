package org.mcondg.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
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
    List<String[]> bounds = rows("bounds.csv");
    names = bounds.stream().map(row -> row[0]).toList();
    box = Box.of(column(bounds, 1), column(bounds, 2));
    List<String[]> terms = rows("coefficients.csv");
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
  private Quadratic surface(List<String[]> terms, int column) {
    double[][] q = new double[names.size()][names.size()];
    double[] c = new double[names.size()];
    double k = 0;
    for (String[] term : terms) {
      double coefficient = Double.parseDouble(term[column]);
      String[] factors = term[0].split("\\*", -1);
      if (factors.length == 2) {
        q[names.indexOf(factors[0])][names.indexOf(factors[1])] = 2 * coefficient;
      } else if (term[0].equals("1")) {
        k = coefficient;
      } else {
        c[names.indexOf(term[0])] = coefficient;
      }
    }
    return Quadratic.of(q, c, k);
  }

  private static double[] column(List<String[]> rows, int column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray();
  }

  private static List<String[]> rows(String file) {
    String path = "/org/mcondg/data/pblhts/" + file;
    try (InputStream in = Objects.requireNonNull(Pblhts.class.getResourceAsStream(path), path)) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return text.lines().skip(1).map(line -> line.split(",", -1)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
