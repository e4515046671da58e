package org.mcondg.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.mcondg.experiment.Experiment;
import org.mcondg.experiment.ExperimentResult;
import org.mcondg.experiment.Plan;
import org.mcondg.experiment.Study;
import org.mcondg.experiment.StudyResult;
import org.mcondg.experiment.Trial;
import org.mcondg.internal.base.Progress;
import org.mcondg.internal.form.BlackBox;
import org.mcondg.internal.form.calls.BatchEvaluator;
import org.mcondg.internal.form.calls.Call;
import org.mcondg.problem.Problem;

/**
 * Runs simulations, experiments and studies on Apache Spark, with the same results as on one
 * machine. Spark schedules the work, and repeats what a lost worker was doing.
 *
 * <pre>{@code
 * Cluster cluster = Cluster.of(context);
 * Front front = Front.of(cluster.distribute(problem)).budget(200).build(Path.of("runs"));
 * StudyResult result = cluster.runStudy(() -> Study.of(Problems.ofPaper()));
 * }</pre>
 */
public final class Cluster {
  /** Starts differ in cost, so each core gets several ranges of them. */
  private static final int RANGES_PER_CORE = 4;

  /** Workers join a new context one by one, so at first it reports too few cores. */
  private static final int FEWEST_RANGES = 64;

  private final JavaSparkContext context;

  private Cluster(JavaSparkContext context) {
    this.context = context;
  }

  /**
   * Code that states a plan. It is run on each worker, so the plan itself need not be serializable.
   * It must give the same plan every time.
   *
   * @param <T> the kind of plan
   */
  @FunctionalInterface
  public interface PlanSupplier<T extends Plan<T>> extends Supplier<T>, Serializable {}

  /** Uses a context, which stays the caller's to close, and sends mcondg's jar to its workers. */
  public static Cluster of(JavaSparkContext context) {
    Arrays.stream(JavaSparkContext.jarOfClass(Cluster.class)).forEach(context::addJar);
    return new Cluster(context);
  }

  /**
   * The same problem, with its simulation called on the workers. Each batch that a front asks for
   * is one Spark job, with a task for each call.
   *
   * @throws IllegalArgumentException if the problem has no simulation, or one that cannot be
   *     serialized
   */
  public Problem distribute(Problem problem) {
    BlackBox box =
        BlackBox.of(problem)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        problem.name()
                            + " has no simulation to distribute. State one with simulation(…), or"
                            + " solve the problem as it is."));
    return box.calling(new RemoteSimulation(new SparkJob<>(context, caller(box.function()))));
  }

  private static SparkJob.Work<double[], Call> caller(Function<double[], double[]> simulation) {
    return x -> Call.make(simulation::apply, x);
  }

  /** Runs an experiment's starts on the workers. */
  public ExperimentResult runExperiment(PlanSupplier<Experiment> experiment) {
    return run(experiment, (range, folder) -> range.run().save(folder)).experiments().get(0);
  }

  /** Runs a study's starts on the workers. */
  public StudyResult runStudy(PlanSupplier<Study> study) {
    return run(study, (range, folder) -> range.run().save(folder));
  }

  private interface Runner<T> extends Serializable {
    void runAndSave(T plan, Path folder);
  }

  private <T extends Plan<T>> StudyResult run(PlanSupplier<T> plan, Runner<T> runner) {
    int wanted = Math.max(FEWEST_RANGES, RANGES_PER_CORE * context.defaultParallelism());
    int ranges = plan.get().split(wanted).size();
    SparkJob<Integer, SavedRange> job =
        new SparkJob<>(
            context,
            k ->
                SavedRange.of(
                    folder ->
                        runner.runAndSave(plan.get().split(ranges).get(k).threads(1), folder)));
    List<StudyResult> parts = new ArrayList<>();
    try (Progress.Meter meter = Progress.start("Ranges of starts on Spark")) {
      job.run(
          IntStream.range(0, ranges).boxed().toList(),
          saved -> {
            parts.add(saved.load());
            meter.update(parts.size(), ranges);
          });
    }
    StudyResult whole = StudyResult.merge(parts);
    if (whole.trials().stream().allMatch(Trial::threw)) { // as a local run is refused
      throw new IllegalArgumentException(
          "Every run threw, so there is nothing to compare. The first was "
              + whole.trials().get(0));
    }
    return whole;
  }

  /** A black box that a front can also call a batch at a time. */
  private record RemoteSimulation(SparkJob<double[], Call> job)
      implements Function<double[], double[]>, BatchEvaluator {
    @Override
    public void evaluate(List<double[]> points, Listener finished) {
      job.run(points, finished::accept);
    }

    @Override
    public double[] apply(double[] x) {
      List<Call> calls = new ArrayList<>();
      job.run(List.of(x), calls::add);
      return calls.get(0).outputsOrThrow();
    }
  }
}
