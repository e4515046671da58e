package org.mcondg.internal.drive.surrogate;

import java.util.Arrays;
import java.util.List;
import org.mcondg.internal.drive.archive.HypervolumeContributions;
import org.mcondg.internal.drive.archive.ObjectiveScaling;
import org.mcondg.internal.drive.archive.Point;

/**
 * The hypervolume that a design is expected to add to the front and to the designs already chosen
 * for a batch (compare qEHVI, by Daulton, Balandat and Bakshy 2020). Each scenario has a front of
 * its own, so a design near a chosen one adds little in any of them.
 */
final class ExpectedGain {
  /**
   * The gain is weighed by this power of the chance that the call succeeds. A failure teaches the
   * models nothing, so by the plain expectation they would keep promising gains where calls fail. A
   * much higher power gives up the front beyond an area of failures.
   */
  private static final double AVERSION = 4;

  private final double[] floors;
  private final Emulator emulator;
  private final ObjectiveScaling scaling;
  private final HypervolumeContributions[] fronts =
      new HypervolumeContributions[Emulator.SCENARIOS];

  ExpectedGain(
      Emulator emulator, ObjectiveScaling scaling, List<Point> front, int batch, double[] floors) {
    this.floors = floors;
    this.emulator = emulator;
    this.scaling = scaling;
    Arrays.setAll(
        fronts, s -> HypervolumeContributions.of(emulator.functions.m, front.size() + batch));
    for (Point member : front) {
      Point placed = placed(member.x, member.values);
      for (HypervolumeContributions each : fronts) {
        each.add(placed);
      }
    }
  }

  double of(Forecast forecast) {
    double sum = 0;
    for (int s = 0; s < fronts.length; s++) {
      if (emulator.isFeasible(forecast.scenarios[s])) {
        sum += fronts[s].gain(placed(forecast.x, forecast.scenarios[s]), null);
      }
    }
    return StrictMath.pow(forecast.chanceOfSuccess, AVERSION) * sum / fronts.length;
  }

  void choose(Forecast forecast) {
    for (int s = 0; s < fronts.length; s++) {
      if (emulator.isFeasible(forecast.scenarios[s])) {
        fronts[s].add(placed(forecast.x, forecast.scenarios[s]));
      }
    }
  }

  private Point placed(double[] x, double[] values) {
    Point point = new Point(x, floored(values, floors), floors.length);
    scaling.place(point);
    return point;
  }

  /** A copy in which no objective is below its floor. */
  static double[] floored(double[] values, double[] floors) {
    double[] floored = values.clone();
    for (int i = 0; i < floors.length; i++) {
      floored[i] = Math.max(values[i], floors[i]);
    }
    return floored;
  }
}
