package org.mcondg.report;

import java.util.List;
import java.util.Map;
import org.mcondg.experiment.Cost;
import org.mcondg.experiment.Estimate;
import org.mcondg.experiment.ExperimentResult;
import org.mcondg.experiment.PairedTest;
import org.mcondg.experiment.PerformanceProfile;
import org.mcondg.experiment.Summary;
import org.mcondg.experiment.Trial;
import org.mcondg.internal.view.text.Digits;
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

  private static double[] paperValues(Summary s) {
    PaperMetrics p = s.paper();
    return new double[] {
      s.step(), s.iterations(), 1000 * s.cpuSeconds(), p.purity(), p.delta(), p.gamma()
    };
  }

  private static Columns<Summary> byMethod(List<ExperimentResult> results) {
    return Columns.of(results.stream().flatMap(result -> result.summaries().stream()).toList())
        .add("problem", Summary::problem)
        .add("method", Summary::method);
  }

  private static String starts(List<ExperimentResult> results) {
    List<String> counts = results.stream().map(r -> Digits.count(r.starts())).distinct().toList();
    return "From " + String.join(" or ", counts) + " starts";
  }

  static Table summary(List<ExperimentResult> results) {
    return byMethod(results)
        .addAll(PAPER, ExperimentTables::paperValues)
        .add("failed share", Summary::failedShare)
        .add("Jacobians", Summary::jacobians)
        .add("F evaluations", Summary::functionEvaluations)
        .table(starts(results) + CONVENTION);
  }

  static Table paperLayout(List<ExperimentResult> results) {
    var methods = results.stream().map(ExperimentResult::methods).distinct().toList();
    if (methods.size() != 1) {
      throw new IllegalArgumentException(
          "These experiments ran %s. Give at least one, and the same methods in each."
              .formatted(methods));
    }
    Columns<ExperimentResult> columns =
        Columns.of(results)
            .add("problem", ExperimentResult::problem)
            .add("m", result -> result.objectives().size())
            .add("n", result -> result.variables().size());
    for (String method : methods.get(0)) {
      List<String> names = PAPER.stream().map(name -> method + ": " + name).toList();
      columns.addAll(names, result -> paperValues(result.summary(method)));
    }
    return columns.table(starts(results) + CONVENTION);
  }

  static Table metrics(List<ExperimentResult> results) {
    return byMethod(results)
        .add("paper: Purity", s -> s.paper().purity())
        .add("paper: Δ", s -> s.paper().delta())
        .add("paper: Γ", s -> s.paper().gamma())
        .add("Custódio: purity", s -> s.custodio().purity())
        .add("Custódio: Δ", s -> s.custodio().delta())
        .add("Custódio: Γ", s -> s.custodio().gamma())
        .table("Quality of the final points; lower is better, except for Custódio's purity");
  }

  static Table costs(List<ExperimentResult> results, Cost cost) {
    var all = results.stream().flatMap(r -> r.runs().stream().map(runs -> Map.entry(r, runs)));
    return Columns.of(all.toList())
        .add("problem", e -> e.getKey().problem())
        .add("method", e -> e.getValue().method())
        .addAll(interval(cost.label()), e -> values(e.getValue().estimate(cost, LEVEL)))
        .addAll(interval("failed share"), e -> values(e.getValue().estimateFailedShare(LEVEL)))
        .table(starts(results) + ", with confidence intervals");
  }

  private static List<String> interval(String group) {
    return List.of(group + ": mean", group + ": 95% from", group + ": 95% to");
  }

  private static double[] values(Estimate estimate) {
    return new double[] {estimate.value(), estimate.lower(), estimate.upper()};
  }

  /** The counts of a run that threw are left missing, since zeros would lower a mean. */
  static Table trials(List<Trial> trials, List<Objective> objectives, List<Variable> variables) {
    return Columns.of(trials)
        .add("problem", Trial::problem)
        .add("method", Trial::method)
        .add("start", Trial::start)
        .add("status", t -> Tables.words(t.outcome()))
        .add("iterations", t -> t.threw() ? null : t.iterations())
        .add("Jacobians", t -> t.threw() ? null : t.jacobians())
        .add("F evaluations", t -> t.threw() ? null : t.functionEvaluations())
        .add("CPU (ms)", t -> 1000 * t.cpuSeconds())
        .add("θ", Trial::theta)
        .add("cause", Trial::cause)
        .objectives(objectives, Trial::objectives)
        .variables(variables, Trial::x)
        .table("Every run");
  }

  static Table comparisons(PairedTest... tests) {
    return Columns.of(List.of(tests))
        .add("first", PairedTest::first)
        .add("second", PairedTest::second)
        .add("cost", test -> test.cost().label())
        .add("wins", PairedTest::wins)
        .add("losses", PairedTest::losses)
        .add("ties", PairedTest::ties)
        .addAll(interval("cost ratio"), test -> values(test.ratio(LEVEL)))
        .add("p: sign", PairedTest::signP)
        .add("p: Wilcoxon", PairedTest::wilcoxonP)
        .table("Paired comparisons of the first method with the second");
  }

  static Table profile(PerformanceProfile profile) {
    String instances = Digits.count(profile.instances());
    return Columns.of(profile.methods())
        .add("method", method -> method)
        .add("best", method -> profile.share(method, 1))
        .add("within 2×", method -> profile.share(method, 2))
        .add("within 10×", method -> profile.share(method, 10))
        .add("solved", method -> profile.share(method, Double.POSITIVE_INFINITY))
        .table("Shares of " + instances + " instances, by " + profile.cost().label());
  }
}
