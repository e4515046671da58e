package org.mcondg.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Range;
import org.mcondg.internal.data.csv.CsvLine;
import org.mcondg.internal.data.store.Save;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

/** What a save holds besides its runs: the set-up for each problem, and which starts were run. */
record SavedPlan(List<ExperimentSpec> specs, Range range) {
  static final String FILE = "columns.csv";

  private static final String VARIABLE = "variable";
  private static final String MAXIMIZE = "maximize";

  static SavedPlan of(List<ExperimentResult> results) {
    return new SavedPlan(
        results.stream().map(result -> result.spec).toList(), results.get(0).range);
  }

  /** The entries of the manifest. */
  Map<String, String> settings() {
    ExperimentSpec first = specs.get(0);
    Map<String, String> entries = new LinkedHashMap<>(first.settings());
    entries.put("from", Integer.toString(range.from()));
    entries.put("to", Integer.toString(range.to()));
    entries.put("methods", Integer.toString(first.methods().size()));
    for (int s = 0; s < first.methods().size(); s++) {
      entries.put("method." + (s + 1), first.methods().get(s));
    }
    entries.put("problems", Integer.toString(specs.size()));
    for (int p = 0; p < specs.size(); p++) {
      ExperimentSpec spec = specs.get(p);
      entries.put(key(p, ""), spec.problem());
      entries.put(key(p, ".m"), Integer.toString(spec.objectives().size()));
      entries.put(key(p, ".n"), Integer.toString(spec.variables().size()));
      entries.put(key(p, ".fingerprint"), spec.fingerprint());
    }
    return entries;
  }

  /** The table that names each problem's objectives and variables. */
  Save.CsvFile columns() {
    List<List<String>> rows = new ArrayList<>();
    for (ExperimentSpec spec : specs) {
      for (Objective objective : spec.objectives()) {
        String role = objective.maximized() ? MAXIMIZE : "minimize";
        rows.add(List.of(spec.problem(), role, objective.name(), objective.unit()));
      }
      for (Variable variable : spec.variables()) {
        rows.add(List.of(spec.problem(), VARIABLE, variable.name(), variable.unit()));
      }
    }
    return new Save.CsvFile(FILE, List.of("problem", "role", "name", "unit"), rows);
  }

  static SavedPlan read(Save save) {
    Map<String, String> settings = new LinkedHashMap<>();
    new Settings().describe().keySet().forEach(name -> settings.put(name, save.setting(name)));
    List<String> methods =
        IntStream.rangeClosed(1, count(save, "methods"))
            .mapToObj(s -> save.setting("method." + s))
            .toList();
    int problems = count(save, "problems");
    List<CsvLine> columns = new ArrayList<>();
    save.rows(
        FILE,
        IntStream.range(0, problems).mapToLong(p -> width(save, p)).sum(),
        (line, row) -> columns.add(line));
    List<ExperimentSpec> specs = new ArrayList<>();
    int first = 0;
    for (int p = 0; p < problems; p++) {
      List<Variable> variables = new ArrayList<>();
      List<Objective> objectives = new ArrayList<>();
      for (CsvLine line : columns.subList(first, first + width(save, p))) {
        if (line.text(1).equals(VARIABLE)) {
          variables.add(new Variable(line.text(2), line.text(3)));
        } else {
          objectives.add(new Objective(line.text(2), line.text(3), line.text(1).equals(MAXIMIZE)));
        }
      }
      first += width(save, p);
      String name = save.setting(key(p, ""));
      String fingerprint = save.setting(key(p, ".fingerprint"));
      specs.add(new ExperimentSpec(name, variables, objectives, fingerprint, methods, settings));
    }
    return new SavedPlan(specs, new Range(count(save, "from"), count(save, "to")));
  }

  private static int width(Save save, int problem) {
    return count(save, key(problem, ".m")) + count(save, key(problem, ".n"));
  }

  private static int count(Save save, String key) {
    return Integer.parseInt(save.setting(key));
  }

  private static String key(int problem, String suffix) {
    return "problem." + (problem + 1) + suffix;
  }
}
