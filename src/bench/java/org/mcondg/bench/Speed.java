package org.mcondg.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs the JMH benchmarks, or the parts named as arguments, and prints each ratio as a table row.
 */
public final class Speed {
  /** A shared host slows down for seconds on end, so each ratio is the median of several rounds. */
  private static final int ROUNDS = 5;

  private static final Map<String, List<Row>> ROWS = new LinkedHashMap<>();

  private Speed() {}

  private record Row(double ours, String against, double theirs) {
    double ratio() {
      return theirs / ours;
    }
  }

  private interface Part {
    void run() throws Exception;
  }

  /** Takes about twenty minutes in all, on an otherwise idle machine. */
  public static void main(String[] args) throws Exception {
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("subproblem", Speed::subproblem);
    parts.put("paper", Speed::paper);
    parts.put("scipy", Speed::scipy);
    parts.put("iteration", Speed::iteration);
    parts.put("cores", Speed::cores);
    parts.put("step", Speed::step);
    if (!parts.keySet().containsAll(List.of(args))) {
      throw new IllegalArgumentException("The parts are " + parts.keySet() + ".");
    }
    for (int round = 1; round <= ROUNDS; round++) {
      System.err.println("Round " + round + " of " + ROUNDS);
      for (String part : args.length == 0 ? parts.keySet() : List.of(args)) {
        parts.get(part).run();
      }
    }
    System.out.println("| Work | Ours | Against | Theirs | Theirs ÷ ours | Over rounds |");
    System.out.println("|---|--:|---|--:|--:|--:|");
    ROWS.forEach(Speed::print);
  }

  private static void print(String work, List<Row> rounds) {
    rounds.sort(Comparator.comparingDouble(Row::ratio));
    Row median = rounds.get(ROUNDS / 2);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %s to %s |%n",
        work,
        time(median.ours),
        median.against,
        time(median.theirs),
        rounded(median.ratio()),
        rounded(rounds.get(0).ratio()),
        rounded(rounds.get(ROUNDS - 1).ratio()));
  }

  private static String time(double micros) {
    return micros < 1e3
        ? rounded(micros) + " µs"
        : micros < 1e6 ? rounded(micros / 1e3) + " ms" : rounded(micros / 1e6) + " s";
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }

  private static void subproblem() throws RunnerException {
    for (String size : List.of("2,10", "3,9", "5,50", "10,50", "3,1000")) {
      String work = "Cold subproblem (" + size + ")";
      double ours = micros(options("SubproblemBenchmark.ours").param("size", size));
      RunResult best = fastest(options("SubproblemBenchmark.peer").param("size", size));
      row(work, ours, best.getParams().getParam("peer"), micros(best));
      if (size.equals("3,9") || size.equals("10,50")) {
        String stated = Peer.HIPPARCHUS_AS_STATED.name();
        row(
            work + ", as stated",
            ours,
            stated,
            micros(options("SubproblemBenchmark.peer").param("size", size).param("peer", stated)));
      }
    }
  }

  private static void paper() throws RunnerException {
    // One pass lasts many seconds, so the peer warms up on a part of it.
    RunResult best =
        fastest(options("PaperBenchmark.peer").warmupIterations(0).measurementIterations(1));
    row(
        "The paper's experiments",
        micros(longer("PaperBenchmark.ours")),
        best.getParams().getParam("peer"),
        micros(best));
  }

  private static void scipy() throws Exception {
    SciPy sample = new SciPy();
    double[] theirs = sample.theirs();
    row(
        "A sample of them, " + sample.ours() + " iterations",
        micros(longer("SciPy.ours")),
        "SciPy, " + (long) theirs[1] + " iterations",
        theirs[0] * 1e6);
  }

  private static void iteration() throws RunnerException {
    for (String name : List.of("MGH33l", "PBLHTS", "Bowls")) {
      IterationBenchmark runs = new IterationBenchmark();
      runs.name = name;
      runs.prepare();
      row(
          "One iteration on " + name,
          micros(options("IterationBenchmark.runs").param("name", name)) / runs.runs(),
          "the floor",
          micros(options("IterationBenchmark.floor").param("name", name)));
    }
  }

  private static void cores() throws RunnerException {
    RunResult both = fastest(longer("PaperBenchmark.multiStart").measurementIterations(6));
    double perPass = 1e-3 / count(both, "passes");
    row(
        "Multi-start on 2 threads",
        count(both, "nanosOnTwo") * perPass,
        "1 thread",
        count(both, "nanosOnOne") * perPass);
  }

  private static double count(RunResult result, String counter) {
    return Objects.requireNonNull(result.getSecondaryResults().get(counter), counter).getScore();
  }

  private static void step() throws RunnerException {
    double ours = 0;
    for (String m : List.of("10", "1000")) {
      ours = micros(options("StepBenchmark.ours").param("m", m));
      row(
          "TAS step, m = " + m,
          ours,
          "enumeration",
          micros(options("StepBenchmark.enumeration").param("m", m)));
    }
    row(
        "TAS step, m = 1000, for growth",
        ours,
        "ours at m = 100000",
        micros(options("StepBenchmark.ours").param("m", "100000")));
  }

  private static ChainedOptionsBuilder options(String benchmark) {
    return new OptionsBuilder()
        .include("\\." + benchmark + "$")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .forks(1)
        .warmupIterations(5)
        .warmupTime(TimeValue.milliseconds(400))
        .measurementIterations(4)
        .measurementTime(TimeValue.milliseconds(200))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  /** For work that runs through so much code that the JIT needs seconds to settle. */
  private static ChainedOptionsBuilder longer(String benchmark) {
    return options(benchmark)
        .warmupTime(TimeValue.milliseconds(1600))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(500));
  }

  private static RunResult fastest(ChainedOptionsBuilder options) throws RunnerException {
    Collection<RunResult> results = new Runner(options.build()).run();
    return results.stream().min(Comparator.comparingDouble(Speed::micros)).orElseThrow();
  }

  private static double micros(ChainedOptionsBuilder options) throws RunnerException {
    return micros(fastest(options));
  }

  /** The mean. The least would favour the quicker side, which fits into a quiet moment. */
  private static double micros(RunResult result) {
    return result.getPrimaryResult().getScore();
  }

  private static void row(String work, double ours, String against, double theirs) {
    ROWS.computeIfAbsent(work, first -> new ArrayList<>()).add(new Row(ours, against, theirs));
  }
}
