package org.mcondg.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.view.plot.Layer;
import org.mcondg.internal.view.plot.Layer.Kind;
import org.mcondg.internal.view.plot.Style;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Problem;

/** Pictures of points in the space of the objectives. */
final class ObjectiveCharts {
  /** Points of an image set: fewer where there are so many variables that they would be slow. */
  private static final int MOST_SAMPLES = 12_000;

  private static final int FEWEST_SAMPLES = 500;
  private static final int SAMPLED_ENTRIES = 5_000_000;
  private static final int ANCHORS = 400;

  private ObjectiveCharts() {}

  static String label(Objective objective) {
    return objective.label() + (objective.maximized() ? ", maximised" : "");
  }

  static boolean isScatter(List<Objective> objectives) {
    return objectives.size() == 2 || objectives.size() == 3;
  }

  static Figure axes(String title, List<Objective> objectives) {
    if (!isScatter(objectives)) {
      throw new IllegalArgumentException(
          "This chart needs 2 or 3 objectives, not %s. Use Charts.parallel."
              .formatted(objectives.size()));
    }
    Figure figure = Figure.of(title).size(600, objectives.size() == 2 ? 440 : 520);
    for (int i = 0; i < objectives.size(); i++) {
      String label = label(objectives.get(i));
      figure = figure.axis(i, axis -> axis.labelled(label));
    }
    return figure;
  }

  /**
   * Uniform samples crowd about the middle of a set, so this samples chords between uniform points,
   * extreme points and the final points instead. The set is convex, so every chord lies in it.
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
      Interrupts.check();
      double[] from = anchors.get(random.nextInt(anchors.size()));
      double[] to = anchors.get(random.nextInt(anchors.size()));
      double share = random.nextDouble();
      double[] x = new double[problem.n()];
      Arrays.setAll(x, j -> from[j] + share * (to[j] - from[j]));
      images[k] = problem.values(x);
    }
    return figure.with(Layer.ofRows(Kind.CLOUD, "image set (sampled)", images).styled(Style.GREY));
  }
}
