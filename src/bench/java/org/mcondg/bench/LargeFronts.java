package org.mcondg.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mcondg.bench.ChainedLosses.Loss;
import org.mcondg.front.Front;
import org.mcondg.metric.Indicators;
import org.mcondg.problem.Problem;

/**
 * The time to an accurate front at default settings, beside a SciPy loop of weighted sums and
 * beside cvxcla, and its growth with n. Arguments choose among the tables: scipy, cvxcla and
 * growth.
 */
public final class LargeFronts {
  private static final double WARM_UP_SECONDS = 10;
  private static final int REPEATS = 3;

  private LargeFronts() {}

  /** Prints Markdown tables. */
  public static void main(String[] tables) throws IOException, InterruptedException {
    List<String> chosen =
        tables.length == 0 ? List.of("scipy", "cvxcla", "growth") : List.of(tables);
    if (chosen.contains("scipy")) {
      besideSciPy();
    }
    if (chosen.contains("cvxcla")) {
      besideCvxcla();
    }
    if (chosen.contains("growth")) {
      growth();
    }
  }

  private static void besideSciPy() throws IOException, InterruptedException {
    warmUp(
        new ChainedLosses(Loss.QUARTIC, 3, 400, 100, 0.5).problem(),
        new ChainedLosses(Loss.HUBER, 2, 400, 100, 0).problem());
    print(
        "%n| Problem | m | n | Hypervolume / SciPy's | Values, Jacobians | SciPy's calls | ms | Faster by |");
    print("|---|--:|--:|--:|--:|--:|--:|--:|");
    for (ChainedLosses losses :
        List.of(
            new ChainedLosses(Loss.QUADRATIC, 2, 300, 100, 0),
            new ChainedLosses(Loss.QUADRATIC, 2, 1000, 100, 0),
            new ChainedLosses(Loss.QUADRATIC, 2, 10_000, 100, 0),
            new ChainedLosses(Loss.QUADRATIC, 3, 1000, 100, 0),
            new ChainedLosses(Loss.QUADRATIC, 3, 300, 2, 0),
            new ChainedLosses(Loss.QUADRATIC, 2, 1000, 3, 0.3),
            new ChainedLosses(Loss.QUADRATIC, 2, 1000, 10_000, 0.9),
            new ChainedLosses(Loss.QUARTIC, 2, 3000, 100, 0.5),
            new ChainedLosses(Loss.QUARTIC, 3, 300, 10, 0),
            new ChainedLosses(Loss.HUBER, 2, 300, 10, 0.3),
            new ChainedLosses(Loss.HUBER, 3, 3000, 1000, 0.7),
            new ChainedLosses(Loss.CAUCHY, 2, 1000, 10, 0.3))) {
      Problem problem = losses.problem();
      Front front = Front.of(problem).build();
      String calls = losses.valueCalls + ", " + losses.jacobianCalls;
      double seconds = seconds(problem);
      double[][] peer = PythonPeer.rows("front_peers.py", losses.json());
      double[][] points = Arrays.copyOfRange(peer, 1, peer.length);
      print(
          "| %s | %d | %d | %.5f | %s | %.0f | %.0f | %.1f× |",
          problem.name(),
          problem.m(),
          problem.n(),
          hypervolume(front.minimized(), points) / hypervolume(points, points),
          calls,
          peer[0][1],
          1e3 * seconds,
          peer[0][0] / seconds);
    }
  }

  private static void besideCvxcla() throws IOException, InterruptedException {
    warmUp(new FactorPortfolio(80, 0.1).problem(), new FactorPortfolio(80, 1).problem());
    print("%n| Portfolio | Worst excess variance | Worst end | Proven bound | ms | Faster by |");
    print("|---|--:|--:|--:|--:|--:|");
    for (FactorPortfolio portfolio :
        List.of(
            new FactorPortfolio(50, 1),
            new FactorPortfolio(50, 0.1),
            new FactorPortfolio(200, 1),
            new FactorPortfolio(200, 0.02),
            new FactorPortfolio(500, 1),
            new FactorPortfolio(500, 0.01))) {
      Problem problem = portfolio.problem();
      Front front = Front.of(problem).build();
      double seconds = seconds(problem);
      double[][] peer = PythonPeer.rows("front_peers.py", portfolio.json());
      double[][] turns = Arrays.copyOfRange(peer, 1, peer.length);
      double excess =
          Stream.of(front.objectives())
              .mapToDouble(point -> point[0] / leastRisk(problem, turns, point[1]) - 1)
              .max()
              .orElseThrow();
      double ends =
          Math.max(
              front.best("risk").value("risk") / problem.values(turns[turns.length - 1])[0] - 1,
              1 - front.best("return").value("return") / problem.values(turns[0])[1]);
      print(
          "| %s | %.0e | %.0e | %.0e | %.0f | %.1f× |",
          problem.name(),
          excess,
          ends,
          front.quality().errorBound().orElseThrow(),
          1e3 * seconds,
          peer[0][0] / seconds);
    }
  }

  /** The exact weights are linear in the return between turning points, whose returns fall. */
  private static double leastRisk(Problem problem, double[][] turns, double gain) {
    int k = 1;
    while (k < turns.length - 1 && problem.values(turns[k])[1] >= gain) {
      k++;
    }
    double[] high = turns[k - 1];
    double[] low = turns[k];
    double span = problem.values(high)[1] - problem.values(low)[1];
    double t = span > 0 ? Math.max(0, Math.min(1, (gain - problem.values(low)[1]) / span)) : 0;
    double[] x = new double[high.length];
    Arrays.setAll(x, j -> low[j] + t * (high[j] - low[j]));
    return problem.values(x)[0];
  }

  private static void growth() {
    print("%n| n | Values, Jacobians | Seconds |");
    print("|--:|--:|--:|");
    for (int n : new int[] {10_000, 100_000}) {
      ChainedLosses losses = new ChainedLosses(Loss.QUADRATIC, 3, n, 100, 0);
      Front.of(losses.problem()).build();
      print(
          "| %d | %d, %d | %.2f |",
          n, losses.valueCalls, losses.jacobianCalls, seconds(losses.problem()));
    }
  }

  /** Scaled to the ranges of the peer's points, with the reference point at 1.1. */
  private static double hypervolume(double[][] points, double[][] peer) {
    double[] ideal = peer[0].clone();
    double[] nadir = peer[0].clone();
    for (double[] point : peer) {
      Arrays.setAll(ideal, i -> Math.min(ideal[i], point[i]));
      Arrays.setAll(nadir, i -> Math.max(nadir[i], point[i]));
    }
    double[] reference = new double[ideal.length];
    Arrays.fill(reference, 1.1);
    return Indicators.hypervolume(Indicators.normalized(points, ideal, nadir), reference);
  }

  private static void warmUp(Problem... problems) {
    for (double spent = 0; spent < WARM_UP_SECONDS; ) {
      spent += REPEATS * Stream.of(problems).mapToDouble(LargeFronts::seconds).sum();
    }
  }

  /** The least CPU time of a few runs, as for the peers. */
  private static double seconds(Problem problem) {
    double least = Double.POSITIVE_INFINITY;
    for (int run = 0; run < REPEATS; run++) {
      long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Front.of(problem).build();
      long ended = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      least = Math.min(least, (ended - began) / 1e9);
    }
    return least;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
