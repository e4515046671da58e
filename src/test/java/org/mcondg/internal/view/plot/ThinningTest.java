package org.mcondg.internal.view.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
  @Test
  void thinningKeepsSpikesGapsAndOutliers() {
    Point2D spike = new Point2D.Double(271.83, 399);
    Random random = new Random(3);
    List<Point2D> points =
        IntStream.range(0, 50_000)
            .mapToObj(
                k -> k == 27_183 ? spike : new Point2D.Double(k / 100.0, random.nextDouble(100)))
            .toList();
    assertThat(Thinning.scatter(points)).contains(spike).hasSizeLessThanOrEqualTo(Thinning.LIMIT);
    List<Point2D> broken =
        IntStream.range(0, 50_000).mapToObj(k -> k == 777 ? Thinning.GAP : points.get(k)).toList();
    assertThat(Thinning.line(broken))
        .contains(points.get(0), spike, points.get(49_999))
        .anyMatch(Thinning::isGap)
        .hasSizeLessThanOrEqualTo(Thinning.LIMIT);
  }
}
