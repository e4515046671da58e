package org.mcondg.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mcondg.catalog.Problems;
import org.mcondg.front.Front;
import org.mcondg.front.InfeasibleProblemException;
import org.mcondg.metric.Dominance;
import org.mcondg.metric.Indicators;
import org.mcondg.problem.Problem;

/**
 * Fronts under constraints, beside jMetal's constrained NSGA-II and beside an ε-constraint loop on
 * SciPy's SLSQP. Arguments choose among the tables: catalogue, designs and slsqp.
 */
public final class ConstrainedFronts {
  private static final int SIZE = 100;
  private static final int BUDGET = 25_000;
  private static final int SEEDS = 11;
  private static final int SEGMENTS = 100;

  private ConstrainedFronts() {}

  /** Prints Markdown tables. */
  public static void main(String[] tables) throws IOException, InterruptedException {
    List<String> chosen =
        tables.length == 0 ? List.of("catalogue", "designs", "slsqp") : List.of(tables);
    if (chosen.contains("catalogue")) {
      besideNsgaII(Problems.constrained());
    }
    if (chosen.contains("designs")) {
      besideNsgaII(DesignProblems.tuned());
      besideNsgaII(DesignProblems.heldOut());
    }
    if (chosen.contains("slsqp")) {
      besideSlsqp();
    }
  }

  private static void besideNsgaII(List<Problem> problems) {
    print("%n| Problem | m | n | Constraints | NSGA-II | Front | Front at a tenth |");
    print("|---|--:|--:|--:|--:|--:|--:|");
    for (Problem problem : problems) {
      List<double[][]> peer = repeat(seed -> FrontPeers.nsgaII(problem, SIZE, BUDGET, seed));
      List<double[][]> ours = repeat(seed -> ours(problem, BUDGET, seed));
      List<double[][]> tenth = repeat(seed -> ours(problem, BUDGET / 10, seed));
      double[][] best =
          Dominance.front(
              Stream.of(peer, ours, tenth)
                  .flatMap(List::stream)
                  .flatMap(Stream::of)
                  .toArray(double[][]::new));
      print(
          "| %s | %d | %d | %d | %.4f | %.4f | %.4f |",
          problem.name(),
          problem.m(),
          problem.n(),
          problem.constraints().size(),
          medianHypervolume(peer, best),
          medianHypervolume(ours, best),
          medianHypervolume(tenth, best));
    }
  }

  private static List<double[][]> repeat(LongFunction<double[][]> method) {
    return LongStream.rangeClosed(1, SEEDS).mapToObj(method).toList();
  }

  private static double[][] ours(Problem problem, int budget, long seed) {
    try {
      return Front.of(problem).size(SIZE).budget(budget).seed(seed).build().minimized();
    } catch (InfeasibleProblemException none) {
      return new double[0][];
    }
  }

  private static double medianHypervolume(List<double[][]> runs, double[][] best) {
    return runs.stream().mapToDouble(run -> hypervolume(run, best)).sorted().toArray()[SEEDS / 2];
  }

  /** The first front is timed, as a user would meet it: before the JIT has seen the solver. */
  private static void besideSlsqp() throws IOException, InterruptedException {
    Problem problem = DesignProblems.cantilever(SEGMENTS);
    long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Front front = Front.of(problem).build();
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) / 1e9;
    double[][] peer = PythonPeer.rows("slsqp_loop.py", Integer.toString(SEGMENTS));
    double[][] points = Arrays.copyOfRange(peer, 1, peer.length);
    print("%n| Method | Designs | Hypervolume | Jacobians | CPU seconds |");
    print("|---|--:|--:|--:|--:|");
    String row = "| %s | %d | %.5f | %.0f | %.2f |";
    print(row, "SLSQP", points.length, hypervolume(points, points), peer[0][1], peer[0][0]);
    double jacobians = (double) front.evaluations() / problem.n();
    print(row, "Front", front.size(), hypervolume(front.minimized(), points), jacobians, seconds);
  }

  /** Scaled to the ranges of some other points, with the reference point at 1.1. */
  private static double hypervolume(double[][] points, double[][] ranges) {
    if (points.length == 0) {
      return 0;
    }
    double[] ideal = ranges[0].clone();
    double[] nadir = ranges[0].clone();
    for (double[] point : ranges) {
      Arrays.setAll(ideal, i -> Math.min(ideal[i], point[i]));
      Arrays.setAll(nadir, i -> Math.max(nadir[i], point[i]));
    }
    double[] reference = new double[ideal.length];
    Arrays.fill(reference, 1.1);
    return Indicators.hypervolume(Indicators.normalized(points, ideal, nadir), reference);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
