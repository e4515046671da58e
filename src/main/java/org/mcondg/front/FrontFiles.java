package org.mcondg.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mcondg.internal.store.Save;
import org.mcondg.internal.store.Save.CsvFile;
import org.mcondg.problem.Constraint;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

/** The saved form of a front, which docs/formats.md describes. */
final class FrontFiles {
  private static final String KIND = "front";
  private static final int VERSION = 2;
  private static final String COLUMNS = "columns.csv";
  private static final String POINTS = "points.csv";
  private static final String CONSTRAINTS = "constraints.csv";
  private static final String MULTIPLIERS = "multipliers.csv";
  private static final String FAILURES = "failures.csv";
  private static final String VARIABLE = "variable";
  private static final String MAXIMIZE = "maximize";

  private FrontFiles() {}

  static void requireWritable(Path folder) {
    Save.requireWritable(
        folder, KIND, VERSION, List.of(COLUMNS, POINTS, CONSTRAINTS, MULTIPLIERS, FAILURES));
  }

  private static Map<String, String> settings(
      FrontColumns columns, SearchRecord search, int points) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("problem", columns.problem());
    settings.put("size", Integer.toString(search.size()));
    settings.put("budget", Long.toString(search.budget()));
    settings.put("seed", Long.toString(search.seed()));
    settings.put("evaluations", Long.toString(search.evaluations()));
    settings.put("found", Integer.toString(search.found()));
    settings.put("points", Integer.toString(points));
    settings.put("columns", Integer.toString(columns.names().size()));
    settings.put("constraints", Integer.toString(columns.constraints().size()));
    Quality quality = search.quality();
    settings.put("reason", quality.reason().name());
    settings.put("estimated_error", Double.toString(quality.estimatedError()));
    settings.put("error_bound", Double.toString(quality.errorBound().orElse(Double.NaN)));
    settings.put("bound_proven", Boolean.toString(quality.isBoundProven()));
    settings.put("failures", Integer.toString(search.failures().size()));
    return settings;
  }

  static void write(
      Path folder,
      FrontColumns columns,
      SearchRecord search,
      List<Design> designs,
      boolean withSensitivities) {
    Map<String, String> settings = settings(columns, search, designs.size());
    List<List<double[]>> multipliers =
        designs.stream()
            .filter(design -> withSensitivities)
            .flatMap(design -> design.sensitivity().stream())
            .map(each -> List.of(each.row))
            .toList();
    settings.put("multipliers", Integer.toString(multipliers.size()));
    List<List<String>> constraints =
        columns.constraints().stream()
            .map(c -> List.of(c.name(), String.valueOf(c.equality()), String.valueOf(c.linear())))
            .toList();
    List<List<String>> roles = new ArrayList<>();
    for (Variable variable : columns.variables()) {
      roles.add(List.of(VARIABLE, variable.name(), variable.unit()));
    }
    for (Objective objective : columns.objectives()) {
      String role = objective.maximized() ? MAXIMIZE : "minimize";
      roles.add(List.of(role, objective.name(), objective.unit()));
    }
    List<List<double[]>> rows =
        designs.stream().map(design -> List.of(design.x(), design.objectives())).toList();
    List<String> failureNames = new ArrayList<>();
    columns.variables().forEach(variable -> failureNames.add(variable.name()));
    failureNames.add("cause");
    List<List<Object>> failures =
        search.failures().stream().map(each -> List.<Object>of(each.x(), each.cause())).toList();
    Save.write(
        folder,
        KIND,
        VERSION,
        settings,
        List.of(
            new CsvFile(COLUMNS, List.of("role", "name", "unit"), roles),
            new CsvFile(POINTS, columns.names(), rows),
            new CsvFile(CONSTRAINTS, List.of("name", "equality", "linear"), constraints),
            new CsvFile(MULTIPLIERS, multiplierNames(columns), multipliers),
            new CsvFile(FAILURES, failureNames, failures)));
  }

  private static List<String> multiplierNames(FrontColumns columns) {
    List<String> names = new ArrayList<>(List.of("stationarity gap"));
    columns.objectives().forEach(objective -> names.add("weight of " + objective.name()));
    columns.constraints().forEach(constraint -> names.add("multiplier of " + constraint.name()));
    return names;
  }

  static Front read(Path folder) {
    Save save = Save.read(folder, KIND, VERSION);
    FrontColumns columns = columns(save);
    int width = columns.names().size();
    List<double[]> multipliers = new ArrayList<>();
    List<Failure> failures = new ArrayList<>();
    if (save.version() >= 2) {
      int n = columns.variables().size();
      save.rows(
          FAILURES,
          number(save, "failures"),
          (cells, row) ->
              failures.add(new Failure(columns.variables(), cells.numbers(0, n), cells.text(n))));
      int count = multiplierNames(columns).size();
      save.rows(
          MULTIPLIERS,
          number(save, "multipliers"),
          (cells, row) -> multipliers.add(cells.numbers(0, count)));
    }
    List<Design> designs = new ArrayList<>();
    save.rows(
        POINTS,
        number(save, "points"),
        (cells, row) -> {
          Optional<double[]> saved =
              multipliers.isEmpty() ? Optional.empty() : Optional.of(multipliers.get(row));
          designs.add(new Design(columns, cells.numbers(0, width), x -> saved));
        });
    SearchRecord search =
        new SearchRecord(
            Math.toIntExact(number(save, "size")),
            number(save, "budget"),
            number(save, "seed"),
            number(save, "evaluations"),
            Math.toIntExact(number(save, "found")),
            save.version() >= 2 ? quality(save) : Quality.UNKNOWN,
            List.copyOf(failures));
    return new Front(columns, search, List.copyOf(designs));
  }

  private static FrontColumns columns(Save save) {
    List<Variable> variables = new ArrayList<>();
    List<Objective> objectives = new ArrayList<>();
    save.rows(
        COLUMNS,
        number(save, "columns"),
        (cells, row) -> {
          String role = cells.text(0);
          if (role.equals(VARIABLE)) {
            variables.add(new Variable(cells.text(1), cells.text(2)));
          } else {
            objectives.add(new Objective(cells.text(1), cells.text(2), role.equals(MAXIMIZE)));
          }
        });
    List<Constraint> constraints = new ArrayList<>();
    if (save.version() >= 2) {
      save.rows(
          CONSTRAINTS,
          number(save, "constraints"),
          (cells, row) ->
              constraints.add(
                  new Constraint(
                      cells.text(0),
                      Boolean.parseBoolean(cells.text(1)),
                      Boolean.parseBoolean(cells.text(2)))));
    }
    return new FrontColumns(
        save.setting("problem"),
        List.copyOf(variables),
        List.copyOf(objectives),
        List.copyOf(constraints));
  }

  private static Quality quality(Save save) {
    double bound = Double.parseDouble(save.setting("error_bound"));
    return new Quality(
        Quality.Reason.valueOf(save.setting("reason")),
        Double.parseDouble(save.setting("estimated_error")),
        Double.isNaN(bound) ? OptionalDouble.empty() : OptionalDouble.of(bound),
        Boolean.parseBoolean(save.setting("bound_proven")));
  }

  private static long number(Save save, String key) {
    return Long.parseLong(save.setting(key));
  }
}
