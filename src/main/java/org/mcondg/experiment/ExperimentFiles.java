package org.mcondg.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.internal.data.csv.CsvLine;
import org.mcondg.internal.data.store.LazyLists;
import org.mcondg.internal.data.store.Save;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;
import org.mcondg.solver.Status;

/** Writes and reads a saved experiment or study, in the format that docs/formats.md describes. */
final class ExperimentFiles {
  static final String KIND = "experiment";
  static final int VERSION = 2;

  /** Version 2 only adds an outcome. A save without it stays readable by earlier releases. */
  private static final Status LAST_OF_VERSION_1 = Status.CONSTANT_TOO_SMALL;

  private static final String RUNS = "runs.csv";
  private static final List<String> KEY = List.of("problem", "method", "start");
  private static final List<String> MEASURES =
      List.of(
          "outcome",
          "iterations",
          "jacobians",
          "function_evaluations",
          "step_sum",
          "theta",
          "cpu_seconds",
          "cause");

  private ExperimentFiles() {}

  static void requireWritable(Path folder, int problems) {
    Stream<String> points = IntStream.range(0, problems).mapToObj(ExperimentFiles::pointsFile);
    List<String> files = Stream.concat(Stream.of(SavedPlan.FILE, RUNS), points).toList();
    Save.requireWritable(folder, KIND, VERSION, files);
  }

  static void write(Path folder, List<ExperimentResult> results) {
    SavedPlan plan = SavedPlan.of(results);
    List<Save.CsvFile> tables = new ArrayList<>();
    tables.add(plan.columns());
    List<Trial> trials = new StudyResult(results).trials();
    tables.add(
        new Save.CsvFile(
            RUNS,
            Stream.concat(KEY.stream(), MEASURES.stream()).toList(),
            LazyLists.of(trials.size(), i -> row(trials.get(i)))));
    for (int p = 0; p < results.size(); p++) {
      tables.add(points(pointsFile(p), results.get(p)));
    }
    boolean fitsVersion1 =
        trials.stream()
            .allMatch(
                trial ->
                    trial
                        .status()
                        .filter(status -> status.compareTo(LAST_OF_VERSION_1) > 0)
                        .isEmpty());
    Save.write(folder, KIND, fitsVersion1 ? 1 : VERSION, VERSION, plan.settings(), tables);
  }

  /** The counts of a run that threw are unknown, so they are NaN, which pandas and R can skip. */
  private static List<Object> row(Trial trial) {
    boolean known = !trial.threw();
    Object unknown = Double.NaN;
    return List.of(
        trial.problem(),
        trial.method(),
        trial.start(),
        trial.outcome(),
        known ? trial.iterations() : unknown,
        known ? trial.jacobians() : unknown,
        known ? trial.functionEvaluations() : unknown,
        known ? trial.stepSum() : unknown,
        trial.theta(),
        trial.cpuSeconds(),
        trial.cause());
  }

  private static Save.CsvFile points(String file, ExperimentResult result) {
    List<String> header = new ArrayList<>(KEY);
    result.objectives().stream().map(Objective::name).forEach(header::add);
    result.variables().stream().map(Variable::name).forEach(header::add);
    List<Trial> trials = result.trials();
    return new Save.CsvFile(file, header, LazyLists.of(trials.size(), i -> point(trials.get(i))));
  }

  private static List<Object> point(Trial trial) {
    return List.of(trial.problem(), trial.method(), trial.start(), trial.objectives(), trial.x());
  }

  static List<ExperimentResult> read(Path folder) {
    if (!Save.exists(folder) && FolderCheckpoints.exist(folder)) {
      throw new IllegalArgumentException(
          folder + " holds unfinished work. Call run(folder) on the same plan to finish it.");
    }
    Save save = Save.read(folder, KIND, VERSION);
    SavedPlan plan = SavedPlan.read(save);
    List<ExperimentResult> results = ResultAllocator.allocate(plan.specs(), plan.range());
    List<RunColumns> all = results.stream().flatMap(result -> result.columns.stream()).toList();
    int starts = plan.range().size();
    save.rows(
        RUNS,
        (long) all.size() * starts,
        (line, i) -> readRun(line, all.get(i / starts), i % starts));
    for (int p = 0; p < results.size(); p++) {
      List<RunColumns> own = results.get(p).columns;
      save.rows(
          pointsFile(p),
          (long) own.size() * starts,
          (line, i) -> readPoint(line, own.get(i / starts), i % starts));
    }
    return results;
  }

  private static void readRun(CsvLine line, RunColumns columns, int row) {
    columns.cpuNanos[row] = Math.round(line.number(column("cpu_seconds")) * 1e9);
    String outcome = line.text(column("outcome"));
    if (outcome.equals(Trial.THREW)) {
      columns.setThrown(row, line.text(column("cause")));
      return;
    }
    columns.status[row] = Status.valueOf(outcome);
    if (columns.status[row] == Status.INFEASIBLE) {
      columns.causes.put(row, line.text(column("cause")));
    }
    columns.iterations[row] = (int) line.integer(column("iterations"));
    columns.jacobians[row] = line.integer(column("jacobians"));
    columns.functionEvaluations[row] = line.integer(column("function_evaluations"));
    columns.stepSum[row] = line.number(column("step_sum"));
    columns.theta[row] = line.number(column("theta"));
  }

  private static void readPoint(CsvLine line, RunColumns columns, int row) {
    int m = columns.spec.objectives().size();
    columns.objectives.set(row, line.numbers(KEY.size(), m));
    columns.x.set(row, line.numbers(KEY.size() + m, columns.spec.variables().size()));
  }

  private static int column(String measure) {
    return KEY.size() + MEASURES.indexOf(measure);
  }

  private static String pointsFile(int problem) {
    return "points-" + (problem + 1) + ".csv";
  }
}
