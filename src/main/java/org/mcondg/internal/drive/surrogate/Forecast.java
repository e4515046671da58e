package org.mcondg.internal.drive.surrogate;

/** What the model predicts at a design: the values of an {@link Emulator} in each scenario. */
final class Forecast {
  final double[] x;

  /** The first scenario is the median one. */
  final double[][] scenarios;

  final double chanceOfSuccess;

  Forecast(double[] x, double[][] scenarios, double chanceOfSuccess) {
    this.chanceOfSuccess = chanceOfSuccess;
    this.x = x;
    this.scenarios = scenarios;
  }

  double[] median() {
    return scenarios[0];
  }

  /**
   * The root mean square distance of value i from its median, over the scenarios that define it.
   */
  double spread(int i) {
    double sum = 0;
    for (double[] values : scenarios) {
      double difference = values[i] - median()[i];
      sum += Double.isFinite(difference) ? difference * difference : 0;
    }
    return Math.sqrt(sum / scenarios.length);
  }
}
