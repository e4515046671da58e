package org.mcondg.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mcondg.catalog.Problems;
import org.mcondg.experiment.Runs;
import org.mcondg.experiment.Study;
import org.mcondg.experiment.StudyResult;
import org.mcondg.solver.Method;

/** Holds the experiments against large-sample means from an independent NumPy implementation. */
class ReferenceTest {
  private static final int STARTS = 500;

  /** With normal errors, one of the 90 comparisons fails by chance for 1 seed in 175. */
  private static final double STANDARD_ERRORS = 4;

  @TestFactory
  Stream<DynamicTest> meansAgreeWithinSamplingError() throws IOException {
    StudyResult study =
        Study.of(Problems.ofPaper())
            .methods(Method.adaptive(), Method.tight())
            .starts(STARTS)
            .run();
    return Files.readAllLines(Path.of("src/test/resources/reference.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[1] + " on " + row[0],
                    () -> compare(study.experiment(row[0]).runs(row[1]), row)));
  }

  private static void compare(Runs runs, String[] row) {
    double theirStarts = Double.parseDouble(row[2]);
    double margin = STANDARD_ERRORS * Math.sqrt(1.0 / STARTS + 1 / theirStarts);
    assertThat(runs.meanIterations())
        .isCloseTo(Double.parseDouble(row[3]), within(margin * Double.parseDouble(row[4])));
    assertThat(runs.meanStep())
        .isCloseTo(Double.parseDouble(row[5]), within(margin * stepDeviation(runs)));
    double failed = Double.parseDouble(row[6]);
    double pooled = (failed * theirStarts + runs.failedShare() * STARTS) / (theirStarts + STARTS);
    assertThat(runs.failedShare())
        .isCloseTo(failed, within(margin * Math.sqrt(pooled * (1 - pooled)) + 0.0005));
  }

  /** Stp is a ratio of two sums, so its deviation for one start comes from the delta method. */
  private static double stepDeviation(Runs runs) {
    double step = runs.meanStep();
    double squares =
        runs.trials().stream()
            .mapToDouble(trial -> Math.pow(trial.stepSum() - step * trial.iterations(), 2))
            .sum();
    return Math.sqrt(squares / (STARTS - 1)) / runs.meanIterations();
  }
}
