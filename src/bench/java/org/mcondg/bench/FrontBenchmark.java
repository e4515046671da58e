package org.mcondg.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mcondg.catalog.Problems;
import org.mcondg.front.Front;
import org.mcondg.metric.Dominance;
import org.mcondg.metric.Indicators;
import org.mcondg.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Fronts beside jMetal's NSGA-II and SMS-EMOA, printed as a Markdown table. With no arguments it
 * runs the catalogue and jMetal's RWA suite; otherwise the named problems, with SMS-EMOA on each
 * that has at most three objectives.
 */
public final class FrontBenchmark {
  private static final int SIZE = 100;
  private static final int BUDGET = 25_000;
  private static final int SEEDS = 11;
  private static final double REFERENCE = 1.1;

  /** Beyond this many objectives, hypervolume is estimated along rays that all methods share. */
  private static final int EXACT_UP_TO = 6;

  private static final int RAYS = 20_000;

  /** SMS-EMOA takes many times as long as the rest together, so by default it runs on these. */
  private static final List<String> WITH_SMS_EMOA = List.of("PBLHTS-coded", "BK1", "ZDT3");

  /**
   * Engineering problems that the search was not tuned on. Gao2020 is PBLHTS, so it is left out.
   */
  private static final List<String> HELD_OUT =
      List.of(
          "Subasi2016",
          "Goel2007",
          "Liao2008",
          "Ganesan2013",
          "Padhi2016",
          "Xu2020",
          "Vaidyanathan2004",
          "Chen2015",
          "Ahmad2017");

