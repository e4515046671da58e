package org.mcondg.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.mcondg.internal.base.StartStream;
import org.mcondg.problem.Problem;

/**
 * Runs methods on one problem from the same random starts, on all cores. A seed gives the same bits
 * at any number of threads. An experiment is immutable: each setting returns a new one.
 *
 * <pre>{@code
 * Experiment.of(problem).methods(Method.adaptive(), Method.tight()).starts(100).seed(1).run();
 * }</pre>
 */
public final class Experiment extends Plan<Experiment> {
  private final Problem problem;

  private Experiment(Problem problem, Settings settings) {
    super(settings);
    this.problem = Objects.requireNonNull(problem, "problem");
  }

  /** An experiment with the automatic method, 100 starts and seed 1. */
  public static Experiment of(Problem problem) {
    return new Experiment(problem, new Settings());
  }

  @Override
  Experiment with(Settings changed) {
    return new Experiment(problem, changed);
  }

  /** Start k, counted from 0, for instance to solve from it again with a trace. */
  public double[] start(int k) {
    return problem.region().sample(new StartStream(settings.seed, k));
  }

  /**
   * Runs every method from every start. A run that throws is recorded as failed, with its cause.
   *
   * @throws IllegalArgumentException if a method cannot run on the problem, every run threw, or the
   *     results would not fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public ExperimentResult run() {
    return new PlanRunner(List.of(problem), settings, Checkpoints.NONE).run().get(0);
  }

  /**
   * Runs as {@link #run()} does, and keeps what is finished in a folder. Called again after an
   * interruption or a crash, it runs only the rest. In the end the folder holds the saved result.
   *
   * @throws IllegalArgumentException also if the folder holds work done under other settings
   */
  public ExperimentResult run(Path folder) {
    return new PlanRunner(List.of(problem), settings, new FolderCheckpoints(folder)).run().get(0);
  }
}
