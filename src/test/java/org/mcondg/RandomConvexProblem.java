package org.mcondg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.front.Front;
import org.mcondg.front.Quality;
import org.mcondg.internal.base.Vectors;
import org.mcondg.problem.Problem;
import org.mcondg.problem.ProblemBuilder;
import org.mcondg.region.Box;
import org.mcondg.solver.Result;
import org.mcondg.solver.Solver;
import org.mcondg.solver.Status;

/**
 * A random convex problem with a known answer, stated in random units.
 *
 * <p>In natural units the variables are u. Objective i is aᵢ ‖t − eᵢ‖² + gᵢ, where t holds the
 * first m − 1 coordinates of u in a random orthonormal basis, and e₁…eₘ are 0 and the unit vectors.
 * The constraints that bind and the convex gᵢ read only the other coordinates, and are built so
 * that gᵢ has its constrained minimum, 0, where those are 0. So the Pareto set is the simplex of
 * the eᵢ.
 */
public final class RandomConvexProblem {
  public final Problem problem;
  private final SplittableRandom random;
  private final int m;
  private final int n;
  private final double[] units;
  private final double[] origins;
  private final double[] weights;
  private final double[] factors;
  private final double[] offsets;
  private final List<double[]> axes = new ArrayList<>();
  private final List<String> constraints = new ArrayList<>();

  /** The outward normals at u = 0 of the bounds and constraints that bind. */
  private final List<double[]> normals = new ArrayList<>();

  /** The constraints as objectives in natural units, and whether each is an equality. */
  private final Problem measures;

