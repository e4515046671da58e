package org.mcondg.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mcondg.front.Examples.sum;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcondg.catalog.Problems;
import org.mcondg.front.Quality.Reason;
import org.mcondg.internal.base.Vectors;
import org.mcondg.metric.Dominance;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.problem.Quadratic;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;
import org.mcondg.region.Simplex;

/** Kinds of problem on which a wrong front could pass for an accurate one. */
class TrustedFrontTest {
  private static final String[] COSTS = {
    "33121145224565451452", "21265266363611344142", "26353536534442454511"
  };

  private static ProblemBuilder cube(int n, double lower, double upper) {
    ProblemBuilder builder = Problem.builder();
    IntStream.rangeClosed(1, n).forEach(j -> builder.variable("x" + j, lower, upper));
    return builder;
  }

  private static Front accurate(FrontBuilder builder) {
    Front front = builder.build();
    assertThat(front.quality().reason()).as("%s", front).isEqualTo(Reason.ACCURATE);
    return front;
  }

  /** How far the worst design of two objectives could improve, against a dense true front. */
  private static double error(Front front, List<double[]> truth) {
    double[] ranges = Examples.ranges(Dominance.front(truth.toArray(double[][]::new)));
    double error = 0;
    for (double[] f : front.minimized()) {
      for (double[] better : truth) {
        error =
            Math.max(
                error, Math.min((f[0] - better[0]) / ranges[0], (f[1] - better[1]) / ranges[1]));
      }
    }
    return error;
  }

  private static List<double[]> curve(DoubleFunction<double[]> point) {
    return IntStream.rangeClosed(0, 20_000).mapToObj(k -> point.apply(k / 2e4)).toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void pascalsAreAsGoodAsMegapascals(long seed) {
    Problem problem =
        Problem.builder()
            .variable("p", 0, 1e9)
            .variable("t", 0, 1)
            .minimize("a", "(p/1e8-3+t/1e-3)^2+(t/1e-3-1)^2")
            .minimize("b", "(p/1e8)^2+(t/1e-3-3)^2")
            .build();
    Front front = accurate(Front.of(problem).seed(seed));

    assertThat(front.best("a").value("a")).isCloseTo(0, within(1e-9));
    assertThat(front.best("b").value("b")).isCloseTo(0, within(1e-9));
    assertThat(front.quality().errorBound().orElseThrow()).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"hypot(x1, x2) + hypot(x3, x4)", "sqrt(x1^2 + x2^2) + (x3*x3 + x4^2)^0.5"})
  void theTipsOfNormsAreSolved(String norms) {
    Problem problem =
        cube(4, -4, 5)
            .minimize("fit", "(x1-0.6)^2+(x2-0.8)^2+(x3-1.8)^2+(x4+2.4)^2")
            .minimize("size", norms)
            .build();
    Front front = accurate(Front.of(problem));

    assertThat(front.isComplete()).isTrue();
    assertThat(front.quality().isBoundProven()).isTrue();
    assertThat(
            error(
                front,
                curve(
                    s ->
                        new double[] {
                          Math.pow(Math.min(1, 3 * s), 2) + 9 * s * s,
                          Math.max(0, 1 - 3 * s) + 3 - 3 * s
                        })))
        .isLessThan(1e-7);
    assertThat(front.best("size").objectives()).containsExactly(new double[] {10, 0}, within(1e-6));
  }

  /** A concave cost is least on the edges of the simplex. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void infiniteSlopesOnBoundsAreSolved(long seed) {
    Problem problem =
        cube(5, 0, 100)
            .minimize("cost", "10*x1^0.6 + 13*x2^0.6 + 17*x3^0.6 + 22*x4^0.6 + 30*x5^0.6")
            .minimize("harm", "9*x1 + 6.5*x2 + 4*x3 + 2.5*x4 + x5")
            .subjectTo(sum(5, "x#") + " = 100")
            .build();
    List<double[]> edges = new ArrayList<>();
    for (int pair = 0; pair < 25; pair++) {
      int[] ends = {pair / 5, pair % 5};
      edges.addAll(
          curve(
              s -> {
                double[] x = new double[5];
                x[ends[0]] += 100 * s;
                x[ends[1]] += 100 - 100 * s;
                return problem.values(x);
              }));
    }
    Front front = accurate(Front.of(problem).seed(seed));

    assertThat(front.best("cost").value("cost")).isCloseTo(10 * Math.pow(100, 0.6), within(1e-6));
    assertThat(error(front, edges)).isLessThan(1e-4);
  }

  /** Enumerating the faces of the box gives the least time. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void anEndIsTheBestOfManyLocalOnes(long seed) {
    Front front = accurate(Front.of(Problems.named("PBLHTS-coded")).size(200).seed(seed));

    assertThat(front.best("t_eff").value("t_eff")).isCloseTo(59.818032, within(1e-4));
    assertThat(front.toString()).contains("locally");
  }

  /** The fit is perfect wherever the differences are right, and the least sum makes no waste. */
  @ParameterizedTest
  @CsvSource({"2, 1", "2, 2", "2, 3", "40, 1", "500, 1"})
  void anEndIsTheBestOfItsTies(int features, long seed) {
    ProblemBuilder builder = Problem.builder();
    IntStream.rangeClosed(1, features)
        .forEach(j -> builder.variable("p" + j, 0, 10).variable("n" + j, 0, 10));
    String fit =
        sum(features, "(1 + #/" + features + ")*(p# - n# - sin(#))^2")
            + " + (p1 - n1 + p2 - n2 - sin(1) - sin(2))^2";
    Front front =
        accurate(
            Front.of(builder.minimize("fit", fit).minimize("sum", sum(features, "p# + n#")).build())
                .seed(seed));

    assertThat(front.best("fit").value("sum"))
        .isCloseTo(
            IntStream.rangeClosed(1, features).mapToDouble(j -> Math.abs(Math.sin(j))).sum(),
            withinPercentage(0.1));
  }

