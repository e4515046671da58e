package org.mcondg.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Runs one of the Python scripts in src/bench. */
final class PythonPeer {
  private PythonPeer() {}

  /** The rows of numbers that a script prints for this input. */
  static double[][] rows(String script, String input) throws IOException, InterruptedException {
    ProcessBuilder command = new ProcessBuilder("python", "src/bench/" + script);
    // Both sides get one core, and BLAS its fastest kernels.
    command.environment().put("OPENBLAS_NUM_THREADS", "1");
    command.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
    Process python = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (OutputStream in = python.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    }
    String answer = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (python.waitFor() != 0) {
      throw new IOException("The Python peer failed. Run this through ./walkthrough bench.");
    }
    return answer
        .lines()
        .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
