package org.mcondg.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.mcondg.experiment.ExperimentResult;
import org.mcondg.experiment.Study;
import org.mcondg.experiment.StudyResult;
import org.mcondg.experiment.Summary;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Method;

/**
 * The paper's experiments, each repeated many times. The paper gives no seeds, so its figures can
 * be matched only in distribution: see {@link Prediction}.
 *
 * <pre>{@code
 * Replication.run(Problems.ofPaper()).misses();
 * }</pre>
 */
public final class Replication {
  /** The paper's number of starts in one experiment. */
  private static final int STARTS = 100;

  private static final Method AS = Method.adaptive();
  private static final Method TAS = Method.tight();

  private final int repeats;
  private final List<String> problems;
  private final Map<Published, List<Summary>> summaries = new LinkedHashMap<>();

  private Replication(StudyResult study, int repeats) {
    this.repeats = repeats;
    problems = study.problems();
    for (ExperimentResult experiment : study.experiments()) {
      for (int r = 0; r < repeats; r++) {
        for (Summary summary : experiment.range(r * STARTS, (r + 1) * STARTS).summaries()) {
          Published row = Published.of(summary.problem(), summary.method());
          summaries.computeIfAbsent(row, key -> new ArrayList<>()).add(summary);
        }
      }
    }
  }

  /** Repeats the experiment on each of these problems of the paper 100 times, with seed 1. */
  public static Replication run(List<Problem> problems) {
    return run(problems, 100, 1);
  }

  /**
   * Repeats the experiment on each of these problems of the paper, on all cores. Repeat r has the
   * seed's starts 100r to 100r + 99, so the first is the plain experiment with that seed.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public static Replication run(List<Problem> problems, int repeats, long seed) {
    int most = Integer.MAX_VALUE / STARTS;
    if (repeats < 2 || repeats > most) {
      throw new IllegalArgumentException(
          "The number of repeats is " + repeats + ". Give from 2 to " + most + "; 100 is usual.");
    }
    problems.forEach(problem -> Published.of(problem.name(), AS.name()));
    Study study = Study.of(problems).methods(AS, TAS).starts(repeats * STARTS).seed(seed);
    return new Replication(study.run(), repeats);
  }

  /** The names of the problems. */
  public List<String> problems() {
    return problems;
  }

  /** How often each experiment was run. */
  public int repeats() {
    return repeats;
  }

  /** The measure in each repeat, for the method "AS" or "TAS". */
  public double[] values(String problem, String method, Measure measure) {
    List<Summary> repeated = summaries.get(Published.of(problem, method));
    if (repeated == null) {
      throw new IllegalArgumentException(
          "'" + problem + "' was not replicated. Choose from " + String.join(", ", problems) + ".");
    }
    return repeated.stream().mapToDouble(measure::of).toArray();
  }

  /** The median of {@link #values}. */
  public double median(String problem, String method, Measure measure) {
    return prediction(Published.of(problem, method), measure).median();
  }

  private Prediction prediction(Published row, Measure measure) {
    return new Prediction(row, measure, values(row.problem(), row.method(), measure));
  }

  /** The range for each published Stp, Iter, Purity, Δ and Γ, in the order of the tables. */
  public List<Prediction> predictions() {
    List<Prediction> predictions = new ArrayList<>();
    for (Published row : summaries.keySet()) {
      for (Measure measure : Measure.values()) {
        if (measure != Measure.CPU_SECONDS) {
          predictions.add(prediction(row, measure));
        }
      }
    }
    return List.copyOf(predictions);
  }

  /** The predictions whose published figure lies outside its range. */
  public List<Prediction> misses() {
    return predictions().stream().filter(prediction -> !prediction.holds()).toList();
  }

  /** How many misses chance alone gives on average, at most. They tend to come in groups. */
  public double expectedMisses() {
    return predictions().stream().mapToDouble(prediction -> 1 - prediction.coverage()).sum();
  }

  /** How often TAS beat AS, for each problem and measure. */
  public List<Tally> tallies() {
    return problems.stream()
        .flatMap(problem -> Arrays.stream(Measure.values()).map(measure -> tally(problem, measure)))
        .toList();
  }

  /**
   * The tally of the problem on which TAS has the least {@link Tally#lead}; of several, the first.
   */
  public Tally weakest(Measure measure) {
    return problems.stream()
        .map(problem -> tally(problem, measure))
        .min(Comparator.comparingDouble(Tally::lead))
        .orElseThrow();
  }

  /** How often TAS beat AS on this problem and measure. */
  public Tally tally(String problem, Measure measure) {
    double[] tight = values(problem, TAS.name(), measure);
    double[] adaptive = values(problem, AS.name(), measure);
    int wins = timesBetter(measure, tight, adaptive);
    int losses = timesBetter(measure, adaptive, tight);
    return new Tally(problem, measure, wins, repeats - wins - losses, losses);
  }

  private int timesBetter(Measure measure, double[] one, double[] other) {
    return (int)
        IntStream.range(0, repeats).filter(r -> measure.isBetter(one[r], other[r])).count();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d of %d published figures lie outside the range of %d repeats; chance explains about %.1f",
        misses().size(),
        predictions().size(),
        repeats,
        expectedMisses());
  }
}
