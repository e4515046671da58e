package org.mcondg.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mcondg.front.Front;
import org.mcondg.metric.Indicators;

/**
 * Fronts from 100 calls of smooth black boxes, against Optuna's GPSampler. The arguments are the
 * number of seeds and then any problems' names.
 */
public final class FewCalls {
  static final int CALLS = 100;

  private FewCalls() {}

  /** The objectives that a search found, and the CPU time that it took. */
  record Run(double[][] objectives, double seconds) {}

  /** Scores a run by its share of the hypervolume of a front that had calls in plenty. */
  static final class Yardstick {
    private final double[] ideal;
    private final double[] nadir;
    private final double whole;

    Yardstick(double[][] best) {
      ideal = new double[best[0].length];
      nadir = new double[ideal.length];
      Arrays.setAll(ideal, i -> Stream.of(best).mapToDouble(f -> f[i]).min().orElseThrow());
      Arrays.setAll(nadir, i -> Stream.of(best).mapToDouble(f -> f[i]).max().orElseThrow());
      whole = volume(best);
    }

    private double volume(double[][] objectives) {
      double[] reference = new double[ideal.length];
      Arrays.fill(reference, 1.1);
      return Indicators.hypervolume(Indicators.normalized(objectives, ideal, nadir), reference);
    }

    double percent(Run run) {
      return 100 * volume(run.objectives) / whole;
    }
  }

  /** Prints a table of means over the seeds. Optuna takes some minutes for each run. */
  public static void main(String[] args) throws IOException {
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 3;
    List<String> names = Stream.of(args).skip(1).toList();
    System.out.println(
        "| Black box | Variables | Objectives | Ours, % | Optuna, % | Ours, s | Optuna, s |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    for (List<SmoothBox> boxes : List.of(SmoothBox.HELD_OUT, SmoothBox.TUNING)) {
      for (SmoothBox box : boxes) {
        if (names.isEmpty() || names.contains(box.name())) {
          compare(box, seeds);
        }
      }
    }
  }

  private static void compare(SmoothBox box, int seeds) throws IOException {
    double[][] percents = new double[2][seeds];
    double[][] seconds = new double[2][seeds];
    Run[] ours = new Run[seeds];
    Arrays.setAll(ours, k -> ours(box, k + 1));
    Yardstick yardstick = new Yardstick(best(box));
    for (int k = 0; k < seeds; k++) {
      Run[] runs = {ours[k], Optuna.run(box, CALLS, k + 1)};
      for (int side = 0; side < 2; side++) {
        percents[side][k] = yardstick.percent(runs[side]);
        seconds[side][k] = runs[side].seconds;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %d | %.1f | %.1f | %.2f | %.0f |%n",
        box.name(),
        box.n(),
        box.m(),
        mean(percents[0]),
        mean(percents[1]),
        mean(seconds[0]),
        mean(seconds[1]));
  }

  static double[][] best(SmoothBox box) {
    return Front.of(box.problem()).size(300).budget(60_000).build().minimized();
  }

  /** The time is that of the whole process, with its compiler and its garbage collector. */
  static Run ours(SmoothBox box, int seed) {
    double before = cpuSeconds();
    Front front = Front.of(box.problem()).budget(CALLS).seed(seed).build();
    return new Run(front.minimized(), cpuSeconds() - before);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
