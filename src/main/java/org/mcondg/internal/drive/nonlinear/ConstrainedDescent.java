package org.mcondg.internal.drive.nonlinear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.drive.run.Divergence;
import org.mcondg.internal.drive.run.Ending;
import org.mcondg.internal.drive.run.Evaluator;
import org.mcondg.internal.drive.run.Halt;
import org.mcondg.internal.drive.run.RunLimits;
import org.mcondg.internal.drive.run.Snapshot;
import org.mcondg.internal.drive.run.StopReason;
import org.mcondg.internal.drive.run.StoppingTest;
import org.mcondg.internal.form.Structure;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.problem.Problem;
import org.mcondg.region.Polytope;

/**
 * The default method under nonlinear constraints or convex kinks. It finds a feasible point, and
 * then works in rounds. From the best feasible point a, a round minimises maxᵢ (fᵢ(x) − fᵢ(a)) / rᵢ
 * by sequential quadratic programming, where rᵢ is objective i's range about a. The points within a
 * round may be infeasible or worse than a, but the run never ends on such a one.
 */
public final class ConstrainedDescent {
  /** A gain below this share of the ranges is no progress. */
  private static final double NO_GAIN = 1e-14;

  /**
   * The end of a round may be worse by this share, since it keeps further inside the constraints.
   */
  private static final double MARGIN = 1e-9;

  /** Rounds that gain nothing are repeated with shorter first steps, down to this share. */
  private static final double MOST_CAUTIOUS = 1e-4;

  /** A round ends after this many steps in a row that are too short to matter. */
  private static final int PATIENCE = 8;

  /** A variable is dwarfed if the working set is this much wider than its own size asks for. */
  private static final double DWARFED = 1e3;

  private final ConstrainedRun run;
  private final NonlinearProgram program;
  private final StoppingTest test;
  private final FeasibilitySearch feasibility;

  /** The best feasible point, once there is one. */
  private ProgramPoint best;

  private boolean feasible;
  private int idleSteps;

  private ConstrainedDescent(ConstrainedRun run, StoppingTest test) {
    this.run = run;
    this.test = test;
    program = run.program;
    feasibility = new FeasibilitySearch(run);
    best = run.here;
  }

  /** Whether a problem has nonlinear constraints, or kinks that can be turned into constraints. */
  public static boolean suits(Problem problem) {
    return Structure.hasNonlinearConstraints(problem)
        || NonlinearProgram.lifted(problem).isPresent();
  }

  /** Runs on the evaluator's problem until a test or a limit ends it. */
  public static Ending solve(
      Evaluator evaluator, double[] from, StoppingTest test, RunLimits limits) {
    double[] x = inRegion(evaluator.problem, from);
    NonlinearProgram program = new NonlinearProgram(evaluator);
    ProgramPoint start = program.valued(x);
    try {
      start = program.atDesign(x);
    } catch (Halt halt) {
      return unstarted(program, start, halt, limits);
    }
    ConstrainedDescent descent =
        new ConstrainedDescent(new ConstrainedRun(program, start, limits), test);
    try {
      return descent.end(descent.descend());
    } catch (Halt halt) {
      return descent.end(halt);
    }
  }

  /** A start that may break nonlinear constraints may break the linear ones too. */
  private static double[] inRegion(Problem problem, double[] start) {
    if (problem.region() instanceof Polytope polytope
        && Structure.hasNonlinearConstraints(problem)
        && start.length == problem.n()
        && Arrays.stream(start).allMatch(Double::isFinite)
        && !polytope.contains(start)) {
      return FeasibilitySearch.into(polytope, start);
    }
    problem.checkFeasible(start);
    return start.clone();
  }

