package org.mcondg.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.data.store.LazyLists;

/** Every run of a {@link Study}. It is immutable, and holds none of the problems' code. */
public final class StudyResult {
  private final List<ExperimentResult> experiments;

  StudyResult(List<ExperimentResult> experiments) {
    this.experiments = List.copyOf(experiments);
  }

  /**
   * Joins ranges that were run apart, given in any order, into the result of running them at once.
   *
   * @throws IllegalArgumentException naming an overlap, a missing range, or a setting that differs
   */
  public static StudyResult merge(List<StudyResult> parts) {
    return new StudyResult(Merger.merge(parts.stream().map(StudyResult::experiments).toList()));
  }

  /** The same as {@link #merge(List)}. */
  public static StudyResult merge(StudyResult... parts) {
    return merge(List.of(parts));
  }

  /** Reads a saved study or experiment back, as {@link ExperimentResult#load} does. */
  public static StudyResult load(Path folder) {
    return new StudyResult(ExperimentFiles.read(folder));
  }

  /** Writes CSV files to a folder, as {@link ExperimentResult#save} does. */
  public void save(Path folder) {
    ExperimentFiles.write(folder, experiments);
  }

  /** The names of the problems. */
  public List<String> problems() {
    return experiments.stream().map(ExperimentResult::problem).toList();
  }

  /** The names of the methods. */
  public List<String> methods() {
    return experiments.get(0).methods();
  }

  /** The experiment on each problem. */
  public List<ExperimentResult> experiments() {
    return experiments;
  }

  /** The experiment on the problem with this name. */
  public ExperimentResult experiment(String problem) {
    return experiments.get(Names.indexOf("problem", problem, problems()));
  }

  /** Every run, by problem, then by method, then by start. */
  public List<Trial> trials() {
    return LazyLists.joined(experiments.stream().map(ExperimentResult::trials).toList());
  }

  /** A row for each problem and method. */
  public List<Summary> summaries() {
    return experiments.stream().flatMap(experiment -> experiment.summaries().stream()).toList();
  }

  /** The performance profile of the methods over all problems and starts. */
  public PerformanceProfile profile(Cost cost) {
    List<List<Trial>> byMethod =
        methods().stream()
            .map(method -> LazyLists.joined(runs(method).stream().map(Runs::trials).toList()))
            .toList();
    return new PerformanceProfile(cost, methods(), byMethod);
  }

  /**
   * Compares two methods with one pair for each problem. The method with fewer failures wins the
   * pair. If they fail equally often, the winner is the one that spent less on the starts that both
   * solved.
   */
  public PairedTest compare(String first, String second, Cost cost) {
    return PairedTest.byProblem(runs(first), runs(second), cost);
  }

  private List<Runs> runs(String method) {
    return experiments.stream().map(experiment -> experiment.runs(method)).toList();
  }

  /** Whether the settings and all runs agree bit for bit. CPU time is ignored. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StudyResult that && experiments.equals(that.experiments);
  }

  @Override
  public int hashCode() {
    return experiments.hashCode();
  }

  @Override
  public String toString() {
    return experiments.stream().map(ExperimentResult::toString).collect(Collectors.joining("\n"));
  }
}
