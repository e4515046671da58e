package org.mcondg.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Layer.Kind;
import org.mcondg.internal.view.plot.Style;
import org.mcondg.internal.view.text.Digits;
import org.mcondg.problem.Objective;

/** Parallel coordinates: an axis for each objective, and a line for each point. */
final class ParallelCoordinates {
  private static final int MOST_LINES = 300;
  private static final int MOST_LABELLED_AXES = 15;

  /** Minimised objectives without units share a scale, unless one spans less of it than this. */
  private static final double VISIBLE = 0.005;

  private final List<Objective> objectives;
  private final List<DoubleSummaryStatistics> ranges;
  private final DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
  private final boolean shared;

  /** Axes that span all these points, so that panels drawn from them can be compared. */
  ParallelCoordinates(List<Objective> objectives, List<double[]> points) {
    this.objectives = objectives;
    ranges =
        IntStream.range(0, objectives.size())
            .mapToObj(
                i ->
                    points.stream()
                        .mapToDouble(point -> point[i])
                        .filter(Double::isFinite)
                        .summaryStatistics())
            .toList();
    ranges.forEach(whole::combine);
    shared =
        whole.getCount() == 0
            || (objectives.stream().allMatch(o -> o.unit().isEmpty() && !o.maximized())
                && ranges.stream().allMatch(range -> width(range) >= VISIBLE * width(whole)));
  }

  private static double width(DoubleSummaryStatistics range) {
    return range.getMax() - range.getMin();
  }

  /** Draws a line for each point: in grey if faint, as a background for lines added later. */
  Figure draw(String title, Map<String, double[][]> series, boolean faint) {
    Figure figure =
        Figure.of(title)
            .size(objectives.size() > 6 ? 800 : 640, 400)
            .axes("objective", shared ? "value" : "value, on each axis's own scale")
            .categories(objectives.stream().map(ObjectiveCharts::label).toList());
    for (var named : series.entrySet()) {
      double[][] points = named.getValue();
      double[][] drawn = new double[Math.min(points.length, MOST_LINES)][];
      Arrays.setAll(drawn, k -> points[(int) ((long) k * points.length / drawn.length)]);
      Layer lines = lines(Kind.THIN_LINES, named.getKey(), drawn);
      figure = figure.with(faint ? lines.styled(Style.GREY) : lines);
      if (drawn.length < points.length) {
        String part =
            Digits.count(points.length - drawn.length) + " of " + Digits.count(points.length);
        figure = figure.noted(named.getKey() + ": " + part + " lines left out at even intervals.");
      }
    }
    if (!shared) {
      return withEnds(figure);
    }
    double low = whole.getMin() - width(whole) / 25;
    double high = whole.getMax() + width(whole) / 25;
    return low < high && Double.isFinite(high - low) ? figure.yRange(low, high) : figure;
  }

  Layer lines(Kind kind, String name, double[]... points) {
    int m = objectives.size();
    double[] x = new double[Math.max(0, points.length * (m + 1) - 1)];
    double[] y = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      int i = k % (m + 1);
      x[k] = i == m ? Double.NaN : i;
      y[k] = i == m ? Double.NaN : height(ranges.get(i), points[k / (m + 1)][i]);
    }
    return Layer.of(m == 1 ? Kind.POINTS : kind, name, x, y);
  }

  private double height(DoubleSummaryStatistics range, double value) {
    return shared ? value : width(range) > 0 ? (value - range.getMin()) / width(range) : 0.5;
  }

  /** Writes each objective's least and greatest value at the ends of its axis. */
  private Figure withEnds(Figure plain) {
    Figure figure = plain.yRange(-0.12, 1.12).axis(1, axis -> axis.of(List.of("")));
    for (int i = 0; i < ranges.size() && ranges.size() <= MOST_LABELLED_AXES; i++) {
      DoubleSummaryStatistics range = ranges.get(i);
      figure =
          figure
              .with(end(range.getMin(), width(range), i, -0.06))
              .with(end(range.getMax(), width(range), i, 1.06));
    }
    return figure;
  }

  /** Labels an end of an axis, as 0 if it is negligible beside the width of the axis. */
  private static Layer end(double value, double width, double... at) {
    String text = Digits.brief(Math.abs(value) < 1e-4 * width ? 0 : value);
    return Layer.ofRows(Kind.NOTE, text.replace('-', '−'), at);
  }
}
