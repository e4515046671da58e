package org.mcondg.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.front.Quality;
import org.mcondg.front.Sensitivity;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.problem.Objective;
import org.mcondg.problem.PredictedResponse;
import org.mcondg.problem.ResponseSurface;
import org.mcondg.problem.ResponseSurfaces;

/** The designs of an explorer, column by column, as the type Data in model.js describes. */
final class ExplorerData {
  /** The most bounds that are named for one design. */
  private static final int MOST_NAMED = 8;

  private final List<Objective> objectives;
  private final List<Design> designs = new ArrayList<>();
  private final List<String> owners = new ArrayList<>();
  private final List<List<String>> marks = new ArrayList<>();
  private final List<Object> qualities = new ArrayList<>();
  private final @Nullable ResponseSurfaces fit;

  /** The design that the page shows first: the last that the user marked, or else a knee. */
  private int opening;

  ExplorerData(
      Map<String, Front> fronts, Map<String, Design> chosen, @Nullable ResponseSurfaces fit) {
    this.fit = fit;
    objectives = fronts.values().iterator().next().objectiveColumns();
    fronts.forEach(this::addFront);
    chosen.forEach(
        (name, design) -> {
          if (!designs.contains(design)) {
            add(name, design);
          }
          opening = designs.indexOf(design);
          marks.get(opening).add(name);
        });
  }

  private void add(String owner, Design design) {
    designs.add(design);
    owners.add(owner);
    marks.add(new ArrayList<>());
  }

  private void addFront(String name, Front front) {
    Quality quality = front.quality();
    boolean doubtful =
        quality.reason() != Quality.Reason.ACCURATE && quality.reason() != Quality.Reason.UNKNOWN;
    qualities.add(Map.of("front", name, "text", quality.toString(), "doubtful", doubtful));
    int first = designs.size();
    front.designs().forEach(design -> add(name, design));
    if (front.size() > 1) {
      int knee = first + front.designs().indexOf(front.knee());
      opening = first == 0 ? knee : opening;
      marks.get(knee).add("knee");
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
    addSection(measures, "Predictions, with 95% intervals", this::predictions);
    String paid = objectives.get(0).label();
    addSection(measures, "Trade-off rates", d -> known(d, this::tradeOffs));
    Set<String> bounds =
        Set.copyOf(
            ConstraintReport.commonest(
                ConstraintReport.where(designs, Sensitivity::bindingBounds)));
    Function<Sensitivity, List<String>> pricedBounds =
        rates -> rates.bindingBounds().stream().filter(bounds::contains).toList();
    for (var names : List.of(Sensitivity::bindingConstraints, pricedBounds)) {
      addSection(
          measures, "Prices in " + paid, d -> known(d, rates -> prices(rates, names.apply(rates))));
    }
    List<Object> categories = new ArrayList<>();
    addCategory(
        categories, "binding constraints", rates -> String.join("; ", rates.bindingConstraints()));
    addCategory(categories, "binding bounds", rates -> abridged(rates.bindingBounds()));
    return Map.of(
        "fronts",
        category("front", owners),
        "qualities",
        qualities,
        "warnings",
        category("warning", designs.stream().map(d -> d.warning().orElse("")).toList()),
        "notes",
        fit == null ? List.of() : notes(fit),
        "opening",
        opening,
        "marks",
        marks.stream().map(names -> names.stream().distinct().toList()).toList(),
        "categories",
        categories,
        "measures",
        measures);
  }

  /** Each note of a fit once, after the responses that it is about. */
  private static List<String> notes(ResponseSurfaces fit) {
    Map<String, String> responses = new LinkedHashMap<>();
    for (ResponseSurface surface : fit.surfaces()) {
      for (String note : surface.notes()) {
        responses.merge(note, surface.response().name(), (a, b) -> a + ", " + b);
      }
    }
    return responses.entrySet().stream().map(e -> e.getValue() + ": " + e.getKey()).toList();
  }

  /** Adds a column of text, unless it is empty for every design. */
  private void addCategory(
      List<Object> categories, String label, Function<Sensitivity, String> text) {
    List<String> texts = designs.stream().map(d -> d.sensitivity().map(text).orElse("")).toList();
    if (!texts.stream().allMatch(String::isEmpty)) {
      categories.add(category(label, texts));
    }
  }

  private static String abridged(List<String> names) {
    int shown = Math.min(names.size(), MOST_NAMED);
    return String.join("; ", names.subList(0, shown))
        + (shown < names.size() ? "; and " + Digits.count(names.size() - shown) + " more" : "");
  }

  private static Map<String, Double> known(
      Design design, Function<Sensitivity, Map<String, Double>> rates) {
    return design.sensitivity().map(rates).orElse(Map.of());
  }

  private Map<String, Double> tradeOffs(Sensitivity sensitivity) {
    Map<String, Double> rates = new LinkedHashMap<>();
    Objective paid = objectives.get(0);
    for (Objective gained : objectives.subList(1, objectives.size())) {
      String label = paid.label() + " per " + gained.label();
      rates.put(label, sensitivity.tradeOff(gained.name(), paid.name()));
    }
    return rates;
  }

  private Map<String, Double> prices(Sensitivity sensitivity, List<String> names) {
    Map<String, Double> prices = new LinkedHashMap<>();
    for (String name : names) {
      prices.put("price of " + name, sensitivity.price(name, objectives.get(0).name()));
    }
    return prices;
  }

  /** A response that is itself an objective has its value in that column already. */
  private Map<String, Double> predictions(Design design) {
    Map<String, Double> values = new LinkedHashMap<>();
    if (fit != null && design.variableColumns().equals(fit.problem().variables())) {
      for (ResponseSurface surface : fit.surfaces()) {
        String label = surface.response().label();
        PredictedResponse predicted = surface.predict(design.x());
        if (objectives.stream().noneMatch(objective -> objective.label().equals(label))) {
          values.put(label, predicted.value());
        }
        values.put(label + " ±", predicted.upper() - predicted.value());
      }
    }
    return values;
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

  private static Object category(String label, List<String> values) {
    return Map.of("label", label, "values", values);
  }

  private static Object measure(String label, String section, double sign, double[] values) {
    return Map.of("label", label, "section", section, "sign", sign, "values", values);
  }
}
