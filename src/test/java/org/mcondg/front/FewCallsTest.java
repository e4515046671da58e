package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.metric.Indicators;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;

/** Fronts of black boxes from small budgets, against fronts that are known in closed form. */
@Timeout(120) // against a hang, not for speed
class FewCallsTest {
  private final List<double[]> called = new ArrayList<>();

  /** Rising functions of the distances to 0 and to 1, so the Pareto set is the diagonal between. */
  private static double[] cones(double[] x) {
    double near = Arrays.stream(x).map(each -> each * each).sum();
    double far = Arrays.stream(x).map(each -> (each - 1) * (each - 1)).sum();
    return new double[] {Math.sqrt(1 + near), Math.log(2 + far)};
  }

  private ProblemBuilder box(int n, UnaryOperator<double[]> function, String... outputs) {
    ProblemBuilder builder = Problem.builder();
    for (int j = 0; j < n; j++) {
      builder = builder.variable("x" + j, -1, 2);
    }
    return builder.simulation(
        x -> {
          called.add(x.clone());
          return function.apply(x);
        },
        outputs);
  }

  private ProblemBuilder both(UnaryOperator<double[]> function) {
    return box(4, function, "a", "b").minimize("f", "a").minimize("g", "b");
  }

  /** The hypervolume of a front's designs on the cones, as a share of that of a Pareto set. */
  private static double share(Front front, double[] from, double[] to) {
    double[][] exact = new double[1001][];
    for (int k = 0; k < exact.length; k++) {
      double t = k / 1000.0;
      exact[k] =
          cones(IntStream.range(0, 4).mapToDouble(j -> from[j] + t * (to[j] - from[j])).toArray());
    }
    double[] ideal = {exact[0][0], exact[1000][1]};
    double[] nadir = {exact[1000][0], exact[0][1]};
    double[][] found = Arrays.stream(front.x()).map(FewCallsTest::cones).toArray(double[][]::new);
    return Indicators.hypervolume(Indicators.normalized(found, ideal, nadir), 1.1, 1.1)
        / Indicators.hypervolume(Indicators.normalized(exact, ideal, nadir), 1.1, 1.1);
  }

