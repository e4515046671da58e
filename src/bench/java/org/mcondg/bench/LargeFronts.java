package org.mcondg.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.mcondg.bench.ChainedLosses.Loss;
import org.mcondg.front.Front;
import org.mcondg.metric.Indicators;
import org.mcondg.problem.Problem;

/**
 * The time to a front at default settings, beside a SciPy loop of weighted sums at matched error
 * and beside cvxcla, and its growth with n. Arguments choose among the tables (scipy, cvxcla and
 * growth) and, by number, among the rows of the first two: {@code scipy 1 10}.
 */
public final class LargeFronts {
  static final List<Supplier<ChainedLosses>> LOSSES =
      List.of(
          () -> new ChainedLosses(Loss.QUADRATIC, 2, 300, 100, 0),
          () -> new ChainedLosses(Loss.QUADRATIC, 2, 1000, 100, 0),
          () -> new ChainedLosses(Loss.QUADRATIC, 2, 10_000, 100, 0),
          () -> new ChainedLosses(Loss.QUADRATIC, 3, 1000, 100, 0),
          () -> new ChainedLosses(Loss.QUADRATIC, 3, 300, 2, 0),
          () -> new ChainedLosses(Loss.QUADRATIC, 2, 1000, 3, 0.3),
          () -> new ChainedLosses(Loss.QUADRATIC, 2, 1000, 10_000, 0.9),
          () -> new ChainedLosses(Loss.QUARTIC, 2, 3000, 100, 0.5),
          () -> new ChainedLosses(Loss.QUARTIC, 3, 300, 10, 0),
          () -> new ChainedLosses(Loss.HUBER, 2, 300, 10, 0.3),
          () -> new ChainedLosses(Loss.HUBER, 3, 3000, 1000, 0.7),
          () -> new ChainedLosses(Loss.CAUCHY, 2, 1000, 10, 0.3));
  static final List<Supplier<FactorPortfolio>> PORTFOLIOS =
      List.of(
          () -> new FactorPortfolio(50, 1),
          () -> new FactorPortfolio(50, 0.1),
          () -> new FactorPortfolio(200, 1),
          () -> new FactorPortfolio(200, 0.02),
          () -> new FactorPortfolio(500, 1),
          () -> new FactorPortfolio(500, 0.01));

  private static final List<String> TABLES = List.of("scipy", "cvxcla", "growth");
  private static final int REPEATS = 5;
  private static final String SPEED_COLUMNS =
      "ms: cold, warm, peer | Faster by, cold | Cold, in CPU time | Warm |";

  private LargeFronts() {}

