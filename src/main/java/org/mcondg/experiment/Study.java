package org.mcondg.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.mcondg.problem.Problem;

/**
 * The same {@link Experiment} on each of several problems. A study is immutable.
 *
 * <pre>{@code
 * Study.of(Problems.ofPaper()).methods(Method.adaptive(), Method.tight()).starts(100).run();
 * }</pre>
 */
public final class Study extends Plan<Study> {
  private final List<Problem> problems;

  private Study(List<Problem> problems, Settings settings) {
    super(settings);
    this.problems = List.copyOf(problems);
  }

  /** A study with the automatic method, 100 starts and seed 1. The problems' names must differ. */
  public static Study of(List<Problem> problems) {
    Names.requireDistinct("problem", problems.stream().map(Problem::name).toList());
    return new Study(problems, new Settings());
  }

  /** A study of these problems. */
  public static Study of(Problem... problems) {
    return of(List.of(problems));
  }

  @Override
  Study with(Settings changed) {
    return new Study(problems, changed);
  }

  /**
   * Runs every method on every problem. A run that throws is recorded as failed, with its cause.
   *
   * @throws IllegalArgumentException if a method cannot run on one of the problems, every run
   *     threw, or the results would not fit in memory
   * @throws CancellationException if the thread is interrupted
   */
  public StudyResult run() {
    return new StudyResult(new PlanRunner(problems, settings, Checkpoints.NONE).run());
  }

  /**
   * Runs into a folder, and resumes from it, as {@link Experiment#run(Path)} does.
   *
   * @throws IllegalArgumentException also if the folder holds work done under other settings
   */
  public StudyResult run(Path folder) {
    return new StudyResult(new PlanRunner(problems, settings, new FolderCheckpoints(folder)).run());
  }
}