  /** Sorting the variables by their rates of exchange gives the polyline. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aLargePolylineIsWithinItsPromise(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] a = random.doubles(150, 0, 1).toArray();
    double[] b = random.doubles(150, -1, 0).toArray();
    Problem problem =
        Problem.builder()
            .over(Box.cube(150, 0, 1))
            .minimize("a", Quadratic.linear(a, 0))
            .minimize("b", Quadratic.linear(b, 0))
            .build();
    List<Integer> order =
        IntStream.range(0, 150)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> b[j] / a[j]))
            .toList();
    List<double[]> polyline =
        curve(
            s -> {
              double[] x = new double[150];
              IntStream.range(0, 150)
                  .forEach(k -> x[order.get(k)] = Math.max(0, Math.min(1, 150 * s - k)));
              return problem.values(x);
            });

    assertThat(error(accurate(Front.of(problem).seed(seed)), polyline)).isLessThan(2e-4);
  }

  /** The same function as a formula is solved exactly, and shows the true error. */
  @Test
  void aKinkInCodeIsNoAccurateFrontUnlessItIsRight() {
    double[][] losses = new double[40][];
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(losses, s -> random.doubles(6, -1, 1).toArray());
    Function<double[], double[]> worst =
        x ->
            Arrays.stream(losses)
                .max(Comparator.comparingDouble(row -> Vectors.dot(row, x)))
                .orElseThrow();
    String formula =
        Arrays.stream(losses)
            .map(
                row ->
                    IntStream.range(0, 6)
                        .mapToObj(j -> row[j] + "*x" + (j + 1))
                        .collect(Collectors.joining(" + ")))
            .collect(Collectors.joining(", ", "max(", ")"));
    Supplier<ProblemBuilder> gain =
        () -> Problem.builder().over(Simplex.of(6)).maximize("gain", sum(6, "#*x#"));
    Front exact = accurate(Front.of(gain.get().minimize("risk", formula).build()).size(1000));
    Front coded =
        Front.of(gain.get().minimize("risk", x -> Vectors.dot(worst.apply(x), x), worst).build())
            .build();

    double error = error(coded, List.of(exact.minimized()));
    assertThat(coded.quality().estimatedError() + 1e-9).isGreaterThan(error);
    assertThat(coded.quality().reason() != Reason.ACCURATE || error < 1e-4).isTrue();
  }

