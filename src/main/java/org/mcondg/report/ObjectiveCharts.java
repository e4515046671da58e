package org.mcondg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;
import org.mcondg.report.Layer.Kind;

/** Pictures of points in the space of the objectives. */
final class ObjectiveCharts {
  /** Points of an image set: fewer where there are so many variables that they would be slow. */
  private static final int MOST_SAMPLES = 12_000;

  private static final int FEWEST_SAMPLES = 500;
  private static final int SAMPLED_ENTRIES = 5_000_000;
  private static final int ANCHORS = 400;
  private static final int MOST_THREADS = 300;

  /** Objectives share one scale if the widest range is at most this many times the narrowest. */
  private static final double COMPARABLE = 20;

  private ObjectiveCharts() {}

  static String label(Objective objective) {
    return objective.label() + (objective.maximized() ? ", maximised" : "");
  }

  static Figure axes(String title, List<Objective> objectives) {
    if (objectives.size() < 2 || objectives.size() > 3) {
      throw new IllegalArgumentException(
          "This chart needs 2 or 3 objectives, not "
              + objectives.size()
              + ". Use Charts.parallel.");
    }
    Figure figure = Figure.of(title).size(600, objectives.size() == 2 ? 440 : 520);
    for (int i = 0; i < objectives.size(); i++) {
      String label = label(objectives.get(i));
      figure = figure.axis(i, axis -> axis.labelled(label));
    }
    return figure;
  }

  /**
   * Uniform points of a set crowd about its middle, so the image is drawn from chords between them,
   * extreme points and the final points. The set is convex, so every chord lies in it.
   */
  static Figure imageSet(Problem problem, List<double[]> finalPoints) {
    Figure figure = axes(problem.name(), problem.objectives());
    Random random = new Random(1);
    int count = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, SAMPLED_ENTRIES / problem.n()));
    List<double[]> anchors = new ArrayList<>();
    for (int k = 0; k < Math.min(ANCHORS, count / 10); k++) {
      double[] inside = problem.region().sample(random);
      double[][] slope = {random.doubles(problem.n(), -1, 1).toArray()};
      anchors.add(inside);
      anchors.add(problem.region().direction(slope, inside).target());
      if (!finalPoints.isEmpty()) {
        anchors.add(finalPoints.get(random.nextInt(finalPoints.size())));
      }
    }
    double[][] images = new double[count][];
    for (int k = 0; k < count; k++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("Drawing the image set was interrupted.");
      }
      double[] from = anchors.get(random.nextInt(anchors.size()));
      double[] to = anchors.get(random.nextInt(anchors.size()));
      double share = random.nextDouble();
      double[] x = new double[problem.n()];
      Arrays.setAll(x, j -> from[j] + share * (to[j] - from[j]));
      images[k] = problem.values(x);
    }
    return figure.with(Layer.ofRows(Kind.CLOUD, "image set (sampled)", images).styled(Style.GREY));
  }

  /** One axis for each objective and a line for each point; the chosen ones are drawn bold. */
  static Figure parallel(
      String title,
      List<Objective> objectives,
      Map<String, double[][]> sets,
      Map<String, double[]> chosen) {
    int m = objectives.size();
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, m).mapToObj(i -> range(sets, i)).toList();
    boolean shared = isComparable(objectives, ranges);
    List<DoubleUnaryOperator> heights =
        ranges.stream().map(r -> shared ? DoubleUnaryOperator.identity() : height(r)).toList();
    Figure figure =
        Figure.of(title)
            .size(m > 6 ? 800 : 640, 400)
            .axes("objective", shared ? "value" : "each on its own scale")
            .categories(objectives.stream().map(ObjectiveCharts::label).toList());
    for (var set : sets.entrySet()) {
      double[][] all = set.getValue();
      int count = Math.min(all.length, MOST_THREADS);
      double[][] drawn = new double[count][];
      Arrays.setAll(drawn, k -> all[(int) ((long) k * all.length / count)]);
      figure = figure.with(threads(Kind.THREADS, set.getKey(), drawn, heights));
      if (count < all.length) {
        figure =
            figure.noted(
                set.getKey()
                    + ": "
                    + Digits.count(all.length - count)
                    + " of "
                    + Digits.count(all.length)
                    + " lines left out at even intervals.");
      }
    }
    for (var point : chosen.entrySet()) {
      double[][] one = {point.getValue()};
      figure = figure.with(threads(Kind.LINE, point.getKey(), one, heights).styled(Style.ALARM));
    }
    return shared ? figure : withEnds(figure, ranges);
  }

  private static DoubleSummaryStatistics range(Map<String, double[][]> sets, int objective) {
    return sets.values().stream()
        .flatMap(Arrays::stream)
        .mapToDouble(point -> point[objective])
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static boolean isComparable(
      List<Objective> objectives, List<DoubleSummaryStatistics> ranges) {
    double least = ranges.stream().mapToDouble(DoubleSummaryStatistics::getMin).min().orElse(0);
    double most = ranges.stream().mapToDouble(DoubleSummaryStatistics::getMax).max().orElse(0);
    return ranges.get(0).getCount() == 0
        || (objectives.stream().allMatch(o -> o.unit().isEmpty() && !o.maximized())
            && ranges.stream()
                .allMatch(r -> COMPARABLE * (r.getMax() - r.getMin()) >= most - least));
  }

  private static DoubleUnaryOperator height(DoubleSummaryStatistics range) {
    double width = range.getMax() - range.getMin();
    return value -> width > 0 ? (value - range.getMin()) / width : 0.5;
  }

  private static Layer threads(
      Kind kind, String name, double[][] points, List<DoubleUnaryOperator> heights) {
    int stride = heights.size() + 1;
    double[] x = new double[Math.max(0, points.length * stride - 1)];
    double[] y = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      int i = k % stride;
      x[k] = i == heights.size() ? Double.NaN : i;
      y[k] = i == heights.size() ? Double.NaN : heights.get(i).applyAsDouble(points[k / stride][i]);
    }
    return Layer.of(kind, name, x, y);
  }

  /** Writes each objective's least and greatest value at the ends of its axis. */
  private static Figure withEnds(Figure plain, List<DoubleSummaryStatistics> ranges) {
    Figure figure = plain.yRange(-0.1, 1.1).axis(1, axis -> axis.of(List.of("")));
    for (int i = 0; i < ranges.size() && ranges.size() <= 15; i++) {
      figure =
          figure
              .with(
                  Layer.ofRows(
                      Kind.NOTE, Digits.brief(ranges.get(i).getMin()), new double[] {i, -0.05}))
              .with(
                  Layer.ofRows(
                      Kind.NOTE, Digits.brief(ranges.get(i).getMax()), new double[] {i, 1.05}));
    }
    return figure;
  }
}
