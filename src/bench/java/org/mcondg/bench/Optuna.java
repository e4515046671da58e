package org.mcondg.bench;

import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mcondg.bench.FewCalls.Run;

/** Runs Optuna's GPSampler in Python. It is slow, so each run is kept in a file and read again. */
final class Optuna {
  private static final Path FOLDER = Path.of("target", "optuna");

  private Optuna() {}

  static Run run(SmoothBox box, int calls, int seed) throws IOException {
    Path file = FOLDER.resolve(box.name() + "-" + seed + ".txt");
    if (!Files.exists(file)) {
      Files.createDirectories(FOLDER);
      Files.write(file, search(box, calls, seed));
    }
    List<double[]> rows = Files.readAllLines(file).stream().map(Optuna::numbers).toList();
    return new Run(rows.stream().skip(1).toArray(double[][]::new), rows.get(0)[0]);
  }

  /** A line with the CPU seconds, and then one with the objectives of each call. */
  private static List<String> search(SmoothBox box, int calls, int seed) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder("python", "src/bench/optuna_loop.py")
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    List.of(box.n(), box.m(), calls, seed).forEach(each -> command.command().add(each.toString()));
    command.environment().put("OMP_NUM_THREADS", "1");
    Process python = command.start();
    try (BufferedReader in = python.inputReader();
        PrintStream out = new PrintStream(python.getOutputStream(), true, StandardCharsets.UTF_8)) {
      List<String> lines = new ArrayList<>();
      for (int call = 0; call < calls; call++) {
        double[] f = box.function().apply(numbers(answer(in)));
        lines.add(Arrays.stream(f).mapToObj(Double::toString).collect(joining(" ")));
        out.println(lines.get(call));
      }
      lines.add(0, answer(in));
      return lines;
    }
  }

  private static String answer(BufferedReader in) throws IOException {
    String line = in.readLine();
    if (line == null) {
      throw new IOException(
          "Optuna stopped. Run: .venv/bin/pip install -r src/bench/optuna-requirements.txt");
    }
    return line;
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
