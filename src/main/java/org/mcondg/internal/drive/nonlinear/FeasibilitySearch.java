package org.mcondg.internal.drive.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.form.Structure;
import org.mcondg.internal.solve.sqp.NearestPoint;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.region.Box;
import org.mcondg.region.Polytope;

/**
 * Finds a feasible point, or else the least violating one. Newton steps on the constraints usually
 * suffice. Where they stagnate it minimises the sum of squared violations, whose minimum breaks
 * only constraints that are in conflict. That minimum is local, so other starts are tried as well.
 */
final class FeasibilitySearch {
  /** The number of other starts that are tried. */
  private static final int RESTARTS = 16;

  /**
   * The first few stay near the start: restart k goes 2^(k − NEAR_RESTARTS) of the way to a random
   * point.
   */
  private static final int NEAR_RESTARTS = 4;

  /** Newton steps stagnate when this many in a row fail to halve the violation. */
  private static final int PATIENCE = 6;

  /** Steps of one least-squares descent. */
  private static final int STEPS = 60;

  /** A constraint is in conflict if its scaled violation is this share of the largest. */
  private static final double INVOLVED = 1e-4;

  private final ConstrainedRun run;
  private final NonlinearProgram program;

  /** The least violating of the points at which a descent has ended. */
  ProgramPoint best;

  FeasibilitySearch(ConstrainedRun run) {
    this.run = run;
    program = run.program;
    best = run.here;
  }

  /** Moves the run to a feasible point, and tells whether it found one. */
  boolean search() {
    SplittableRandom random = new SplittableRandom(0);
    double[] start = run.here.x;
    for (int restart = 0; !descend(); restart++) {
      if (restart == RESTARTS || (restart == 1 && Structure.isConvex(program.stated))) {
        return false;
      }
      run.checkLimits();
      double[] x = program.stated.region().sample(random);
      if (restart < NEAR_RESTARTS) {
        x =
            MathArrays.scale(
                Math.scalb(1.0, restart - NEAR_RESTARTS), MathArrays.ebeSubtract(x, start));
        Vectors.addScaled(x, 1, start);
      }
      run.moveTo(program.atDesign(x));
    }
    return true;
  }

  private boolean descend() {
    try {
      boolean promising = isDefined(run.here);
      while (promising && !project()) {
        ProgramPoint before = run.here;
        promising = leastSquares() || isBetter(run.here, before, 0.25);
        keepIfBest();
      }
      return run.isFeasible(false);
    } finally {
      keepIfBest();
    }
  }

  private void keepIfBest() {
    best = isBetter(run.here, best, 1) ? run.here : best;
  }

  /**
   * Takes Newton steps to a nearby feasible point, and tells whether it reached one. If not, the
   * run is left at the least violating point of those steps.
   */
  boolean project() {
    if (!project(false)) {
      return false;
    }
    ProgramPoint found = run.here;
    if (!project(true) && !run.isFeasible(false)) {
      run.returnTo(found);
    }
    return true;
  }

  private boolean project(boolean strict) {
    ProgramPoint[] least = {run.here};
    int[] idle = {0};
    boolean rescaled = true;
    while (rescaled && !run.isFeasible(strict)) {
      rescaled =
          run.descend(
              new SquaredViolation(new double[program.size]),
              program.nonlinear,
              run.nearWidths(strict),
              new Scalarization(new double[1], new double[1], new double[1]),
              Double.POSITIVE_INFINITY,
              at -> {
                idle[0] = isBetter(at, least[0], 0.25) ? 0 : idle[0] + 1;
                least[0] = isBetter(at, least[0], 1) ? at : least[0];
                return idle[0] < PATIENCE;
              });
    }
    if (!run.isFeasible(strict)) {
      run.returnTo(least[0]);
    }
    return run.isFeasible(strict);
  }

  /** Tells whether the descent was cut short by a change of scale. */
  private boolean leastSquares() {
    SquaredViolation squares = squaredViolation(run.here, run.here);
    double first = squares.value(0, run.here.values);
    int last = run.iteration + STEPS;
    return first > Double.MIN_NORMAL
        && run.descend(
            squares,
            new int[0],
            run.widths(),
            new Scalarization(new double[1], new double[] {1 / first}, new double[1]),
            1e-9,
            at -> run.iteration < last && squares.value(0, at.values) > 1e-4 * first);
  }

  private boolean isDefined(ProgramPoint point) {
    return Arrays.stream(program.nonlinear).allMatch(c -> Double.isFinite(point.values[c]));
  }

