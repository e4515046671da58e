package org.mcondg.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcondg.catalog.CatalogEntry;
import org.mcondg.catalog.Problems;
import org.mcondg.internal.text.Digits;
import org.mcondg.internal.text.Scripts;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurface;
import org.mcondg.problem.ResponseSurfaces;
import org.mcondg.region.Box;
import org.mcondg.step.Candidate;
import org.mcondg.step.Surrogate;
import tech.tablesaw.api.Table;

/** The tables of problems, their fits and their surrogates. */
final class ProblemTables {
  private ProblemTables() {}

  static Table problem(Problem problem) {
    String set = problem.region() instanceof Box ? "" : " over " + problem.region();
    Rows rows = Rows.of(problem + set, "name", "role", "lower", "upper", "L");
    double[] constants = problem.lipschitz().map(l -> l.values()).orElse(new double[problem.m()]);
    for (int i = 0; i < problem.m(); i++) {
      Objective objective = problem.objectives().get(i);
      String role = objective.maximized() ? "maximise" : "minimise";
      rows.add(objective.label(), role, null, null, constants[i]);
    }
    Box bounds = problem.region().bounds();
    for (int j = 0; j < problem.n(); j++) {
      rows.add(
          problem.variables().get(j).label(), "variable", bounds.lower(j), bounds.upper(j), null);
    }
    Table table = rows.table();
    problem
        .lipschitz()
        .ifPresentOrElse(
            l -> table.column("L").setName("L (" + Tables.words(l.source().name()) + ")"),
            () -> table.removeColumns("L"));
    return table;
  }

  static Table catalog() {
    Rows rows =
        Rows.of("The catalogue", "problem", "m", "n", "convex", "constants", "sizes", "source");
    for (CatalogEntry entry : Problems.entries()) {
      Problem problem = entry.problem();
      String constants = problem.lipschitz().map(l -> Tables.words(l.source().name())).orElse("");
      String sizes = entry.scalable() ? entry.sizes() : "";
      rows.add(
          entry.name(), problem.m(), problem.n(), entry.convex(), constants, sizes, entry.source());
    }
    return rows.table();
  }

  static Table fit(ResponseSurfaces fit) {
    return Columns.of(fit.surfaces())
        .add("response", s -> s.response().label())
        .add("runs", s -> s.observed().length)
        .add("terms", s -> s.coefficients().size())
        .add("R²", ResponseSurface::rSquared)
        .add("leave-one-out error", ResponseSurface::leaveOneOutError)
        .table("Quadratic response surfaces");
  }

  static Table coefficients(ResponseSurfaces fit) {
    List<Map<String, Double>> terms =
        fit.surfaces().stream().map(ResponseSurface::coefficients).toList();
    Stream<String> labels = fit.surfaces().stream().map(s -> s.response().label());
    Rows rows =
        Rows.of("Coefficients in coded factors", Stream.concat(Stream.of("term"), labels).toList());
    for (String term : terms.get(0).keySet()) {
      rows.add(Stream.concat(Stream.of(term), terms.stream().map(t -> t.get(term))).toArray());
    }
    return rows.table();
  }

  static Table surrogate(Surrogate s) {
    String steps = Digits.brief(s.adaptiveStep()) + ", TAS " + Digits.brief(s.tightStep());
    String title = "θ = " + Digits.brief(s.theta()) + "; AS steps " + steps;
    Rows rows = Rows.of(title, "i", "slope ⟨∇fᵢ, d⟩", "curvature Lᵢ‖d‖²", "own step tᵢ", "gᵢ(tᵢ)");
    double[] slopes = s.slopes();
    double[] curvatures = s.curvatures();
    for (int i = 0; i < s.m(); i++) {
      rows.add(i + 1, slopes[i], curvatures[i], s.ownStep(i), s.g(i, s.ownStep(i)));
    }
    return rows.table();
  }

  static Table candidates(Surrogate surrogate) {
    Rows rows = Rows.of("Candidates for the tight step", "kind", "of", "t", "g(t)", "chosen");
    Candidate best = surrogate.theta() < 0 ? surrogate.best() : null;
    for (Candidate c : surrogate.candidates()) {
      String owners =
          c.objectives().stream()
              .map(i -> "g" + Scripts.lowered(i + 1))
              .collect(Collectors.joining(", "));
      rows.add(SurrogateCharts.name(c.kind()), owners, c.t(), c.value(), c.equals(best));
    }
    return rows.table();
  }
}
