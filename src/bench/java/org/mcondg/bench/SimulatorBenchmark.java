package org.mcondg.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mcondg.front.Front;
import org.mcondg.front.FrontBuilder;
import org.mcondg.metric.Indicators;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.problem.Simulation;

/**
 * What threads gain on a slow simulator, and what failures cost a front. Arguments choose among the
 * tables: threads and failures.
 */
public final class SimulatorBenchmark {
  private static final int SLEEP_MILLIS = 50;
  private static final int CALLS = 400;
  private static final int SEEDS = 3;

  private static final List<Shape> SHAPES =
      List.of(new Shape(3, 2), new Shape(6, 2), new Shape(5, 3));

  /** Each is a tenth of the box. All but the corner cut the Pareto set. */
  private static final List<Area> AREAS =
      List.of(
          new Area("corner", "x2 - x1 <= 0.553", x -> x[1] - x[0] > 0.553),
          new Area("slab at an end", "x1 <= 0.9", x -> x[0] > 0.9),
          new Area(
              "hole in the middle",
              "(x1 - 0.5)^2 + (x2 - 0.5)^2 >= 0.1784^2",
              x -> Math.hypot(x[0] - 0.5, x[1] - 0.5) < 0.1784),
          new Area("scattered", "x1 <= 1", x -> Math.floorMod(Arrays.hashCode(x), 1009) < 101));

  private SimulatorBenchmark() {}

  /** Where a simulator fails, and the constraint that leaves what can be reached. */
  private record Area(String name, String outside, Predicate<double[]> contains) {}

  /** Smooth valleys, not polynomials, in the unit box. */
  private record Shape(int n, int m) {
    private static final double[][] CENTRES = {{0.1, 0.2}, {0.98, 0.8}, {0.6, 0.1}};

    ProblemBuilder formulas() {
      ProblemBuilder builder = variables();
      for (int i = 0; i < m; i++) {
        double[] centre = CENTRES[i];
        builder =
            builder.minimize(
                "f" + i,
                IntStream.range(0, n)
                    .mapToObj(j -> "(x%d - %s)^2 * %d".formatted(j + 1, centre[j % 2], 1 + j % 3))
                    .collect(Collectors.joining(" + ", "sqrt(1 + ", ")")));
      }
      return builder;
    }

    Problem simulated(Simulation simulation) {
      String[] outputs = IntStream.range(0, m).mapToObj(i -> "y" + i).toArray(String[]::new);
      ProblemBuilder builder = variables().simulation(simulation, outputs);
      for (int i = 0; i < m; i++) {
        builder = builder.minimize("f" + i, outputs[i]);
      }
      return builder.build();
    }

    private ProblemBuilder variables() {
      ProblemBuilder builder = Problem.builder();
      for (int j = 1; j <= n; j++) {
        builder = builder.variable("x" + j, 0, 1);
      }
      return builder;
    }
  }

  /** Prints Markdown tables. */
  public static void main(String[] tables) {
    if (tables.length == 0 || List.of(tables).contains("threads")) {
      threads();
    }
    if (tables.length == 0 || List.of(tables).contains("failures")) {
      failures();
    }
  }

  private static void threads() {
    print("%n| n | m | Calls | 1 thread, s | 8 threads, s | Faster by | Same front |");
    print("|--:|--:|--:|--:|--:|--:|---|");
    for (Shape shape : SHAPES) {
      Problem formulas = shape.formulas().build();
      Simulation sleeping =
          x -> {
            Thread.sleep(SLEEP_MILLIS);
            return formulas.values(x);
          };
      FrontBuilder builder = Front.of(shape.simulated(sleeping)).budget(CALLS);
      long began = System.nanoTime();
      Front serial = builder.build();
      long between = System.nanoTime();
      Front parallel = builder.threads(8).build();
      double one = (between - began) / 1e9;
      double eight = (System.nanoTime() - between) / 1e9;
      boolean same = parallel.designs().equals(serial.designs());
      print(
          "| %d | %d | %d | %.1f | %.2f | %.1f× | %s |",
          shape.n, shape.m, serial.evaluations(), one, eight, one / eight, same ? "yes" : "NO");
    }
  }

  private static void failures() {
    print(
        "%n| Fails in | Budget | Share of the reachable hypervolume, mean | Least | Failed calls |");
    print("|---|--:|--:|--:|--:|");
    for (int budget : new int[] {100, 2000}) {
      failures(new Area("nowhere", "x1 <= 1", x -> false), budget);
      AREAS.forEach(area -> failures(area, budget));
    }
  }

  private static void failures(Area area, int budget) {
    double[] shares = new double[SHAPES.size() * SEEDS];
    long failed = 0;
    int run = 0;
    for (Shape shape : SHAPES) {
      Problem formulas = shape.formulas().build();
      double[][] reachable =
          Front.of(shape.formulas().subjectTo(area.outside).build()).build().minimized();
      double[] reference = beyond(reachable);
      for (int seed = 1; seed <= SEEDS; seed++) {
        AtomicInteger thrown = new AtomicInteger();
        Simulation failing =
            x -> {
              if (area.contains.test(x)) {
                throw new ArithmeticException("Failure " + thrown.incrementAndGet());
              }
              return formulas.values(x);
            };
        Front front =
            Front.of(shape.simulated(failing)).budget(budget).seed(seed).skipFailures().build();
        if (front.failures().size() != thrown.get()) {
          throw new AssertionError("A failure is not listed.");
        }
        failed += thrown.get();
        shares[run++] =
            Indicators.hypervolume(front.minimized(), reference)
                / Indicators.hypervolume(reachable, reference);
      }
    }
    print(
        "| %s | %d | %.2f%% | %.2f%% | %.0f%% |",
        area.name,
        budget,
        100 * Arrays.stream(shares).average().orElseThrow(),
        100 * Arrays.stream(shares).min().orElseThrow(),
        100.0 * failed / run / budget);
  }

  /** A tenth of each objective's range beyond its worst value. */
  private static double[] beyond(double[][] points) {
    return IntStream.range(0, points[0].length)
        .mapToObj(i -> Arrays.stream(points).mapToDouble(point -> point[i]).summaryStatistics())
        .mapToDouble(range -> range.getMax() + 0.1 * (range.getMax() - range.getMin()))
        .toArray();
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
