package org.mcondg.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mcondg.front.Front;
import org.mcondg.problem.Problem;

/**
 * The seconds that a new JVM takes for a row of {@link LargeFronts}.
 *
 * @param cold the elapsed time of the first build
 * @param coldCpu its CPU time in all threads, since the JIT compiler works on other cores
 * @param warm the elapsed time of the second build
 */
record FirstBuilds(double cold, double coldCpu, double warm) {
  static FirstBuilds inNewJvm(String table, int row) throws IOException, InterruptedException {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                FirstBuilds.class.getName(),
                table,
                Integer.toString(row))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String answer = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (jvm.waitFor() != 0) {
      throw new IOException("The JVM for row " + row + " of " + table + " failed.");
    }
    double[] times = Stream.of(answer.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new FirstBuilds(times[0], times[1], times[2]);
  }

  /** Prints the three times, given a table and a row. */
  public static void main(String[] arguments) {
    int index = Integer.parseInt(arguments[1]) - 1;
    Supplier<Problem> problem =
        "scipy".equals(arguments[0])
            ? LargeFronts.LOSSES.get(index).get()::problem
            : LargeFronts.PORTFOLIOS.get(index).get()::problem;
    Duration before = cpuTime();
    double cold = seconds(problem);
    double coldCpu = cpuTime().minus(before).toNanos() / 1e9;
    double warm = seconds(problem);
    System.out.println(cold + " " + coldCpu + " " + warm);
  }

  /** Includes stating the problem, so that no build gains from what an earlier one cached in it. */
  static double seconds(Supplier<Problem> problem) {
    long began = System.nanoTime();
    Front.of(problem.get()).build();
    return (System.nanoTime() - began) / 1e9;
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