  private FrontBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] names) throws ReflectiveOperationException {
    for (String warmUp : List.of("BK1", "FDS", "MGH16")) {
      Problem problem = Problems.named(warmUp);
      repeat(3, seed -> ours(problem, BUDGET, seed));
      repeat(3, seed -> FrontPeers.nsgaII(problem, SIZE, BUDGET, seed));
    }
    System.out.println(
        "| Problem | m | n | NSGA-II | SMS-EMOA | Front | Front at a tenth"
            + " | Wall ms: Front / NSGA-II | CPU ms: Front / NSGA-II |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    List<Problem> problems = new ArrayList<>(names.length == 0 ? Problems.distinct() : List.of());
    for (String name : names.length == 0 ? HELD_OUT : List.of(names)) {
      problems.add(HELD_OUT.contains(name) ? heldOut(name) : Problems.named(name));
    }
    List<Row> rows = new ArrayList<>();
    for (Problem problem : problems) {
      boolean sms = names.length == 0 ? WITH_SMS_EMOA.contains(problem.name()) : problem.m() <= 3;
      rows.add(compare(problem, sms));
    }
    printLosses("Below NSGA-II", rows, row -> row.ours - row.nsgaII);
    printLosses("Below NSGA-II at a tenth of the budget", rows, row -> row.tenth - row.nsgaII);
    printLosses("Below SMS-EMOA", rows, row -> row.ours - row.smsEmoa);
    printLosses("Below SMS-EMOA at a tenth of the budget", rows, row -> row.tenth - row.smsEmoa);
    printLosses("Slower than NSGA-II", rows, Row::timeSaved);
  }

  private record Row(
      String name, double nsgaII, double smsEmoa, double ours, double tenth, double timeSaved) {}

  private record Run(List<double[]> front, double wallMillis, double cpuMillis) {}

  private static Row compare(Problem problem, boolean withSmsEmoa) {
    List<Run> nsga = repeat(SEEDS, seed -> FrontPeers.nsgaII(problem, SIZE, BUDGET, seed));
    List<Run> ours = repeat(SEEDS, seed -> ours(problem, BUDGET, seed));
    List<Run> tenth = repeat(SEEDS, seed -> ours(problem, BUDGET / 10, seed));
    List<Run> sms =
        repeat(withSmsEmoa ? SEEDS : 0, seed -> FrontPeers.smsEmoa(problem, SIZE, BUDGET, seed));
    ToDoubleFunction<Run> volume =
        hypervolume(problem, Stream.of(nsga, ours, tenth, sms).flatMap(List::stream).toList());
    Row row =
        new Row(
            problem.name(),
            median(nsga, volume),
            median(sms, volume),
            median(ours, volume),
            median(tenth, volume),
            median(nsga, Run::wallMillis) - median(ours, Run::wallMillis));
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %.5g | %s | %.5g | %.5g | %.0f / %.0f | %.0f / %.0f |%n",
        row.name.replace("*", "\\*"),
        problem.m(),
        problem.n(),
        row.nsgaII,
        withSmsEmoa ? String.format(Locale.ROOT, "%.5g", row.smsEmoa) : "",
        row.ours,
        row.tenth,
        median(ours, Run::wallMillis),
        median(nsga, Run::wallMillis),
        median(ours, Run::cpuMillis),
        median(nsga, Run::cpuMillis));
    return row;
  }

  private static double[][] ours(Problem problem, int budget, long seed) {
    return Front.of(problem).size(SIZE).budget(budget).seed(seed).build().minimized();
  }

  private static Problem heldOut(String name) throws ReflectiveOperationException {
    Class<?> type = Class.forName("org.uma.jmetal.problem.multiobjective.rwa." + name);
    return FrontPeers.imported(name, (DoubleProblem) type.getConstructor().newInstance());
  }

  private static List<Run> repeat(int seeds, LongFunction<double[][]> method) {
    return LongStream.rangeClosed(1, seeds)
        .mapToObj(
            seed -> {
              long cpu = cpuTime();
              long wall = System.nanoTime();
              List<double[]> front = List.of(method.apply(seed));
              return new Run(front, (System.nanoTime() - wall) / 1e6, (cpuTime() - cpu) / 1e6);
            })
        .toList();
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** Scales by the nondominated part of all runs, but PBLHTS-coded by a fixed physical range. */
  private static ToDoubleFunction<Run> hypervolume(Problem problem, List<Run> runs) {
    double[][] best =
        problem.name().equals("PBLHTS-coded")
            ? new double[][] {{0, -790, -1}, {500, -400, -0.7}}
            : Dominance.front(
                runs.stream().flatMap(run -> run.front.stream()).toArray(double[][]::new));
    double[] ideal = best[0].clone();
    double[] nadir = best[0].clone();
    for (double[] point : best) {
      Arrays.setAll(ideal, i -> Math.min(ideal[i], point[i]));
      Arrays.setAll(nadir, i -> Math.max(nadir[i], point[i]));
    }
    double[] reference = new double[problem.m()];
    Arrays.fill(reference, REFERENCE);
    return run -> {
      double[][] scaled = Indicators.normalized(run.front.toArray(double[][]::new), ideal, nadir);
      return problem.m() <= EXACT_UP_TO
          ? Indicators.hypervolume(scaled, reference)
          : estimate(scaled, problem.m());
    };
  }

  /** The mean of sᵐ, where s is the covered length of a ray from the reference to a cube's face. */
  private static double estimate(double[][] points, int m) {
    SplittableRandom random = new SplittableRandom(0);
    double[] stretch = new double[m];
    double sum = 0;
    for (int ray = 0; ray < RAYS; ray++) {
      Arrays.setAll(stretch, i -> 1 / (1 - random.nextDouble()));
      stretch[ray % m] = 1;
      double longest = 0;
      for (double[] point : points) {
        double length = Double.POSITIVE_INFINITY;
        for (int i = 0; i < m && length > longest; i++) {
          length = Math.min(length, (REFERENCE - point[i]) * stretch[i]);
        }
        longest = Math.max(longest, length);
      }
      sum += Math.pow(longest, m);
    }
    return sum / RAYS;
  }

  private static double median(List<Run> runs, ToDoubleFunction<Run> measure) {
    double[] sorted = runs.stream().mapToDouble(measure).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  private static void printLosses(String title, List<Row> rows, ToDoubleFunction<Row> lead) {
    List<Row> compared =
        rows.stream().filter(row -> !Double.isNaN(lead.applyAsDouble(row))).toList();
    List<String> losses =
        compared.stream()
            .filter(row -> lead.applyAsDouble(row) < 0)
            .map(row -> String.format(Locale.ROOT, "%s (%.2g)", row.name, lead.applyAsDouble(row)))
            .toList();
    System.out.println(
        "\n" + title + ", " + losses.size() + " of " + compared.size() + ": " + losses);
  }
}
