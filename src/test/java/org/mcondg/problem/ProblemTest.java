package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class ProblemTest {
  private static final Problem MINE =
      Problem.builder()
          .name("Mine")
          .variable("x", -5, 5)
          .variable("y", 0, 1)
          .minimize("cost", "(x - 2)^2 + exp(y)")
          .maximize("yield", "x * y")
          .build();

  @Test
  void onlyTheMinimisedViewsChangeSign() {
    assertThat(MINE.values(3, 1)).containsExactly(1 + Math.exp(1), 3);
    assertThat(MINE.jacobian(3, 1)[1]).containsExactly(1, 3);
    double[] values = new double[2];
    double[][] jacobian = new double[2][2];
    MINE.minimizedModel().values(new double[] {3, 1}, values);
    MINE.minimizedModel().jacobian(new double[] {3, 1}, jacobian);
    assertThat(values).containsExactly(1 + Math.exp(1), -3);
    assertThat(jacobian).isDeepEqualTo(new double[][] {{2, Math.exp(1)}, {-1, -3}});
    assertThat(MINE.minimized(values)).containsExactly(MINE.values(3, 1));
  }

  @Test
  void aProblemFromAModelGetsNumberedNames() {
    Problem p = Problem.of("Plain", 2, MINE.region(), MINE.minimizedModel());
    assertThat(p).hasToString("Plain (m = 2, n = 2)");
    assertThat(p.variables()).extracting(Variable::name).containsExactly("x1", "x2");
    assertThat(p.objectives()).containsExactly(Objective.minimize("f1"), Objective.minimize("f2"));
  }

  @Test
  void aBadPointIsRefusedByItsVariable() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MINE.values(1))
        .withMessageContaining("'y' has no value");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MINE.checkFeasible(new double[] {0, 2}))
        .withMessageContaining("'y' is 2.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MINE.checkFeasible(new double[] {Double.NaN, 0}))
        .withMessageContaining("'x' is NaN");
  }

  @Test
  void aBadConstantIsRefusedByItsObjective() {
    assertThat(MINE.withLipschitz(3, 0).requireLipschitz().source())
        .isEqualTo(Lipschitz.Source.GIVEN);
    assertThatIllegalArgumentException()
        .isThrownBy(MINE::requireLipschitz)
        .withMessageContaining("withEstimatedLipschitz");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MINE.withLipschitz(1))
        .withMessageContaining("'yield' is missing");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MINE.withLipschitz(-1, 1))
        .withMessageContaining("'cost' is -1.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MINE.withLipschitz(1, 1, 1))
        .withMessageContaining("one for each");
  }
}
