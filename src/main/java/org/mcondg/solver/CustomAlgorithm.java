package org.mcondg.solver;

import java.util.Arrays;
import java.util.function.Supplier;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.drive.run.Algorithm;
import org.mcondg.internal.drive.run.Run;
import org.mcondg.internal.drive.run.Termination;
import org.mcondg.region.Box;
import org.mcondg.region.Region;

/** The loop around a user's {@link Stepper}, which checks every point that the stepper proposes. */
record CustomAlgorithm(Supplier<? extends Stepper> steppers) implements Algorithm {
  @Override
  public void descend(Run run, Termination termination) {
    Stepper stepper = steppers.get();
    CheckedPosition position = new CheckedPosition(run);
    while (!termination.isDue()) {
      double[] next = position.feasible(stepper.next(position));
      if (Arrays.equals(next, run.x)) {
        return;
      }
      System.arraycopy(next, 0, run.next, 0, run.n);
      run.moveToNext(1, Arrays.equals(next, position.trial) ? position.trialValues : null);
    }
  }

  private static final class CheckedPosition implements Stepper.Position {
    /** A point may overshoot a bound by this many roundings, as x + t (p − x) can. */
    private static final int ROUNDINGS = 4;

    private final Run run;
    private double[] trial = {};
    private final double[] trialValues;

    CheckedPosition(Run run) {
      this.run = run;
      trialValues = new double[run.m];
    }

    /** A copy of the point, put back on any bound that it passes by rounding alone. */
    double[] feasible(double[] proposed) {
      double[] point = proposed.clone();
      Box bounds = region().bounds();
      for (int j = 0; j < Math.min(run.n, point.length); j++) {
        double clipped = Math.max(bounds.lower(j), Math.min(bounds.upper(j), point[j]));
        double rounding = Math.ulp(Math.abs(run.x[j]) + Math.abs(clipped));
        point[j] = Math.abs(point[j] - clipped) <= ROUNDINGS * rounding ? clipped : point[j];
      }
      try {
        run.problem.checkFeasible(point);
      } catch (IllegalArgumentException cause) {
        throw new IllegalArgumentException(
            "The method left the feasible set at iteration "
                + run.iteration
                + ". "
                + cause.getMessage(),
            cause);
      }
      return point;
    }

    @Override
    public int iteration() {
      return run.iteration;
    }

    @Override
    public Region region() {
      return run.problem.region();
    }

    @Override
    public double[] x() {
      return run.x.clone();
    }

    @Override
    public double[][] jacobian() {
      return Arrays.stream(run.jacobian).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public double[] values() {
      return run.values().clone();
    }

    @Override
    public double[] values(double[] point) {
      Interrupts.check();
      double[] checked = feasible(point);
      run.evaluate(checked, trialValues);
      trial = checked;
      return trialValues.clone();
    }
  }
}
