package org.mcondg.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcondg.internal.data.store.Save;
import org.mcondg.problem.Problem;
import org.mcondg.solver.Method;

class ConstrainedExperimentTest {
  private static Problem within(String constraint) {
    return Problem.builder()
        .variable("x", -2, 2)
        .variable("y", -2, 2)
        .minimize("a", "x")
        .minimize("b", "y")
        .subjectTo("disc", constraint)
        .build();
  }

  @Test
  void everyRunEndsOnTheConstraintThatBinds() {
    Runs runs = Experiment.of(within("x^2 + y^2 <= 1")).starts(20).run().runs().get(0);
    assertThat(runs.failedShare()).isZero();
    for (double[] f : runs.objectives()) {
      assertThat(Math.hypot(f[0], f[1])).isBetween(1 - 1e-8, 1 + 1e-8);
    }
  }

  @Test
  void infeasibleRunsFailGiveNoPointsAndKeepTheirReasonWhenSaved(@TempDir Path folder) {
    ExperimentResult result = Experiment.of(within("x^2 + y^2 >= 9")).starts(3).run();
    Runs runs = result.runs().get(0);
    assertThat(runs.failedShare()).isEqualTo(1);
    assertThat(runs.objectives()).isEmpty();
    assertThat(runs.toString()).contains("3 found no feasible point", "'disc'");
    result.save(folder.resolve("saved"));
    assertThat(ExperimentResult.load(folder.resolve("saved")).runs().get(0).trials())
        .isEqualTo(runs.trials())
        .allMatch(trial -> trial.outcome().equals("INFEASIBLE"));
  }

  @Test
  void onlyASaveWithAnInfeasibleRunHasVersionTwo(@TempDir Path folder) {
    Path fixture = Path.of("src/test/resources/study-v2");
    ExperimentResult stored = ExperimentResult.load(fixture);
    assertThat(stored.trials())
        .hasSize(2)
        .allMatch(
            trial -> trial.outcome().equals("INFEASIBLE") && trial.cause().contains("'disc'"));
    stored.save(folder);
    Path manifest = folder.resolve("manifest.csv");
    assertThat(manifest).hasSameBinaryContentAs(fixture.resolve("manifest.csv"));
    assertThat(Save.read(folder, "experiment", 2).version()).isEqualTo(2);
    Experiment.of(within("x^2 + y^2 <= 1")).starts(2).run().save(folder);
    assertThat(Save.read(folder, "experiment", 2).version()).isEqualTo(1);
  }

  @Test
  void thePapersMethodsAreRefusedByName() {
    Problem problem = within("x^2 + y^2 <= 1").withLipschitz(0, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Experiment.of(problem).methods(Method.tight()).run())
        .withMessageContainingAll("TAS", "'disc'");
  }

  @Test
  void anEditedConstraintChangesTheFingerprint() {
    assertThat(Fingerprint.of(within("x^2 + y^2 <= 1")))
        .isNotEqualTo(Fingerprint.of(within("x^2 + y^2 <= 2")));
  }
}