  private Halt descend() {
    if (!feasibility.search()) {
      return new Halt(StopReason.INFEASIBLE, "");
    }
    best = run.here;
    feasible = true;
    program.evaluator.requireFinite(best.x, Arrays.copyOf(best.statedValues, program.m));
    double caution = 1;
    while (true) {
      if (!test.relative() && passesAbsoluteTest()) {
        return new Halt(StopReason.CONVERGED, test.message());
      }
      double gain = isStationaryAtStart() ? 0 : round(caution);
      if (test.relative()
          && gain <= test.tolerance()
          && run.residual.isWithin(best, test.tolerance())
          && !reviseWidths()
          && !gainsAtOwnScale()) {
        return new Halt(StopReason.CONVERGED, test.message());
      }
      if (gain > NO_GAIN || reviseWidths()) {
        caution = Math.min(1, 2 * caution);
      } else if (test.relative() && run.residual.isWithinAtStall(best, test.acceptable())) {
        if (!gainsAtOwnScale()) {
          return new Halt(StopReason.CONVERGED, test.acceptableMessage());
        }
      } else if (caution > MOST_CAUTIOUS) {
        caution /= 16;
      } else {
        return stall();
      }
    }
  }

  private boolean isStationaryAtStart() {
    return test.relative() && run.iteration == 0 && run.residual.isWithin(best, test.tolerance());
  }

  private boolean passesAbsoluteTest() {
    return -run.residual.theta(run.here) <= test.tolerance();
  }

  /**
   * A round at the scale of the working set.
   *
   * @param caution shortens the first step, lest it leap to another piece of the feasible set
   */
  private double round(double caution) {
    run.returnTo(best);
    return round(MathArrays.scale(caution, run.widths()), run.residual.downhillRanges(best));
  }

  /**
   * A variable of 10⁻¹² without an upper bound makes up nearly all of each range, and hides the
   * others. So before a run succeeds, one more round measures each variable by its own size.
   */
  private boolean gainsAtOwnScale() {
    double[] own = run.nearWidths(true);
    double[] widths = run.widths();
    if (IntStream.range(0, best.x.length)
        .noneMatch(j -> best.x[j] != 0 && widths[j] > DWARFED * own[j])) {
      return false;
    }
    double[] ranges = new double[program.m];
    Arrays.setAll(ranges, i -> best.range(i, own));
    return Arrays.stream(ranges).allMatch(range -> range > Double.MIN_NORMAL)
        && round(own, ranges) > test.acceptable();
  }

  /** Returns the least gain of any objective, as a share of its range. */
  private double round(double[] scales, double[] ranges) {
    int m = program.m;
    double[] weights = Arrays.stream(ranges).map(range -> 1 / range).toArray();
    Scalarization goal =
        new Scalarization(Arrays.copyOf(best.statedValues, m), new double[m], weights);
    ProgramPoint[] previous = {best};
    idleSteps = 0;
    run.descend(
        new StatedObjectives(),
        program.nonlinear,
        scales,
        goal,
        test.relative() ? test.tolerance() * test.tolerance() : 0,
        at -> {
          boolean moving = isMoving(previous[0], at);
          previous[0] = at;
          return !(keepIfBetter(goal, false) && !test.relative() && passesAbsoluteTest()) && moving;
        });
    if (run.here != best && feasibility.project()) {
      keepIfBetter(goal, true);
    }
    best = program.tightened(best);
    run.returnTo(best);
    double gain = -goal.value(best.statedValues);
    if (gain <= NO_GAIN) {
      // A round that a limit cut short says nothing of whether a step exists.
      run.checkLimits();
    }
    return gain;
  }

  private boolean isMoving(ProgramPoint from, ProgramPoint to) {
    double[] widths = run.widths();
    boolean moved =
        IntStream.range(0, widths.length)
            .anyMatch(j -> Math.abs(to.z[j] - from.z[j]) > 1e-12 * widths[j]);
    idleSteps = moved ? 0 : idleSteps + 1;
    return idleSteps < PATIENCE;
  }

  /** A point that has not been projected must be strictly feasible as it is. */
  private boolean keepIfBetter(Scalarization goal, boolean projected) {
    double margin = projected ? MARGIN : 0;
    boolean better =
        goal.value(run.here.statedValues) <= goal.value(best.statedValues) + margin
            && (projected || run.isFeasible(true));
    if (better) {
      best = run.here;
      Divergence.checkDesign(program.stated, best.x, best.statedValues, best.gradient(0));
    }
    return better;
  }

