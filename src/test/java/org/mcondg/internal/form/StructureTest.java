package org.mcondg.internal.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.problem.Quadratic;
import org.mcondg.region.Box;

class StructureTest {
  private static ProblemBuilder cube() {
    return Problem.builder().variable("x", -2, 2).variable("y", -2, 2).variable("z", 0, 3);
  }

  private static boolean isConvex(Problem problem) {
    return Form.of(problem, List.of()).isConvex();
  }

  private static boolean isConvex(double[][] q) {
    Quadratic f = Quadratic.of(q, new double[q.length], 0);
    Problem p = Problem.of("Q", 1, Box.cube(q.length, 0, 1), Quadratic.model(List.of(f)));
    return isConvex(p.named("other").withLipschitz(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2*x - y/3; true
      (x - 1)^2 + 3*y*y + (x + y)^6; true
      z^3 + z^1.5 + 1/(1 + z) - sqrt(z) - log(z); true
      exp(x^2) + abs(y) + max(x, z^2) - min(x, y); true
      hypot(x, y - 1) + 2^x; true
      sqrt(x^2 + 3*(y - z)^2); true
          x^3; false
      x*y; false
      1/x; false
      -x^2; false
      (x^2 - 1)^2; false
      -log(x); false
      sqrt(z); false
      sin(x); false
      """)
  void formulasAreProvedConvexByTheirComposition(String formula, boolean convex) {
    assertThat(isConvex(cube().minimize("f", formula).build())).isEqualTo(convex);
    assertThat(isConvex(cube().maximize("f", "-(" + formula + ")").build())).isEqualTo(convex);
  }

  @Test
  void whatIsProvedConvexLiesAboveItsTangents() {
    SplittableRandom random = new SplittableRandom(2);
    int proved = 0;
    for (int trial = 0; trial < 3000; trial++) {
      String formula = EpigraphTest.randomFormula(random, 3);
      Problem p = cube().minimize("f", formula).build();
      if (isConvex(p)) {
        proved++;
        for (int pair = 0; pair < 30; pair++) {
          double[] a = p.region().sample(random);
          double[] b = p.region().sample(random);
          double[] g = p.jacobian(a)[0];
          double tangent =
              p.values(a)[0] + g[0] * (b[0] - a[0]) + g[1] * (b[1] - a[1]) + g[2] * (b[2] - a[2]);
          assertThat(p.values(b)[0])
              .as(formula)
              .isGreaterThanOrEqualTo(tangent - 1e-9 * (1 + Math.abs(tangent)));
        }
      }
    }
    assertThat(proved).isGreaterThan(500);
  }

  @Test
  void constraintsMustBeConvexOrLinearEqualities() {
    for (String constraint : List.of("x^2 + y^2 <= 4", "sqrt(z) >= x", "x + y = 1")) {
      assertThat(isConvex(cube().minimize("f", "x").subjectTo(constraint).build())).isTrue();
    }
    for (String constraint : List.of("x^2 + y^2 >= 1", "x^2 = y")) {
      assertThat(isConvex(cube().minimize("f", "x").subjectTo(constraint).build())).isFalse();
    }
  }

  @Test
  void aSingularCovarianceIsConvexInAnyUnitsAndASlightSaddleIsNot() {
    SplittableRandom random = new SplittableRandom(3);
    RealMatrix factors = MatrixUtils.createRealMatrix(60, 5);
    for (int i = 0; i < 60; i++) {
      double unit = i == 7 ? 0 : Math.pow(10, random.nextInt(-8, 9));
      factors.setRow(i, random.doubles(5, -1, 1).map(v -> v * unit).toArray());
    }
    double[][] q = factors.multiply(factors.transpose()).getData();
    assertThat(isConvex(q)).isTrue();
    q[30][30] *= 1 - 1e-8;
    assertThat(isConvex(q)).isFalse();
    assertThat(isConvex(new double[][] {{0, 1}, {1, 1}})).isFalse();
    assertThat(isConvex(new double[][] {{1, 0}, {0, -1e-30}})).isFalse();
  }

  @Test
  void aQuadraticCountsInItsMinimisedSignAndInsideFormulas() {
    Quadratic bowl = Quadratic.diagonal(new double[] {1, 2, 0}, new double[3], 0);
    Quadratic plane = Quadratic.linear(new double[] {1, 2, 3}, 0);
    ProblemBuilder both = cube().minimize("risk", bowl).maximize("gain", plane);
    assertThat(isConvex(both.subjectTo("risk <= gain").build())).isTrue();
    assertThat(Structure.runsUserCode(both.build())).isFalse();
    assertThat(isConvex(both.subjectTo("risk >= 1").build())).isFalse();
    assertThat(isConvex(cube().maximize("risk", bowl).build())).isFalse();
  }

  @Test
  void nothingIsKnownOfAUsersCode() {
    Problem lambda = cube().minimize("f", x -> x[0]).build();
    Problem formula = cube().maximize("f", "-x^2").build();
    Problem wrapped = Problem.of("Wrapped", 1, formula.region(), formula.minimizedModel());
    assertThat(List.of(lambda, wrapped))
        .allMatch(Structure::runsUserCode)
        .noneMatch(StructureTest::isConvex);
    assertThat(Structure.runsUserCode(formula)).isFalse();
  }
}
