package org.mcondg.internal.drive.automatic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mcondg.solver.Stated.overSquare;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcondg.internal.drive.run.Run;

/** Steps along the axes are conjugate for these quadratics, so two of them teach the Hessian. */
class QuasiNewtonTest {
  private static List<double[]> stepsFrom(double x, double y, String... formulas) {
    Run run = new Run(overSquare(-4, 4, formulas), new double[] {x, y}, Long.MAX_VALUE, false);
    double[] scales = new double[run.m];
    Arrays.fill(scales, 1);
    QuasiNewton quasiNewton = new QuasiNewton(run, scales);
    for (double[] point : new double[][] {{x - 0.5, y}, {x, y - 0.5}}) {
      quasiNewton.remember(point, run.problem.jacobian(point));
    }
    CurrentFace face = CurrentFace.of(run.problem.region(), run.m);
    face.moveTo(run.x);
    return quasiNewton.steps(face);
  }

  @Test
  void theStepIsNewtonsOnceTheHessianIsKnown() {
    assertThat(stepsFrom(2, 3, "(x - 1)^2 + 50*(y + 1)^2").get(0))
        .containsExactly(new double[] {-1, -4}, within(1e-12));
  }

  @Test
  void aVariableOnItsBoundStaysThere() {
    assertThat(stepsFrom(4, 3, "(x - 9)^2 + 50*(y + 1)^2").get(0))
        .containsExactly(new double[] {0, -4}, within(1e-12));
  }

  @Test
  void twoObjectivesStepOntoTheirParetoSet() {
    assertThat(stepsFrom(0.5, 2, "(x - 1)^2 + 9*y^2", "(x + 1)^2 + 9*y^2").get(0))
        .containsExactly(new double[] {0, -2}, within(1e-10));
  }

  @Test
  void thereIsNoStepWithoutPositiveCurvature() {
    assertThat(stepsFrom(2, 3, "x + 2*y")).isEmpty();
    assertThat(stepsFrom(2, 3, "-x^2 - y^2")).isEmpty();
  }
}
