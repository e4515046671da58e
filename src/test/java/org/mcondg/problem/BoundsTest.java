package org.mcondg.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcondg.experiment.Experiment;
import org.mcondg.front.Front;
import org.mcondg.region.Box;
import org.mcondg.solver.Method;
import org.mcondg.solver.Solver;

class BoundsTest {
  private static final Box BOX = Box.of(new double[] {0.001, 0.002}, new double[] {100, 50});

  private final List<double[]> calls = new ArrayList<>();

  private double sum(double[] x) {
    calls.add(x);
    return x[0] + x[1];
  }

  private ProblemBuilder reciprocals() {
    return Problem.builder().variables("c", "d").over(BOX).minimize("inverse", "1/c + 1/d");
  }

  private final Problem problem =
      reciprocals().minimize("sum", this::sum, x -> new double[] {1, 1}).build();

  @Test
  void noCallerEvaluatesOutsideTheBounds() {
    for (Problem each :
        List.of(problem, reciprocals().minimizeBlackBox("sum", this::sum).build())) {
      Solver.of(each).solve(100, 0.002);
      Experiment.of(each).methods(Method.automatic(), Method.armijo()).starts(5).threads(1).run();
      Front.of(each).build();
      Front.of(each).budget(40).build();
      GradientCheck.at(each, 0.001, 50);
      each.withEstimatedLipschitz();
    }
    assertThat(calls).hasSizeGreaterThan(1000).allMatch(BOX::contains);
  }

  @Test
  void aPointOutsideByRoundingIsMovedOntoTheBound() {
    double[] x = {100 - (100 - 0.001) - 1e-14, Math.nextUp(50.0)};
    double[] copy = x.clone();
    problem.minimizedModel().values(x, new double[2]);
    assertThat(calls).containsExactly(new double[] {0.001, 50});
    assertThat(x).containsExactly(copy);
  }

  @Test
  void aPointFurtherOutIsRefusedUnlessTheUserAsksForIt() {
    Problem constrained = reciprocals().subjectTo("c*d <= 1").build();
    double[] x = {1, 50.000001};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem.minimizedModel().values(x, new double[2]))
        .withMessageContaining("'d' is 50.000001");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> constrained.constraintModel().jacobian(x, new double[1][2]))
        .withMessageContaining("'d' is 50.000001");
    assertThat(calls).isEmpty();
    assertThat(problem.values(-1, 200)[1]).isEqualTo(199);
  }

  @Test
  void theModelsKeepToTheDeclaredBoundsAndNotToImpliedOnes() {
    Problem narrowed =
        Problem.builder()
            .variable("x", 0, 10)
            .variable("y", 0, 10)
            .maximize("product", "x*y")
            .subjectTo("x + y >= 12")
            .build();
    double[] value = new double[1];
    narrowed.constraintModel().values(new double[] {1, 1}, value);
    assertThat(value).containsExactly(10);
    narrowed.minimizedModel().values(new double[] {1, 3}, value);
    assertThat(value).containsExactly(-3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> narrowed.constraintModel().values(new double[] {-1, 1}, value))
        .withMessageContaining("'x' is -1.0, outside [0.0, 10.0]");
  }

  @Test
  void aPointOutsideAnImpliedBoundByRoundingIsStillMovedOntoIt() {
    Problem root =
        Problem.builder()
            .variable("x", -1, 1)
            .minimize("root", "sqrt(x)")
            .subjectTo("x >= 0")
            .build();
    double[] value = new double[1];
    root.minimizedModel().values(new double[] {-1e-17}, value);
    assertThat(value).containsExactly(0);
  }

  @Test
  void aBlackBoxIsDifferencedBetweenImpliedAndDeclaredBounds() {
    Problem narrowed =
        reciprocals().minimizeBlackBox("sum", this::sum).subjectTo("c + d >= 120").build();
    double[][] jacobian = new double[2][2];
    narrowed.minimizedModel().jacobian(new double[] {0.001, 1}, jacobian);
    assertThat(jacobian[1]).containsExactly(new double[] {1, 1}, within(1e-6));
    assertThat(calls).isNotEmpty().allMatch(BOX::contains);
  }

  @Test
  void aPointThatIsNoNumberIsUndefinedWithoutACall() {
    double[] values = new double[2];
    problem.minimizedModel().values(new double[] {Double.NaN, 1}, values);
    assertThat(values).containsOnly(Double.NaN);
    assertThat(calls).isEmpty();
  }

  @Test
  void openBoundsSuitAGradientCheckButNoEstimateOfConstants() {
    Problem open =
        Problem.builder()
            .variable("x", 0, Double.POSITIVE_INFINITY)
            .variables("y")
            .minimize("right", "exp(x) + 1")
            .minimize("wrong", x -> x[0] * x[1], x -> new double[] {x[1], 0})
            .build();
    assertThat(GradientCheck.of(open).mismatches())
        .singleElement()
        .matches(found -> found.objective().equals("wrong") && found.variable().equals("y"));
    assertThatIllegalArgumentException()
        .isThrownBy(open::withEstimatedLipschitz)
        .withMessageContaining("'x' is unbounded");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Lipschitz.exact(1, 1).codedOver(open.region().bounds()))
        .withMessageContaining("unbounded");
  }

  @Test
  void aModelTakenIntoAnotherProblemGetsItsBounds() {
    Problem negated = reciprocals().maximize("sum", "c + d").build();
    Problem wider = Problem.of("Wider", 2, Box.cube(2, 1, 500), negated.minimizedModel());
    double[] values = new double[2];
    wider.minimizedModel().values(new double[] {200, 300}, values);
    assertThat(values[1]).isEqualTo(-500);
  }
}
