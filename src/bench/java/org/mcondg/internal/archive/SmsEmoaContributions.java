package org.mcondg.internal.archive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.legacy.qualityindicator.impl.hypervolume.impl.PISAHypervolume;

/**
 * The hypervolume contributions that jMetal's SMS-EMOA ranks by, with the same reference point, for
 * two and three objectives. jMetal's own routine makes a run take minutes.
 */
@SuppressWarnings({"serial", "deprecation"})
public final class SmsEmoaContributions extends PISAHypervolume<DoubleSolution> {
  @Override
  public List<DoubleSolution> computeHypervolumeContribution(
      List<DoubleSolution> front, List<DoubleSolution> population) {
    int m = front.get(0).objectives().length;
    double[] reference = new double[m];
    Arrays.fill(reference, Double.NEGATIVE_INFINITY);
    for (DoubleSolution solution : population) {
      Arrays.setAll(reference, i -> Math.max(reference[i], solution.objectives()[i] + getOffset()));
    }
    ExactContributions contributions = new ExactContributions(front.size());
    List<Point> points = new ArrayList<>();
    for (DoubleSolution solution : front) {
      Point point = new Point(new double[0], solution.objectives(), m);
      Arrays.setAll(point.scaled, i -> point.values[i] - reference[i] + ObjectiveScaling.REFERENCE);
      contributions.add(point);
      points.add(point);
    }
    double[] contribution = points.stream().mapToDouble(contributions::contribution).toArray();
    return new ArrayList<>(
        IntStream.range(0, contribution.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -contribution[k]))
            .map(front::get)
            .toList());
  }
}
