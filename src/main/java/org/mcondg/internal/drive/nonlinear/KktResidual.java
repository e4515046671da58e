package org.mcondg.internal.drive.nonlinear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.mcondg.internal.base.Vectors;
import org.mcondg.internal.drive.run.WorkingSet;
import org.mcondg.internal.solve.sqp.Scalarization;
import org.mcondg.internal.solve.sqp.Solution;
import org.mcondg.region.Box;

/**
 * θ under nonlinear constraints: the most that all objectives can fall together in the working set,
 * with objectives and constraints linearised. It is 0 exactly at a Karush–Kuhn–Tucker point. Its
 * size is bounded from above by duality, so an inexact solve cannot make a point look stationary.
 */
final class KktResidual {
  /** Steps of SQP on the linearised problem, where the multipliers at the point do not suffice. */
  private static final int STEPS = 20;

  /** Curvature is measured over this share of the working set. */
  private static final double PROBE = 1e-3;

  /** A variable that cannot move downhill counts this much in an objective's range. */
  private static final double BLOCKED = 1e-6;

  private final NonlinearProgram program;
  private final WorkingSet workingSet;

  KktResidual(NonlinearProgram program, WorkingSet workingSet) {
    this.program = program;
    this.workingSet = workingSet;
  }

  /** θ in the units of the objectives, or NaN where a gradient is unknown. */
  double theta(ProgramPoint at) {
    double[] ranges = downhillRanges(at);
    double least = Arrays.stream(ranges).min().orElseThrow();
    Arrays.fill(ranges, least);
    return 0 - least * relative(at, ranges, 0);
  }

  /**
   * How far each objective could fall within the working set's bounds, to first order, or 1 if it
   * is flat. By its whole range, a steep variable on its bound would hide all the others.
   */
  double[] downhillRanges(ProgramPoint at) {
    Box bounds = workingSet.region().bounds();
    double[] ranges = new double[program.m];
    for (int i = 0; i < program.m; i++) {
      double[] gradient = at.gradient(i);
      for (int j = 0; j < gradient.length; j++) {
        double room = gradient[j] > 0 ? at.z[j] - bounds.lower(j) : bounds.upper(j) - at.z[j];
        ranges[i] += Math.abs(gradient[j]) * Math.max(room, BLOCKED * bounds.width(j));
      }
      ranges[i] = ranges[i] > Double.MIN_NORMAL ? ranges[i] : 1;
    }
    return ranges;
  }

  /** Whether |θ|, with each objective divided by its downhill range, is within a tolerance. */
  boolean isWithin(ProgramPoint at, double tolerance) {
    return relative(at, downhillRanges(at), tolerance) <= tolerance;
  }

  /**
   * The same for a run that finds no step, by each objective's whole range. That vanishes near the
   * objective's own minimum, so the change of its gradient over the working set is added.
   */
  boolean isWithinAtStall(ProgramPoint at, double tolerance) {
    double[] widths = workingSet.widths();
    double[] ranges = new double[program.m];
    Arrays.setAll(ranges, i -> Math.max(at.range(i, widths), Double.MIN_NORMAL));
    if (relative(at, ranges, tolerance) <= tolerance) {
      return true;
    }
    if (!isSmooth(at)) {
      return false;
    }
    double[] z = at.z.clone();
    double[] target = solve(at, ranges, STEPS).x;
    Vectors.addScaled(z, PROBE, MathArrays.ebeSubtract(target, at.z));
    ProgramPoint near = program.at(z);
    for (int i = 0; i < program.m; i++) {
      double[] change = MathArrays.ebeSubtract(near.gradient(i), at.jacobian[i]);
      ranges[i] += near.isSmooth(i) ? Vectors.absoluteDot(change, widths) / PROBE : 0;
    }
    return relative(at, ranges, tolerance) <= tolerance;
  }

  /** A bound on |θ| for objectives over these divisors, refined unless it is small enough. */
  private double relative(ProgramPoint at, double[] divisors, double enough) {
    if (!isSmooth(at)) {
      return Double.NaN;
    }
    double bound = bound(solve(at, divisors, 0), divisors);
    for (int i = 0; i < program.m; i++) {
      bound = Math.min(bound, at.range(i, workingSet.widths()) / divisors[i]);
    }
    return bound <= enough ? bound : Math.min(bound, bound(solve(at, divisors, STEPS), divisors));
  }

  /** By weak duality, from any point of the linearised problem and any multipliers. */
  private double bound(Solution solution, double[] divisors) {
    double fall = solution.gap;
    double weights = 0;
    for (int i = 0; i < program.m; i++) {
      fall -= solution.multipliers[i] * solution.values[i];
      weights += solution.multipliers[i] * divisors[i];
    }
    return weights > 0 && !Double.isNaN(fall)
        ? Math.max(0, fall / weights)
        : Double.POSITIVE_INFINITY;
  }

  private boolean isSmooth(ProgramPoint at) {
    return IntStream.range(0, program.m).allMatch(at::isSmooth);
  }

  /** A constraint that is broken is moved to pass through the point. */
  private Solution solve(ProgramPoint at, double[] divisors, int steps) {
    int m = program.m;
    int[] constraints = program.nonlinear;
    double[] offsets = new double[m + constraints.length];
    double[][] gradients = new double[offsets.length][];
    Arrays.setAll(gradients, i -> at.gradient(i < m ? i : constraints[i - m]));
    for (int k = 0; k < constraints.length; k++) {
      double value = at.values[constraints[k]];
      offsets[m + k] = Double.isFinite(value) ? value - program.excess(constraints[k], value) : 0;
    }
    double[] weights = Arrays.stream(divisors).map(divisor -> 1 / divisor).toArray();
    return new LinearModel(at.z, offsets, gradients, program.equalities(constraints))
        .solve(
            workingSet.region(),
            workingSet.widths(),
            new Scalarization(new double[m], new double[m], weights),
            steps);
  }
}
