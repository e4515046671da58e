package org.mcondg.internal.drive.nonlinear;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.run.Halt;
import org.mcondg.internal.drive.run.RunLimits;
import org.mcondg.internal.drive.run.Snapshot;
import org.mcondg.internal.drive.run.WorkingSet;
import org.mcondg.internal.solve.sqp.ScalarSolver;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.problem.Model;
import org.mcondg.region.Box;

/** The state of one run of {@link ConstrainedDescent}, and the means to move it by SQP. */
final class ConstrainedRun {
  /** A constraint holds within this many of SQP's tolerances, so that SQP can always mend it. */
  private static final double HOLDS = 4;

  /** A constraint binds within this many: about 10⁻⁷ of the size of its terms. */
  private static final double BINDS = 1e3;

  /** In a strict test, a variable near 0 counts as this large, where it otherwise counts as 1. */
  private static final double TINY = 1e-12;

  /** SQP starts afresh when some variable's width has changed by this factor. */
  private static final double RESCALED = 30;

  final NonlinearProgram program;
  final WorkingSet workingSet;
  final KktResidual residual;
  private final RunLimits limits;
  ProgramPoint here;
  int iteration;

  ConstrainedRun(NonlinearProgram program, ProgramPoint start, RunLimits limits) {
    this.program = program;
    this.limits = limits;
    here = start;
    workingSet = new WorkingSet(program.region, start.z, start.jacobian);
    workingSet.narrow();
    residual = new KktResidual(program, workingSet);
    show();
  }

  /** The size of a large move in each variable. */
  double[] widths() {
    return workingSet.widths();
  }

  /** The widths, but at most a few times each variable's size. They set the tolerances. */
  static double[] nearWidths(Box bounds, double[] z) {
    return nearWidths(bounds, z, 1);
  }

  private static double[] nearWidths(Box bounds, double[] z, double leastSize) {
    return IntStream.range(0, z.length)
        .mapToDouble(j -> Math.min(bounds.width(j), 20 * Math.max(leastSize, Math.abs(z[j]))))
        .toArray();
  }

  double[] nearWidths(boolean strict) {
    return nearWidths(workingSet.region().bounds(), here.z, strict ? TINY : 1);
  }

  /**
   * Whether the current design meets every constraint that the user stated.
   *
   * @param strict judges a small variable by its own size, as a capacitance of 10⁻¹² F needs. A
   *     variable that is 0 up to rounding may never pass that test.
   */
  boolean isFeasible(boolean strict) {
    double[] widths = nearWidths(strict);
    return Arrays.stream(program.nonlinear)
        .filter(program::isStated)
        .allMatch(
            c ->
                Math.abs(program.excess(c, here.statedValues[c]))
                    <= HOLDS * ScalarSolver.tolerance(here.gradient(c), here.z, widths));
  }

  /** Whether a constraint with this value and gradient at z holds with equality. */
  static boolean binds(double value, double[] gradient, double[] z, Box bounds) {
    return Math.abs(value) <= BINDS * ScalarSolver.tolerance(gradient, z, nearWidths(bounds, z));
  }

  boolean binds(int function) {
    Box bounds = workingSet.region().bounds();
    return binds(here.statedValues[function], here.gradient(function), here.z, bounds);
  }

  /** Goes back to an earlier point, which is no iteration. */
  void returnTo(ProgramPoint point) {
    if (point != here) {
      here = point;
      workingSet.follow(point.z);
    }
  }

  /** Takes a step. */
  void moveTo(ProgramPoint point) {
    returnTo(point);
    iteration++;
    show();
  }

  /** Halts the run if it may take no further step. */
  void checkLimits() {
    Halt limit = limits.reached(iteration);
    if (limit != null) {
      throw limit;
    }
  }

  /**
   * Runs SQP from the current point, on functions of the program's own.
   *
   * @param constraints the indices of the constraints to keep to
   * @param proceed is asked after each step
   * @return whether it stopped because the scales no longer fit the variables
   */
  boolean descend(
      Objectives objectives,
      int[] constraints,
      double[] scales,
      Scalarization goal,
      double tolerance,
      Predicate<ProgramPoint> proceed) {
    checkLimits();
    Model model = new Selection(objectives, constraints);
    program.recall(here);
    double[] values = new double[objectives.count() + constraints.length];
    model.values(here.z, values);
    double[] before = widths();
    ScalarSolver.of(
            program.region, scales, model, objectives.count(), program.equalities(constraints))
        .solve(
            goal,
            here.z,
            values,
            tolerance,
            (z, there) -> {
              moveTo(program.at(z));
              return proceed.test(here) && limits.reached(iteration) == null && !isRescaled(before);
            });
    return isRescaled(before);
  }

  private boolean isRescaled(double[] before) {
    double[] now = widths();
    return IntStream.range(0, now.length)
        .anyMatch(j -> now[j] > RESCALED * before[j] || before[j] > RESCALED * now[j]);
  }

  private void show() {
    if (limits.isWatched()) {
      limits.show(snapshot());
    }
  }

  Snapshot snapshot() {
    double[] objectives = program.stated.minimized(here.statedValues);
    return new Snapshot(
        iteration, here.x.clone(), objectives, residual.theta(here), iteration == 0 ? 0 : 1);
  }

  /** What a descent minimises, in terms of the program's functions. */
  interface Objectives {
    int count();

    double value(int i, double[] functions);

    double[] gradient(int i, ProgramPoint at);
  }

  private final class Selection implements Model {
    private final Objectives objectives;
    private final int[] constraints;

    Selection(Objectives objectives, int[] constraints) {
      this.objectives = objectives;
      this.constraints = constraints;
    }

    @Override
    public void values(double[] z, double[] values) {
      double[] all = program.values(z);
      int m = objectives.count();
      Arrays.setAll(values, i -> i < m ? objectives.value(i, all) : all[constraints[i - m]]);
    }

    @Override
    public void jacobian(double[] z, double[][] jacobian) {
      ProgramPoint at = program.at(z);
      int m = objectives.count();
      for (int i = 0; i < jacobian.length; i++) {
        double[] gradient = i < m ? objectives.gradient(i, at) : at.jacobian[constraints[i - m]];
        System.arraycopy(gradient, 0, jacobian[i], 0, z.length);
      }
    }
  }
}
