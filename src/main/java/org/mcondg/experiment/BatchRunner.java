package org.mcondg.experiment;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import org.mcondg.internal.base.Failures;
import org.mcondg.internal.base.Interrupts;
import org.mcondg.internal.base.Range;
import org.mcondg.internal.base.StartStream;
import org.mcondg.internal.base.UnsuitableProblemException;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Solver;

/** Runs every method from a batch of one problem's starts. Threads share one instance. */
final class BatchRunner {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Problem problem;
  private final long seed;
  private final List<Solver> solvers;

  BatchRunner(Problem problem, Settings settings) {
    this.problem = problem;
    seed = settings.seed;
    solvers = settings.methods.stream().map(method -> settings.solver(problem, method)).toList();
  }

  void run(Range batch, ExperimentResult into) {
    double[][] starts = new double[batch.size()][];
    Arrays.setAll(starts, i -> problem.region().sample(new StartStream(seed, batch.from() + i)));
    for (int s = 0; s < solvers.size(); s++) {
      RunColumns columns = into.columns.get(s);
      run(solvers.get(s), starts, columns, batch.from() - columns.first);
    }
  }

  /**
   * Reading the CPU clock costs as much as a quick run. So it is read once for the batch, and that
   * time is divided among the runs in proportion to their wall times.
   */
  private void run(Solver solver, double[][] starts, RunColumns columns, int firstRow) {
    long cpuBefore = cpuNanos();
    long began = System.nanoTime();
    long now = began;
    for (int i = 0; i < starts.length; i++) {
      solve(solver, starts[i], columns, firstRow + i);
      long before = now;
      now = System.nanoTime();
      columns.cpuNanos[firstRow + i] = now - before;
    }
    if (cpuBefore >= 0 && now > began) {
      double busy = (double) (cpuNanos() - cpuBefore) / (double) (now - began);
      for (int row = firstRow; row < firstRow + starts.length; row++) {
        columns.cpuNanos[row] = Math.round(busy * (double) columns.cpuNanos[row]);
      }
    }
  }

  private void solve(Solver solver, double[] start, RunColumns columns, int row) {
    Interrupts.check();
    Throwable thrown = Failures.caught(() -> columns.set(row, solver.solve(start)));
    if (thrown instanceof UnsuitableProblemException unsuitable) {
      throw unsuitable; // every other start would fail in the same way
    }
    if (thrown != null) {
      columns.setThrown(row, Failures.describe(thrown));
    }
  }

  /** Negative if the thread has no CPU clock, as is the case for virtual threads. */
  private static long cpuNanos() {
    return THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : -1;
  }
}
