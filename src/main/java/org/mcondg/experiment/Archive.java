package org.mcondg.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcondg.internal.csv.CsvLine;
import org.mcondg.internal.store.Save;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;
import org.mcondg.solver.Status;

/** The files of a saved experiment or study, as docs/formats.md states them. */
final class Archive {
  static final String KIND = "experiment";
  static final int VERSION = 1;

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

  private Archive() {}

  static void requireWritable(Path folder, int problems) {
    Stream<String> points = IntStream.range(0, problems).mapToObj(Archive::pointsFile);
    List<String> files = Stream.concat(Stream.of(Outline.FILE, RUNS), points).toList();
    Save.requireWritable(folder, KIND, VERSION, files);
  }

  static void write(Path folder, List<ExperimentResult> results) {
    Outline outline = Outline.of(results);
    List<Save.Sheet> sheets = new ArrayList<>();
    sheets.add(outline.columns());
    List<Trial> trials = new StudyResult(results).trials();
    sheets.add(
        new Save.Sheet(
            RUNS,
            Stream.concat(KEY.stream(), MEASURES.stream()).toList(),
            Lists.of(trials.size(), i -> row(trials.get(i)))));
    for (int p = 0; p < results.size(); p++) {
      sheets.add(points(pointsFile(p), results.get(p)));
    }
    Save.write(folder, KIND, VERSION, outline.settings(), sheets);
  }

  /** The counts of a run that threw are unknown, and NaN keeps them out of a reader's means. */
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

  private static Save.Sheet points(String file, ExperimentResult result) {
    List<String> header = new ArrayList<>(KEY);
    result.objectives().stream().map(Objective::name).forEach(header::add);
    result.variables().stream().map(Variable::name).forEach(header::add);
    List<Trial> trials = result.trials();
    return new Save.Sheet(file, header, Lists.of(trials.size(), i -> point(trials.get(i))));
  }

  private static List<Object> point(Trial trial) {
    return List.of(trial.problem(), trial.method(), trial.start(), trial.objectives(), trial.x());
  }

  static List<ExperimentResult> read(Path folder) {
    if (!Save.exists(folder) && Checkpoints.exist(folder)) {
      throw new IllegalArgumentException(
          folder + " holds unfinished work. Call run(folder) on the same plan to finish it.");
    }
    Save save = Save.read(folder, KIND, VERSION);
    Outline outline = Outline.read(save);
    List<ExperimentResult> results = Room.allocate(outline.designs(), outline.range());
    List<Columns> all = results.stream().flatMap(result -> result.columns.stream()).toList();
    int starts = outline.range().size();
    save.rows(
        RUNS,
        (long) all.size() * starts,
        (line, i) -> readRun(line, all.get(i / starts), i % starts));
    for (int p = 0; p < results.size(); p++) {
      List<Columns> own = results.get(p).columns;
      save.rows(
          pointsFile(p),
          (long) own.size() * starts,
          (line, i) -> readPoint(line, own.get(i / starts), i % starts));
    }
    return results;
  }

  private static void readRun(CsvLine line, Columns columns, int row) {
    columns.cpuNanos[row] = Math.round(line.number(column("cpu_seconds")) * 1e9);
    String outcome = line.text(column("outcome"));
    if (outcome.equals(Trial.THREW)) {
      columns.setThrown(row, line.text(column("cause")));
      return;
    }
    columns.status[row] = Status.valueOf(outcome);
    columns.iterations[row] = (int) line.integer(column("iterations"));
    columns.jacobians[row] = line.integer(column("jacobians"));
    columns.functionEvaluations[row] = line.integer(column("function_evaluations"));
    columns.stepSum[row] = line.number(column("step_sum"));
    columns.theta[row] = line.number(column("theta"));
  }

  private static void readPoint(CsvLine line, Columns columns, int row) {
    int m = columns.design.objectives().size();
    columns.objectives.set(row, line.numbers(KEY.size(), m));
    columns.x.set(row, line.numbers(KEY.size() + m, columns.design.variables().size()));
  }

  private static int column(String measure) {
    return KEY.size() + MEASURES.indexOf(measure);
  }

  private static String pointsFile(int problem) {
    return "points-" + (problem + 1) + ".csv";
  }
}
