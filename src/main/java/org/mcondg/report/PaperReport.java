package org.mcondg.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mcondg.experiment.Summary;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Layer.Kind;
import org.mcondg.internal.view.plot.Style;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.paper.Claim;
import org.mcondg.paper.Measure;
import org.mcondg.paper.Prediction;
import org.mcondg.paper.Published;
import org.mcondg.paper.Replication;
import org.mcondg.paper.Tally;
import tech.tablesaw.api.Table;

/** The paper's figures beside ours. */
final class PaperReport {
  /** How far left or right of its problem's tick a method's bar is drawn. */
  private static final double ASIDE = 0.16;

  private PaperReport() {}

  static Table beside(List<Summary> summaries) {
    List<Measure> measures =
        Stream.of(Measure.values()).filter(m -> m != Measure.CPU_SECONDS).toList();
    List<String> names = new ArrayList<>(List.of("problem", "method"));
    measures.forEach(m -> Collections.addAll(names, m.label() + ": paper", m.label() + ": ours"));
    Rows rows = Rows.of("The paper's figures beside ours, from different random starts", names);
    for (Summary ours : summaries) {
      for (Published paper : Published.all()) {
        if (paper.problem().equals(ours.problem()) && paper.method().equals(ours.method())) {
          List<Object> row = new ArrayList<>(List.of(ours.problem(), ours.method()));
          measures.forEach(m -> Collections.addAll(row, paper.value(m), m.of(ours)));
          rows.add(row.toArray());
        }
      }
    }
    Table table = rows.table();
    if (table.isEmpty()) {
      throw new IllegalArgumentException(
          "The paper reports none of these runs. Run AS or TAS on some of Problems.ofPaper().");
    }
    return table;
  }

  static Table predictions(List<Prediction> predictions) {
    return Columns.of(predictions)
        .add("problem", Prediction::problem)
        .add("method", Prediction::method)
        .add("measure", p -> p.measure().label())
        .add("published", Prediction::published)
        .add("ours: from", Prediction::lower)
        .add("ours: median", Prediction::median)
        .add("ours: to", Prediction::upper)
        .add("in range", Prediction::holds)
        .add("p", Prediction::pValue)
        .table("Published figures and the ranges of our repeats");
  }

  static Table tallies(List<Tally> tallies) {
    return Columns.of(tallies)
        .add("problem", Tally::problem)
        .add("measure", tally -> tally.measure().label())
        .add("TAS better", Tally::wins)
        .add("tied", Tally::ties)
        .add("AS better", Tally::losses)
        .table("TAS against AS over the repeats");
  }

  static Table claims(List<Claim> claims) {
    Rows rows = Rows.of("Claims", "claim", "verdict", "evidence");
    claims.forEach(claim -> rows.add(claim.statement(), claim.verdict(), claim.evidence()));
    return rows.table();
  }

  static Table overview(Replication replication) {
    List<Prediction> all = replication.predictions();
    List<String> names = new ArrayList<>(List.of("problem", "method"));
    all.stream().map(p -> p.measure().label()).distinct().forEach(names::add);
    Map<List<String>, List<String>> lines = new LinkedHashMap<>();
    for (Prediction p : all) {
      // A near miss needs more digits, or it would seem to touch its range.
      int digits = p.holds() ? 3 : 5;
      // The no-break space makes a narrow column wrap before the range, never inside it.
      String ends = Digits.alone(p.lower(), digits) + ",\u00a0" + Digits.alone(p.upper(), digits);
      String range = " [" + ends + "]";
      lines
          .computeIfAbsent(List.of(p.problem(), p.method()), key -> new ArrayList<>(key))
          .add(Digits.alone(p.published(), digits) + (p.holds() ? " in" : " OUTSIDE") + range);
    }
    long inside = all.stream().filter(Prediction::holds).count();
    String title =
        "%s of %s published figures lie in the range from %s repeats"
            .formatted(inside, all.size(), replication.repeats());
    Rows rows = Rows.of(title, names);
    lines.values().forEach(line -> rows.add(line.toArray()));
    return rows.table();
  }

  /** Ratios rather than values, since Γ alone spans six orders of magnitude across the problems. */
  static Figure ranges(Replication replication, Measure measure) {
    List<Prediction> all =
        replication.predictions().stream().filter(p -> p.measure() == measure).toList();
    if (all.isEmpty()) {
      throw new IllegalArgumentException(
          measure.label() + " has no predicted range. Choose another measure.");
    }
    List<String> problems = replication.problems();
    ToDoubleFunction<Prediction> place =
        p ->
            problems.indexOf(p.problem())
                + (p.method().equals(all.get(0).method()) ? -ASIDE : ASIDE);
    Figure figure =
        Figure.of(measure.label() + " in " + replication.repeats() + " repeats: median and range")
            .size(problems.size() > 6 ? 800 : 560, 380)
            .axes("", "ours ÷ published")
            .categories(problems)
            .logY()
            .level("published", 1);
    for (String method : all.stream().map(Prediction::method).distinct().toList()) {
      List<Prediction> own = all.stream().filter(p -> p.method().equals(method)).toList();
      double[] x = own.stream().mapToDouble(place).toArray();
      figure =
          figure
              .ranges(method, x, ratios(own, Prediction::lower), ratios(own, Prediction::upper))
              .points(method, x, ratios(own, Prediction::median));
    }
    double[][] misses =
        all.stream()
            .filter(p -> !p.holds())
            .map(p -> new double[] {place.applyAsDouble(p), 1})
            .toArray(double[][]::new);
    return misses.length == 0
        ? figure
        : figure.with(Layer.ofRows(Kind.POINTS, "outside our range", misses).styled(Style.ALARM));
  }

  private static double[] ratios(List<Prediction> predictions, ToDoubleFunction<Prediction> ours) {
    return predictions.stream().mapToDouble(p -> ours.applyAsDouble(p) / p.published()).toArray();
  }
}
