package org.mcondg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.front.Design;
import org.mcondg.front.Front;
import org.mcondg.internal.plot.Glyph;
import org.mcondg.internal.plot.Layer;
import org.mcondg.internal.plot.Layer.Kind;
import org.mcondg.internal.plot.Style;

/** Pictures of a front, and of the designs chosen from it. */
final class FrontCharts {
  private static final int MOST_VARIABLES = 12;

  private FrontCharts() {}

  static List<String> numbered(Design[] chosen) {
    return chosen.length == 1
        ? List.of("chosen")
        : IntStream.rangeClosed(1, chosen.length).mapToObj(k -> "choice " + k).toList();
  }

  static Figure scatter(Front front, List<String> names, Design[] chosen) {
    check(front, names, chosen);
    Figure figure =
        ObjectiveCharts.axes(front.problemName(), front.objectiveColumns())
            .points("front", front.objectives());
    for (int k = 0; k < chosen.length; k++) {
      Layer star = Layer.ofRows(Kind.MARK, names.get(k), chosen[k].objectives());
      figure = figure.with(star.styled(Style.ALARM.with(Glyph.STAR)));
    }
    return figure;
  }

  static Figure parallel(Front front, List<String> names, Design[] chosen) {
    check(front, names, chosen);
    List<double[]> all =
        Stream.concat(front.designs().stream(), Stream.of(chosen)).map(Design::objectives).toList();
    ParallelCoordinates axes = new ParallelCoordinates(front.objectiveColumns(), all);
    Figure figure = axes.draw(front.problemName(), "front", front.objectives(), chosen.length > 0);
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
    for (int j = 0; j < shown; j++) {
      String label = front.variableColumns().get(j).label();
      panels.add(Figure.of(label).axes(across, "value").points("", first, column(x, j)));
    }
    Figure grid =
        Figure.grid(shown <= 2 || shown == 4 ? 2 : 3, panels)
            .title(front.problemName() + ": the variables along the front");
    return shown < n ? grid.noted("The first " + shown + " of " + n + " variables.") : grid;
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
