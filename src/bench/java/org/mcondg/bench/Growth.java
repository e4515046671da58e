package org.mcondg.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.Experiment;
import org.mcondg.metric.CustodioMetrics;
import org.mcondg.metric.Dominance;
import org.mcondg.metric.Indicators;
import org.mcondg.metric.PaperMetrics;
import org.mcondg.problem.Problem;
import org.mcondg.report.Export;
import org.mcondg.report.Figure;
import org.mcondg.solver.Method;
import org.mcondg.solver.Solver;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** Time, and memory allocated, at one, ten and a hundred times a job's usual size. */
public final class Growth {
  /** The radius of a reference well inside the points, so that many are almost the nearest. */
  private static final double DISTANT = 0.9;

  private Growth() {}

  /** Prints a table row for each job. */
  public static void main(String[] args) {
    System.out.println("| Job | Usual size | 1× | 10× | 100× |\n|---|--:|--:|--:|--:|");
    row("20 TAS iterations, m = 3, by n", 1000, n -> iterations(Method.tight(), 3, n));
    row("20 automatic iterations, m = 3, by n", 1000, n -> iterations(Method.automatic(), 3, n));
    row(
        "A whole automatic run on a portfolio, by assets",
        20,
        n -> {
          Solver solver = Solver.of(new FactorPortfolio(n, 1).problem());
          return solver::solve;
        });
    row("20 TAS iterations, n = 200, by m", 1, m -> iterations(Method.tight(), m, 200));
    row(
        "TAS on MGH33e, by starts",
        10_000,
        starts ->
            Experiment.of(Problems.named("MGH33e"))
                    .methods(Method.tight())
                    .starts(starts)
                    .threads(1)
                ::run);
    for (int m : new int[] {2, 3}) {
      metrics(m);
    }
    row(
        "A chart as PNG, by points",
        1000,
        count -> {
          double[][] points = front(2, count, 1);
          return () -> Export.png(Figure.of("Points").points("points", points));
        });
    row(
        "A table as HTML, by rows",
        1000,
        count -> {
          Table table =
              Table.create(
                  "Rows",
                  DoubleColumn.create("x", new SplittableRandom(1).doubles(count).toArray()));
          return () -> Export.html(table);
        });
  }

  private static Supplier<?> iterations(Method method, int m, int n) {
    Problem problem = Bowls.of(m, n);
    double[] start = problem.region().sample(new SplittableRandom(2));
    return () -> Solver.of(problem).method(method).tolerance(0).maxIterations(20).solve(start);
  }

  private static void metrics(int m) {
    double[] reference = new double[m];
    Arrays.fill(reference, 1.1);
    String by = ", m = " + m + ", by points";
    row(
        "Nondominated filter" + by,
        1000,
        count -> {
          double[][] points = front(m, count, 1);
          return () -> Dominance.nondominated(points);
        });
    pairRow(
        "Purity, Γ and Δ, both forms" + by,
        m,
        (a, b) -> List.of(PaperMetrics.of(List.of(a, b)), CustodioMetrics.of(List.of(a, b))));
    pairRow("Hypervolume" + by, m, (a, b) -> Indicators.hypervolume(a, reference));
    pairRow("IGD+" + by, m, Indicators::igdPlus);
    pairRow("IGD+, distant reference" + by, m, DISTANT, Indicators::igdPlus);
    pairRow("Additive ε" + by, m, Indicators::additiveEpsilon);
    pairRow("Additive ε, distant reference" + by, m, DISTANT, Indicators::additiveEpsilon);
  }

  private static void pairRow(String name, int m, BiFunction<double[][], double[][], ?> metric) {
    pairRow(name, m, 1, metric);
  }

  /** The first set lies on the unit sphere, and the second on a sphere of this radius. */
  private static void pairRow(
      String name, int m, double radius, BiFunction<double[][], double[][], ?> metric) {
    row(
        name,
        1000,
        count -> {
          double[][] one = front(m, count, 1);
          double[][] other = front(m, count, 2);
          for (double[] point : other) {
            Arrays.setAll(point, i -> radius * point[i]);
          }
          return () -> metric.apply(one, other);
        });
  }

  /** Points on a sphere, none of which dominates another: the hardest case for a filter. */
  private static double[][] front(int m, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> random.doubles(m).toArray())
        .map(
            point -> {
              double norm = Math.sqrt(Arrays.stream(point).map(v -> v * v).sum());
              return Arrays.stream(point).map(v -> v / norm).toArray();
            })
        .limit(count)
        .toArray(double[][]::new);
  }

  private static void row(String name, int usual, IntFunction<Supplier<?>> job) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %s | %s | %s |%n",
        name,
        usual,
        measure(job.apply(usual)),
        measure(job.apply(10 * usual)),
        measure(job.apply(100 * usual)));
  }

  /** The fastest of the runs that fit in a second, and of at least two. */
  private static String measure(Supplier<?> job) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long fastest = Long.MAX_VALUE;
    long bytes = 0;
    long end = System.nanoTime() + 1_000_000_000L;
    for (int run = 0; run < 2 || System.nanoTime() < end; run++) {
      long allocated = threads.getCurrentThreadAllocatedBytes();
      long began = System.nanoTime();
      job.get();
      fastest = Math.min(fastest, System.nanoTime() - began);
      bytes = threads.getCurrentThreadAllocatedBytes() - allocated;
    }
    return String.format(Locale.ROOT, "%,.2f ms, %,.1f MB", fastest / 1e6, bytes / 1e6);
  }
}
