package org.mcondg.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcondg.internal.archive.ParetoArchive;
import org.mcondg.internal.archive.Point;
import org.mcondg.problem.Problem;

/**
 * The first points of a search. They give a first scale to each objective, and a feasible start.
 */
final class Sampling {
  /** Gives up on an objective that is undefined at this many points. */
  private static final int MAX_UNDEFINED = 25_000;

  /** Gives up on the constraints after solving for them from this many points. */
  private static final int MAX_RESTORATIONS = 50;

  private static final int RESTORATION_STEPS = 200;

  private final Workspace workspace;
  private final Functions functions;
  private final ParetoArchive archive;
  private final List<Point> defined = new ArrayList<>();
  private Optional<Point> last = Optional.empty();

  Sampling(Workspace workspace) {
    this.workspace = workspace;
    functions = workspace.evaluator.functions;
    archive = workspace.archive;
  }

  /** Leaves a feasible point in the archive, or throws. */
  void run(List<double[]> starts, long count) {
    Budget.attempt(
        () -> {
          starts.forEach(start -> evaluate(start.clone()));
          for (int k = 0; k < count || (defined.isEmpty() && k < MAX_UNDEFINED); k++) {
            evaluate(workspace.space.sample(workspace.random));
          }
        });
    if (defined.isEmpty()) {
      throw nothingDefined();
    }
    archive.rescale(defined);
    archive.scaling.calibrate(defined);
    defined.stream().filter(workspace.evaluator::isFeasible).forEach(workspace.evaluator::offer);
    if (archive.members.isEmpty()) {
      findFeasiblePoint();
    }
  }

  private void evaluate(double[] x) {
    Point point = workspace.evaluator.evaluate(x);
    last = Optional.of(point);
    if (point.isDefined()) {
      defined.add(point);
    }
  }

  /** Solves from the least violating samples. The solver ends at a local least violation. */
  private void findFeasiblePoint() {
    double[] sizes =
        IntStream.range(0, functions.equalities.length).mapToDouble(this::typicalSize).toArray();
    Comparator<Point> byViolation =
        Comparator.comparingDouble(
            point ->
                IntStream.range(0, sizes.length)
                    .mapToDouble(c -> functions.violation(point.values, c) / sizes[c])
                    .sum());
    defined.sort(byViolation);
    List<Node> ends = new ArrayList<>();
    Budget.attempt(
        () -> {
          for (int k = 0; k < MAX_RESTORATIONS && archive.members.isEmpty(); k++) {
            Point start =
                k < defined.size() && k % 2 == 0
                    ? defined.get(k / 2)
                    : workspace.evaluator.evaluateAndOffer(
                        workspace.space.sample(workspace.random));
            workspace
                .descent
                .restart(
                    workspace.descent.weightedSum(i -> 1),
                    start,
                    Extremes.ROUGH,
                    workspace.steps(RESTORATION_STEPS))
                .ifPresent(ends::add);
          }
        });
    if (archive.members.isEmpty()) {
      Optional<Node> least = ends.stream().min(Comparator.comparing(end -> end.point, byViolation));
      Point point = least.map(node -> node.point).orElse(defined.get(0));
      throw new NoFeasiblePoint(
          point,
          IntStream.range(0, sizes.length)
              .filter(
                  c ->
                      functions.violation(point.values, c) > 1e-8 * sizes[c]
                          || least.map(node -> pulls(node, c, sizes)).orElse(false))
              .mapToObj(functions.constraintNames::get)
              .toList(),
          workspace.budget.left() < workspace.steps(1));
    }
  }

  /** Whether a constraint that holds resists the violated ones with a share of their force. */
  private boolean pulls(Node node, int constraint, double[] sizes) {
    double[] forces =
        IntStream.range(0, sizes.length)
            .mapToDouble(
                c ->
                    c < node.multipliers.length - functions.m
                        ? Math.abs(node.multipliers[functions.m + c]) * sizes[c]
                        : 0)
            .toArray();
    return forces[constraint] > 1e-4 * org.mcondg.internal.linalg.Vectors.max(forces);
  }

  private double typicalSize(int constraint) {
    double[] sizes =
        defined.stream()
            .mapToDouble(p -> Math.abs(p.values[functions.m + constraint]))
            .sorted()
            .toArray();
    return Math.max(Double.MIN_NORMAL, sizes[sizes.length / 2]);
  }

  private IllegalArgumentException nothingDefined() {
    Problem problem = workspace.problem;
    double[] values = last.map(point -> point.values).orElse(new double[0]);
    String cause =
        IntStream.range(0, values.length)
            .filter(i -> !Double.isFinite(values[i]))
            .mapToObj(
                i ->
                    i < problem.m()
                        ? "'"
                            + problem.objectives().get(i).name()
                            + "' is "
                            + problem.minimized(values)[i]
                        : "'"
                            + functions.constraintNames.get(i - problem.m())
                            + "' is "
                            + values[i])
            .findFirst()
            .filter(text -> problem.region().contains(last.orElseThrow().x))
            .orElse("the set does not contain its own sample");
    return new IllegalArgumentException(
        "None of the "
            + workspace.budget.spent()
            + " points tried is usable; at the last, "
            + cause
            + ". Narrow the feasible set to where "
            + problem.name()
            + " is defined.");
  }
}
