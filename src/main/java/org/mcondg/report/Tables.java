package org.mcondg.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcondg.catalog.CatalogEntry;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.Cost;
import org.mcondg.experiment.Estimate;
import org.mcondg.experiment.ExperimentResult;
import org.mcondg.experiment.PairedTest;
import org.mcondg.experiment.PerformanceProfile;
import org.mcondg.experiment.StudyResult;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.paper.Claim;
import org.mcondg.paper.Prediction;
import org.mcondg.paper.Replication;
import org.mcondg.paper.Tally;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ResponseSurface;
import org.mcondg.problem.ResponseSurfaces;
import org.mcondg.problem.Variable;
import org.mcondg.region.Box;
import org.mcondg.solver.Iterate;
import org.mcondg.solver.Result;
import org.mcondg.step.Candidate;
import org.mcondg.step.Surrogate;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/**
 * Ready-made Tablesaw tables, in the user's own names, signs and units. They hold every digit, and
 * are rounded only when shown. For a table of one's own, see {@link Rows}.
 */
public final class Tables {
  private Tables() {}

  /** A copy that shows this many significant digits, from 2 to 15, rather than 4. */
  public static Table withDigits(Table table, int significant) {
    Precision precision = new Precision(significant);
    Table copy = table.copy();
    for (var column : copy.columns()) {
      if (column instanceof DoubleColumn numbers) {
        numbers.setPrintFormatter(precision);
      }
    }
    return copy;
  }

  /** The objectives with their Lipschitz constants, and the variables with their bounds. */
  public static Table of(Problem problem) {
    String set = problem.region() instanceof Box ? "" : " over " + problem.region();
    Rows rows = Rows.of(problem + set, "name", "role", "lower", "upper", "L");
    double[] constants = problem.lipschitz().map(l -> l.values()).orElse(new double[problem.m()]);
    for (int i = 0; i < problem.m(); i++) {
      Objective objective = problem.objectives().get(i);
      rows.add(
          objective.label(),
          objective.maximized() ? "maximise" : "minimise",
          null,
          null,
          constants[i]);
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
            l -> table.column("L").setName("L (" + words(l.source().name()) + ")"),
            () -> table.removeColumns("L"));
    return table;
  }

  /** Every named problem. */
  public static Table catalog() {
    Rows rows =
        Rows.of("The catalogue", "problem", "m", "n", "convex", "constants", "sizes", "source");
    for (CatalogEntry entry : Problems.entries()) {
      Problem problem = entry.problem();
      String constants = problem.lipschitz().map(l -> words(l.source().name())).orElse("");
      String sizes = entry.scalable() ? entry.sizes() : "";
      rows.add(
          entry.name(), problem.m(), problem.n(), entry.convex(), constants, sizes, entry.source());
    }
    return rows.table();
  }

  /** How well each response is fitted. */
  public static Table of(ResponseSurfaces fit) {
    Rows rows =
        Rows.of(
            "Quadratic response surfaces",
            "response",
            "runs",
            "terms",
            "R²",
            "leave-one-out error");
    for (ResponseSurface s : fit.surfaces()) {
      rows.add(
          s.response().label(),
          s.observed().length,
          s.coefficients().size(),
          s.rSquared(),
          s.leaveOneOutError());
    }
    return rows.table();
  }

