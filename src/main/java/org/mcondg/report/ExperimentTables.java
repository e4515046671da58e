package org.mcondg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcondg.experiment.Cost;
import org.mcondg.experiment.Estimate;
import org.mcondg.experiment.ExperimentResult;
import org.mcondg.experiment.PairedTest;
import org.mcondg.experiment.PerformanceProfile;
import org.mcondg.experiment.Runs;
import org.mcondg.experiment.Summary;
import org.mcondg.experiment.Trial;
import org.mcondg.metric.CustodioMetrics;
import org.mcondg.metric.PaperMetrics;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;
import tech.tablesaw.api.Table;

/** The tables of experiments and studies. */
final class ExperimentTables {
  private static final double LEVEL = 0.95;

  private static final List<String> PAPER = List.of("Stp", "Iter", "CPU (ms)", "Purity", "Δ", "Γ");
  private static final String CONVENTION = "; Purity, Δ and Γ as in the paper, lower being better";

  private ExperimentTables() {}

  private static List<Object> paperValues(Summary s) {
    PaperMetrics paper = s.paper();
    return List.of(
        s.step(),
        s.iterations(),
        1000 * s.cpuSeconds(),
        paper.purity(),
        paper.delta(),
        paper.gamma());
  }

  private static String starts(List<ExperimentResult> results) {
    List<String> counts = results.stream().map(r -> Digits.count(r.starts())).distinct().toList();
    return "From " + String.join(" or ", counts) + " starts";
  }

  static Table summary(List<ExperimentResult> results) {
    List<String> names = new ArrayList<>(List.of("problem", "method"));
    names.addAll(PAPER);
    Collections.addAll(names, "failed share", "Jacobians", "F evaluations");
    Rows rows = Rows.of(starts(results) + CONVENTION, names);
    for (Summary s : results.stream().flatMap(result -> result.summaries().stream()).toList()) {
      List<Object> row = new ArrayList<>(List.of(s.problem(), s.method()));
      row.addAll(paperValues(s));
      Collections.addAll(row, s.failedShare(), s.jacobians(), s.functionEvaluations());
      rows.add(row.toArray());
    }
    return rows.table();
  }

  static Table paperLayout(List<ExperimentResult> results) {
    List<List<String>> methods =
        results.stream().map(ExperimentResult::methods).distinct().toList();
    if (methods.size() != 1) {
      throw new IllegalArgumentException(
          "These experiments ran "
              + methods
              + ". Give at least one, and the same methods in each.");
    }
    List<String> names = new ArrayList<>(List.of("problem", "m", "n"));
    methods.get(0).forEach(method -> PAPER.forEach(name -> names.add(method + ": " + name)));
    Rows rows = Rows.of(starts(results) + CONVENTION, names);
    for (ExperimentResult result : results) {
      List<Object> row = new ArrayList<>();
      Collections.addAll(
          row, result.problem(), result.objectives().size(), result.variables().size());
      result.summaries().forEach(summary -> row.addAll(paperValues(summary)));
      rows.add(row.toArray());
    }
    return rows.table();
  }

  static Table metrics(List<ExperimentResult> results) {
    Rows rows =
        Rows.of(
            "Quality of the final points; lower is better, except for Custódio's purity",
            "problem",
            "method",
            "paper: Purity",
            "paper: Δ",
            "paper: Γ",
            "Custódio: purity",
            "Custódio: Δ",
            "Custódio: Γ");
    for (Summary s : results.stream().flatMap(result -> result.summaries().stream()).toList()) {
      PaperMetrics paper = s.paper();
      CustodioMetrics other = s.custodio();
      rows.add(
          s.problem(),
          s.method(),
          paper.purity(),
          paper.delta(),
          paper.gamma(),
          other.purity(),
          other.delta(),
          other.gamma());
    }
    return rows.table();
  }

  static Table costs(List<ExperimentResult> results, Cost cost) {
    List<String> names = new ArrayList<>(List.of("problem", "method"));
    for (String group : List.of(cost.label(), "failed share")) {
      Collections.addAll(names, group + ": mean", group + ": 95% from", group + ": 95% to");
    }
    Rows rows = Rows.of(starts(results) + ", with confidence intervals", names);
    for (ExperimentResult result : results) {
      for (Runs runs : result.runs()) {
        Estimate mean = runs.estimate(cost, LEVEL);
        Estimate failed = runs.estimateFailedShare(LEVEL);
        rows.add(
            result.problem(),
            runs.method(),
            mean.value(),
            mean.lower(),
            mean.upper(),
            failed.value(),
            failed.lower(),
            failed.upper());
      }
    }
    return rows.table();
  }

  static Table trials(List<Trial> trials, List<Objective> objectives, List<Variable> variables) {
    List<String> names =
        List.of(
            "problem",
            "method",
            "start",
            "status",
            "iterations",
            "Jacobians",
            "F evaluations",
            "CPU (ms)",
            "θ",
            "cause");
    return new PointTable("Every run", names, objectives, variables)
        .of(
            trials.size(),
            k -> facts(trials.get(k)),
            k -> trials.get(k).objectives(),
            k -> trials.get(k).x());
  }

  /** The counts of a run that threw are unknown, and as zeros they would lower a mean. */
  private static List<@Nullable Object> facts(Trial t) {
    return Arrays.<@Nullable Object>asList(
        t.problem(),
        t.method(),
        t.start(),
        Tables.words(t.outcome()),
        t.threw() ? null : t.iterations(),
        t.threw() ? null : t.jacobians(),
        t.threw() ? null : t.functionEvaluations(),
        1000 * t.cpuSeconds(),
        t.theta(),
        t.cause());
  }

  static Table comparisons(PairedTest... tests) {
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
      Estimate ratio = test.ratio(LEVEL);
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

  static Table profile(PerformanceProfile profile) {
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
}
