package org.mcondg.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mcondg.internal.store.Save;
import org.mcondg.internal.store.Save.CsvFile;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

/** The saved form of a front, which docs/formats.md describes. */
final class FrontFiles {
  private static final String KIND = "front";
  private static final int VERSION = 1;
  private static final String COLUMNS = "columns.csv";
  private static final String POINTS = "points.csv";
  private static final String VARIABLE = "variable";
  private static final String MAXIMIZE = "maximize";

  private FrontFiles() {}

  static void write(Path folder, Columns columns, Origin origin, List<Design> designs) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("problem", columns.problem());
    settings.put("size", Integer.toString(origin.size()));
    settings.put("budget", Long.toString(origin.budget()));
    settings.put("seed", Long.toString(origin.seed()));
    settings.put("evaluations", Long.toString(origin.evaluations()));
    settings.put("found", Integer.toString(origin.found()));
    settings.put("points", Integer.toString(designs.size()));
    settings.put("columns", Integer.toString(columns.names().size()));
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
    Save.write(
        folder,
        KIND,
        VERSION,
        settings,
        List.of(
            new CsvFile(COLUMNS, List.of("role", "name", "unit"), roles),
            new CsvFile(POINTS, columns.names(), rows)));
  }

  static Front read(Path folder) {
    Save save = Save.read(folder, KIND, VERSION);
    Columns columns = columns(save);
    int width = columns.names().size();
    List<Design> designs = new ArrayList<>();
    save.rows(
        POINTS,
        number(save, "points"),
        (cells, row) -> designs.add(new Design(columns, cells.numbers(0, width))));
    Origin origin =
        new Origin(
            Math.toIntExact(number(save, "size")),
            number(save, "budget"),
            number(save, "seed"),
            number(save, "evaluations"),
            Math.toIntExact(number(save, "found")));
    return new Front(columns, origin, List.copyOf(designs));
  }

  private static Columns columns(Save save) {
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
    return new Columns(save.setting("problem"), List.copyOf(variables), List.copyOf(objectives));
  }

  private static long number(Save save, String key) {
    return Long.parseLong(save.setting(key));
  }
}
