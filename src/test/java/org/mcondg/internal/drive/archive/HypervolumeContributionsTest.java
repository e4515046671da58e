package org.mcondg.internal.drive.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.metric.Indicators;

class HypervolumeContributionsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6})
  void contributionsAreDifferencesOfExactHypervolumesAsMembersComeAndGo(int m) {
    HypervolumeContributions contributions =
        m <= 3 ? new ExactContributions(12) : new SampledContributions(m, 1000);
    double tolerance = m <= 3 ? 1e-12 : 2e-3;
    SplittableRandom random = new SplittableRandom(m);
    List<Point> members = new ArrayList<>();
    for (int step = 0; step < 300; step++) {
      Point point = new Point(new double[0], new double[m], m);
      Arrays.setAll(point.scaled, i -> random.nextInt(10) / 8.0);
      Point old = members.size() < 12 ? null : members.remove(random.nextInt(12));
      double before = volume(members, m);
      members.add(point);
      double gain = volume(members, m) - before;
      assertThat(contributions.gain(point, old)).isCloseTo(gain, within(tolerance));
      if (old != null) {
        contributions.remove(old);
      }
      contributions.add(point);
      assertThat(contributions.contribution(point)).isCloseTo(gain, within(tolerance));
    }
  }

  private static double volume(List<Point> points, int m) {
    double[] reference = new double[m];
    Arrays.fill(reference, ObjectiveScaling.REFERENCE);
    return Indicators.hypervolume(
        points.stream().map(point -> point.scaled).toArray(double[][]::new), reference);
  }
}
