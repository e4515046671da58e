package org.mcondg.internal.solve.sqp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.ConvexSet;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.region.Box;
import org.mcondg.region.Direction;
import org.mcondg.region.L1Ball;
import org.mcondg.region.L2Ball;
import org.mcondg.region.Polytope;
import org.mcondg.region.Region;
import org.mcondg.region.Simplex;

class ScalarSolverTest {
  private static final double[] NONE = new double[1];

  /** Solves from x. The formulas are m objectives and then constraints; "=" marks an equality. */
  private static Solution solve(Region region, Scalarization goal, double[] x, String... formulas) {
    int m = goal.reference.length;
    ProblemBuilder builder = Problem.builder().over(region);
    boolean[] equalities = new boolean[formulas.length];
    for (int i = 0; i < formulas.length; i++) {
      builder.minimize("f" + i, formulas[i].replace("=", ""));
      if (formulas[i].contains("=")) {
        equalities[i] = true;
      }
    }
    Problem functions = builder.build();
    double[] scales = IntStream.range(0, x.length).mapToDouble(region.bounds()::width).toArray();
    AtomicInteger steps = new AtomicInteger();
    Solution solution =
        ScalarSolver.of(ConvexSet.of(region), scales, functions.minimizedModel(), m, equalities)
            .solve(
                goal,
                x,
                functions.values(x),
                1e-12,
                (at, values) -> region.contains(at) && steps.incrementAndGet() < 3000);
    assertThat(region.contains(solution.x)).isTrue();
    return solution;
  }

