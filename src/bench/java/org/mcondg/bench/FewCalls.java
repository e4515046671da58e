package org.mcondg.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

public final class FewCalls {
  static final int CALLS = 100;

  record Run(List<double[]> objectives, double seconds) {}

  static Run optuna(SmoothBox box, int seed) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                "python",
                "src/bench/optuna_loop.py",
                "" + box.n(),
                "" + box.m(),
                "" + CALLS,
                "" + seed)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("OMP_NUM_THREADS", "1");
    Process python = command.start();
    try (BufferedReader in = python.inputReader();
        PrintStream out = new PrintStream(python.getOutputStream(), true, StandardCharsets.UTF_8)) {
      List<double[]> objectives = new ArrayList<>();
      for (int call = 0; call < CALLS; call++) {
        double[] f = box.function().apply(numbers(in));
        objectives.add(f);
        out.println(Arrays.stream(f).mapToObj(Double::toString).collect(Collectors.joining(" ")));
      }
      return new Run(objectives, numbers(in)[0]);
    }
  }

  private static double[] numbers(BufferedReader in) throws IOException {
    String line = in.readLine();
    if (line == null) {
      throw new IOException("Optuna stopped. Install src/bench/optuna-requirements.txt.");
    }
    return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
