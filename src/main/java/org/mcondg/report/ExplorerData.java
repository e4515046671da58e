package org.mcondg.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.problem.Objective;

/** The designs of an explorer, column by column, as the type Data in model.js describes. */
final class ExplorerData {
  private final List<Objective> objectives;
  private final List<Design> designs = new ArrayList<>();
  private final List<String> owners = new ArrayList<>();
  private final List<List<String>> marks = new ArrayList<>();

  ExplorerData(Map<String, Front> fronts, Map<String, Design> chosen) {
    objectives = fronts.values().iterator().next().objectiveColumns();
    fronts.forEach(this::addFront);
    chosen.forEach(
        (name, design) -> {
          if (!designs.contains(design)) {
            add(name, design);
          }
          marks.get(designs.indexOf(design)).add(name);
        });
  }

  private void add(String owner, Design design) {
    designs.add(design);
    owners.add(owner);
    marks.add(new ArrayList<>());
  }

  private void addFront(String name, Front front) {
    int first = designs.size();
    front.designs().forEach(design -> add(name, design));
    if (front.size() > 1) {
      marks.get(first + front.designs().indexOf(front.knee())).add("knee");
      for (Objective objective : objectives) {
        int best = front.designs().indexOf(front.best(objective.name()));
        marks.get(first + best).add("best " + objective.name());
      }
    }
  }

  Map<String, Object> json() {
    List<Object> measures = new ArrayList<>();
    for (Objective objective : objectives) {
      double[] values = designs.stream().mapToDouble(d -> d.value(objective.name())).toArray();
      measures.add(measure(objective.label(), "Objectives", objective.sign(), values));
    }
    addSection(measures, "Variables", ExplorerData::variables);
    return Map.of(
        "fronts",
        Map.of("label", "front", "values", owners),
        "warnings",
        Map.of("label", "warning", "values", Collections.nCopies(designs.size(), "")),
        "marks",
        marks,
        "categories",
        List.of(),
        "measures",
        measures);
  }

  private static Map<String, Double> variables(Design design) {
    Map<String, Double> values = new LinkedHashMap<>();
    double[] x = design.x();
    for (int j = 0; j < x.length; j++) {
      values.put(design.variableColumns().get(j).label(), x[j]);
    }
    return values;
  }

  /** Adds a column for each label that some design has a value for. The others get NaN there. */
  private void addSection(
      List<Object> measures, String section, Function<Design, Map<String, Double>> values) {
    double[] missing = DoubleStream.generate(() -> Double.NaN).limit(designs.size()).toArray();
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int i = 0; i < designs.size(); i++) {
      for (var entry : values.apply(designs.get(i)).entrySet()) {
        columns.computeIfAbsent(entry.getKey(), label -> missing.clone())[i] = entry.getValue();
      }
    }
    columns.forEach((label, column) -> measures.add(measure(label, section, 0, column)));
  }

  private static Object measure(String label, String section, double sign, double[] values) {
    return Map.of("label", label, "section", section, "sign", sign, "values", values);
  }
}
