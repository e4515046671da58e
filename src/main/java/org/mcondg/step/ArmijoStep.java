package org.mcondg.step;

/** Backtracking against a running average of F; with no decay, against F(x) itself. */
final class ArmijoStep implements StepRule {
  private static final double SUFFICIENT = 1e-4;
  private static final double SHORTEST = 0x1p-60;

  private final double decay;
  private double[] average = {};
  private double weight;

  ArmijoStep(double decay) {
    this.decay = decay;
  }

  @Override
  public double step(Line line) {
    double[] here = line.values(0);
    if (weight == 0) {
      average = here.clone();
    }
    double past = decay * weight;
    weight = past + 1;
    for (int i = 0; i < here.length; i++) {
      average[i] = here[i] + (average[i] - here[i]) * past / weight;
    }
    for (double t = 1; t >= SHORTEST; t /= 2) {
      if (falls(line.values(t), SUFFICIENT * t * line.theta())) {
        return t;
      }
    }
    return 0;
  }

  private boolean falls(double[] values, double change) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i]) || values[i] - average[i] > change) {
        return false;
      }
    }
    return true;
  }
}