  private final List<Boolean> equalities = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  /** A problem with m objectives in n variables, where n is at least m + 1. */
  public RandomConvexProblem(int m, int n, long seed) {
    this.m = m;
    this.n = n;
    random = new SplittableRandom(seed);
    units = random.doubles(n, -7, 9).map(e -> Math.pow(10, e)).toArray();
    origins = new double[n];
    Arrays.setAll(
        origins,
        j -> units[j] * pick(0, random.nextGaussian(), random.nextGaussian(), signedPower(1, 5)));
    weights = random.doubles(m, 0.3, 3).toArray();
    factors = random.doubles(m, -8, 8).map(e -> Math.pow(10, e) * pick(1, 1, -1)).toArray();
    offsets = new double[m];
    Arrays.setAll(offsets, i -> pick(0, 0, random.nextGaussian(), signedPower(1, 7)));
    int held = random.nextInt(Math.max(1, (n - m + 3) / 2));
    for (int k = 0; k < m - 1; k++) {
      double[] axis = across();
      Arrays.fill(axis, 0, held, 0);
      axes.add(unit(axis));
    }
    ProblemBuilder builder = Problem.builder();
    ProblemBuilder natural = Problem.builder().minimize("none", "0");
    for (int j = 0; j < n; j++) {
      addVariable(builder, j, j < held);
      natural.variable("u" + j, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    addConstraints(builder, n - (m - 1) - held);
    for (int i = 0; i < m; i++) {
      String formula = factors[i] + " * (" + offsets[i] + " + " + objective(i) + ")";
      text.append("\n").append(formula);
      builder =
          factors[i] > 0 ? builder.minimize("f" + i, formula) : builder.maximize("f" + i, formula);
    }
    for (int c = 0; c < constraints.size(); c++) {
      natural.minimize("c" + c, constraints.get(c));
    }
    problem = builder.build();
    measures = natural.build();
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private double signedPower(double least, double most) {
    return pick(-1, 1) * Math.pow(10, random.nextDouble(least, most));
  }

  /** A random vector of length 1 that is orthogonal to the axes of t. */
  private double[] across() {
    double[] vector = new double[n];
    Arrays.setAll(vector, j -> random.nextGaussian());
    axes.forEach(axis -> Vectors.addScaled(vector, -Vectors.dot(axis, vector), axis));
    return unit(vector);
  }

  private static double[] unit(double[] vector) {
    return MathArrays.scale(1 / MathArrays.safeNorm(vector), vector);
  }

  private String linear(double[] a) {
    return IntStream.range(0, n)
        .filter(j -> a[j] != 0)
        .mapToObj(j -> a[j] + "*u" + j)
        .collect(Collectors.joining(" + ", "(0 + ", " + 0)"));
  }

  private void addVariable(ProblemBuilder builder, int j, boolean held) {
    double[] bounds = new double[2];
    boolean same = random.nextBoolean();
    double room = room();
    Arrays.setAll(bounds, side -> origins[j] + (2 * side - 1) * units[j] * (same ? room : room()));
    if (held) {
      int side = random.nextInt(2);
      bounds[side] = origins[j];
      double[] normal = new double[n];
      normal[j] = 2 * side - 1;
      normals.add(normal);
    }
    String natural = "(x" + j + " - " + origins[j] + ") / " + units[j];
    builder.variable("x" + j, bounds[0], bounds[1]).define("u" + j, natural);
    text.append("\nu" + j + " = " + natural + ", x in " + Arrays.toString(bounds));
  }

  /** Tight, loose or infinite. */
  private double room() {
    return pick(random.nextDouble(1.1, 5), Math.abs(signedPower(2, 10)), Double.POSITIVE_INFINITY);
  }

  private void addConstraints(ProblemBuilder builder, int freedom) {
    boolean curved = random.nextBoolean();
    for (int k = random.nextInt(freedom + 1); k > 0; k--) {
      double[] normal = across();
      normals.add(normal);
      if (curved && random.nextBoolean()) {
        add(builder, linear(normal) + " + " + bowl(1 + random.nextInt(3)), false);
      } else {
        boolean equality = random.nextInt(3) == 0;
        add(builder, linear(normal), equality);
        if (random.nextInt(4) == 0) {
          add(
              builder,
              linear(MathArrays.scale(random.nextDouble(0.1, 9), normal)),
              equality); // redundant
        }
      }
    }
    for (int k = random.nextInt(3); k > 0; k--) {
      String slack = linear(unit(random.doubles(n, -1, 1).toArray()));
      add(
          builder,
          slack + (curved && random.nextBoolean() ? "^2" : "") + " - " + pick(1.5, 4, 1e4),
          false);
    }
  }

  private void add(ProblemBuilder builder, String formula, boolean equality) {
    constraints.add(formula);
    equalities.add(equality);
    String stated =
        Math.abs(signedPower(-8, 8)) + " * (" + formula + ")" + (equality ? " = 0" : " <= 0");
    builder.subjectTo("c" + constraints.size(), stated);
    text.append("\n").append(stated);
  }

  /** A convex function of the other coordinates, which is 0 and flat where they are 0. */
  private String bowl(int terms) {
    StringJoiner sum = new StringJoiner(" + ", "(0 + ", " + 0)").setEmptyValue("0");
    for (int k = 0; k < terms; k++) {
      String s = linear(across());
      String shape =
          List.of("#^2", "#^2", "#^2", "(#^2 + #^4)", "(hypot(1, #) - 1)").get(random.nextInt(5));
      sum.add(Math.pow(10, random.nextDouble(-1, 1)) + "*" + shape.replace("#", s));
    }
    return sum.toString();
  }

  private String objective(int i) {
    double[] slope = new double[n];
    normals.forEach(normal -> Vectors.addScaled(slope, -random.nextDouble(0.1, 2), normal));
    int terms = random.nextInt(8) == 0 ? random.nextInt(n) : n + 1;
    StringJoiner sum = new StringJoiner(" + ").add(linear(slope)).add(bowl(terms));
    for (int k = 0; k < m - 1; k++) {
      sum.add(weights[i] + "*(" + linear(axes.get(k)) + " - " + (k == i - 1 ? 1 : 0) + ")^2");
    }
    return sum.toString();
  }

  /** A start within the bounds, a few natural units from the answer. */
  public double[] nearStart() {
    Box bounds = problem.region().bounds();
    double[] x = new double[n];
    Arrays.setAll(
        x,
        j ->
            Math.max(
                bounds.lower(j),
                Math.min(bounds.upper(j), origins[j] + 3 * units[j] * random.nextGaussian())));
    return x;
  }

  private double[] natural(double[] x) {
    return IntStream.range(0, n).mapToDouble(j -> (x[j] - origins[j]) / units[j]).toArray();
  }

  /**
   * The largest violation of a constraint at x in natural units, beyond the rounding of a far
   * point.
   */
  public double violation(double[] x) {
    double[] values = measures.values(natural(x));
    return IntStream.range(0, constraints.size())
            .mapToDouble(c -> equalities.get(c) ? Math.abs(values[c + 1]) : values[c + 1])
            .max()
            .orElse(0)
        - 1e-12 * MathArrays.safeNorm(natural(x));
  }

  /** How far objective i at x lies above its least value, as a share of its range. */
  public double excess(int i, double[] x) {
    return (problem.values(x)[i] / factors[i] - offsets[i]) / weights[i];
  }

  /** For each objective, how much the nearest Pareto optimal point gains on x, as such a share. */
  public DoubleSummaryStatistics gains(double[] x) {
    double[] t = axes.stream().mapToDouble(axis -> Vectors.dot(axis, natural(x))).toArray();
    if (m == 3 && Math.max(0, t[0]) + Math.max(0, t[1]) > 1) {
      t[0] = Math.max(0, Math.min(1, (t[0] - t[1] + 1) / 2));
      t[1] = 1 - t[0];
    }
    Arrays.setAll(t, k -> Math.max(0, Math.min(1, t[k])));
    return IntStream.range(0, m)
        .mapToDouble(
            i ->
                excess(i, x)
                    - IntStream.range(0, m - 1)
                        .mapToDouble(k -> Math.pow(t[k] - (k == i - 1 ? 1 : 0), 2))
                        .sum())
        .summaryStatistics();
  }

  /** The outcome of a run, judged by the known answer. */
  public enum Outcome {
    RIGHT,
    GAVE_UP,
    FALSE_SUCCESS,
    FALSE_REFUSAL
  }

  /** An outcome, and the words of the run. */
  public record Trial(Outcome outcome, String account, long evaluations) {}

  /** Runs the default method on the problem of a seed, from one of three kinds of start. */
  public static Trial solve(long seed, int times) {
    int m = 1 + (int) (seed % 3);
    try {
      RandomConvexProblem known =
          new RandomConvexProblem(m, times * (m + 1 + (int) (seed / 3 % 4)), seed);
      Solver solver = Solver.of(known.problem);
      Result result =
          switch ((int) (seed / 12 % 3)) {
            case 0 -> solver.solve();
            case 1 -> solver.solve(known.nearStart());
            default -> solver.solve(known.problem.region().sample(known.random));
          };
      double error = known.gains(result.x()).getMin();
      double violation = known.violation(result.x());
      Outcome outcome =
          result.converged()
              ? error <= 1e-6 && violation <= 1e-6 ? Outcome.RIGHT : Outcome.FALSE_SUCCESS
              : result.status() == Status.INFEASIBLE ? Outcome.FALSE_REFUSAL : Outcome.GAVE_UP;
      return new Trial(
          outcome,
          "error " + error + ", violation " + violation + ", " + result,
          result.evaluations());
    } catch (IllegalArgumentException refusal) {
      return new Trial(Outcome.FALSE_REFUSAL, refusal.getMessage(), 0);
    }
  }

  /** Builds the front of the problem of a seed. */
  public static Trial trace(long seed, int times) {
    int m = seed % 4 == 0 ? 3 : 2;
    try {
      RandomConvexProblem known =
          new RandomConvexProblem(m, times * (m + 1 + (int) (seed / 4 % 4)), seed);
      Front front = Front.of(known.problem).size(20).seed(seed).build();
      List<double[]> designs = List.of(front.x());
      double error = designs.stream().mapToDouble(x -> known.gains(x).getMin()).max().orElseThrow();
      double free = designs.stream().mapToDouble(x -> known.gains(x).getMax()).max().orElseThrow();
      double end =
          IntStream.range(0, m)
              .mapToDouble(i -> known.excess(i, front.best("f" + i).x()))
              .max()
              .orElseThrow();
      double violation = designs.stream().mapToDouble(known::violation).max().orElseThrow();
      double promised = m == 2 ? 1e-4 : 1e-3;
      Quality quality = front.quality();
      boolean right =
          Math.max(error, end) <= promised
              && free <= 10 * promised
              && violation <= 1e-6
              && front.size() > 10;
      boolean refuted =
          quality.isBoundProven()
              && quality.errorBound().orElseThrow() < Math.min(error, 0.1) / 3 - 1e-7;
      Outcome outcome =
          refuted
              ? Outcome.FALSE_SUCCESS
              : quality.reason() != Quality.Reason.ACCURATE
                  ? Outcome.GAVE_UP
                  : right ? Outcome.RIGHT : Outcome.FALSE_SUCCESS;
      return new Trial(
          outcome,
          "error "
              + error
              + ", free gain "
              + free
              + ", end "
              + end
              + ", violation "
              + violation
              + ", "
              + front,
          front.evaluations());
    } catch (IllegalArgumentException refusal) {
      return new Trial(Outcome.FALSE_REFUSAL, refusal.getMessage(), 0);
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