  private static double share(Front front) {
    return share(front, new double[4], new double[] {1, 1, 1, 1});
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void eightyCallsFindTheFrontAndClaimNoAccuracy(long seed) {
    Front front = Front.of(both(FewCallsTest::cones).build()).budget(80).seed(seed).build();
    assertThat(share(front)).isGreaterThan(0.97);
    assertThat(called).hasSize(80);
    for (Design design : front.designs()) {
      assertThat(called).contains(design.x());
      assertThat(design.value("g")).isEqualTo(cones(design.x())[1]);
    }
    assertThat(front.quality().reason()).isEqualTo(Quality.Reason.BUDGET);
    assertThat(front.quality().errorBound()).isEmpty();
  }

  @Test
  void aLargerBudgetBeginsWithTheSameCalls() {
    Problem problem = both(FewCallsTest::cones).build();
    Front.of(problem).budget(21).build();
    Front.of(problem).budget(30).build();
    assertThat(called.subList(21, 42)).containsExactlyElementsOf(called.subList(0, 21));
  }

  @Test
  void callsPastTheModelsGoToFiniteDifferencesAndLoseNothing() {
    Problem problem = both(FewCallsTest::cones).build();
    Front few = Front.of(problem).size(20).budget(500).build();
    called.clear();
    Front more = Front.of(problem).size(20).budget(1000).build();
    assertThat(more.evaluations()).isEqualTo(called.size()).isBetween(501L, 1000L);
    assertThat(called).map(Arrays::toString).doesNotHaveDuplicates();
    assertThat(share(more)).isGreaterThan(share(few) - 0.002);
    assertThat(IntStream.range(500, called.size()))
        .as("a step of a finite difference")
        .anyMatch(k -> MathArrays.distance(called.get(k), called.get(k - 1)) < 1e-5);
  }

  @Test
  void outputsRoundedToThreeDigitsCostLittle() {
    UnaryOperator<double[]> rounded =
        x ->
            Arrays.stream(cones(x))
                .map(value -> new BigDecimal(value, new MathContext(3)).doubleValue())
                .toArray();
    assertThat(share(Front.of(both(rounded).build()).budget(80).build())).isGreaterThan(0.95);
    Quality byDifferences = Front.of(both(rounded).build()).size(10).build().quality();
    assertThat(byDifferences.reason()).isEqualTo(Quality.Reason.STALLED);
    assertThat(byDifferences.errorBound()).isEmpty();
  }

  @Test
  void unitsAndSensesDoNotMatter() {
    UnaryOperator<double[]> scaled = x -> new double[] {1e12 * cones(x)[0], -1e-12 * cones(x)[1]};
    Problem problem = box(4, scaled, "a", "b").minimize("f", "a").maximize("g", "b").build();
    assertThat(share(Front.of(problem).budget(80).build())).isGreaterThan(0.97);
  }

  @Test
  void aConstraintOnAnOutputHoldsAndIsFollowed() {
    UnaryOperator<double[]> three = x -> new double[] {cones(x)[0], cones(x)[1], Math.exp(x[0])};
    Problem problem =
        box(4, three, "a", "b", "c")
            .minimize("f", "a")
            .minimize("g", "b")
            .subjectTo("c <= 0.5")
            .build();
    Front front = Front.of(problem).budget(100).build();
    assertThat(List.of(front.x())).allMatch(x -> Math.exp(x[0]) <= 0.5);
    double edge = Math.log(0.5);
    assertThat(share(front, new double[] {edge, 0, 0, 0}, new double[] {edge, 1, 1, 1}))
        .isGreaterThan(0.95);
  }

  @Test
  void noCallBreaksALinearConstraint() {
    Problem problem =
        both(FewCallsTest::cones).subjectTo("x0 - x1 == 1").subjectTo("x2 - x3 >= 0.5").build();
    Front front = Front.of(problem).budget(60).build();
    assertThat(called).allMatch(x -> Math.abs(x[0] - x[1] - 1) < 1e-8 && x[2] - x[3] > 0.5 - 1e-8);
    double[] from = {0.5, -0.5, 0.25, -0.25};
    assertThat(share(front, from, Arrays.stream(from).map(each -> each + 1).toArray()))
        .isGreaterThan(0.95);
  }

  @Test
  void aSmallFeasibleSetIsFoundAndAnEmptyOneIsReported() {
    Front front = Front.of(both(FewCallsTest::cones).build()).atMost("f", 1.05).budget(80).build();
    assertThat(front.designs()).hasSizeGreaterThan(5).allMatch(each -> each.value("f") <= 1.05);
    Problem impossible = both(FewCallsTest::cones).subjectTo("a <= 0.9").build();
    assertThatExceptionOfType(InfeasibleProblemException.class)
        .isThrownBy(() -> Front.of(impossible).budget(30).build())
        .withMessageContaining("a <= 0.9");
  }

  private static boolean isPastTheEdge(double[] x) {
    return x[0] + x[1] + x[2] + x[3] > 3;
  }

  private static double shareUpToTheEdge(Front front) {
    return share(front, new double[4], new double[] {0.75, 0.75, 0.75, 0.75});
  }

  private static UnaryOperator<double[]> failingWhere(Predicate<double[]> area) {
    return x -> {
      if (area.test(x)) {
        throw new ArithmeticException("diverged");
      }
      return cones(x);
    };
  }

  @Test
  void theFrontIsFollowedUpToWhereCallsFail() {
    Problem problem = both(failingWhere(FewCallsTest::isPastTheEdge)).build();
    Front front = Front.of(problem).skipFailures().budget(120).build();
    assertThat(shareUpToTheEdge(front)).isGreaterThan(0.96);
  }

  /** The peer is the same search with nothing to avoid, less its designs in the hole. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aHoleIsAvoidedAndTheFrontBeyondItIsKept(long seed) {
    Predicate<double[]> hole = x -> Math.hypot(x[0] - 0.5, x[1] - 0.5) < 0.35;
    Front peer = Front.of(both(FewCallsTest::cones).build()).budget(120).seed(seed).build();
    int inHole = (int) called.stream().filter(hole).count();
    Problem problem = both(failingWhere(hole)).build();
    Front front = Front.of(problem).skipFailures().budget(120).seed(seed).build();
    assertThat(front.failures().size()).isBetween(1, 3 * inHole / 4);
    double[][] outside =
        Arrays.stream(peer.x())
            .filter(hole.negate())
            .map(FewCallsTest::cones)
            .toArray(double[][]::new);
    assertThat(Indicators.hypervolume(front.minimized(), 2.4, 1.9))
        .isGreaterThan(Indicators.hypervolume(outside, 2.4, 1.9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e30, 9999, Double.MAX_VALUE})
  void aPenaltyInOneOutputCountsAsAFailure(double penalty) {
    UnaryOperator<double[]> penalized =
        x -> new double[] {isPastTheEdge(x) ? penalty : cones(x)[0], cones(x)[1]};
    Front front = Front.of(both(penalized).build()).budget(120).build();
    assertThat(List.of(front.x())).noneMatch(FewCallsTest::isPastTheEdge);
    assertThat(shareUpToTheEdge(front)).isGreaterThan(0.96);
  }

  @Test
  void aFarValueThatDoesOnlyGoodIsReal() {
    UnaryOperator<double[]> endless =
        x -> new double[] {cones(x)[0], isPastTheEdge(x) ? 1e30 : 1 / cones(x)[1]};
    Problem problem = box(4, endless, "a", "b").minimize("f", "a").maximize("life", "b").build();
    assertThat(Front.of(problem).budget(40).build().best("life").value("life")).isEqualTo(1e30);
  }

  @Test
  void anOutputThatIsNeverFiniteIsNamedUnlessNothingUsesIt() {
    UnaryOperator<double[]> three = x -> new double[] {cones(x)[0], cones(x)[1], Double.NaN};
    ProblemBuilder builder = box(4, three, "a", "b", "c").minimize("f", "a");
    assertThat(Front.of(builder.minimize("g", "b").build()).budget(20).build().size()).isPositive();
    Problem undefined = box(4, three, "a", "b", "c").minimize("f", "a").minimize("g", "c").build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.of(undefined).budget(20).build())
        .withMessageContaining("'g' is not finite");
  }

  /** The front of DTLZ2 is an octant of the unit sphere, on whose edges an objective is 0. */
  @Test
  void callsAreNotWastedOnPassingAHardLimitOfAnObjective() {
    UnaryOperator<double[]> sphere =
        x -> {
          double r = 1 + (x[2] * x[2] + x[3] * x[3]) / 9;
          double a = Math.PI / 6 * (x[0] + 1);
          double b = Math.PI / 6 * (x[1] + 1);
          return new double[] {
            r * Math.cos(a) * Math.cos(b), r * Math.cos(a) * Math.sin(b), r * Math.sin(a)
          };
        };
    Problem problem =
        box(4, sphere, "a", "b", "c")
            .minimize("f", "a")
            .minimize("g", "b")
            .minimize("h", "c")
            .build();
    double[][] found = Front.of(problem).budget(100).build().minimized();
    assertThat(Indicators.hypervolume(found, 1.1, 1.1, 1.1))
        .isGreaterThan(0.85 * (Math.pow(1.1, 3) - Math.PI / 6));
  }

  @Test
  void objectivesThatAgreeOrAreConstantGiveTheOneBestDesign() {
    Problem problem =
        box(3, x -> new double[] {cones(x)[0], 7}, "a", "b")
            .minimize("f", "a")
            .minimize("g", "a^2")
            .minimize("h", "b")
            .maximize("k", "-a")
            .build();
    Front front = Front.of(problem).budget(60).build();
    assertThat(front.size()).isOne();
    assertThat(front.best("f").value("f")).isCloseTo(1, within(1e-3));
  }
}