  /** Whether one point's squared violation is less than a share of another's. */
  private boolean isBetter(ProgramPoint point, ProgramPoint other, double share) {
    if (!isDefined(point) || !isDefined(other)) {
      return isDefined(point);
    }
    SquaredViolation squares = squaredViolation(point, other);
    return squares.value(0, point.values) < share * squares.value(0, other.values);
  }

  /** Measures each constraint by its value and range at two points, so units do not matter. */
  private SquaredViolation squaredViolation(ProgramPoint one, ProgramPoint other) {
    double[] widths = run.widths();
    double[] weights = new double[program.size];
    for (int c : program.nonlinear) {
      double size = Math.abs(one.values[c]) + Math.abs(other.values[c]);
      size += one.range(c, widths) + other.range(c, widths);
      weights[c] = size > Double.MIN_NORMAL ? 1 / size : 0;
    }
    return new SquaredViolation(weights);
  }

  /**
   * The constraints that the current point breaks, and the linear ones that keep it from breaking
   * them less.
   */
  List<String> conflicts() {
    ProgramPoint at = run.here;
    SquaredViolation squares = squaredViolation(at, at);
    double[] shares = new double[at.statedValues.length];
    for (int c : program.nonlinear) {
      if (program.isStated(c)) {
        shares[c] = Math.abs(squares.weights[c] * program.excess(c, at.values[c]));
      }
    }
    double least = INVOLVED * Vectors.max(shares);
    int[] linear =
        IntStream.range(program.m, shares.length)
            .filter(c -> program.constraint(c).linear() && at.differentiated && run.binds(c))
            .toArray();
    if (linear.length > 0) {
      double[] multipliers = multipliers(squares.gradient(0, at), linear);
      for (int k = 0; k < linear.length; k++) {
        shares[linear[k]] = Math.abs(multipliers[1 + k]) * at.range(linear[k], run.widths());
      }
    }
    return IntStream.range(program.m, shares.length)
        .filter(c -> shares[c] > least)
        .mapToObj(c -> program.constraint(c).name())
        .toList();
  }

  /**
   * The multipliers of linear constraints that bind, against a gradient. A polytope's bounds may be
   * implied by those very constraints, so they are left out.
   */
  private double[] multipliers(double[] gradient, int[] linear) {
    ProgramPoint at = run.here;
    double[] widths = run.widths();
    Arrays.setAll(widths, j -> widths[j] > 0 ? widths[j] : 1);
    double[][] gradients = new double[1 + linear.length][];
    Arrays.setAll(gradients, k -> k == 0 ? gradient : at.gradient(linear[k - 1]));
    Box around = Box.of(MathArrays.ebeSubtract(at.z, widths), MathArrays.ebeAdd(at.z, widths));
    return new LinearModel(
            at.z, new double[gradients.length], gradients, program.equalities(linear))
        .solve(around, widths, new Scalarization(new double[1], new double[] {1}, new double[1]), 0)
        .multipliers;
  }

  /** A point of a polytope near one that may lie outside it. */
  static double[] into(Polytope polytope, double[] start) {
    Box bounds = polytope.bounds();
    double[] x = new double[start.length];
    Arrays.setAll(x, j -> Math.max(bounds.lower(j), Math.min(bounds.upper(j), start[j])));
    double[] nearest = NearestPoint.in(polytope, x, ConstrainedRun.nearWidths(bounds, x));
    return polytope.contains(nearest) ? nearest : polytope.sample(new SplittableRandom(0));
  }

  /** ½ Σ (weight × violation)². */
  private final class SquaredViolation implements ConstrainedRun.Objectives {
    private final double[] weights;

    SquaredViolation(double[] weights) {
      this.weights = weights;
    }

    @Override
    public int count() {
      return 1;
    }

    @Override
    public double value(int i, double[] functions) {
      double sum = 0;
      for (int c : program.nonlinear) {
        double violation = weights[c] * program.excess(c, functions[c]);
        sum += violation * violation / 2;
      }
      return sum;
    }

    @Override
    public double[] gradient(int i, ProgramPoint at) {
      double[] gradient = new double[at.z.length];
      for (int c : program.nonlinear) {
        double violation = weights[c] * program.excess(c, at.values[c]);
        if (violation != 0) {
          Vectors.addScaled(gradient, violation * weights[c], at.jacobian[c]);
        }
      }
      return gradient;
    }
  }
}
