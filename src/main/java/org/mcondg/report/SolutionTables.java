package org.mcondg.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Variable;
import org.mcondg.solver.Iterate;
import org.mcondg.solver.Result;
import tech.tablesaw.api.Table;

/** The tables of single runs, fronts and designs. */
final class SolutionTables {
  private SolutionTables() {}

  static Table results(List<Result> results) {
    Columns<Result> columns =
        Columns.of(results)
            .add("problem", r -> r.problem().name())
            .add("method", r -> r.method().name())
            .add("status", r -> Tables.words(r.status().name()))
            .add("iterations", Result::iterations)
            .add("Jacobians", Result::jacobians)
            .add("F evaluations", Result::functionEvaluations)
            .add("θ", Result::theta);
    Stream<Problem> problems = results.stream().map(Result::problem);
    if (problems.map(p -> List.of(p.name(), p.objectives(), p.variables())).distinct().count()
        == 1) {
      Problem p = results.get(0).problem();
      columns.objectives(p.objectives(), Result::objectives).variables(p.variables(), Result::x);
    }
    return columns.addIfAny("warning", r -> r.problem().warning(r.x())).table("Runs");
  }

  static Table result(Result result) {
    Problem problem = result.problem();
    String count = result.iterations() + (result.iterations() == 1 ? " iteration" : " iterations");
    String title = result.method() + " on " + problem.name() + ", after " + count + ". ";
    return point(
            title + result.message() + warning(problem.warning(result.x())),
            problem.objectives(),
            problem.variables(),
            result.objectives(),
            result.x())
        .add("θ", "stationarity", result.theta())
        .table();
  }

  static Table trace(Result result) {
    return Columns.of(result.trace())
        .add("iteration", Iterate::iteration)
        .add("step", Iterate::step)
        .add("θ", Iterate::theta)
        .objectives(result.problem().objectives(), Iterate::objectives)
        .variables(result.problem().variables(), Iterate::x)
        .table(result.method() + " on " + result.problem().name());
  }

  static Table design(Design d) {
    return point(
            warning(d.warning()).strip(),
            d.objectiveColumns(),
            d.variableColumns(),
            d.objectives(),
            d.x())
        .table();
  }

  static Table front(Front front) {
    return Columns.of(front.designs())
        .objectives(front.objectiveColumns(), Design::objectives)
        .variables(front.variableColumns(), Design::x)
        .addIfAny("warning", Design::warning)
        .table(front.toString());
  }

  static Table designs(List<String> names, Design... designs) {
    var columns = Stream.of(designs).map(d -> List.of(d.objectiveColumns(), d.variableColumns()));
    if (names.size() != designs.length || columns.distinct().count() != 1) {
      throw new IllegalArgumentException(
          "There are %s names and %s designs. Give designs of one problem, and a name for each."
              .formatted(names.size(), designs.length));
    }
    return Columns.of(IntStream.range(0, designs.length).boxed().toList())
        .add("choice", names::get)
        .objectives(designs[0].objectiveColumns(), k -> designs[k].objectives())
        .variables(designs[0].variableColumns(), k -> designs[k].x())
        .addIfAny("warning", k -> designs[k].warning())
        .table("Chosen designs");
  }

  private static String warning(Optional<String> text) {
    return text.map(reason -> " Warning: " + reason + ".").orElse("");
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
}