  /** Prints Markdown tables. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> named = Stream.of(arguments).filter(TABLES::contains).toList();
    List<String> tables = named.isEmpty() ? TABLES : named;
    if (tables.contains("scipy")) {
      besideSciPy(rows(arguments, LOSSES.size()));
    }
    if (tables.contains("cvxcla")) {
      besideCvxcla(rows(arguments, PORTFOLIOS.size()));
    }
    if (tables.contains("growth")) {
      growth();
    }
  }

  private static int[] rows(String[] arguments, int count) {
    List<String> chosen = Stream.of(arguments).filter(word -> !TABLES.contains(word)).toList();
    List<String> all = IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    if (!all.containsAll(chosen)) {
      throw new IllegalArgumentException(
          "Give tables among " + TABLES + " and rows from 1 to " + count + ", not " + chosen + ".");
    }
    return (chosen.isEmpty() ? all : chosen).stream().mapToInt(Integer::parseInt).toArray();
  }

  private static void besideSciPy(int[] rows) throws IOException, InterruptedException {
    print(
        "%n| Row | Problem | m | n | Error: ours, SciPy's | ftol | Hypervolume / SciPy's "
            + "| Values, Jacobians | SciPy's calls: matched, tight | "
            + SPEED_COLUMNS);
    print("|--:|---|" + "--:|".repeat(11));
    Summary summary = new Summary();
    for (int row : rows) {
      ChainedLosses losses = LOSSES.get(row - 1).get();
      Problem problem = losses.problem();
      Front front = Front.of(problem).build();
      double[][] peer = peer(losses.json(), front);
      double ourError = peer[1][0];
      double peerError = peer[1][1];
      double ftol = peer[1][2];
      double matchedCalls = peer[1][3];
      double tightCalls = peer[1][4];
      double[][] points = Arrays.copyOfRange(peer, 2, peer.length);
      double volume = hypervolume(front.minimized(), points) / hypervolume(points, points);
      double calls = losses.valueCalls + losses.jacobianCalls;
      summary.add("Hypervolume / SciPy's", volume);
      summary.add("Values and Jacobians / SciPy's calls, matched", calls / matchedCalls);
      summary.add("Values and Jacobians / SciPy's calls, tight", calls / tightCalls);
      print(
          "| %d | %s | %d | %d | %.1e, %.1e | %.1e | %.5f | %d, %d | %.0f, %.0f | %s |",
          row,
          problem.name(),
          problem.m(),
          problem.n(),
          ourError,
          peerError,
          ftol,
          volume,
          losses.valueCalls,
          losses.jacobianCalls,
          matchedCalls,
          tightCalls,
          speeds("scipy", row, peer[0], summary));
    }
    summary.print();
  }

  private static void besideCvxcla(int[] rows) throws IOException, InterruptedException {
    print(
        "%n| Row | Portfolio | Worst excess variance | Worst end | Proven bound | "
            + SPEED_COLUMNS);
    print("|--:|---|" + "--:|".repeat(7));
    Summary summary = new Summary();
    for (int row : rows) {
      FactorPortfolio portfolio = PORTFOLIOS.get(row - 1).get();
      Problem problem = portfolio.problem();
      Front front = Front.of(problem).build();
      double[][] peer = peer(portfolio.json(), front);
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
          "| %d | %s | %.0e | %.0e | %.0e | %s |",
          row,
          problem.name(),
          excess,
          ends,
          front.quality().errorBound().orElseThrow(),
          speeds("cvxcla", row, peer[0], summary));
    }
    summary.print();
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
          n, losses.valueCalls, losses.jacobianCalls, FirstBuilds.seconds(losses::problem));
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

  private static double[][] peer(String problem, Front ours)
      throws IOException, InterruptedException {
    return PythonPeer.rows(
        "front_peers.py",
        "{\"problem\": %s, \"designs\": %s, \"repeats\": %s}"
            .formatted(problem, Arrays.deepToString(ours.x()), REPEATS));
  }

  /** The cells under SPEED_COLUMNS. The peer's times are warm ones in every ratio. */
  private static String speeds(String table, int row, double[] peer, Summary summary)
      throws IOException, InterruptedException {
    double[] cold = new double[REPEATS];
    double[] coldCpu = new double[REPEATS];
    double[] warm = new double[REPEATS];
    for (int k = 0; k < REPEATS; k++) {
      FirstBuilds builds = FirstBuilds.inNewJvm(table, row);
      cold[k] = builds.cold();
      coldCpu[k] = builds.coldCpu();
      warm[k] = builds.warm();
    }
    return format(
        "%.0f, %.0f, %.0f | %s | %s | %s",
        1e3 * median(cold),
        1e3 * median(warm),
        1e3 * median(peer),
        speedRatio("Faster by, cold", peer, cold, summary),
        speedRatio("Faster by, cold, in CPU time", peer, coldCpu, summary),
        speedRatio("Faster by, warm", peer, warm, summary));
  }

  private static String speedRatio(String name, double[] peer, double[] ours, Summary summary) {
    double[] ratios = IntStream.range(0, REPEATS).mapToDouble(k -> peer[k] / ours[k]).toArray();
    summary.add(name, median(ratios));
    return format(
        "%.2f× (%.2f–%.2f)", median(ratios), StatUtils.min(ratios), StatUtils.max(ratios));
  }

  private static double median(double[] values) {
    return StatUtils.percentile(values, 50);
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static void print(String format, Object... values) {
    System.out.println(format(format, values));
  }

  /** The range and geometric mean of each ratio over the rows of a table. */
  private static final class Summary {
    private final Map<String, List<Double>> ratios = new LinkedHashMap<>();

    void add(String name, double ratio) {
      ratios.computeIfAbsent(name, key -> new ArrayList<>()).add(ratio);
    }

    void print() {
      System.out.println();
      ratios.forEach(
          (name, list) -> {
            double[] all = list.stream().mapToDouble(Double::doubleValue).toArray();
            LargeFronts.print(
                "- %s: %.4f to %.4f, geometric mean %.4f",
                name, StatUtils.min(all), StatUtils.max(all), StatUtils.geometricMean(all));
          });
    }
  }
}
