package org.mcondg.experiment;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcondg.internal.base.Range;
import org.mcondg.internal.data.store.LazyLists;
import org.mcondg.metric.CustodioMetrics;
import org.mcondg.metric.PaperMetrics;
import org.mcondg.problem.Objective;
import org.mcondg.problem.Variable;

/** Every run of an {@link Experiment}. It is immutable, and holds none of the problem's code. */
public final class ExperimentResult {
  final ExperimentSpec spec;
  final Range range;
  final List<RunColumns> columns;

  private ExperimentResult(ExperimentSpec spec, Range range, List<RunColumns> columns) {
    this.spec = spec;
    this.range = range;
    this.columns = columns;
  }

  /** A result whose runs are still to be filled in. */
  static ExperimentResult empty(ExperimentSpec spec, Range range, boolean onDisk) {
    return new ExperimentResult(
        spec,
        range,
        spec.methods().stream().map(method -> new RunColumns(spec, range, onDisk)).toList());
  }

  /**
   * Joins ranges that were run apart, given in any order, into the result of running them at once.
   *
   * @throws IllegalArgumentException naming an overlap, a missing range, or a setting that differs
   */
  public static ExperimentResult merge(List<ExperimentResult> parts) {
    return Merger.merge(parts.stream().map(List::of).toList()).get(0);
  }

  /** The same as {@link #merge(List)}. */
  public static ExperimentResult merge(ExperimentResult... parts) {
    return merge(List.of(parts));
  }

  /**
   * Reads a saved experiment back bit for bit.
   *
   * @throws IllegalArgumentException naming a file that is missing, damaged or of a newer format
   */
  public static ExperimentResult load(Path folder) {
    List<ExperimentResult> results = ExperimentFiles.read(folder);
    if (results.size() > 1) {
      throw new IllegalArgumentException(
          folder + " holds a study of " + results.size() + " problems. Use StudyResult.load.");
    }
    return results.get(0);
  }

  /**
   * Writes CSV files to a folder, in place of an earlier save, as a whole or not at all.
   *
   * @throws IllegalArgumentException if that would overwrite any other file
   */
  public void save(Path folder) {
    ExperimentFiles.write(folder, List.of(this));
  }

  /** The name of the problem. */
  public String problem() {
    return spec.problem();
  }

  /** The problem's variables. */
  public List<Variable> variables() {
    return spec.variables();
  }

  /** The problem's objectives. */
  public List<Objective> objectives() {
    return spec.objectives();
  }

  /** The names of the methods. */
  public List<String> methods() {
    return spec.methods();
  }

  /** The seed of the starts. */
  public long seed() {
    return spec.number(Settings.SEED);
  }

  /** The number of starts in this result. For a range of a plan, it is the size of the range. */
  public int starts() {
    return range.size();
  }

  /** The seed, the number of starts planned, the tolerance and the limits, as text. */
  public Map<String, String> settings() {
    return spec.settings();
  }

  /** The runs of each method. */
  public List<Runs> runs() {
    return LazyLists.of(columns.size(), s -> new Runs(methods().get(s), columns.get(s), range));
  }

  /** The runs of the method with this name. */
  public Runs runs(String method) {
    return runs().get(Names.indexOf("method", method, methods()));
  }

  /** Every run, by method and then by start. */
  public List<Trial> trials() {
    return LazyLists.joined(runs().stream().map(Runs::trials).toList());
  }

  /** A row for each method. Purity, Γ and Δ are computed on each call. */
  public List<Summary> summaries() {
    List<double[][]> points = minimizedObjectives();
    List<PaperMetrics> paper = PaperMetrics.of(points);
    List<CustodioMetrics> custodio = CustodioMetrics.of(points);
    return IntStream.range(0, columns.size())
        .mapToObj(s -> Summary.of(problem(), runs().get(s), paper.get(s), custodio.get(s)))
        .toList();
  }

  /** The row of the method with this name. */
  public Summary summary(String method) {
    return summaries().get(Names.indexOf("method", method, methods()));
  }

  /**
   * Each method's final objectives with the maximised ones negated, as {@code org.mcondg.metric}
   * takes them. Runs that threw are left out.
   */
  public List<double[][]> minimizedObjectives() {
    double count = (double) starts() * columns.size();
    // Covers the arrays themselves, and the copies that the metrics sort and search.
    ResultAllocator.requireHeap(count * (80 + 12.0 * objectives().size()), "The metrics", count);
    double[] signs = objectives().stream().mapToDouble(Objective::sign).toArray();
    List<double[][]> sets = runs().stream().map(Runs::objectives).toList();
    for (double[][] set : sets) {
      for (double[] point : set) {
        Arrays.setAll(point, i -> signs[i] * point[i]);
      }
    }
    return sets;
  }

  /** The result of the starts from ≤ k &lt; to alone. */
  public ExperimentResult range(int from, int to) {
    return new ExperimentResult(spec, range.part(from, to), columns);
  }

  /** Compares two methods start by start. */
  public PairedTest compare(String first, String second, Cost cost) {
    return PairedTest.byStart(runs(first), runs(second), cost);
  }

  /** The performance profile of the methods over the starts. */
  public PerformanceProfile profile(Cost cost) {
    return new StudyResult(List.of(this)).profile(cost);
  }

  /** Whether the settings and all runs agree bit for bit. CPU time is ignored. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExperimentResult that
        && spec.equals(that.spec)
        && trials().equals(that.trials());
  }

  @Override
  public int hashCode() {
    return Objects.hash(spec, range);
  }

  @Override
  public String toString() {
    return runs().stream()
        .map(Runs::toString)
        .collect(
            Collectors.joining(
                "\n  ", problem() + ", starts " + range + " of seed " + seed() + "\n  ", ""));
  }
}
