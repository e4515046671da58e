package org.mcondg.front;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/** Two bowls as a black box, which lists its calls and does something else before each. */
final class Simulator {
  private final Queue<List<Double>> calls = new ConcurrentLinkedQueue<>();
  private final Consumer<double[]> before;

  Simulator(Consumer<double[]> before) {
    this.before = before;
  }

  static Simulator sound() {
    return new Simulator(x -> {});
  }

  /** Throws in a tenth of the box, which holds a part of the front. */
  static void failAtTheFarEnd(double[] x) {
    if (x[0] > 0.8) {
      throw new ArithmeticException("=diverged, \"badly\"");
    }
  }

  double[] run(double[] x) {
    before.accept(x);
    calls.add(Arrays.stream(x).boxed().toList());
    double near = 0;
    double far = 0;
    for (double each : x) {
      near += each * each;
      far += (each - 0.9) * (each - 0.9);
    }
    return new double[] {near, far};
  }

  /** The calls that have ended without an exception. */
  List<List<Double>> calls() {
    return List.copyOf(calls);
  }

  ProblemBuilder unfinished() {
    return Problem.builder()
        .name("Bowls")
        .variable("x", -1, 1)
        .variable("y", -1, 1)
        .simulation(this::run, "a", "b")
        .minimize("near", "a");
  }

  Problem problem() {
    return unfinished().minimize("far", "b").build();
  }

  /** The same bowls as code with gradients. */
  Problem withGradients() {
    return Problem.builder()
        .name("Bowls")
        .variable("x", -1, 1)
        .variable("y", -1, 1)
        .minimize("near", x -> run(x)[0], x -> new double[] {2 * x[0], 2 * x[1]})
        .minimize("far", "(x - 0.9)^2 + (y - 0.9)^2")
        .build();
  }

  FrontBuilder front(long budget) {
    return Front.of(problem()).size(10).budget(budget);
  }

  /** Builds in a folder with a budget, and after so many calls says so and blocks for ever. */
  public static void main(String[] args) {
    int[] left = {Integer.parseInt(args[2])};
    Simulator blocking =
        new Simulator(
            x -> {
              if (left[0]-- == 0) {
                System.out.println("blocked");
                new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
              }
            });
    blocking.front(Long.parseLong(args[1])).build(Path.of(args[0]));
  }
}
