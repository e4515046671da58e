package org.mcondg.catalog;

import static java.lang.Math.PI;
import static java.lang.Math.log1p;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcondg.problem.Problem;

class ParetoSetsTest {
  private static final double ROUNDING = 1e-10;
  private static final double ROOT2 = sqrt(2);

  /**
   * A path through a Pareto set for t in (0, 1), its last entry repeated up to n, and a function of
   * F that is zero on the front.
   */
  record Known(Problem problem, DoubleFunction<double[]> path, ToDoubleFunction<double[]> front) {
    double[] point(double t) {
      double[] head = path.apply(t);
      return IntStream.range(0, problem.n())
          .mapToDouble(j -> head[Math.min(j, head.length - 1)])
          .toArray();
    }

    @Override
    public String toString() {
      return problem.name();
    }
  }

  private static Known known(
      String name, DoubleFunction<double[]> path, ToDoubleFunction<double[]> front) {
    return new Known(Problems.named(name), path, front);
  }

  static List<Known> convex() {
    return List.of(
        known("DGO2*", t -> x(2 * t), f -> 9 - sqrt(81 - pow(2 - sqrt(f[0]), 2)) - f[1]),
        known(
            "Toi8",
            t -> x((1 + t) / 4, (1 + t * t) / 2, 1),
            f -> 2 * sqrt(f[0]) + sqrt(2 * f[1]) + sqrt(f[2] / 3) - 1),
        known("MGH33", t -> x((1 + 3 * t) / 4 / 55), f -> pow(3 - 4 * sqrt(f[0]), 2) - f[3]),
        known("BK1", t -> x(5 * t), f -> sqrt(f[0]) + sqrt(f[1]) - sqrt(50)),
        known("IKK1", t -> x(20 * t, 0), f -> sqrt(f[0]) + sqrt(f[1]) + f[2] - 20),
        known("MHHM2", t -> x(0.8 + t / 10, 0.6), f -> sqrt(f[0]) + sqrt(f[2]) - 0.1),
        known("SD", t -> x(1 + t, ROOT2 * (1 + t)), f -> f[0] * f[1] - pow(6 + ROOT2, 2)),
        known("Toi4", t -> x(0, 0, t), f -> f[0] + f[1] - 2),
        known("VU2", t -> x(-3 * t, -3), f -> pow(f[0] + 2, 2) - 7 - f[1]),
        known("JOS1", t -> x(2 * t), f -> sqrt(f[0]) + sqrt(f[1]) - 2),
        known("ZLT1", t -> x(t, 1 - t, 0), f -> sqrt(f[0]) + sqrt(f[1]) - ROOT2),
        known("ZDT1", t -> x(t, 0), f -> 1 - sqrt(f[0]) - f[1]));
  }

  static List<Known> nonconvex() {
    return List.of(
        known("DGO1", t -> x(-PI / 2 - 0.7 * t), f -> Math.acos(-f[0]) + Math.acos(-f[1]) - 0.7),
        known("IM1", t -> x(1 + 3 * t, 2), f -> 5 - f[0] * f[0] / 4 - f[1]),
        known(
            "MOP2",
            t -> x((2 * t - 1) / sqrt(3)),
            f -> sqrt(-log1p(-f[0])) + sqrt(-log1p(-f[1])) - 2),
        known("MOP6", t -> x(0.08 * t, 0), f -> 1 - f[0] * (f[0] + sin(8 * PI * f[0])) - f[1]),
        known(
            "SLCDT1",
            t -> x(3 * t - 1.5, 1.5 - 3 * t),
            f -> 1 + Math.hypot(1, f[0] - f[1]) + 1.7 * Math.exp(-pow(f[0] - f[1], 2)) - sum(f)),
        known("VU1", t -> x(3 * t, 0), f -> f[0] * f[1] - 1),
        known("MGH26", t -> x(0), ParetoSetsTest::sum),
        known("Toi10", t -> x(1), ParetoSetsTest::sum),
        known("ZDT2", t -> x(t, 0), f -> 1 - f[0] * f[0] - f[1]),
        known(
            "ZDT3",
            t -> x(0.01 + 0.07 * t, 0),
            f -> 1 - sqrt(f[0]) - f[0] * sin(10 * PI * f[0]) - f[1]),
        known("ZDT4", t -> x(t, 0), f -> 1 - sqrt(f[0]) - f[1]),
        known("DTLZ1", t -> x(t, t * t, 0.5), f -> sum(f) - 0.5),
        known("DTLZ2", t -> x(t, t * t, 0.5), ParetoSetsTest::offTheSphere),
        new Known(
            Problems.named("DTLZ2", 5, 14),
            t -> x(t, t * t, 1 - t, t / 2, 0.5),
            ParetoSetsTest::offTheSphere),
        known(
            "DTLZ7",
            t -> x(t / 4, 0.64 + t / 5, 0),
            f -> 6 - sum(f) - f[0] * sin(3 * PI * f[0]) - f[1] * sin(3 * PI * f[1])));
  }

  @ParameterizedTest
  @MethodSource({"convex", "nonconvex"})
  void aKnownParetoSetIsStationaryAndMapsOntoItsFront(Known known) {
    Problem problem = known.problem();
    for (int tenth = 1; tenth < 10; tenth++) {
      double[] x = known.point(tenth / 10.0);
      problem.checkFeasible(x);
      assertThat(problem.region().bounds().direction(problem.jacobian(x), x).theta())
          .isCloseTo(0, within(ROUNDING));
      assertThat(known.front().applyAsDouble(problem.values(x))).isCloseTo(0, within(ROUNDING));
    }
  }

  @ParameterizedTest
  @MethodSource({"convex", "nonconvex"})
  void noPointNearOrFarDominatesAKnownParetoSet(Known known) {
    Problem problem = known.problem();
    SplittableRandom random = new SplittableRandom(1);
    for (int sample = 0; sample < 300; sample++) {
      double[] x = known.point(random.nextDouble(0.01, 1));
      double[] rival = problem.region().sample(random);
      double share = pow(1e-3, random.nextDouble());
      Arrays.setAll(rival, j -> x[j] + share * (rival[j] - x[j]));
      double[] ours = problem.values(x);
      double[] theirs = problem.values(rival);
      assertThat(IntStream.range(0, ours.length)).anyMatch(i -> ours[i] < theirs[i]);
    }
  }

  private static double[] x(double... head) {
    return head;
  }

  private static double sum(double[] f) {
    return Arrays.stream(f).sum();
  }

  private static double offTheSphere(double[] f) {
    return Arrays.stream(f).map(value -> value * value).sum() - 1;
  }
}