  @Test
  void aFrontThatIsNotKnownToBeConvexClaimsNoMoreThanToBeLocal() {
    Problem problem =
        cube(6, 0, 1)
            .minimize("a", "(x1-.3)^2+(x2-.25)^2+(x3-.2)^2+(x4-.1)^2+(x5-.1)^2+(x6-.05)^2")
            .minimize("b", "(x1-.02)^2+(x2-.08)^2+(x3-.1)^2+(x4-.25)^2+(x5-.2)^2+(x6-.35)^2")
            .subjectTo(sum(6, "x#") + " = 1")
            .subjectTo("x1*x2 = 0")
            .subjectTo("x3*x4 = 0")
            .subjectTo("x5*x6 = 0")
            .build();

    assertThat(Front.of(problem).size(30).build().quality().toString())
        .containsPattern("^(Accurate locally|Not accurate)");
    assertThat(Front.of(Examples.parabolas()).build().quality().toString()).startsWith("Accurate:");
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 300})
  void aFrontThatTimeCutsShortSaysSo(int milliseconds) {
    Problem lasso =
        cube(500, -3, 3)
            .minimize("fit", sum(500, "(x# - sin(#))^2"))
            .minimize("size", sum(500, "abs(x#)"))
            .build();
    Front front = Front.of(lasso).timeLimit(Duration.ofMillis(milliseconds)).build();

    assertThat(front.quality().reason()).isEqualTo(Reason.TIME_LIMIT);
  }

  private static ProblemBuilder transport(double offset) {
    ProblemBuilder builder = cube(20, 0, Double.POSITIVE_INFINITY);
    int[] supplies = {30, 25, 20, 25};
    int[] demands = {10, 30, 15, 25, 20};
    IntStream.range(0, 4)
        .forEach(s -> builder.subjectTo(routes(k -> k / 5 == s ? 1 : 0) + " = " + supplies[s]));
    IntStream.range(0, 5)
        .forEach(d -> builder.subjectTo(routes(k -> k % 5 == d ? 1 : 0) + " = " + demands[d]));
    IntStream.range(0, 3)
        .forEach(
            i ->
                builder.minimize(
                    "c" + i,
                    routes(k -> COSTS[i].charAt(k) - '0') + " + " + (i == 1 ? offset : 0)));
    return builder;
  }

  private static String routes(IntUnaryOperator factor) {
    return IntStream.range(0, 20)
        .mapToObj(k -> factor.applyAsInt(k) + "*x" + (k + 1))
        .collect(Collectors.joining(" + "));
  }

  /** The most that the costs' sum can fall with none rising, by Hipparchus's simplex method. */
  private static double freeGain(Problem problem, double[] x) {
    List<LinearConstraint> rows = new ArrayList<>();
    for (double[] row : ((Polytope) problem.region()).equalities()) {
      rows.add(new LinearConstraint(Arrays.copyOf(row, 20), Relationship.EQ, row[20]));
    }
    double[] total = new double[20];
    for (double[] costs : Arrays.copyOf(problem.jacobian(x), 3)) {
      rows.add(new LinearConstraint(costs, Relationship.LEQ, Vectors.dot(costs, x) + 1e-7));
      Vectors.addScaled(total, 1, costs);
    }
    return Vectors.dot(total, x)
        - new SimplexSolver()
            .optimize(
                new LinearObjectiveFunction(total, 0),
                new LinearConstraintSet(rows),
                new NonNegativeConstraint(true))
            .getValue();
  }

  @ParameterizedTest
  @CsvSource({"false, 0, 1", "false, 0, 2", "true, 0, 1", "true, 1e7, 1"})
  void noDesignImprovesForFreeAndNeitherAConstantNorAnOffsetMatters(
      boolean constant, double offset, long seed) {
    Problem problem =
        (constant ? transport(offset).minimize("shipped", routes(k -> 1)) : transport(offset))
            .build();
    Front front = accurate(Front.of(problem).seed(seed));
    double[] knee = front.knee().objectives();

    assertThat(front.isComplete()).isTrue();
    assertThat(List.of(front.x()))
        .allSatisfy(x -> assertThat(freeGain(problem, x)).isLessThan(1e-3));
    assertThat(new double[] {knee[0], knee[1] - offset, knee[2]})
        .containsExactly(new double[] {265, 220, 320}, within(15.0));
  }

  @Test
  void normsThatBindFarFromTheOriginAreTraced() {
    Problem problem =
        Problem.builder()
            .variable("x", -1e3, 1e3)
            .variable("y", -1e3, 1e3)
            .variable("z", -1e3, 1e3)
            .minimize("a", "(x - 1)^2 + y^2 + z^2")
            .minimize("b", "x^2 + (y - 2)^2 + (z - 1)^2")
            .subjectTo("hypot(x - 700, y) <= 1")
            .subjectTo("hypot(x - 701, y - 1) <= 1")
            .build();
    Front front = Front.of(problem).size(8).build();

    assertThat(front.quality().reason()).isEqualTo(Quality.Reason.ACCURATE);
    assertThat(front.size()).isEqualTo(8);
    assertThat(front.best("a").value("a"))
        .isCloseTo(Math.pow(Math.hypot(700, 1) - 1, 2), within(1e-4));
    assertThat(front.best("b").value("b")).isCloseTo(700 * 700 + 1, within(1e-4));
  }

  /** At a vertex of these shares, the subproblem of a step fails and predicts a rise. */
  @Test
  void aFailedStepIsNotFollowedForThousandsOfCalls() {
    int n = 500;
    SplittableRandom random = new SplittableRandom(1);
    double[] beta = random.doubles(n, 0.4, 1.6).toArray();
    double[] mean = Arrays.stream(beta).map(b -> 2 + 5 * b + random.nextGaussian()).toArray();
    double[][] hessian = new double[n][n];
    for (int j = 0; j < n; j++) {
      for (int k = 0; k < n; k++) {
        hessian[j][k] = 2 * (15 * 15 * beta[j] * beta[k] + (j % 10 == k % 10 ? 8 * 8 : 0));
      }
      hessian[j][j] += 2 * Math.pow(random.nextDouble(15, 40), 2);
    }
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    Problem portfolio =
        Problem.builder()
            .over(Polytope.within(Box.cube(n, 0, 0.2)).equalTo(ones, 1).build())
            .minimize("variance", Quadratic.of(hessian, new double[n], 0))
            .maximize("return", Quadratic.linear(mean, 0))
            .build();
    Front whole = Front.of(portfolio).seed(1).build();
    double limit = whole.knee().value("variance");
    Front part =
        Front.of(portfolio).startFrom(whole).atMost("variance", limit).size(40).seed(1).build();

    assertThat(part.quality().reason()).isEqualTo(Quality.Reason.ACCURATE);
    assertThat(part.evaluations()).isLessThan(1000L * n);
  }
}
