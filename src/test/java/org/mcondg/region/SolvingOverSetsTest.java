package org.mcondg.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.problem.Lipschitz;
import org.mcondg.problem.Problem;
import org.mcondg.problem.Quadratic;
import org.mcondg.solver.Method;
import org.mcondg.solver.Result;
import org.mcondg.solver.Solver;

class SolvingOverSetsTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @MethodSource("org.mcondg.region.Specimen#all")
  void theDefaultMethodReachesAStationaryPointAndStaysFeasible(Specimen set) {
    for (int m = 1; m <= 3; m++) {
      assertSolves(set, Solver.of(quadratics(set.region, m)), 1e-5);
    }
  }

  /** Plain conditional gradient steps zigzag towards a face, so they get a looser tolerance. */
  @ParameterizedTest
  @MethodSource("org.mcondg.region.Specimen#all")
  void theTightStepReachesAStationaryPointAndStaysFeasible(Specimen set) {
    Solver solver = Solver.of(quadratics(set.region, 2)).method(Method.tight());
    assertSolves(set, solver.tolerance(1e-2).maxIterations(20_000), 1.001e-2);
  }

  private void assertSolves(Specimen set, Solver solver, double tolerance) {
    Result result = solver.traced().solve(set.region.sample(random));
    assertThat(result.converged()).as(result.message()).isTrue();
    assertThat(result.trace()).allMatch(iterate -> set.violation(iterate.x()) < 1e-12);
    assertThat(set.theta(result.problem().jacobian(result.x()), result.x()))
        .isGreaterThan(-tolerance);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 50})
  void theLeastVariancePortfolioIsFoundToItsClosedForm(int n) {
    double[] variances = random.doubles(n, 0.01, 0.2).toArray();
    double precision = Arrays.stream(variances).map(v -> 1 / v).sum();
    double[] best = Arrays.stream(variances).map(v -> 1 / v / precision).toArray();
    double[][] covariance = MatrixUtils.createRealDiagonalMatrix(variances).getData();
    for (Region region : List.of(Simplex.of(n), budget(n, 1))) {
      Problem problem = problem(region, List.of(Quadratic.of(covariance, new double[n], 0)));
      assertThat(Solver.of(problem).solve(region.sample(random)).x())
          .containsExactly(best, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 50})
  void aLongOnlyPortfolioOfRiskAndReturnTakesFewSteps(int n) {
    double[] losses = random.doubles(n, -0.12, -0.02).toArray();
    List<Quadratic> objectives =
        List.of(
            Quadratic.of(covariance(n), new double[n], 0),
            Quadratic.of(new double[n][n], losses, 0));
    for (Region region : List.of(Simplex.of(n), budget(n, 0.2))) {
      Result result = Solver.of(problem(region, objectives)).solve(region.sample(random));
      assertThat(result.converged()).as(result.message()).isTrue();
      assertThat(result.iterations()).isLessThan(5 * n);
    }
  }

  @Test
  void theNearestPointsOfBallsAreTheKnownProjections() {
    Quadratic distance = Quadratic.of(new double[][] {{1, 0}, {0, 1}}, Specimen.of(-3, -4), 0);
    Problem round = problem(L2Ball.of(new double[2], 1), List.of(distance));
    Problem pointed = problem(L1Ball.of(new double[2], 2), List.of(distance));
    assertThat(Solver.of(round).solve(0, 0).x())
        .containsExactly(Specimen.of(0.6, 0.8), within(1e-6));
    assertThat(Solver.of(pointed).solve(0, 0).x())
        .containsExactly(Specimen.of(0.5, 1.5), within(1e-6));
  }

  private static Polytope budget(int n, double cap) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return Polytope.within(Box.cube(n, 0, cap)).equalTo(ones, 1).build();
  }

  /** Three common factors, and a variance of its own for each variable. */
  private double[][] covariance(int n) {
    double[][] loadings = new double[3][];
    Arrays.setAll(loadings, k -> random.doubles(n, -0.5, 0.5).toArray());
    RealMatrix factors = MatrixUtils.createRealMatrix(loadings);
    return factors
        .transposeMultiply(factors)
        .add(MatrixUtils.createRealDiagonalMatrix(random.doubles(n, 0.2, 1).toArray()))
        .getData();
  }

  private Problem quadratics(Region region, int m) {
    int n = region.dimension();
    Box box = region.diameter() > 0 ? region.bounds() : Box.cube(n, -1, 1);
    List<Quadratic> coded = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      coded.add(Quadratic.of(covariance(n), random.doubles(n, -1, 1).toArray(), 0));
    }
    double[] constants = coded.stream().mapToDouble(Quadratic::lipschitz).toArray();
    return problem(region, coded.stream().map(q -> q.decoded(box)).toList())
        .withLipschitz(Lipschitz.exact(constants).codedOver(box));
  }

  private static Problem problem(Region region, List<Quadratic> objectives) {
    return Problem.of("quadratics", objectives.size(), region, Quadratic.model(objectives));
  }
}
