package org.mcondg.report;

import java.util.List;
import java.util.function.IntFunction;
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
              Tables.words(r.status().name()),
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

  static Table result(Result result) {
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

  static Table trace(Result result) {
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

  static Table design(Design design) {
    return point(
            "",
            design.objectiveColumns(),
            design.variableColumns(),
            design.objectives(),
            design.x())
        .table();
  }

  static Table front(Front front) {
    List<Design> designs = front.designs();
    return new PointTable(
            front.toString(), List.of(), front.objectiveColumns(), front.variableColumns())
        .of(
            designs.size(),
            k -> List.of(),
            k -> designs.get(k).objectives(),
            k -> designs.get(k).x());
  }

  static Table designs(List<String> names, Design... designs) {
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
