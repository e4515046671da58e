package org.mcondg.internal.drive.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mcondg.internal.drive.archive.Point;

/**
 * Looks for a first feasible point when no sample is one. A solve may end at a local minimum of the
 * violation, so solves are repeated. Their starts alternate between the next best sample and a
 * mutation of the least violating point so far.
 */
final class Restoration {
  /** Gives up on the constraints after so many solves. */
  private static final int MAX_SOLVES = 50;

  private static final int STEPS = 200;

  /** The mutations before a solve may cost as much as this many solver steps. */
  private static final int MUTATION_STEPS = 20;

  private static final int MAX_MUTATIONS = 500;

  /** The cost of this many steps is held back, to name the constraints in conflict on failure. */
  private static final int RESERVE = 3;

  private final Workspace workspace;
  private final Functions functions;
  private final List<Point> samples;
  private final Variations variations;

  /** The median size of each constraint, in which its violation is measured. */
  private final double[] sizes;

  private Point least;

  Restoration(Workspace workspace, List<Point> samples) {
    this.workspace = workspace;
    functions = workspace.evaluator.functions;
    sizes =
        IntStream.range(functions.m, functions.size)
            .mapToDouble(i -> medianSize(samples, i))
            .toArray();
    this.samples = samples.stream().sorted(Comparator.comparingDouble(this::violation)).toList();
    variations = new Variations(workspace.space, this.samples, workspace.random);
    least = this.samples.get(0);
  }

  private static double medianSize(List<Point> samples, int function) {
    double[] sizes =
        samples.stream().mapToDouble(point -> Math.abs(point.values[function])).sorted().toArray();
    return Math.max(Double.MIN_NORMAL, sizes[sizes.length / 2]);
  }

  /** Leaves a feasible point in the archive, or throws. */
  void run() {
    List<Point> ends = new ArrayList<>();
    Budget.attempt(
        () -> {
          for (int k = 0; k < MAX_SOLVES && isUnfinished(); k++) {
            solveFrom(k % 2 == 0 ? sample(k / 2) : mutated(least), ends);
          }
        });
    if (workspace.archive.members.isEmpty()) {
      boolean cutShort = spare() <= workspace.steps(1);
      // Only at the end of a solve do the multipliers tell which constraints conflict.
      Point end = ends.stream().min(Comparator.comparingDouble(this::violation)).orElse(least);
      throw new NoFeasiblePoint(end, conflicts(end), cutShort);
    }
  }

  private boolean isUnfinished() {
    return workspace.archive.members.isEmpty() && spare() > workspace.steps(1);
  }

  private long spare() {
    long left = workspace.budget.left();
    return left - Math.min(workspace.steps(RESERVE), workspace.budget.share(0.1));
  }

  private Point sample(int rank) {
    return rank < samples.size()
        ? samples.get(rank)
        : workspace.evaluator.evaluateAndOffer(workspace.space.sample(workspace.random));
  }

  /** Keeps each mutation that does no harm, which crosses plateaus where gradients are no guide. */
  private Point mutated(Point start) {
    Point best = start;
    long count = Math.min(MAX_MUTATIONS, Math.min(workspace.steps(MUTATION_STEPS), spare() / 2));
    for (int k = 0; k < count && isUnfinished(); k++) {
      Point next = workspace.evaluator.evaluateAndOffer(variations.largeMutation(best));
      best = violation(next) <= violation(best) ? next : best;
    }
    return best;
  }

  private void solveFrom(Point start, List<Point> ends) {
    workspace
        .descent
        .restart(
            workspace.descent.weightedSum(i -> 1),
            start,
            Extremes.ROUGH,
            Math.min(workspace.steps(STEPS), spare()))
        .ifPresent(
            end -> {
              ends.add(end.point);
              least = violation(end.point) < violation(least) ? end.point : least;
            });
  }

  /** The sum of the scaled violations, or NaN if the point is undefined. */
  private double violation(Point point) {
    double sum = point.isDefined() ? 0 : Double.NaN;
    for (int c = 0; c < sizes.length; c++) {
      sum += functions.violation(point.values, c) / sizes[c];
    }
    return sum;
  }

  /** Without the budget for a Jacobian, only the broken constraints can be named. */
  private List<String> conflicts(Point point) {
    List<String> names = new ArrayList<>();
    KktMultipliers multipliers =
        new KktMultipliers(
            workspace.problem, workspace.smoothForm, workspace.archive.scaling.range);
    Budget.attempt(
        () ->
            names.addAll(multipliers.conflicts(point.x, workspace.limits, workspace.budget::pay)));
    return !names.isEmpty()
        ? List.copyOf(names)
        : IntStream.range(0, sizes.length)
            .filter(c -> functions.violation(point.values, c) > 0)
            .mapToObj(functions.constraintNames::get)
            .toList();
  }
}