  /** The coefficients of each fitted response, for factors coded to [−1, 1]. */
  public static Table coefficients(ResponseSurfaces fit) {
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

  /** Each objective's slope, curvature, own best step and the value of gᵢ there. */
  public static Table of(Surrogate s) {
    String title =
        "θ = "
            + Digits.brief(s.theta())
            + "; AS steps "
            + Digits.brief(s.adaptiveStep())
            + ", TAS "
            + Digits.brief(s.tightStep());
    Rows rows = Rows.of(title, "i", "slope ⟨∇fᵢ, d⟩", "curvature Lᵢ‖d‖²", "own step tᵢ", "gᵢ(tᵢ)");
    double[] slopes = s.slopes();
    double[] curvatures = s.curvatures();
    for (int i = 0; i < s.m(); i++) {
      rows.add(i + 1, slopes[i], curvatures[i], s.ownStep(i), s.g(i, s.ownStep(i)));
    }
    return rows.table();
  }

  /** The candidates for the tight step, in order of t. */
  public static Table candidates(Surrogate surrogate) {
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

  /** A row for each run: why it stopped, what it cost and where it ended. */
  public static Table results(Result... results) {
    return results(List.of(results));
  }

  /** As {@link #results(Result...)}. Points are given if all the runs are on one problem. */
  public static Table results(List<Result> results) {
    boolean alike =
        results.stream()
                .map(
                    r ->
                        List.of(
                            r.problem().name(), r.problem().objectives(), r.problem().variables()))
                .distinct()
                .count()
            == 1;
    List<String> names =
        List.of("problem", "method", "status", "iterations", "Jacobians", "F evaluations", "θ");
    IntFunction<List<Object>> facts =
        k -> {
          Result r = results.get(k);
          return List.of(
              r.problem().name(),
              r.method().name(),
              words(r.status().name()),
              r.iterations(),
              r.jacobians(),
              r.functionEvaluations(),
              r.theta());
        };
    List<Objective> objectives = alike ? results.get(0).problem().objectives() : List.of();
    List<Variable> variables = alike ? results.get(0).problem().variables() : List.of();
    return new PointTable("Runs", names, objectives, variables)
        .of(results.size(), facts, k -> results.get(k).objectives(), k -> results.get(k).x());
  }

  /** One run: its message as the title, then each objective and variable at the final point. */
  public static Table of(Result result) {
    Problem problem = result.problem();
    String title =
        result.method()
            + " on "
            + problem.name()
            + ", after "
            + result.iterations()
            + (result.iterations() == 1 ? " iteration. " : " iterations. ")
            + result.message();
    return point(title, problem.objectives(), problem.variables(), result.objectives(), result.x())
        .add("θ", "stationarity", result.theta())
        .table();
  }

  private static Rows point(
      String title,
      List<Objective> objectives,
      List<Variable> variables,
      double[] values,
      double[] x) {
    Rows rows = Rows.of(title, "name", "role", "value");
    for (int i = 0; i < values.length; i++) {
      Objective objective = objectives.get(i);
      rows.add(objective.label(), objective.maximized() ? "maximised" : "minimised", values[i]);
    }
    for (int j = 0; j < x.length; j++) {
      rows.add(variables.get(j).label(), "variable", x[j]);
    }
    return rows;
  }

  /** One design: each objective and variable. */
  public static Table of(Design design) {
    return point(
            "",
            design.objectiveColumns(),
            design.variableColumns(),
            design.objectives(),
            design.x())
        .table();
  }

  /** A row for each design of a front. */
  public static Table of(Front front) {
    List<Design> designs = front.designs();
    return new PointTable(
            front.toString(), List.of(), front.objectiveColumns(), front.variableColumns())
        .of(
            designs.size(),
            k -> List.of(),
            k -> designs.get(k).objectives(),
            k -> designs.get(k).x());
  }

  /** A row for each of these designs of one problem, under the name at the same place. */
  public static Table designs(List<String> names, Design... designs) {
    if (designs.length == 0
        || names.size() != designs.length
        || Stream.of(designs)
                .map(d -> List.of(d.objectiveColumns(), d.variableColumns()))
                .distinct()
                .count()
            > 1) {
      throw new IllegalArgumentException(
          "There are "
              + names.size()
              + " names and "
              + designs.length
              + " designs. Give designs of one problem, and a name for each.");
    }
    return new PointTable(
            "Chosen designs",
            List.of("choice"),
            designs[0].objectiveColumns(),
            designs[0].variableColumns())
        .of(
            designs.length,
            k -> List.of(names.get(k)),
            k -> designs[k].objectives(),
            k -> designs[k].x());
  }

  /** Every point of a traced run. */
  public static Table trace(Result result) {
    Problem problem = result.problem();
    List<Iterate> trace = result.trace();
    String title = result.method() + " on " + problem.name();
    return new PointTable(
            title, List.of("iteration", "step", "θ"), problem.objectives(), problem.variables())
        .of(
            trace.size(),
            k -> List.of(trace.get(k).iteration(), trace.get(k).step(), trace.get(k).theta()),
            k -> trace.get(k).objectives(),
            k -> trace.get(k).x());
  }

  /** A row for each method: the paper's columns, and the share of failures. */
  public static Table of(ExperimentResult result) {
    return ExperimentTables.summary(List.of(result));
  }

  /** A row for each problem and method: the paper's columns, and the share of failures. */
  public static Table of(StudyResult result) {
    return ExperimentTables.summary(result.experiments());
  }

  /** The layout of the paper's tables: a row for each problem, six columns for each method. */
  public static Table paperLayout(StudyResult result) {
    return ExperimentTables.paperLayout(result.experiments());
  }

  /** As {@link #paperLayout(StudyResult)}, for experiments with the same methods. */
  public static Table paperLayout(ExperimentResult... results) {
    return ExperimentTables.paperLayout(List.of(results));
  }

  /** Purity, Γ and Δ in the paper's convention, beside those in Custódio's. */
  public static Table metrics(StudyResult result) {
    return ExperimentTables.metrics(result.experiments());
  }

  /** As {@link #metrics(StudyResult)}. */
  public static Table metrics(ExperimentResult... results) {
    return ExperimentTables.metrics(List.of(results));
  }

  /** The mean cost and the share of failures, each with its 95% confidence interval. */
  public static Table costs(StudyResult result, Cost cost) {
    return ExperimentTables.costs(result.experiments(), cost);
  }

  /** As {@link #costs(StudyResult, Cost)}. */
  public static Table costs(ExperimentResult result, Cost cost) {
    return ExperimentTables.costs(List.of(result), cost);
  }

  /** A tidy row for every run. */
  public static Table trials(StudyResult result) {
    return ExperimentTables.trials(result.trials(), List.of(), List.of());
  }

  /** A tidy row for every run, with its final objectives and point. */
  public static Table trials(ExperimentResult result) {
    return ExperimentTables.trials(result.trials(), result.objectives(), result.variables());
  }

  /** A row for each paired test, with the ratio of costs and its 95% confidence interval. */
  public static Table comparisons(PairedTest... tests) {
    Rows rows =
        Rows.of(
            "Paired comparisons of the first method with the second",
            "first",
            "second",
            "cost",
            "wins",
            "losses",
            "ties",
            "cost ratio: mean",
            "cost ratio: 95% from",
            "cost ratio: 95% to",
            "p: sign",
            "p: Wilcoxon");
    for (PairedTest test : tests) {
      Estimate ratio = test.ratio(ExperimentTables.LEVEL);
      rows.add(
          test.first(),
          test.second(),
          test.cost().label(),
          test.wins(),
          test.losses(),
          test.ties(),
          ratio.value(),
          ratio.lower(),
          ratio.upper(),
          test.signP(),
          test.wilcoxonP());
    }
    return rows.table();
  }

  /** The share of instances on which each method was best, near the best, and converged. */
  public static Table of(PerformanceProfile profile) {
    String title =
        "Shares of "
            + Digits.count(profile.instances())
            + " instances, by "
            + profile.cost().label();
    Rows rows = Rows.of(title, "method", "best", "within 2×", "within 10×", "solved");
    for (String method : profile.methods()) {
      rows.add(
          method,
          profile.share(method, 1),
          profile.share(method, 2),
          profile.share(method, 10),
          profile.share(method, Double.POSITIVE_INFINITY));
    }
    return rows.table();
  }

  /** The paper's figures beside ours, for each of its problems and methods that the study ran. */
  public static Table published(StudyResult result) {
    return PaperReport.beside(result.summaries());
  }

  /** As {@link #published(StudyResult)}. */
  public static Table published(ExperimentResult... results) {
    return PaperReport.beside(Stream.of(results).flatMap(r -> r.summaries().stream()).toList());
  }

  /** Each published figure, the range in which it should fall, and whether it does. */
  public static Table predictions(List<Prediction> predictions) {
    return PaperReport.predictions(predictions);
  }

  /** The predictions in brief: a row for each problem and method, a column for each measure. */
  public static Table of(Replication replication) {
    return PaperReport.overview(replication);
  }

  /** How often TAS beat AS over the repeats. */
  public static Table tallies(List<Tally> tallies) {
    Rows rows =
        Rows.of(
            "TAS against AS over the repeats",
            "problem",
            "measure",
            "TAS better",
            "tied",
            "AS better");
    tallies.forEach(
        t -> rows.add(t.problem(), t.measure().label(), t.wins(), t.ties(), t.losses()));
    return rows.table();
  }

  /** Each claim, whether it holds, and by what evidence. */
  public static Table claims(List<Claim> claims) {
    Rows rows = Rows.of("Claims", "claim", "verdict", "evidence");
    claims.forEach(claim -> rows.add(claim.statement(), claim.verdict(), claim.evidence()));
    return rows.table();
  }

  /** As {@link #claims(List)}. */
  public static Table claims(Claim... claims) {
    return claims(List.of(claims));
  }

  static String words(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
