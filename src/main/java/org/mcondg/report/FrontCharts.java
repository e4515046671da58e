package org.mcondg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.view.plot.Glyph;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Layer.Kind;
import org.mcondg.internal.view.plot.Style;
import org.mcondg.internal.view.text.Digits;

/** Pictures of a front, and of the designs chosen from it. */
final class FrontCharts {
  private static final int MOST_VARIABLES = 12;
  private static final double ROUNDING = 1e-8;

  private FrontCharts() {}

  static List<String> numbered(Design[] chosen) {
    return chosen.length == 1
        ? List.of("chosen")
        : IntStream.rangeClosed(1, chosen.length).mapToObj(k -> "choice " + k).toList();
  }

  /** A scatter plot for 2 or 3 objectives, and otherwise parallel coordinates. */
  static Figure of(Map<String, Front> fronts, List<String> names, Design[] chosen) {
    Front first = fronts.values().iterator().next();
    if (!ObjectiveCharts.isScatter(first.objectiveColumns())) {
      return parallel(fronts, names, chosen);
    }
    check(first, names, chosen);
    Figure figure = ObjectiveCharts.axes(first.problemName(), first.objectiveColumns());
    int index = 0;
    for (var named : fronts.entrySet()) {
      Layer points = Layer.ofRows(Kind.POINTS, named.getKey(), named.getValue().objectives());
      // Overlaid fronts take the styles in order, since neighbours there differ most.
      Style style = index == 0 ? Style.other(0).with(Glyph.DOT) : Style.other(index);
      figure = figure.with(fronts.size() == 1 ? points : points.styled(style));
      index++;
    }
    Map<String, List<double[]>> warned = new LinkedHashMap<>();
    for (Design design : fronts.values().stream().flatMap(f -> f.designs().stream()).toList()) {
      design
          .warning()
          .ifPresent(
              w -> warned.computeIfAbsent(w, key -> new ArrayList<>()).add(design.objectives()));
    }
    for (var warning : warned.entrySet()) {
      double[][] points = warning.getValue().toArray(double[][]::new);
      figure =
          figure.with(Layer.ofRows(Kind.POINTS, warning.getKey(), points).styled(Style.WARNING));
    }
    for (int k = 0; k < chosen.length; k++) {
      Layer star = Layer.ofRows(Kind.MARK, names.get(k), chosen[k].objectives());
      figure = figure.with(star.styled(Style.ALARM.with(Glyph.STAR)));
    }
    return figure;
  }

  static Figure parallel(Map<String, Front> fronts, List<String> names, Design[] chosen) {
    Front first = fronts.values().iterator().next();
    check(first, names, chosen);
    Map<String, double[][]> series = new LinkedHashMap<>();
    fronts.forEach((name, front) -> series.put(name, front.objectives()));
    Stream<double[]> points = series.values().stream().flatMap(Arrays::stream);
    List<double[]> all = Stream.concat(points, Stream.of(chosen).map(Design::objectives)).toList();
    ParallelCoordinates axes = new ParallelCoordinates(first.objectiveColumns(), all);
    Figure figure = axes.draw(first.problemName(), series, chosen.length > 0 && fronts.size() == 1);
    for (int k = 0; k < chosen.length; k++) {
      // Markers tell the choices apart without colour too.
      for (Kind kind : List.of(Kind.POINTS, Kind.LINE)) {
        Layer layer = axes.lines(kind, names.get(k), chosen[k].objectives());
        figure = figure.with(layer.styled(k == 0 ? Style.ALARM : Style.other(k - 1)));
      }
    }
    return figure;
  }

  static Figure variables(Front front) {
    int n = front.variableColumns().size();
    int shown = Math.min(n, MOST_VARIABLES);
    String across = ObjectiveCharts.label(front.objectiveColumns().get(0));
    double[] first = column(front.objectives(), 0);
    double[][] x = front.x();
    List<Figure> panels = new ArrayList<>();
    int[] widest = largest(n, shown, j -> range(x, j).getMax() - range(x, j).getMin());
    Arrays.sort(widest);
    for (int j : widest) {
      String label = front.variableColumns().get(j).label();
      panels.add(Figure.of(label).axes(across, "value").points("", first, column(x, j)));
    }
    Figure grid = grid(panels).title(front.problemName() + ": the variables along the front");
    String note = "The " + shown + " of " + Digits.count(n) + " variables with the widest ranges.";
    return shown < n ? grid.noted(note) : grid;
  }

  static Figure grid(List<Figure> panels) {
    return Figure.grid(panels.size() <= 2 || panels.size() == 4 ? 2 : 3, panels);
  }

  static Figure composition(Front front) {
    double[][] x = front.x();
    int n = front.variableColumns().size();
    for (int j = 0; j < n; j++) {
      if (range(x, j).getMin() < -ROUNDING * Math.max(1, range(x, j).getMax())) {
        throw new IllegalArgumentException(
            "'%s' is negative on this front, so it cannot be stacked. Use Charts.variables."
                .formatted(front.variableColumns().get(j).name()));
      }
    }
    double[] along = column(front.objectives(), 0);
    Figure figure =
        Figure.of(front.problemName() + ": the composition along the front")
            .size(720, 440)
            .axes(ObjectiveCharts.label(front.objectiveColumns().get(0)), "variables, stacked");
    int[] parts = largest(n, Style.FILLS, j -> range(x, j).getMax());
    double[] low = new double[x.length];
    for (int k = 0; k < parts.length; k++) {
      double[] high = low.clone();
      Vectors.addScaled(high, 1, column(x, parts[k]));
      String name = front.variableColumns().get(parts[k]).label();
      figure = figure.with(Layer.of(Kind.AREA, name, along, low, high).styled(Style.fill(k)));
      low = high;
    }
    double[] total = Arrays.stream(x).mapToDouble(Vectors::sum).toArray();
    String rest = "the other " + Digits.count(n - parts.length);
    return parts.length == n
        ? figure
        : figure.with(Layer.of(Kind.AREA, rest, along, low, total).styled(Style.GREY));
  }

  /** The indices below n with the largest sizes, at most this many, largest first. */
  private static int[] largest(int n, int count, IntToDoubleFunction size) {
    double[] sizes = IntStream.range(0, n).mapToDouble(size).toArray();
    Stream<Integer> descending =
        IntStream.range(0, n).boxed().sorted(Comparator.comparingDouble(j -> -sizes[j]));
    return descending.limit(count).mapToInt(Integer::intValue).toArray();
  }

  private static DoubleSummaryStatistics range(double[][] rows, int index) {
    return Arrays.stream(column(rows, index)).summaryStatistics();
  }

  private static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  private static void check(Front front, List<String> names, Design[] chosen) {
    if (names.size() != chosen.length
        || !Stream.of(chosen)
            .allMatch(d -> d.objectiveColumns().equals(front.objectiveColumns()))) {
      throw new IllegalArgumentException(
          "There are %s names and %s designs. Give designs of %s, and a name for each."
              .formatted(names.size(), chosen.length, front.problemName()));
    }
  }
}