  private boolean reviseWidths() {
    double[] widths = run.widths();
    double[][] rows = new double[program.size][];
    Arrays.setAll(
        rows,
        i ->
            MathArrays.scale(
                1 / Math.max(best.range(i, widths), Double.MIN_NORMAL), best.gradient(i)));
    // A variable may matter to a constraint, and still be too narrow to move the objectives.
    return run.workingSet.narrow()
        || run.workingSet.widenHidden(rows, best.jacobian)
        || run.workingSet.widenHidden(Arrays.copyOf(rows, program.m), best.jacobian);
  }

  private Halt stall() {
    Divergence.checkStall(program.stated, best.x);
    return new Halt(
        StopReason.STALLED,
        "Stalled at a feasible point: no step made progress. A function may be noisy, undefined or"
            + " not smooth here, or its gradient wrong, which GradientCheck can tell; or constraints"
            + " may meet in a cusp.");
  }

  private Ending end(Halt halt) {
    run.returnTo(feasible ? best : feasibility.best);
    if (!feasible && !run.isFeasible(false)) {
      requireDefined(program, run.here);
      return infeasible(halt, run.snapshot(), feasibility.conflicts());
    }
    List<Integer> binding =
        Arrays.stream(program.nonlinear)
            .filter(c -> program.isStated(c) && run.binds(c))
            .mapToObj(c -> c - program.m)
            .toList();
    return new Ending(halt.status, halt.reason, run.snapshot(), run.iteration, binding, List.of());
  }

  /** The budget did not cover the first Jacobian, so constraints are judged without tolerance. */
  private static Ending unstarted(
      NonlinearProgram program, ProgramPoint start, Halt halt, RunLimits limits) {
    requireDefined(program, start);
    Snapshot only = new Snapshot(0, start.x, program.stated.minimized(start.values), Double.NaN, 0);
    limits.show(only);
    List<String> broken =
        Arrays.stream(program.nonlinear)
            .filter(c -> program.isStated(c) && program.excess(c, start.values[c]) != 0)
            .mapToObj(c -> program.constraint(c).name())
            .toList();
    return broken.isEmpty()
        ? new Ending(halt.status, halt.reason, only, 0)
        : infeasible(halt, only, broken);
  }

  private static void requireDefined(NonlinearProgram program, ProgramPoint point) {
    for (int c = program.m; c < point.statedValues.length; c++) {
      if (Double.isNaN(point.statedValues[c])
          || program.excess(c, point.statedValues[c]) * 0 != 0) {
        String name = program.constraint(c).name();
        throw program.evaluator.undefined(
            "The constraint '" + name + "' is " + point.statedValues[c], point.x);
      }
    }
  }

  private static Ending infeasible(Halt halt, Snapshot least, List<String> conflicts) {
    String names = "'" + String.join("', '", conflicts) + "'";
    String message =
        halt.status != StopReason.INFEASIBLE
            ? "Infeasible: the run ended before it could meet " + names + ". " + halt.reason
            : "Infeasible: no design was found that meets "
                + names
                + (conflicts.size() == 1 ? " within the bounds" : " together")
                + ". This one violates the constraints least. Relax a constraint, or widen the bounds."
                + " If the constraints are not convex, another start may succeed.";
    Snapshot last =
        new Snapshot(least.iteration, least.x, least.objectives, Double.NaN, least.step);
    return new Ending(StopReason.INFEASIBLE, message, last, least.iteration, List.of(), conflicts);
  }

  private final class StatedObjectives implements ConstrainedRun.Objectives {
    @Override
    public int count() {
      return program.m;
    }

    @Override
    public double value(int i, double[] functions) {
      return functions[i];
    }

    @Override
    public double[] gradient(int i, ProgramPoint at) {
      return at.jacobian[i];
    }
  }
}
