package org.mcondg.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mcondg.catalog.Problems;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Method;
import org.mcondg.solver.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The paper's experiments on a sample of starts, here and in a NumPy loop around linprog. */
@State(Scope.Thread)
public class SciPy {
  private static final int STARTS = 3;

  private final List<Problem> problems = new ArrayList<>();
  private final List<double[]> starts = new ArrayList<>();

  /** Draws the sample. */
  public SciPy() {
    SplittableRandom random = new SplittableRandom(1);
    for (Problem problem : Problems.ofPaper()) {
      for (int k = 0; k < STARTS; k++) {
        problems.add(problem);
        starts.add(problem.region().sample(random));
      }
    }
  }

  /** Returns the iterations taken. */
  @Benchmark
  public long ours() {
    long iterations = 0;
    for (int k = 0; k < starts.size(); k++) {
      for (Method method : List.of(Method.adaptive(), Method.tight())) {
        iterations += Solver.of(problems.get(k)).method(method).solve(starts.get(k)).iterations();
      }
    }
    return iterations;
  }

  /** The seconds that SciPy took, and its iterations. */
  double[] theirs() throws IOException, InterruptedException {
    Process python =
        new ProcessBuilder("python", "src/bench/linprog_loop.py")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (PrintStream in =
        new PrintStream(python.getOutputStream(), false, StandardCharsets.UTF_8)) {
      for (int k = 0; k < starts.size(); k++) {
        Problem problem = problems.get(k);
        in.println(
            "[\""
                + problem.name()
                + "\", "
                + Arrays.toString(problem.requireLipschitz().values())
                + ", "
                + Arrays.toString(starts.get(k))
                + "]");
      }
    }
    String answer = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (python.waitFor() != 0) {
      throw new IOException("The SciPy loop failed. Run this through ./walkthrough bench.");
    }
    return Arrays.stream(answer.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