  private static Scalarization first(double size) {
    return new Scalarization(NONE, new double[] {1 / size}, NONE);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Problems, starts and optimal values from Hock and Schittkowski (1981). */
  @ParameterizedTest(name = "HS{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 0 | -2 1 | -10 -1.5 | 10 10 | 100*(x2-x1^2)^2+(1-x1)^2
          6 | 0 | -1.2 1 | -10 -10 | 10 10 | (1-x1)^2; =10*(x2-x1^2)
          7 | -1.7320508076 | 2 2 | -10 -10 | 10 10 | log(1+x1^2)-x2; =(1+x1^2)^2+x2^2-4
          10 | -1 | -10 10 | -20 -20 | 20 20 | x1-x2; 3*x1^2-2*x1*x2+x2^2-1
          14 | 1.3934649807 | 2 2 | -10 -10 | 10 10 | (x1-2)^2+(x2-1)^2; =x1-2*x2+1; x1^2/4+x2^2-1
          23 | 2 | 3 1 | -50 -50 | 50 50 | x1^2+x2^2; 1-x1-x2; 1-x1^2-x2^2; 9-9*x1^2-x2^2; x2-x1^2; x1-x2^2
          39 | -1 | 2 2 2 2 | -9 -9 -9 -9 | 9 9 9 9 | -x1; =x2-x1^3-x3^2; =x1^2-x2-x4^2
          43 | -44 | 0 0 0 0 | -9 -9 -9 -9 | 9 9 9 9 | x1^2+x2^2+2*x3^2+x4^2-5*x1-5*x2-21*x3+7*x4; \
          x1^2+x2^2+x3^2+x4^2+x1-x2+x3-x4-8; x1^2+2*x2^2+x3^2+2*x4^2-x1-x4-10; 2*x1^2+x2^2+x3^2+2*x1-x2-x4-5
          71 | 17.0140173 | 1 5 5 1 | 1 1 1 1 | 5 5 5 5 | x1*x4*(x1+x2+x3)+x3; 25-x1*x2*x3*x4; =x1^2+x2^2+x3^2+x4^2-40
          100 | 680.6300573 | 1 2 0 4 0 1 1 | -9 -9 -9 -9 -9 -9 -9 | 9 9 9 9 9 9 9 | \
          (x1-10)^2+5*(x2-12)^2+x3^4+3*(x4-11)^2+10*x5^6+7*x6^2+x7^4-4*x6*x7-10*x6-8*x7; \
          2*x1^2+3*x2^4+x3+4*x4^2+5*x5-127; 7*x1+3*x2+10*x3^2+x4-x5-282; 23*x1+x2^2+6*x6^2-8*x7-196; \
          4*x1^2+x2^2-3*x1*x2+2*x3^2+5*x6-11*x7
          106 | 7049.248021 | 5000 5000 5000 200 350 150 225 425 | 100 1000 1000 10 10 10 10 10 | \
          10000 10000 10000 1000 1000 1000 1000 1000 | x1+x2+x3; 0.0025*(x4+x6)-1; 0.0025*(x5+x7-x4)-1; \
          0.01*(x8-x5)-1; 833.33252*x4+100*x1-x1*x6-83333.333; 1250*x5+x2*x4-x2*x7-1250*x4; \
          1250000+x3*x5-x3*x8-2500*x5
          """)
  void reachesPublishedOptima(
      int number, double best, String start, String lower, String upper, String formulas) {
    double size = Math.max(1, Math.abs(best));
    Box box = Box.of(numbers(lower), numbers(upper));
    Solution solution = solve(box, first(size), numbers(start), formulas.split(";"));
    assertThat(solution.error).isLessThan(1e-9);
    assertThat(solution.values[0]).isCloseTo(best, within(1e-8 * size));
  }

  static List<Region> regions() {
    int n = 12;
    Region simplex = Simplex.of(n);
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    double[] tilt = IntStream.range(0, n).mapToDouble(j -> j % 3 - 1).toArray();
    return List.of(
        Box.cube(n, -0.2, 0.3),
        simplex,
        L1Ball.of(tilt, 2),
        L2Ball.of(tilt, 0.7),
        Polytope.within(Box.cube(n, 0, 0.2)).equalTo(ones, 1).atMost(tilt, -0.1).build(),
        new Region() {
          @Override
          public Box bounds() {
            return simplex.bounds();
          }

          @Override
          public boolean contains(double[] x) {
            return simplex.contains(x);
          }

          @Override
          public Direction direction(double[][] jacobian, double[] x) {
            return simplex.direction(jacobian, x);
          }

          @Override
          public double[] sample(RandomGenerator random) {
            return simplex.sample(random);
          }
        });
  }

  /** For convex objectives the set's own linear program proves how far a point is from optimal. */
  @ParameterizedTest
  @MethodSource("regions")
  void aMaximumOfConvexObjectivesEndsWithNoDualityGap(Region region) {
    SplittableRandom random = new SplittableRandom(1);
    for (int m = 1; m <= 4; m++) {
      String[] formulas = new String[m];
      Arrays.setAll(formulas, i -> "exp(x" + (i + 1) + " - x9)");
      for (int k = 0; k < 12 * m; k++) {
        formulas[k % m] +=
            " + "
                + random.nextDouble(0.1, 5)
                + "*(x"
                + (k / m + 1)
                + " - "
                + random.nextDouble()
                + ")^2";
      }
      double[] weights = random.doubles(m, 0.05, 0.1).toArray();
      Scalarization goal = new Scalarization(new double[m], new double[m], weights);
      Solution solution = solve(region, goal, region.sample(random), formulas);
      double lagrangian = 0;
      for (int i = 0; i < m; i++) {
        lagrangian += solution.multipliers.ofFunctions[i] * solution.values[i];
      }
      double[][] gradient = {
        Vectors.combination(solution.multipliers.ofFunctions, solution.jacobian)
      };
      double bound = lagrangian + region.direction(gradient, solution.x).theta();
      assertThat(goal.value(solution.values)).isCloseTo(bound, within(1e-5));
    }
  }

  @Test
  void constraintsInConflictEndAtTheLeastViolationAndNotAsASolution() {
    Solution solution =
        solve(Box.cube(2, -5, 5), first(1), numbers("3 4"), "x2", "x1^2+x2^2-1", "4-x1-0*x2");
    assertThat(solution.feasible).isFalse();
    assertThat(solution.error).isInfinite();
    assertThat(solution.x[1]).isCloseTo(0, within(0.01));
    assertThat(solution.x[0]).isBetween(0.999, 4.001);
  }
}
