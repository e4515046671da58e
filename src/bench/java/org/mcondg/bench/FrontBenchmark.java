package org.mcondg.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.mcondg.catalog.Problems;
import org.mcondg.front.Front;
import org.mcondg.metric.Dominance;
import org.mcondg.metric.Indicators;
import org.mcondg.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * Fronts beside jMetal's NSGA-II, MOEA/D and SMPSO, printed as a Markdown table. With no arguments
 * it runs the catalogue and jMetal's RWA suite; otherwise the named problems.
 */
public final class FrontBenchmark {
  private static final int SIZE = 100;
  private static final int BUDGET = 25_000;
  private static final int SEEDS = 5;
  private static final double REFERENCE = 1.1;

  /** Beyond this many objectives, hypervolume is estimated along rays that all methods share. */
  private static final int EXACT_UP_TO = 6;

  private static final int RAYS = 20_000;

  /** Engineering problems from jMetal. Its Gao2020 is PBLHTS, so that is left out. */
  private static final List<String> ENGINEERING =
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
        "| Problem | m | n | NSGA-II | MOEA/D | SMPSO | Front | Front at a tenth"
            + " | ms: Front / NSGA-II |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    List<Problem> problems = new ArrayList<>(names.length == 0 ? Problems.distinct() : List.of());
    for (String name : names.length == 0 ? ENGINEERING : List.of(names)) {
      problems.add(ENGINEERING.contains(name) ? engineering(name) : Problems.named(name));
    }
    List<Row> rows = problems.stream().map(FrontBenchmark::compare).toList();
    printLosses("Below NSGA-II", rows, row -> row.ours - row.nsgaII);
    printLosses("Below the best peer", rows, row -> row.ours - row.bestPeer);
    printLosses("Below it at a tenth of the budget", rows, row -> row.tenth - row.bestPeer);
    printLosses("Slower than NSGA-II", rows, Row::timeSaved);
  }

  private record Row(
      String name, double nsgaII, double bestPeer, double ours, double tenth, double timeSaved) {}

  private record Run(List<double[]> front, double millis) {}

  private static Row compare(Problem problem) {
    List<Run> nsga = repeat(SEEDS, seed -> FrontPeers.nsgaII(problem, SIZE, BUDGET, seed));
    List<Run> moead = repeat(SEEDS, seed -> FrontPeers.moead(problem, SIZE, BUDGET, seed));
    List<Run> smpso = repeat(SEEDS, seed -> FrontPeers.smpso(problem, SIZE, BUDGET, seed));
    List<Run> ours = repeat(SEEDS, seed -> ours(problem, BUDGET, seed));
    List<Run> tenth = repeat(SEEDS, seed -> ours(problem, BUDGET / 10, seed));
    List<List<Run>> methods = List.of(nsga, moead, smpso, ours, tenth);
    ToDoubleFunction<Run> volume =
        hypervolume(problem, methods.stream().flatMap(List::stream).toList());
    double[] volumes = methods.stream().mapToDouble(runs -> median(runs, volume)).toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %s | %.0f / %.0f |%n",
        problem.name().replace("*", "\\*"),
        problem.m(),
        problem.n(),
        Arrays.stream(volumes)
            .mapToObj(value -> String.format(Locale.ROOT, "%.5g", value))
            .collect(Collectors.joining(" | ")),
        median(ours, Run::millis),
        median(nsga, Run::millis));
    return new Row(
        problem.name(),
        volumes[0],
        Math.max(volumes[0], Math.max(volumes[1], volumes[2])),
        volumes[3],
        volumes[4],
        median(nsga, Run::millis) - median(ours, Run::millis));
  }

  private static double[][] ours(Problem problem, int budget, long seed) {
    return Front.of(problem).size(SIZE).budget(budget).seed(seed).build().minimized();
  }

  private static Problem engineering(String name) throws ReflectiveOperationException {
    Class<?> type = Class.forName("org.uma.jmetal.problem.multiobjective.rwa." + name);
    return FrontPeers.imported(name, (DoubleProblem) type.getConstructor().newInstance());
  }

  private static List<Run> repeat(int seeds, LongFunction<double[][]> method) {
    return LongStream.rangeClosed(1, seeds)
        .mapToObj(
            seed -> {
              long cpu = cpuTime();
              List<double[]> front = List.of(method.apply(seed));
              return new Run(front, (cpuTime() - cpu) / 1e6);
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
    return sorted[sorted.length / 2];
  }

  private static void printLosses(String title, List<Row> rows, ToDoubleFunction<Row> lead) {
    List<String> losses =
        rows.stream()
            .filter(row -> lead.applyAsDouble(row) < 0)
            .map(row -> String.format(Locale.ROOT, "%s (%.2g)", row.name, lead.applyAsDouble(row)))
            .toList();
    System.out.println("\n" + title + ", " + losses.size() + " of " + rows.size() + ": " + losses);
  }
}
