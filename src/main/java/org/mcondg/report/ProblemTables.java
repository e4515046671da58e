package org.mcondg.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcondg.catalog.CatalogEntry;
import org.mcondg.catalog.Problems;
import org.mcondg.front.Design;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.internal.view.text.Scripts;
import org.mcondg.problem.Objective;
import org.mcondg.problem.PredictedResponse;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurface;
import org.mcondg.problem.ResponseSurfaces;
import org.mcondg.problem.Variable;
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
    Columns<ResponseSurface> columns =
        Columns.of(fit.surfaces())
            .add("response", s -> s.response().label())
            .add("runs", s -> s.observed().length)
            .add("terms", s -> s.coefficients().size())
            .add("R²", ResponseSurface::rSquared)
            .add("leave-one-out error", ResponseSurface::leaveOneOutError);
    if (fit.surfaces().stream().anyMatch(s -> !s.notes().isEmpty())) {
      columns.add("notes", s -> String.join(" ", s.notes()));
    }
    return columns.table("Quadratic response surfaces");
  }

  /** A term that only some responses have is missing for the others. */
  static Table coefficients(ResponseSurfaces fit) {
    Stream<String> terms =
        fit.surfaces().stream().flatMap(s -> s.coefficients().keySet().stream()).distinct();
    Columns<String> columns = Columns.of(terms.toList()).add("term", term -> term);
    fit.surfaces().forEach(s -> columns.add(s.response().label(), s.coefficients()::get));
    return columns.table("Coefficients in coded factors");
  }

  static void requireFactors(ResponseSurfaces fit, List<Variable> variables) {
    List<Variable> factors = fit.problem().variables();
    if (!variables.equals(factors)) {
      throw new IllegalArgumentException(
          "A design has the variables "
              + variables.stream().map(Variable::label).toList()
              + ", but the fit has "
              + factors.stream().map(Variable::label).toList()
              + ". Give designs of this fit's problem.");
    }
  }

  static Table predictions(ResponseSurfaces fit, List<Design> designs) {
    designs.forEach(design -> requireFactors(fit, design.variableColumns()));
    List<Variable> factors = fit.problem().variables();
    Columns<double[]> columns =
        Columns.of(designs.stream().map(Design::x).toList())
            .add("extrapolates", x -> fit.problem().warning(x).isPresent())
            .variables(factors, x -> x);
    for (ResponseSurface surface : fit.surfaces()) {
      String label = surface.response().label();
      columns.addAll(
          List.of(label, label + " ±"),
          x -> {
            PredictedResponse predicted = surface.predict(x);
            return new double[] {predicted.value(), predicted.upper() - predicted.value()};
          });
    }
    return columns.table("Predicted responses, with 95% prediction intervals");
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
