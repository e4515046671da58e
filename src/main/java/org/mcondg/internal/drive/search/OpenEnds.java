package org.mcondg.internal.drive.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.archive.ParetoArchive;
import org.mcondg.internal.drive.archive.Point;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;
import org.mcondg.problem.Problem;
import org.mcondg.region.Box;

/** Refuses a front that has no end, because an objective improves along an unbounded variable. */
final class OpenEnds {
  /** A variable that grows beyond this size is taken to diverge. */
  private static final double FAR = 1e12;

  /** If this many times its scale is more than {@link #FAR}, that is the limit instead. */
  private static final double FAR_IN_SCALES = 1e3;

  private static final double OVERFLOWING = 1e200;

  /** Steps along a curved constraint break it by less than this share of its terms. */
  private static final double NEARLY_FEASIBLE = 0.1;

  /** {@link #follow} takes this many steps, and as many more each time the distance doubles. */
  private static final int STEPS_PER_DOUBLING = 8;

  private final Problem problem;
  private final SmoothForm form;
  private final Functions functions;
  private final ParetoArchive archive;
  private final Box bounds;
  private final int[] unbounded;

  /** Each variable's limit. It is fixed at the start, since the scales grow with the designs. */
  private final double[] far;

  OpenEnds(Problem problem, SmoothForm form, Functions functions, ParetoArchive archive) {
    this.problem = problem;
    this.form = form;
    this.functions = functions;
    this.archive = archive;
    far = Arrays.stream(form.scales).map(scale -> Math.max(FAR, FAR_IN_SCALES * scale)).toArray();
    bounds = problem.region().bounds();
    unbounded =
        IntStream.range(0, problem.n())
            .filter(j -> SearchSpace.isOpen(bounds, j) && bounds.width(j) > SearchSpace.FARTHEST)
            .toArray();
  }

  boolean isFar(double[] z) {
    return runaway(z) >= 0;
  }

  private int runaway(double[] z) {
    for (int j : unbounded) {
      if (Math.abs(z[j]) >= far[j]) {
        return j;
      }
    }
    return -1;
  }

  /**
   * Improves one objective alone from its end of the front, where the weight that breaks ties can
   * hold back an objective that falls slowly, such as −log x.
   */
  void follow(int objective, Point end, BooleanSupplier affordable) {
    if (unbounded.length == 0 || !affordable.getAsBoolean()) {
      return;
    }
    double[] start = form.lift(end.x);
    double[] scales = new double[start.length];
    Arrays.setAll(scales, j -> form.scales[j] == 0 ? 0 : form.scales[j] + Math.abs(start[j]));
    double[] weights = new double[problem.m()];
    weights[objective] = 1 / archive.scaling.range[objective];
    int[] steps = {0};
    requireNear(
        ScalarSolver.of(form.problem.region(), scales, functions, problem.m(), functions.equalities)
            .solve(
                new Scalarization(archive.scaling.ideal, weights, new double[problem.m()]),
                start,
                functions.values(start),
                0,
                (z, values) ->
                    ++steps[0] < STEPS_PER_DOUBLING * (1 + doublings(start, z, scales))
                        && !isFar(z)
                        && affordable.getAsBoolean()));
  }

  private double doublings(double[] start, double[] z, double[] scales) {
    double farthest = 0;
    for (int j : unbounded) {
      farthest = Math.max(farthest, Math.abs(z[j] - start[j]) / scales[j]);
    }
    return Math.getExponent(1 + farthest);
  }

  /** Throws if a solve ran away, other than by leaving the constraints behind. */
  void requireNear(Solution end) {
    int j = Math.max(runaway(end.x), overflowing(end));
    if (j < 0 || !IntStream.range(problem.m(), functions.size).allMatch(c -> nearlyHolds(end, c))) {
      return;
    }
    Point point = new Point(end.x, end.values, problem.m());
    archive.scaling.place(point);
    int best = 0;
    for (int i = 0; i < problem.m(); i++) {
      best = point.scaled[i] < point.scaled[best] ? i : best;
    }
    throw new IllegalArgumentException(
        "The objective '"
            + problem.objectives().get(best).name()
            + "' improves without limit: it was still improving when '"
            + problem.variables().get(j).name()
            + "' reached "
            + (float) end.x[j]
            + ", so the front has no end. Bound that variable, or add a constraint.");
  }

  /** The unbounded variable that carries an objective towards overflow, as in −eˣ, or −1. */
  private int overflowing(Solution end) {
    return IntStream.range(0, problem.m())
        .filter(i -> end.values[i] < -OVERFLOWING)
        .flatMap(i -> IntStream.of(unbounded).filter(j -> drives(end, i, j)))
        .findFirst()
        .orElse(-1);
  }

  private static boolean drives(Solution end, int objective, int variable) {
    return end.jacobian[objective][variable] * end.x[variable] < end.values[objective];
  }

  private boolean nearlyHolds(Solution end, int function) {
    return functions.violation(end.values, function - problem.m())
        <= NEARLY_FEASIBLE * Vectors.absoluteDot(end.jacobian[function], end.x);
  }
}
