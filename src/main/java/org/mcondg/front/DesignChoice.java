package org.mcondg.front;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.metric.Indicators;

/** Picks one of a front's points, with each objective scaled from 0 at its best to 1 at worst. */
final class DesignChoice {
  /** A front must bulge by this much for its knee to be more than rounding. */
  private static final double BULGE = 1e-6;

  /** An objective that spans so few ulps is constant, as it may be on a part of a front alone. */
  private static final int ROUNDING = 32;

  private final double[][] scaled;
  private final int m;

  DesignChoice(double[][] minimized, List<Integer> constant) {
    m = minimized[0].length;
    double[] ideal = minimized[0].clone();
    double[] nadir = minimized[0].clone();
    for (double[] point : minimized) {
      Arrays.setAll(ideal, i -> Math.min(ideal[i], point[i]));
      Arrays.setAll(nadir, i -> Math.max(nadir[i], point[i]));
    }
    scaled = Indicators.normalized(minimized, ideal, nadir);
    for (int i = 0; i < m; i++) {
      if (constant.contains(i) || nadir[i] - ideal[i] <= ROUNDING * Math.ulp(nadir[i])) {
        for (double[] point : scaled) {
          point[i] = 0;
        }
      }
    }
  }

  int best(int objective) {
    return least(Comparator.comparingDouble(k -> scaled[k][objective]));
  }

  int knee() {
    int knee = least(Comparator.comparingDouble(this::sum));
    if (sum(knee) < 1 - BULGE || !isAtAnEnd(knee)) {
      return knee;
    }
    double[] equal = new double[m];
    Arrays.fill(equal, 1);
    return compromise(equal);
  }

  private boolean isAtAnEnd(int k) {
    return Arrays.stream(scaled[k]).anyMatch(value -> value > 1 - BULGE);
  }

  int compromise(double[] weights) {
    return least(
        Comparator.comparingDouble(
            k ->
                IntStream.range(0, m).mapToDouble(i -> weights[i] * scaled[k][i]).max().orElse(0)));
  }

  private double sum(int k) {
    return Arrays.stream(scaled[k]).sum();
  }

  private int least(Comparator<Integer> order) {
    return IntStream.range(0, scaled.length)
        .boxed()
        .min(order.thenComparingDouble(this::sum))
        .orElseThrow();
  }
}
