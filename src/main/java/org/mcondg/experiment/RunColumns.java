package org.mcondg.experiment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Range;
import org.mcondg.internal.data.store.Causes;
import org.mcondg.internal.data.store.RowStore;
import org.mcondg.solver.Result;
import org.mcondg.solver.Status;

/** One method's runs, with an array for each measure. A row is written once, before it is read. */
final class RunColumns {
  /** The heap that one row takes, without its point and objectives. */
  static final int BYTES_PER_RUN = 52;

  final ExperimentSpec spec;

  /** The number of the start in row 0. */
  final int first;

  /** Null where the run threw. */
  final @Nullable Status[] status;

  final int[] iterations;
  final long[] jacobians;
  final long[] functionEvaluations;
  final double[] stepSum;
  final double[] theta;
  final long[] cpuNanos;
  final Causes causes;
  final RowStore x;
  final RowStore objectives;

  RunColumns(ExperimentSpec spec, Range range, boolean onDisk) {
    int size = range.size();
    this.spec = spec;
    first = range.from();
    status = new Status[size];
    iterations = new int[size];
    jacobians = new long[size];
    functionEvaluations = new long[size];
    stepSum = new double[size];
    theta = new double[size];
    cpuNanos = new long[size];
    causes = new Causes(size);
    x = new RowStore(size, spec.variables().size(), onDisk);
    objectives = new RowStore(size, spec.objectives().size(), onDisk);
  }

  void set(int row, Result result) {
    status[row] = result.status();
    iterations[row] = result.iterations();
    jacobians[row] = result.jacobians();
    functionEvaluations[row] = result.functionEvaluations();
    stepSum[row] = result.stepSum();
    theta[row] = result.theta();
    x.set(row, result.x());
    objectives.set(row, result.objectives());
    if (result.status() == Status.INFEASIBLE) {
      causes.put(row, result.message());
    }
  }

  void setThrown(int row, String cause) {
    causes.put(row, cause);
    theta[row] = Double.NaN;
    x.set(row, unknown(spec.variables().size()));
    objectives.set(row, unknown(spec.objectives().size()));
  }

  /** Copies a run of another result into the row of its start. */
  void copy(Trial trial) {
    int row = trial.start() - first;
    cpuNanos[row] = trial.cpuNanos();
    if (trial.threw()) {
      setThrown(row, trial.cause());
      return;
    }
    status[row] = trial.status().orElseThrow();
    iterations[row] = trial.iterations();
    jacobians[row] = trial.jacobians();
    functionEvaluations[row] = trial.functionEvaluations();
    stepSum[row] = trial.stepSum();
    theta[row] = trial.theta();
    x.set(row, trial.x());
    objectives.set(row, trial.objectives());
    if (status[row] == Status.INFEASIBLE) {
      causes.put(row, trial.cause());
    }
  }

  private static double[] unknown(int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
